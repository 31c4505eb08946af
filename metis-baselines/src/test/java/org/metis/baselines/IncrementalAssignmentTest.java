package org.metis.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.BprCurve;
import org.metis.graph.EdgeSpec;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class IncrementalAssignmentTest {
  @Test
  void eachSplitAvoidsTheLoadOfTheEarlierOnes() {
    // Four trips fill AB, so B costs 115 s. Three then fill AC, so C costs 126.5 s. Two more on AB
    // make it 175.9 s.
    assertThat(ways(new IncrementalAssignment(), twoWays(null), 0)).isEqualTo("BBBBCCCBBC");
  }

  @Test
  void volumeIsPerHour() {
    // Over 1.5 hours, four trips make B 103 s, and seven 127.8 s. Two make C 110.6 s.
    assertThat(ways(new IncrementalAssignment(), twoWays(null), 600)).isEqualTo("BBBBBBBCCC");
  }

  @Test
  void anEdgesOwnCurveWins() {
    assertThat(ways(new IncrementalAssignment(0, 4), twoWays(null), 0)).isEqualTo("BBBBBBBBBB");
    assertThat(ways(new IncrementalAssignment(0, 4), twoWays(BprCurve.STANDARD), 0))
        .isEqualTo("BBBBCCCCCC");
  }

  @Test
  void aJamNeverClosesTheOnlyRoad() {
    RoadGraphBuilder builder = RoadGraph.builder();
    builder.edge("AB", "A", "B").lengthMetres(1).freeFlowSeconds(1).capacityPerHour(1e-100);

    Assignment result =
        new IncrementalAssignment()
            .assign(builder.build(), Tiny.demand("A to B", "A to B", "A to B"));

    assertThat(Tiny.nodes(result)).containsOnly("A B");
  }

  @Test
  void progressFollowsTheSplits() {
    List<Long> percents = new ArrayList<>();
    RunSettings run =
        RunSettings.defaults()
            .withThreads(1)
            .withProgress(share -> percents.add(Math.round(100 * share)));

    new IncrementalAssignment().assign(twoWays(null), tenTrips(0), run);

    assertThat(percents.stream().distinct())
        .containsExactly(0L, 10L, 20L, 30L, 40L, 50L, 60L, 70L, 80L, 90L, 100L);
  }

  @Property(seed = "1", tries = 20)
  void eachTripIsFastestUnderTheLoadOfEarlierSplits(
      @ForAll long seed, @ForAll @IntRange(max = 150) int size) {
    RandomCity city = RandomCity.of(seed, 5, size);
    RoadGraph graph = city.graph();

    List<Outcome> outcomes =
        new IncrementalAssignment(50, 1).assign(graph, city.demand()).outcomes();

    int[] earlier = new int[graph.edgeCount()];
    int[] volume = new int[graph.edgeCount()];
    for (int i = 0; i < size; i++) {
      if (i == size * 4 / 10 || i == size * 7 / 10 || i == size * 9 / 10) {
        System.arraycopy(volume, 0, earlier, 0, volume.length);
      }
      if (outcomes.get(i) instanceof RoutedTrip routed) {
        assertThat(routed.route())
            .isEqualTo(
                Searches.cheapest(
                    graph,
                    routed.trip(),
                    edge -> 1 + 50 * earlier[edge] / graph.capacityPerHour(edge)));
        Arrays.stream(routed.route().edges()).forEach(edge -> volume[edge]++);
      }
    }
  }

  private static RoadGraph twoWays(BprCurve curveThroughB) {
    RoadGraphBuilder builder = Tiny.builder("B -0s-> D\nC -0s-> D");
    EdgeSpec throughB =
        builder.edge("AB", "A", "B").lengthMetres(1).freeFlowSeconds(100).capacityPerHour(4);
    builder.edge("AC", "A", "C").lengthMetres(1).freeFlowSeconds(110).capacityPerHour(3);
    Optional.ofNullable(curveThroughB).ifPresent(throughB::bprCurve);
    return builder.build();
  }

  private static Demand tenTrips(int secondsApart) {
    return Tiny.demand(
        IntStream.range(0, 10)
            .mapToObj(i -> "A to D at " + i * secondsApart + "s")
            .toArray(String[]::new));
  }

  private static String ways(AssignmentStrategy strategy, RoadGraph graph, int secondsApart) {
    return String.join("", Tiny.nodes(strategy.assign(graph, tenTrips(secondsApart))))
        .replaceAll("[AD ]", "");
  }
}
