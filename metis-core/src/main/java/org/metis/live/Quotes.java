package org.metis.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.metis.demand.Trip;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.MostDiverseRoutes;
import org.metis.routing.Router;
import org.metis.routing.Schedule;

/** Makes quotes with several routes, whatever the strategy. */
final class Quotes {
  /**
   * How much longer than the fastest an alternative may take on empty roads: KMD's usual margin.
   */
  private static final double MARGIN = 0.3;

  private final Dispatcher dispatcher;
  private final Router router;
  private final EdgeWeights freeFlow;
  private final double margin;

  Quotes(Dispatcher dispatcher, double maxDetour) {
    this.dispatcher = dispatcher;
    router = Router.on(dispatcher.graph, dispatcher.news::conditions);
    freeFlow = EdgeWeights.freeFlow(dispatcher.graph);
    margin = Math.min(MARGIN, maxDetour - 1);
  }

  /** Returns the planner's choice, and then other routes by arrival, as the planner times them. */
  List<Schedule> of(Trip trip, int mostRoutes) {
    Optional<Schedule> chosen = dispatcher.plan(trip);
    if (chosen.isEmpty()) {
      return List.of();
    }
    Trip leaving = chosen.get().trip();
    List<Schedule> quotes = new ArrayList<>();
    for (Route route : alternatives(leaving, mostRoutes)) {
      if (!route.equals(chosen.get().route())) {
        dispatcher.plan(leaving.withFixedRoute(route.edgeIds())).ifPresent(quotes::add);
      }
    }
    quotes.sort(Comparator.comparingDouble(Schedule::arrivalSeconds));
    quotes.add(0, chosen.get());
    return List.copyOf(quotes.subList(0, Math.min(mostRoutes, quotes.size())));
  }

  /** Returns as many routes as it finds, up to this count, that differ as much as can be. */
  private List<Route> alternatives(Trip trip, int count) {
    List<Route> found = List.of();
    // KMD gives the fastest route alone if it finds too few, so it is then asked for fewer.
    for (int k = count; k > 1 && found.size() < 2; k--) {
      var generator = new MostDiverseRoutes(k, margin);
      found =
          router
              .search(trip, freeFlow)
              .map(search -> generator.alternatives(search, new SplittableRandom(0)))
              .orElse(List.of());
    }
    return found;
  }
}
