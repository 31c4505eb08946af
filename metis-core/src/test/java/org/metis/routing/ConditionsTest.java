package org.metis.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.RoadConditions;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.graph.EdgeRule;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.routing.internal.Itinerary;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

/** Both search loops under rules, part edges, delays at turns and the clock. */
class ConditionsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final TurnDelay NO_DELAY = (turn, seconds) -> 0;
  private static final String FORK = "S -100s-> A -50s-> B -50s-> Z\nA -60s-> C -60s-> Z";

  @Property(seed = "1", tries = 25)
  void everySearchFindsTheLeastCostOfPlainRelaxation(@ForAll long seed, @ForAll boolean penalised) {
    RandomCity city = RandomCity.of(seed, 3, 40);
    var random = new SplittableRandom(seed);
    RoadGraph graph = withRules(city.graph(), penalised, random);
    Router router = Router.on(graph);
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    EdgeWeights frozen = weights.frozen();
    TurnWeights guided = TurnWeights.of(frozen, NO_DELAY);
    TurnWeights unguided = TurnWeights.of(weights, NO_DELAY);

    for (Trip whole : city.demand().trips()) {
      Trip trip = partWay(graph, whole.withWaypoints(List.of()), random);
      double least = leastCost(graph, trip);
      for (Optional<Route> found :
          List.of(
              router.cheapest(trip, weights),
              router.cheapest(trip, frozen),
              router.cheapest(trip, guided),
              router.cheapest(trip, unguided),
              router.search(trip, weights).map(TripSearch::cheapest))) {
        assertThat(found.map(route -> router.cost(trip, route, weights)).orElse(NONE))
            .as("%s along %s", trip, found)
            .isCloseTo(least, within(1e-6));
      }
    }
  }

  @Test
  void anEndBehindTheStartMeansGoingRoundEvenWithAWaypointThere() {
    RoadGraph ring = Tiny.graph("A -10s-> B -10s-> C -10s-> A");
    Trip behind = Trip.of("t", 0, Position.on("AB", 80), Position.on("AB", 20));
    Router router = Router.on(ring);
    EdgeWeights weights = EdgeWeights.freeFlow(ring);

    for (Trip trip : List.of(behind, behind.withWaypoints(List.of("AB")))) {
      Route route = router.cheapest(trip, weights).orElseThrow();
      TurnWeights timed = TurnWeights.of(weights, NO_DELAY);

      assertThat(route).hasToString("AB BC CA AB");
      assertThat(router.cheapest(trip, timed)).contains(route);
      assertThat(router.schedule(trip, route, timed).arrivalSeconds()).isCloseTo(24, within(1e-9));
      assertThat(router.search(trip, weights).orElseThrow().trees().through(0)).isEqualTo(route);
    }
  }

  @Test
  void aMeasuredTimeCountsWhenTheEdgeIsReachedAndAfterAnyStop() {
    RoadGraphBuilder builder = Tiny.builder(FORK);
    builder.edge("AB").measuredSeconds(1000, 2000, 500);
    RoadGraph graph = builder.build();
    Trip stopping =
        Tiny.trip("t", "S to Z")
            .withWaypoints(List.of("SA"))
            .withStops(List.of(Stop.of("SA", 950)));

    assertThat(ways(graph, Tiny.trip("t", "S to Z at 899s"))).containsOnly("S A B Z");
    assertThat(ways(graph, Tiny.trip("t", "S to Z at 900s"))).containsOnly("S A C Z");
    assertThat(ways(graph, Tiny.trip("t", "S to Z at 1900s"))).containsOnly("S A B Z");
    assertThat(ways(graph, stopping)).containsOnly("S A C Z");
  }

  @Test
  void noAlternativeRunsIntoAClosure() {
    RoadGraphBuilder builder = Tiny.builder(FORK + " -10s-> Y");
    builder.edge("ZY").rule(EdgeRule.closed().during(210, NONE));
    RoadGraph graph = builder.build();
    Router router = Router.on(graph);
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    TripSearch search = router.search(Tiny.trip("t", "S to Y"), weights).orElseThrow();

    search.setFactor(graph.edgeIndex("AB"), 100);

    assertThat(Tiny.nodes(search.cheapestScaled())).isEqualTo("S A B Z Y");
    assertThat(Tiny.nodes(search.trees().through(graph.edgeIndex("AC")))).isEqualTo("S A B Z Y");
    Trip late = Tiny.trip("t", "S to Y at 20s");
    assertThat(ways(graph, late)).containsOnly("none");
    assertThat(ways(graph, late.withFixedRoute(search.cheapest().edgeIds()))).containsOnly("none");
  }

  @Test
  void aDelayDependsOnTheTurnAndTheTimeAndCountsInTheSchedule() {
    RoadGraph graph = Tiny.graph(FORK);
    int slow = graph.turnBetween(graph.edgeIndex("AB"), graph.edgeIndex("BZ"));
    Router router = Router.on(graph);
    TurnWeights weights =
        TurnWeights.of(
            EdgeWeights.freeFlow(graph), (turn, at) -> turn != slow ? 0 : at < 1000 ? 15 : NONE);
    Trip early = Tiny.trip("t", "S to Z at 849s");
    Trip late = Tiny.trip("t", "S to Z at 850s");

    Route direct = router.cheapest(early, weights).orElseThrow();

    assertThat(router.schedule(early, direct, weights).arrivalSeconds()).isEqualTo(849 + 215);
    assertThat(router.cheapest(late, weights).map(Tiny::nodes)).contains("S A C Z");
    assertThat(router.cheapest(late.withFixedRoute(direct.edgeIds()), weights)).isEmpty();
  }

  @Test
  void badValuesAreRefusedAndLeaveTheRouterUsable() {
    RoadGraph graph = Tiny.graph(FORK);
    Router router = Router.on(graph);
    Trip trip = Tiny.trip("t", "S to Z");
    TurnWeights sound = TurnWeights.of(EdgeWeights.freeFlow(graph), NO_DELAY);
    TurnWeights negative = TurnWeights.of(EdgeWeights.freeFlow(graph), (turn, at) -> -1);

    assertThatThrownBy(() -> router.cheapest(trip, negative))
        .hasMessage("the delay from edge 'SA' to edge 'AB' must be at least 0, but was -1.0");
    Route route = router.cheapest(trip, sound).orElseThrow();
    assertThatThrownBy(() -> sound.withToll(-1)).hasMessageContaining("at least 0");
    assertThatThrownBy(() -> Schedule.of(trip, route, new double[1]))
        .hasMessageContaining("3 edges");
    assertThatThrownBy(() -> Schedule.of(trip, route, new double[] {1, 2, Double.NaN}))
        .hasMessageContaining("finite");
  }

  private static List<String> ways(RoadGraph graph, Trip trip) {
    Router router = Router.on(graph);
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    List<Optional<Route>> found = new ArrayList<>();
    found.add(router.cheapest(trip, weights));
    found.add(router.cheapest(trip, weights.frozen()));
    found.add(router.cheapest(trip, TurnWeights.of(weights, NO_DELAY)));
    found.add(router.search(trip, weights).map(TripSearch::cheapestScaled));
    return found.stream().map(route -> route.map(Tiny::nodes).orElse("none")).toList();
  }

  private static RoadGraph withRules(RoadGraph plain, boolean penalised, SplittableRandom random) {
    List<EdgeRule> rules =
        List.of(
            EdgeRule.closed(),
            EdgeRule.speedLimit(5),
            EdgeRule.costFactor(0.5),
            EdgeRule.destinationOnly());
    RoadGraphBuilder builder = plain.toBuilder();
    for (EdgeRule rule : rules) {
      builder.edge(plain.edgeId(random.nextInt(plain.edgeCount()))).rule(rule);
    }
    for (int turn = 0; penalised && turn < plain.turnCount(); turn += 3) {
      builder
          .turn(plain.edgeId(plain.fromEdge(turn)), plain.edgeId(plain.toEdge(turn)))
          .penaltySeconds(random.nextInt(60));
    }
    return builder.build();
  }

  private static Trip partWay(RoadGraph graph, Trip trip, SplittableRandom random) {
    Place end = random.nextInt(4) == 0 ? trip.origin() : trip.destination();
    return trip.withStart(
            along(graph, trip.origin(), Itinerary.edgesFrom(graph, trip.origin()), random))
        .withEnd(along(graph, end, Itinerary.edgesTo(graph, end), random));
  }

  private static Position along(
      RoadGraph graph, Place place, int[] edges, SplittableRandom random) {
    Map<String, Double> metres = new HashMap<>(Map.of("elsewhere", 0.0));
    Arrays.stream(edges).forEach(edge -> metres.put(graph.edgeId(edge), 600 * random.nextDouble()));
    return new Position(place, metres);
  }

  /** Bellman and Ford's relaxation, on the cost of getting to the start of each edge. */
  private static double leastCost(RoadGraph graph, Trip trip) {
    Itinerary itinerary = Itinerary.of(graph, trip).orElse(null);
    if (itinerary == null) {
      return NONE;
    }
    double[] toEnd = new double[graph.edgeCount()];
    double[] toStart = new double[graph.edgeCount()];
    Arrays.fill(toEnd, NONE);
    Arrays.fill(toStart, NONE);
    for (int edge : itinerary.leg(0).from) {
      toEnd[edge] =
          cost(graph, trip, edge, trip.startMetres(graph, edge), graph.lengthMetres(edge));
    }
    for (int pass = 0; pass < 30 * graph.turnCount(); pass++) {
      int turn = pass % graph.turnCount();
      int next = graph.toEdge(turn);
      if (graph.turnAccess(turn).allows(trip.vehicle().vehicleClass())) {
        toStart[next] =
            Math.min(toStart[next], toEnd[graph.fromEdge(turn)] + graph.penaltySeconds(turn));
        toEnd[next] =
            Math.min(
                toEnd[next], toStart[next] + cost(graph, trip, next, 0, graph.lengthMetres(next)));
      }
    }
    double least = NONE;
    for (int edge : itinerary.leg(0).to) {
      double start = trip.startMetres(graph, edge);
      double end = trip.endMetres(graph, edge);
      least = Math.min(least, toStart[edge] + cost(graph, trip, edge, 0, end));
      if (Arrays.binarySearch(itinerary.leg(0).from, edge) >= 0 && start <= end) {
        least = Math.min(least, cost(graph, trip, edge, start, end));
      }
    }
    return least;
  }

  private static double cost(RoadGraph graph, Trip trip, int edge, double from, double to) {
    double whole = RoadConditions.of(graph, trip).cost(edge, graph.freeFlowSeconds(edge), 0);
    return whole == NONE ? NONE : whole * (to - from) / graph.lengthMetres(edge);
  }
}
