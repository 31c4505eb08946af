package org.metis.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.testing.PlainRouter;
import org.metis.testing.RandomCity;

class IslandsTest {
  @Property(seed = "1", tries = 25)
  void edgesShareAnIslandExactlyWhenEachReachesTheOther(@ForAll long seed) {
    RoadGraph graph = RandomCity.of(seed, 3, 0).graph();

    Islands islands = Islands.of(graph, VehicleClass.PASSENGER);

    for (int a = 0; a < graph.edgeCount(); a++) {
      for (int b = 0; b <= a; b++) {
        assertThat(
                islands.islandOf(a) == islands.islandOf(b)
                    && islands.islandOf(a) != RoadGraph.ABSENT)
            .isEqualTo(reaches(graph, a, b) && reaches(graph, b, a));
      }
    }
    int[] sizes = IntStream.range(0, islands.count()).map(islands::edgeCount).toArray();
    assertThat(IntStream.of(sizes).map(size -> -size).toArray()).isSorted();
    assertThat(IntStream.range(0, graph.edgeCount()).map(islands::islandOf).max())
        .hasValue(sizes.length - 1);
    for (int island = 0; island < sizes.length; island++) {
      int wanted = island;
      assertThat(IntStream.range(0, graph.edgeCount()).filter(e -> islands.islandOf(e) == wanted))
          .hasSize(sizes[island])
          .startsWith(islands.firstEdge(island));
    }
  }

  private static boolean reaches(RoadGraph graph, int from, int to) {
    Trip trip = Trip.of("t", 0, Place.edge(graph.edgeId(from)), Place.edge(graph.edgeId(to)));
    return PlainRouter.cheapest(graph, trip, edge -> 1).isPresent();
  }
}
