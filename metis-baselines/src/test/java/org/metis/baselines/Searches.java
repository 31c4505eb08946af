package org.metis.baselines;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.RouteGenerator;
import org.metis.routing.Router;
import org.metis.routing.TripSearch;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

/** Runs generators on tiny graphs and random cities. */
final class Searches {
  /** Three disjoint ways from A to D, of 100, 110 and 130 s. */
  static final RoadGraph THREE_WAYS =
      Tiny.graph(
          """
          A -50s-> B -50s-> D
          A -55s-> C -55s-> D
          A -65s-> E -65s-> D
          """);

  private Searches() {}

  static TripSearch search(RoadGraph graph, Trip trip) {
    return Router.on(graph).search(trip, EdgeWeights.freeFlow(graph)).orElseThrow();
  }

  static List<Route> routes(RouteGenerator generator, RoadGraph graph, Trip trip, long seed) {
    return generator.alternatives(search(graph, trip), new SplittableRandom(seed));
  }

  static List<String> nodes(RouteGenerator generator, RoadGraph graph, String trip) {
    return nodes(routes(generator, graph, Tiny.trip("t", trip), 0));
  }

  static List<String> nodes(List<Route> routes) {
    return routes.stream().map(Tiny::nodes).toList();
  }

  /** Returns the trips that have a route. */
  static List<Trip> trips(RandomCity city) {
    return new AllOrNothing()
        .assign(city.graph(), city.demand()).routed().stream().map(RoutedTrip::trip).toList();
  }

  /** A fresh, unguided search under whole new weights: the oracle for repeated searches. */
  static Route cheapest(RoadGraph graph, Trip trip, IntToDoubleFunction factor) {
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      weights.set(edge, weights.get(edge) * factor.applyAsDouble(edge));
    }
    return Router.on(graph).cheapest(trip, weights).orElseThrow();
  }
}
