package org.metis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.Schedule;
import org.metis.testing.Tiny;

class PenalisedRoadsTest {
  private final RoadGraph graph = Tiny.graph("A -10s-> B -20s-> C");
  private final Route route = Route.of(graph, 0, 1);
  private final PenalisedRoads roads = new PenalisedRoads(graph, Penalisation.forwardLooking(1, 2));

  @Test
  void eachVehicleMultipliesTheEdgesAheadOfIt() {
    roads.add(leaving(route, 0));
    roads.add(leaving(route, 5));

    assertThat(weightsAt(19)).containsExactly(40, 80);
    assertThat(weightsAt(20)).containsExactly(20, 80);
    assertThat(weightsAt(60)).containsExactly(10, 40);
    assertThat(weightsAt(65)).containsExactly(10, 20);
  }

  @Test
  void weightsStayFiniteAndComeBackExactly() {
    for (int i = 0; i < 20_000; i++) {
      roads.add(leaving(route, 0));
    }

    assertThat(weightsAt(0)).containsExactly(10e12, 20e12);
    assertThat(weightsAt(60)).containsExactly(10, 20);
  }

  @Test
  void aWithdrawnVehicleIsReleasedOnce() {
    Runnable withdraw = roads.add(leaving(route, 0));
    roads.add(leaving(route, 30));
    roads.setClock(30);

    withdraw.run();

    assertThat(weightsAt(30)).containsExactly(20, 40);
    assertThat(weightsAt(70)).containsExactly(10, 40);
  }

  @Test
  void aVehicleThatLeftEarlierCountsOnWhatIsLeftAndLongerIfItIsLate() {
    roads.setClock(25);
    roads.add(leaving(route, 0).withLateSeconds(new double[] {0, 10}));

    assertThat(weightsAt(25)).containsExactly(10, 40);
    assertThat(weightsAt(69)).containsExactly(10, 40);
    assertThat(weightsAt(70)).containsExactly(10, 20);
  }

  @Test
  void roundingDoesNotReleaseAVehicleEarly() {
    RoadGraph odd = Tiny.graph("A -1.0000000000001s-> B");
    var oddRoads = new PenalisedRoads(odd, Penalisation.forwardLooking(1, 1));
    oddRoads.add(leaving(Route.of(odd, 0), 80_000));

    oddRoads.setClock(80_001);
    assertThat(oddRoads.weights().get(0)).isGreaterThan(2);
    oddRoads.setClock(80_001.001);
    assertThat(oddRoads.weights().get(0)).isLessThan(2);
  }

  private double[] weightsAt(double seconds) {
    roads.setClock(seconds);
    return new double[] {roads.weights().get(0), roads.weights().get(1)};
  }

  private static Schedule leaving(Route route, double seconds) {
    return Schedule.of(Tiny.trip("t", "A to B at " + seconds), route, new double[route.size()]);
  }
}
