package org.metis.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.testing.PlainRouter;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class RouterTest {
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  private final RoadGraph graph =
      Tiny.graph("A -1s-> B -2s-> D\nA -2s-> C -2s-> D -0s-> E -0s-> D");
  private final EdgeWeights weights = EdgeWeights.freeFlow(graph);
  private final Router router = Router.on(graph);

  @Property(seed = "1", tries = 25)
  void everyKindOfSearchAgreesWithPlainDijkstra(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 6, 30);
    RoadGraph roads = city.graph();
    var random = new SplittableRandom(seed);
    EdgeWeights changed = EdgeWeights.freeFlow(roads);
    for (int edge = 0; edge < roads.edgeCount(); edge++) {
      changed.set(
          edge, random.nextInt(30) == 0 ? CLOSED : changed.get(edge) * random.nextDouble(0.5, 3));
    }
    EdgeWeights frozen = changed.frozen();
    Router shared = Router.on(roads);

    for (Trip trip : city.demand().trips()) {
      IntToDoubleFunction cost = edge -> changed.get(edge) * trip.vehicle().slowdown(roads, edge);
      Optional<Route> plain = PlainRouter.cheapest(roads, trip, cost);
      assertThat(shared.cheapest(trip, changed)).isEqualTo(plain);
      assertThat(shared.cheapest(trip, frozen)).isEqualTo(plain);
      for (EdgeWeights either : List.of(changed, frozen)) {
        Optional<TripSearch> search = shared.search(trip, either);
        assertThat(search.map(TripSearch::cheapest)).isEqualTo(plain);
        search.ifPresent(found -> checkScaledSearches(found, roads, trip, cost, random));
      }
    }
  }

  private static void checkScaledSearches(
      TripSearch search,
      RoadGraph roads,
      Trip trip,
      IntToDoubleFunction cost,
      SplittableRandom random) {
    double[] noise = random.doubles(roads.edgeCount(), 0.1, 2).toArray();
    Route route = search.cheapest();
    for (int round = 0; round < 8; round++) {
      double least = round < 6 ? 1 : 0.2;
      for (int edge : route.edges()) {
        boolean onlyUp = round < 3;
        search.setFactor(edge, random.nextDouble(least, 2) * (onlyUp ? search.factor(edge) : 1));
      }
      route = search.cheapestScaled();
      assertThat(PlainRouter.cheapest(roads, trip, e -> cost.applyAsDouble(e) * search.factor(e)))
          .contains(route);
      if (random.nextInt(8) == 0) {
        assertThat(
                PlainRouter.cheapest(
                    roads, trip, e -> cost.applyAsDouble(e) * Math.max(0.7, noise[e])))
            .contains(search.cheapestScaledBy(edge -> noise[edge], 0.7));
      } else if (random.nextInt(8) == 0) {
        search.trees();
      }
    }
  }

  @Property(seed = "2", tries = 30)
  void treesGiveTheCheapestRouteThroughEachEdge(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 4, 10);
    RoadGraph roads = city.graph();
    for (Trip trip : city.demand().trips()) {
      Optional<TripSearch> search = Router.on(roads).search(trip, EdgeWeights.freeFlow(roads));
      if (search.isPresent() && search.get().cheapest().size() > 0) {
        RouteTrees trees = search.get().trees();
        for (int edge = 0; edge < roads.edgeCount(); edge++) {
          if (trees.before(edge) != RoadGraph.ABSENT && trees.after(edge) != RoadGraph.ABSENT) {
            Route through = trees.through(edge);
            assertThat(through.edges())
                .containsSequence(trees.before(edge), edge, trees.after(edge));
            assertThat(through.edgeIds()).containsAll(trip.waypoints());
            if (trip.waypoints().isEmpty()) {
              Trip via = trip.withWaypoints(List.of(roads.edgeId(edge)));
              assertThat(PlainRouter.cheapest(roads, via, PlainRouter.freeFlow(roads, trip)))
                  .contains(through);
            }
          }
        }
      }
    }
  }

  @Test
  void treesEndAtTheTripsEndsAndSpanItsLongestLeg() {
    RoadGraph line = Tiny.graph("S -1s-> A -1s-> B -1s-> C -1s-> D -1s-> E\nB -5s-> D\nX -1s-> Y");
    Trip trip = Tiny.trip("t", "SA to DE").withWaypoints(List.of("AB"));
    RouteTrees trees =
        Router.on(line).search(trip, EdgeWeights.freeFlow(line)).orElseThrow().trees();

    assertThat(trees.before(line.edgeIndex("AB"))).isEqualTo(RoadGraph.ABSENT);
    assertThat(trees.after(line.edgeIndex("DE"))).isEqualTo(RoadGraph.ABSENT);
    assertThat(Tiny.nodes(trees.through(line.edgeIndex("BD")))).isEqualTo("S A B D E");
    assertThat(Tiny.nodes(trees.through(line.edgeIndex("AB")))).isEqualTo("S A B C D E");
    assertThat(Tiny.nodes(trees.through(line.edgeIndex("DE")))).isEqualTo("S A B C D E");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trees.through(line.edgeIndex("XY")))
        .withMessage("no route of this trip passes edge 'XY'");
  }

  @Test
  void treesSpanAnEarlyLegIfItIsTheLongest() {
    RoadGraph line =
        Tiny.graph(
            "S -1s-> A -1s-> B -1s-> C -1s-> D -1s-> E -1s-> F\nA -5s-> C\nD -5s-> X -1s-> E");
    Trip trip = Tiny.trip("t", "SA to EF").withWaypoints(List.of("CD"));

    RouteTrees trees =
        Router.on(line).search(trip, EdgeWeights.freeFlow(line)).orElseThrow().trees();

    assertThat(Tiny.nodes(trees.through(line.edgeIndex("AC")))).isEqualTo("S A C D E F");
    assertThat(trees.after(line.edgeIndex("DX"))).isEqualTo(RoadGraph.ABSENT);
  }

  @Test
  void hugeBoundsDoNotDerailASearch() {
    RoadGraphBuilder builder = RoadGraph.builder();
    var random = new SplittableRandom(1);
    for (int node = 0; node < 10_000; node++) {
      for (int step : new int[] {1, -1, 100, -100}) {
        String to = "n" + Math.floorMod(node + step, 10_000);
        builder
            .edge(node + ":" + step, "n" + node, to)
            .lengthMetres(1)
            .freeFlowSeconds(1 + 9 * random.nextDouble());
      }
    }
    builder.edge("sourceOnly", "S", "n0").lengthMetres(1).freeFlowSeconds(1);
    builder.edge("toll", "n0", "T").lengthMetres(1).freeFlowSeconds(1e30);
    builder.edge("beyond", "T", "U").lengthMetres(1).freeFlowSeconds(1);
    builder.edge("back", "U", "n0").lengthMetres(1).freeFlowSeconds(1);
    RoadGraph torus = builder.build();
    EdgeWeights frozen = EdgeWeights.freeFlow(torus).frozen();
    Router onTorus = Router.on(torus);
    Trip acrossToll = Tiny.trip("t", "5050:1 to beyond");

    assertThat(onTorus.cheapest(Tiny.trip("t", "5050:1 to S"), frozen)).isEmpty();
    assertThat(onTorus.cheapest(Tiny.trip("t", "5050:1 to sourceOnly"), frozen)).isEmpty();
    Route plain =
        PlainRouter.cheapest(torus, acrossToll, edge -> Math.min(1e6, frozen.get(edge)))
            .orElseThrow();
    assertThat(onTorus.cheapest(acrossToll, frozen)).contains(plain);
    assertThat(onTorus.search(acrossToll, frozen).orElseThrow().cheapestScaled()).isEqualTo(plain);
  }

  @Test
  void aCycleOfNoTimeDoesNoHarm() {
    assertThat(router.cheapest(Tiny.trip("t", "A to E"), weights).map(Tiny::nodes))
        .contains("A B D E");
    assertThat(router.cheapest(Tiny.trip("t", "A to E"), weights.frozen()).map(Tiny::nodes))
        .contains("A B D E");
  }

  @Test
  void aFixedRouteIsTheOnlyAnswerAndAClosureStopsIt() {
    Trip fixed = Tiny.trip("t", "A to D").withFixedRoute(List.of("AC", "CD"));
    TripSearch search = router.search(fixed, weights).orElseThrow();
    search.setFactor(graph.edgeIndex("AC"), 100);

    assertThat(Tiny.nodes(search.cheapestScaled())).isEqualTo("A C D");
    assertThat(search.cost(search.cheapest())).isEqualTo(4);
    assertThat(search.trees().after(graph.edgeIndex("AC"))).isEqualTo(RoadGraph.ABSENT);
    weights.set(graph.edgeIndex("CD"), CLOSED);
    assertThat(router.cheapest(fixed, weights)).isEmpty();
  }

  @Test
  void endlessGrowthClosesNoEdgeAndOpensNone() {
    Route route = Route.of(graph, graph.edgeIndex("AB"), graph.edgeIndex("BD"));
    weights.set(route.edge(1), CLOSED);
    weights.multiply(route, 3);
    assertThat(weights.get(route.edge(0))).isEqualTo(3);

    for (int i = 0; i < 2000; i++) {
      weights.multiply(route, 2);
    }
    assertThat(weights.get(route.edge(0))).isEqualTo(1e30);
    assertThat(weights.get(route.edge(1))).isEqualTo(CLOSED);
  }

  @Test
  void misuseFailsEarly() {
    Trip trip = Tiny.trip("t", "A to D");
    RoadGraph other = Tiny.graph("A -1s-> D");
    TripSearch search = router.search(trip, weights).orElseThrow();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> search.setFactor(0, 0))
        .withMessageContaining("above 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> search.cheapestScaledBy(edge -> Double.NaN, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> search.cheapestScaledBy(edge -> 1, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> weights.set(0, -1))
        .withMessage("the weight of edge 'AB' must be at least 0, but was -1.0");
    assertThatIllegalArgumentException().isThrownBy(() -> weights.multiply(Route.of(other), 2));
    assertThatIllegalStateException().isThrownBy(() -> weights.frozen().frozen().set(0, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> router.cheapest(trip, EdgeWeights.freeFlow(other)));
    RouteTrees trees = search.trees();
    router.cheapest(trip, weights);
    assertThatIllegalStateException().isThrownBy(() -> trees.before(0));
    assertThatIllegalStateException().isThrownBy(() -> trees.after(0));
    assertThatIllegalStateException().isThrownBy(() -> trees.through(0));
    assertThatIllegalStateException()
        .isThrownBy(search::cheapestScaled)
        .withMessageContaining("has ended");
    assertThatIllegalStateException().isThrownBy(search::trees);
    assertThatIllegalStateException().isThrownBy(() -> search.factor(0));
    assertThatIllegalStateException().isThrownBy(() -> search.setFactor(0, 2));
    assertThatIllegalStateException().isThrownBy(() -> search.cheapestScaledBy(edge -> 1, 1));
  }
}
