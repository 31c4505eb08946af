package org.metis.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.assign.OneTripAtATime;
import org.metis.assign.Planner;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.testing.PlainRouter;
import org.metis.testing.RandomCity;

/** The cities here are several times as large as a ball, so that trees guide the searches. */
class TimedSearchTest {
  /** Whole numbers from 0 up, so that many routes tie, with a surcharge that comes and goes. */
  private record TiedPrices(RoadGraph graph, double scale, boolean statesFloor) implements Prices {
    @Override
    public void priceStart(int edge, Price price) {
      price.set(1, 0);
    }

    @Override
    public void priceTurn(int turn, double atSeconds, Price price) {
      int surcharge = (turn + (int) atSeconds / 10) % 7 == 0 ? 1 : 0;
      price.set(1 + turn % 5, floor(turn) + scale * surcharge);
    }

    @Override
    public double emptyCost(int turn) {
      return statesFloor ? floor(turn) : 0;
    }

    private double floor(int turn) {
      return scale * (graph.toEdge(turn) % 3);
    }
  }

  private record Cheapest() implements OneTripAtATime {
    @Override
    public Planner planner(RoadGraph graph, Demand typical, RunSettings run) {
      return Planner.cheapest(TurnWeights.of(graph, new TiedPrices(graph, 1, true)));
    }
  }

  @Property(tries = 3, seed = "1")
  void guidedRoutesAreTheCheapest(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 20, 150);
    RoadGraph graph = city.graph();
    var weights = TurnWeights.of(EdgeWeights.freeFlow(graph).frozen(), (turn, seconds) -> 0);
    Router router = Router.on(graph);

    for (Trip trip : city.demand().trips()) {
      assertThat(router.cheapest(trip, weights))
          .isEqualTo(PlainRouter.cheapest(graph, trip, PlainRouter.freeFlow(graph, trip)));
    }
  }

  @Property(tries = 6, seed = "1")
  void boundsNeverChangeARouteEvenAmongTies(@ForAll long seed, @ForAll boolean isDear) {
    RandomCity city = RandomCity.of(seed, 20, 200);
    RoadGraph graph = city.graph();
    double scale = isDear ? 1e4 : 1;
    var guided = TurnWeights.of(graph, new TiedPrices(graph, scale, true));
    var unguided = TurnWeights.of(graph, new TiedPrices(graph, scale, false));
    Router router = Router.on(graph);
    var scout = new Scout(guided);

    for (Trip trip : city.demand().trips()) {
      Optional<Route> plain = router.cheapest(trip, unguided);
      assertThat(router.cheapest(trip, scout.prepare(trip))).isEqualTo(plain);
      assertThat(router.cheapest(trip, guided)).isEqualTo(plain);
    }
  }

  @Test
  void weightsPreparedForOneTripServeAnother() {
    RandomCity city = RandomCity.of(1, 20, 30);
    List<Trip> trips = city.demand().trips();
    var weights = TurnWeights.of(city.graph(), new TiedPrices(city.graph(), 1, true));
    TurnWeights prepared = new Scout(weights).prepare(trips.get(0));
    Router router = Router.on(city.graph());

    for (Trip trip : trips) {
      assertThat(router.cheapest(trip, prepared)).isEqualTo(router.cheapest(trip, weights));
    }
  }

  @Property(tries = 3, seed = "1")
  void anyNumberOfThreadsGivesTheSameRoutes(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 20, 300);

    assertThat(routes(city, 1)).isEqualTo(routes(city, 2)).isEqualTo(routes(city, 5));
  }

  private static List<?> routes(RandomCity city, int threads) {
    return new Cheapest()
        .assign(city.graph(), city.demand(), RunSettings.defaults().withThreads(threads))
        .routed();
  }
}
