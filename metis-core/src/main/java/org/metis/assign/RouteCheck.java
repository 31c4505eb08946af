package org.metis.assign;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/** Catches a strategy's slip: a route that is not one that its trip asked for or may drive. */
final class RouteCheck {
  private RouteCheck() {}

  static void require(RoadGraph graph, Trip trip, Route route) {
    checkArgument(route.graph() == graph, "the route of %s lies on another graph", trip);
    String fault = fault(trip, route);
    checkArgument(fault == null, "the route of %s %s: it is '%s'", trip, fault, route);
  }

  private static @Nullable String fault(Trip trip, Route route) {
    if (!route.allows(trip.vehicle().vehicleClass())) {
      return "is closed to class " + trip.vehicle().vehicleClass().name().toLowerCase(Locale.ROOT);
    }
    if (!trip.fixedRoute().isEmpty()) {
      return trip.fixedRoute().equals(route.edgeIds()) ? null : "is not its fixed route";
    }
    if (!joinsEnds(trip, route)) {
      return "has other ends";
    }
    List<String> waypoints = trip.waypoints();
    int passed = 0;
    for (int i = 0; i < route.size() && passed < waypoints.size(); i++) {
      String id = route.graph().edgeId(route.edge(i));
      while (passed < waypoints.size() && waypoints.get(passed).equals(id)) {
        passed++;
      }
    }
    return passed == waypoints.size() ? null : "misses waypoint '" + waypoints.get(passed) + "'";
  }

  private static boolean joinsEnds(Trip trip, Route route) {
    return route.size() == 0
        ? trip.origin().equals(trip.destination()) && !(trip.origin() instanceof Place.OnEdge)
        : touches(trip.origin(), route.graph(), route.edge(0), true)
            && touches(trip.destination(), route.graph(), route.edge(route.size() - 1), false);
  }

  private static boolean touches(Place place, RoadGraph graph, int edge, boolean isOrigin) {
    if (place instanceof Place.AtNode at) {
      return at.id().equals(graph.nodeId(isOrigin ? graph.fromNode(edge) : graph.toNode(edge)));
    }
    if (place instanceof Place.InZone in) {
      return (isOrigin ? in.zone().sources() : in.zone().sinks()).containsKey(graph.edgeId(edge));
    }
    return place instanceof Place.OnEdge on && on.id().equals(graph.edgeId(edge));
  }
}
