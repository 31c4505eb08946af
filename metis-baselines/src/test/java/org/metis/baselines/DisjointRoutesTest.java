package org.metis.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class DisjointRoutesTest {
  @Test
  void takesALongDetourRatherThanShareAnEdge() {
    RoadGraph graph =
        Tiny.graph(
            """
            A -1s-> B -10s-> D
            B -6s-> C -6s-> D
            A -900s-> E -900s-> D
            """);

    assertThat(Searches.nodes(new DisjointRoutes(2), graph, "A to D"))
        .containsExactly("A B D", "A E D");
    // A has only two exits, so a third route must share one: the shorter.
    assertThat(Searches.nodes(new DisjointRoutes(), graph, "A to D"))
        .containsExactly("A B D", "A E D", "A B C D");
  }

  @Test
  void sharesTheEndsAndALoneBridgeAndStopsWhenNothingIsLeft() {
    RoadGraph graph =
        Tiny.graph(
            """
            S -5s-> A -10s-> B -60s-> C -10s-> D -5s-> T
            A -8s-> X -8s-> B
            C -8s-> Y -8s-> D
            """);

    assertThat(Searches.nodes(new DisjointRoutes(), graph, "SA to DT"))
        .containsExactly("S A B C D T", "S A X B C Y D T");
  }

  @Property(seed = "1", tries = 30)
  void noSharedEdgeCouldHaveBeenAvoided(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 6, 15);
    RoadGraph graph = city.graph();
    // Between waypoints the promise holds leg by leg, which the whole route cannot show.
    for (Trip trip : Searches.trips(city).stream().filter(t -> t.waypoints().isEmpty()).toList()) {
      Set<Integer> used = new HashSet<>();
      for (Route route : Searches.routes(new DisjointRoutes(), graph, trip, 0)) {
        Set<Integer> own = Arrays.stream(route.edges()).boxed().collect(Collectors.toSet());
        for (int shared : own.stream().filter(used::contains).toList()) {
          EdgeWeights without = EdgeWeights.freeFlow(graph);
          used.stream()
              .filter(edge -> edge == shared || !own.contains(edge))
              .forEach(edge -> without.set(edge, Double.POSITIVE_INFINITY));

          assertThat(Router.on(graph).cheapest(trip, without)).isEmpty();
        }
        used.addAll(own);
      }
    }
  }
}
