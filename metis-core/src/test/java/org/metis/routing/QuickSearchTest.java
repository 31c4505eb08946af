package org.metis.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.routing.internal.Costs;
import org.metis.routing.internal.Itinerary;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

/** The oracle is a new router, which has no shortcuts yet and so makes the plain search. */
class QuickSearchTest {
  private static final RoadGraph DIAMOND =
      Tiny.graph("S -5s-> A -50s-> B -50s-> Y -5s-> Z\nA -50s-> C -51s-> Y");
  private static final Trip ACROSS = Tiny.trip("t", "S to Z");

  enum Terrain {
    UNEVEN,
    FULL_OF_TIES,
    WITHIN_ROUNDING,
    EXTREME;

    double weight(SplittableRandom random) {
      double[] extremes = {0, 1e-9, 2e4, 1e13, Double.POSITIVE_INFINITY};
      return switch (this) {
        case UNEVEN -> 5 + 30 * random.nextDouble();
        case FULL_OF_TIES -> 10 * random.nextInt(4);
        case WITHIN_ROUNDING -> 10 + 3e-6 * random.nextDouble();
        case EXTREME ->
            random.nextInt(6) == 0 ? extremes[random.nextInt(5)] : 30 * random.nextDouble();
      };
    }
  }

  @Property(tries = 24, seed = "1")
  void aRouterInLongUseAnswersAsANewOne(@ForAll long seed, @ForAll Terrain terrain) {
    RandomCity city = RandomCity.of(seed, 7, 150);
    RoadGraph graph = city.graph();
    var random = new SplittableRandom(seed);
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    Router used = Router.on(graph);
    for (Trip trip : city.demand().trips()) {
      int changes = trip.id().endsWith("0") ? 2 * graph.edgeCount() : 10;
      for (int i = 0; i < changes; i++) {
        weights.set(random.nextInt(graph.edgeCount()), terrain.weight(random));
      }

      assertThat(answers(used.search(trip, weights)))
          .isEqualTo(answers(Router.on(graph).search(trip, weights)));
    }
  }

  @Property(tries = 24, seed = "2")
  void aRehearsalOnLowerWeightsChangesNoAnswer(@ForAll long seed, @ForAll Terrain terrain) {
    RandomCity city = RandomCity.of(seed, 7, 150);
    RoadGraph graph = city.graph();
    var random = new SplittableRandom(seed);
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    Router ahead = Router.on(graph);
    Router inTurn = Router.on(graph);
    for (Trip trip : city.demand().trips()) {
      for (int i = 0; i < graph.edgeCount(); i++) {
        weights.set(i, terrain.weight(random));
      }
      Rehearsal rehearsal = ahead.rehearse(trip, weights, search -> answers(Optional.of(search)));
      for (int i = random.nextInt(40); i > 0; i--) {
        int edge = random.nextInt(graph.edgeCount());
        weights.set(edge, weights.get(edge) * (1 + random.nextDouble()));
      }

      assertThat(answers(inTurn.search(trip, weights, rehearsal)))
          .isEqualTo(answers(Router.on(graph).search(trip, weights)));
    }
  }

  @Test
  void aPathLeadsByWhatItsRivalLosesAndATieHasNoLead() {
    EdgeWeights weights = EdgeWeights.freeFlow(DIAMOND);
    var leg = new LegSearch(ChoiceGraph.of(DIAMOND, VehicleClass.PASSENGER));
    leg.between(Itinerary.of(DIAMOND, ACROSS).orElseThrow().leg(0));
    var search = new QuickSearch(leg, weights);

    assertThat(search.first(new Costs(weights.seconds))).isBetween(0.999, 1.0);
    assertThat(Tiny.nodes(Route.of(DIAMOND, leg.path.toIntArray()))).isEqualTo("S A B Y Z");
    weights.set(DIAMOND.edgeIndex("AB"), 51);
    assertThat(search.first(new Costs(weights.seconds))).isNotPositive();
  }

  @Test
  void aFindingHoldsUntilItsRouteHasLostItsLead() {
    EdgeWeights weights = EdgeWeights.freeFlow(DIAMOND);
    Router router = Router.on(DIAMOND);
    for (int i = 0; i < 100; i++) {
      router.search(ACROSS, weights);
    }
    Rehearsal rehearsal = router.rehearse(ACROSS, weights, search -> {});
    var costs = new Costs(weights.seconds);

    weights.set(DIAMOND.edgeIndex("AB"), 50.9);
    assertThat(rehearsal.stillCheapest(new FactorChanges(), costs)).isNotNull();
    weights.set(DIAMOND.edgeIndex("AB"), 51);
    assertThat(rehearsal.stillCheapest(new FactorChanges(), costs)).isNull();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> router.search(Tiny.trip("u", "A to Z"), weights, rehearsal));
  }

  /** Makes each route found dearer, by factors that go down as well as up. */
  private static List<Route> answers(Optional<TripSearch> found) {
    List<Route> routes = new ArrayList<>();
    found.ifPresent(
        search -> {
          routes.add(search.cheapest());
          for (double factor : new double[] {2, 2, 1.3, 3, 1}) {
            for (int edge : routes.get(routes.size() - 1).edges()) {
              search.setFactor(edge, factor);
            }
            routes.add(search.cheapestScaled());
          }
        });
    return routes;
  }
}
