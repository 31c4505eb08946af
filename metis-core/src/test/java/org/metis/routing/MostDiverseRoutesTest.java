package org.metis.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.testing.Tiny;

class MostDiverseRoutesTest {
  private static final RoadGraph FAN =
      Tiny.graph(
          """
          A -50s-> B -50s-> Z
          A -50s-> C -60s-> Z
          A -50s-> D -75s-> Z
          A -50s-> E -76s-> Z
          """);

  @Test
  void keepsRoutesUpToTheLimit() {
    assertThat(routes(FAN, 3, 0.25))
        .extracting(Tiny::nodes)
        .containsExactly("A B Z", "A C Z", "A D Z");
  }

  @Test
  void tooFewRoutesLeaveTheCheapestAlone() {
    assertThat(routes(FAN, 4, 0.25)).extracting(Tiny::nodes).containsExactly("A B Z");
  }

  @Test
  void collectsNoMoreThanItsBound() {
    RoadGraphBuilder builder = RoadGraph.builder();
    IntStream.range(0, 100)
        .forEach(i -> builder.edge("e" + i, "A", "Z").lengthMetres(1).freeFlowSeconds(1000 + i));

    assertThat(routes(builder.build(), 64, 0.3))
        .extracting(route -> route.edge(0))
        .containsExactlyElementsOf(IntStream.range(0, 64).boxed().toList());
  }

  @Test
  void refusesValuesOutOfRange() {
    assertThatIllegalArgumentException().isThrownBy(() -> new MostDiverseRoutes(0, 0.3));
    assertThatIllegalArgumentException().isThrownBy(() -> new MostDiverseRoutes(65, 0.3));
    assertThatIllegalArgumentException().isThrownBy(() -> new MostDiverseRoutes(3, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new MostDiverseRoutes(3, -0.1));
  }

  @Test
  void theRandomSelectorPicksEveryAlternativeEquallyOften() {
    List<Route> routes = routes(FAN, 3, 0.25);
    var random = new SplittableRandom(1);
    int[] picks = new int[3];
    for (int i = 0; i < 3000; i++) {
      picks[routes.indexOf(RouteSelector.random().select(routes, random))]++;
    }

    assertThat(IntStream.of(picks)).allMatch(count -> count > 900 && count < 1100);
  }

  private static List<Route> routes(RoadGraph graph, int k, double epsilon) {
    TripSearch search =
        Router.on(graph)
            .search(Tiny.trip("t", "A to Z"), EdgeWeights.freeFlow(graph))
            .orElseThrow();
    return new MostDiverseRoutes(k, epsilon).alternatives(search, new SplittableRandom(1));
  }
}
