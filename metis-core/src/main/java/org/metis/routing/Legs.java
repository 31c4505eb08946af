package org.metis.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.function.Predicate;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.internal.Itinerary;

/** Joins the searches for a trip's legs into one route. Waypoints make the legs independent. */
record Legs(RoadGraph graph, Itinerary itinerary, LegSearch search) {
  /** Returns the route that this kind of search finds, leg by leg. */
  Optional<Route> route(Predicate<LegSearch> findsWay) {
    if (itinerary.givenRoute().isPresent()) {
      return itinerary.givenRoute();
    }
    if (itinerary.legCount() == 1) {
      return findsWay.test(aimedAt(0))
          ? Optional.of(Route.of(graph, search.path.toIntArray()))
          : Optional.empty();
    }
    var edges = new IntArrayList();
    for (int leg = 0; leg < itinerary.legCount(); leg++) {
      if (!findsWay.test(aimedAt(leg))) {
        return Optional.empty();
      }
      append(edges, search.path);
    }
    return Optional.of(Route.of(graph, edges.toIntArray()));
  }

  LegSearch aimedAt(int leg) {
    search.between(itinerary.leg(leg));
    return search;
  }

  /** Returns the sum of the graph's own penalties on a route's turns. */
  static double penaltySeconds(Route route) {
    RoadGraph graph = route.graph();
    double sum = 0;
    for (int i = 1; graph.hasTurnPenalties() && i < route.size(); i++) {
      sum += graph.penaltySeconds(graph.turnBetween(route.edge(i - 1), route.edge(i)));
    }
    return sum;
  }

  /** Appends a leg, whose first edge is the last one so far. */
  static void append(IntArrayList edges, IntArrayList leg) {
    int skipped = edges.isEmpty() ? 0 : 1;
    edges.addElements(edges.size(), leg.elements(), skipped, leg.size() - skipped);
  }
}
