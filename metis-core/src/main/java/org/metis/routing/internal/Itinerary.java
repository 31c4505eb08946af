package org.metis.routing.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;

/**
 * A trip on one graph, as stages that its route must pass in order: origin, waypoints, destination.
 * A stage is a sorted set of edges open to the trip's class, of which any one will do. A leg runs
 * from one stage to the next.
 */
public final class Itinerary {
  private final Leg[] legs;
  private final @Nullable Route given;

  private Itinerary(Leg[] legs, @Nullable Route given) {
    this.legs = legs;
    this.given = given;
  }

  /** Returns a trip's itinerary, unless a place is unknown or closed or its fixed route illegal. */
  public static Optional<Itinerary> of(RoadGraph graph, Trip trip) {
    VehicleClass vehicleClass = trip.vehicle().vehicleClass();
    if (!trip.fixedRoute().isEmpty()) {
      return legalRoute(graph, trip.fixedRoute(), vehicleClass).map(Itinerary::along);
    }
    if (staysPut(graph, trip)) {
      return Optional.of(along(Route.of(graph)));
    }
    List<String> waypoints = trip.waypoints();
    int[][] stages = new int[waypoints.size() + 2][];
    stages[0] = edgesFrom(graph, trip.origin());
    for (int i = 0; i < waypoints.size(); i++) {
      stages[i + 1] = known(graph, List.of(waypoints.get(i)));
    }
    stages[stages.length - 1] = edgesTo(graph, trip.destination());
    for (int i = 0; i < stages.length; i++) {
      stages[i] = openTo(vehicleClass, graph, stages[i]);
      if (stages[i].length == 0) {
        return Optional.empty();
      }
    }
    Leg[] legs = new Leg[stages.length - 1];
    boolean atOrigin = true;
    for (int i = 0; i < legs.length; i++) {
      legs[i] = new Leg(graph, trip, stages[i], stages[i + 1], atOrigin, i == legs.length - 1);
      // A waypoint on the first edge does not move the vehicle from where it starts.
      atOrigin &= Arrays.binarySearch(stages[i], stages[i + 1][0]) >= 0;
    }
    return Optional.of(new Itinerary(legs, null));
  }

  /** Returns the edges on which a trip from a place may start, whatever its class. */
  public static int[] edgesFrom(RoadGraph graph, Place place) {
    if (place instanceof Place.AtNode at && graph.nodeIndex(at.id()) != RoadGraph.ABSENT) {
      return graph.edgesLeaving(graph.nodeIndex(at.id()));
    }
    return known(
        graph, place instanceof Place.InZone in ? in.zone().sources().keySet() : ids(place));
  }

  /** Returns the edges on which a trip to a place may end, whatever its class. */
  public static int[] edgesTo(RoadGraph graph, Place place) {
    if (place instanceof Place.AtNode at && graph.nodeIndex(at.id()) != RoadGraph.ABSENT) {
      return graph.edgesEntering(graph.nodeIndex(at.id()));
    }
    return known(graph, place instanceof Place.InZone in ? in.zone().sinks().keySet() : ids(place));
  }

  /** Returns those of the edges that a class may use, in ascending order. */
  public static int[] openTo(VehicleClass vehicleClass, RoadGraph graph, int[] edges) {
    var open = new IntArrayList(edges.length);
    for (int edge : edges) {
      if (graph.access(edge).allows(vehicleClass)) {
        open.add(edge);
      }
    }
    open.sort(null);
    return open.toIntArray();
  }

  /** Returns the route, if the trip leaves nothing to choose. It then has no legs. */
  public Optional<Route> givenRoute() {
    return Optional.ofNullable(given);
  }

  /** Returns the number of legs. */
  public int legCount() {
    return legs.length;
  }

  /** Returns a leg, counted from 0. */
  public Leg leg(int index) {
    return legs[index];
  }

  private static Itinerary along(Route route) {
    return new Itinerary(new Leg[0], route);
  }

  private static boolean staysPut(RoadGraph graph, Trip trip) {
    Place place = trip.origin();
    boolean isKnownArea =
        place instanceof Place.InZone
            || (place instanceof Place.AtNode at && graph.nodeIndex(at.id()) != RoadGraph.ABSENT);
    return isKnownArea
        && trip.waypoints().isEmpty()
        && place.equals(trip.destination())
        && trip.start().metresByEdge().isEmpty()
        && trip.end().metresByEdge().isEmpty();
  }

  private static Optional<Route> legalRoute(
      RoadGraph graph, List<String> ids, VehicleClass vehicleClass) {
    int[] edges = known(graph, ids);
    boolean joined = edges.length == ids.size();
    for (int i = 1; joined && i < edges.length; i++) {
      joined = graph.turnBetween(edges[i - 1], edges[i]) != RoadGraph.ABSENT;
    }
    return joined
        ? Optional.of(Route.of(graph, edges)).filter(route -> route.allows(vehicleClass))
        : Optional.empty();
  }

  private static List<String> ids(Place place) {
    return place instanceof Place.OnEdge on ? List.of(on.id()) : List.of();
  }

  private static int[] known(RoadGraph graph, Collection<String> ids) {
    var edges = new IntArrayList(ids.size());
    for (String id : ids) {
      int edge = graph.edgeIndex(id);
      if (edge != RoadGraph.ABSENT) {
        edges.add(edge);
      }
    }
    return edges.toIntArray();
  }
}
