package org.metis.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Strategies;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class AblationTest {
  /** B is 1 s faster than C, and each vehicle ahead adds 10%. */
  private static final RoadGraph GRAPH =
      Tiny.graph("A -50s-> B -1s-> D -100s-> T\nA -51s-> C -1s-> D");

  private static final Map<String, String> CHEAPEST = Map.of("k", "1", "p", "0.1", "s", "2");

  @Test
  void m1PenalisesRoadsBehindAVehicleUntilItArrives() {
    // The first trip has left BD at 102 s, and arrives at 302 s.
    assertThat(secondTrip("metis", 301)).isEqualTo("A B D T");
    assertThat(secondTrip("metis-m1", 301)).isEqualTo("A C D T");
    assertThat(secondTrip("metis-m1", 302)).isEqualTo("A B D T");
  }

  @Test
  void m2PenalisesNothing() {
    assertThat(secondTrip("metis", 0)).isEqualTo("A C D T");
    assertThat(secondTrip("metis-m2", 0)).isEqualTo("A B D T");
  }

  @Test
  void m3WithoutAPenaltyIsKmd() {
    RandomCity city = RandomCity.of(1, 7, 100);
    AssignmentStrategy m3 = Strategies.load().create("metis-m3", Map.of("p", "0"));

    assertThat(m3.assign(city.graph(), city.demand()).outcomes())
        .isEqualTo(new MostDiverse(3, 0.3).assign(city.graph(), city.demand()).outcomes());
    assertThat(m3.name()).isEqualTo("metis-m3");
  }

  private static String secondTrip(String name, int seconds) {
    Demand demand = Tiny.demand("A to T", "A to T at " + seconds + "s");
    return Tiny.nodes(Strategies.load().create(name, CHEAPEST).assign(GRAPH, demand)).get(1);
  }
}
