package org.metis.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.BprCurve;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.routing.EdgeWeights;
import org.metis.testing.Tiny;

class MeasuresTest {
  private static final RoadGraph GRAPH = Tiny.graph("A -10s-> B -30s-> C\nA -60s-> C");

  @Test
  void smallCaseByHand() {
    Measures measures =
        Measures.of(fastest(GRAPH, Tiny.demand("A to C", "A to B at 60s", "C to A")));

    assertThat(measures.trips()).isEqualTo(2);
    assertThat(measures.roadCoverage()).isEqualTo(40);
    assertThat(measures.redundancy()).isEqualTo(1.5);
    assertThat(measures.timeRedundancy()).isEqualTo((1.5 + 1) / 2);
    assertThat(measures.freeFlowSeconds()).isEqualTo(50);
  }

  @Test
  void nothingMeasuresZero() {
    Assignment empty = fastest(RoadGraph.builder().build(), Tiny.demand());

    assertThat(Measures.of(empty))
        .hasToString(
            "Measures[trips=0, roadCoverage=0.0, redundancy=0.0, timeRedundancy=0.0,"
                + " freeFlowSeconds=0.0, bprSeconds=0.0]");
    assertThat(Detours.of(empty, RunSettings.defaults())).isEqualTo(new Detours(1, 1, 1));
  }

  @Test
  void bprTimeUsesHourlyVolumesAndEachEdgesOwnCurve() {
    RoadGraphBuilder builder = RoadGraph.builder();
    builder.edge("AB", "A", "B").lengthMetres(1).freeFlowSeconds(10).capacityPerHour(0.5);
    builder
        .edge("BC", "B", "C")
        .lengthMetres(1)
        .freeFlowSeconds(20)
        .capacityPerHour(2)
        .bprCurve(new BprCurve(1, 1));
    RoadGraph graph = builder.build();

    Assignment twoHours = fastest(graph, Tiny.demand("A to C", "A to C at 7200s"));

    EdgeLoads loads = EdgeLoads.of(twoHours);
    assertThat(loads.graph()).isSameAs(graph);
    assertThat(loads.volume(0)).isEqualTo(2);
    assertThat(loads.volumeOverCapacity(0)).isEqualTo(2);
    assertThat(Measures.of(twoHours).bprSeconds()).isEqualTo(2 * (34 + 30));
  }

  @Property(seed = "1")
  void timeRedundancyAgreesWithItsDefinition(
      @ForAll @Size(min = 1, max = 12) List<@IntRange(max = 90) Integer> ticks) {
    List<Trip> trips = new ArrayList<>();
    for (int tick : ticks) {
      String ends = List.of("A to B", "A to C", "B to C", "B to B").get(trips.size() % 4);
      trips.add(Tiny.trip("t" + trips.size(), ends + " at " + 30 * tick + "s"));
    }
    Assignment assignment = fastest(GRAPH, Demand.of(trips));
    List<Double> windows = new ArrayList<>();
    int last = 30 * ticks.stream().max(Integer::compare).orElseThrow();
    for (int start = 30 * ticks.stream().min(Integer::compare).orElseThrow();
        start <= last;
        start += 60) {
      int from = start;
      int[] edges =
          assignment.routed().stream()
              .filter(
                  t ->
                      t.trip().departureSeconds() >= from
                          && t.trip().departureSeconds() < from + 300)
              .flatMapToInt(t -> Arrays.stream(t.route().edges()))
              .toArray();
      if (edges.length > 0) {
        windows.add((double) edges.length / Arrays.stream(edges).distinct().count());
      }
    }

    assertThat(Measures.of(assignment).timeRedundancy())
        .isCloseTo(windows.stream().mapToDouble(w -> w).average().orElseThrow(), within(1e-12));
  }

  @Test
  void aLullOfCenturiesIsLeapt() {
    Demand demand = Tiny.demand("A to B", "A to B at 1s", "A to B at 9e11s");

    assertThat(Measures.of(fastest(GRAPH, demand)).timeRedundancy()).isEqualTo((2 + 5) / 6.0);
  }

  @Test
  void detoursCompareFixedRoutesWithTheFastestThroughTheSameWaypoints() {
    List<Trip> trips = new ArrayList<>(List.of(Tiny.trip("still", "B to B")));
    trips.add(Tiny.trip("via", "A to C").withWaypoints(List.of("AC")));
    trips.add(Tiny.trip("round", "A to C").withFixedRoute(List.of("AC")));
    while (trips.size() < 21) {
      trips.add(Tiny.trip("t" + trips.size(), "A to C"));
    }
    RunSettings run = RunSettings.defaults();

    assertThat(Detours.of(fastest(GRAPH, Demand.of(trips)), run))
        .isEqualTo(new Detours(1.025, 1, 1.5));
    assertThat(Detours.of(fastest(GRAPH, Demand.of(trips.subList(0, 20))), run).percentile95())
        .isEqualTo(1.5);
  }

  private static Assignment fastest(RoadGraph graph, Demand demand) {
    return Assignment.cheapest(graph, demand, RunSettings.defaults(), EdgeWeights.freeFlow(graph));
  }
}
