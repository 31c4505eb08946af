package org.metis.internal.plan;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.metis.assign.Diagnosis;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.live.LiveSession;
import org.metis.routing.internal.Itinerary;

/** Gives a planner a clock, a lock and a memory of the trips under way. */
public final class PlannerSession implements LiveSession {
  /** How late a vehicle may run and still be known. */
  private static final double GRACE_SECONDS = 3600;

  private final RoadGraph graph;
  private final Planner planner;
  private final Diagnosis diagnosis;
  private final Map<String, Booking> byId = new HashMap<>();
  private final NavigableSet<Booking> byArrival =
      new TreeSet<>(
          Comparator.comparingDouble(PlannerSession::arrivalSeconds)
              .thenComparing(PlannerSession::id));
  private double clockSeconds;

  /** Takes over a planner, which nothing else may use from now on. */
  public PlannerSession(RoadGraph graph, Planner planner) {
    this.graph = graph;
    this.planner = planner;
    diagnosis = Diagnosis.on(graph);
  }

  @Override
  public synchronized Outcome route(Trip trip) {
    Booking earlier = byId.get(trip.id());
    checkArgument(
        earlier == null
            || arrivalSeconds(earlier) <= Math.max(clockSeconds, trip.departureSeconds()),
        "trip '%s' is still under way; reroute it, cancel it or use another id",
        trip.id());
    return book(trip);
  }

  @Override
  public synchronized boolean cancel(String tripId) {
    Booking booking = byId.get(tripId);
    if (booking != null) {
      booking.withdrawal().run();
      forget(booking);
    }
    return booking != null;
  }

  @Override
  public synchronized Outcome reroute(String tripId, Place here, double nowSeconds) {
    Booking earlier = byId.get(tripId);
    if (earlier == null) {
      throw new IllegalArgumentException(
          "trip '%s' was never routed, was cancelled or arrived long ago; route it anew"
              .formatted(tripId));
    }
    RoutedTrip was = earlier.routed();
    Trip rest = rest(was, here, nowSeconds);
    cancel(tripId);
    Outcome outcome = book(rest);
    if (!(outcome instanceof RoutedTrip)) {
      double dueSeconds = Math.max(clockSeconds, was.arrivalSeconds());
      remember(new Booking(new RoutedTrip(was.trip(), was.route(), dueSeconds), () -> {}));
    }
    return outcome;
  }

  @Override
  public synchronized List<String> closeRoad(String edgeId) {
    int edge = edge(edgeId);
    planner.setClosed(edge, true);
    return byArrival.stream()
        .filter(booking -> arrivalSeconds(booking) > clockSeconds)
        .filter(booking -> Ints.contains(booking.routed().route().edges(), edge))
        .map(PlannerSession::id)
        .toList();
  }

  @Override
  public synchronized void reopenRoad(String edgeId) {
    planner.setClosed(edge(edgeId), false);
  }

  @Override
  public synchronized double clockSeconds() {
    return clockSeconds;
  }

  private Outcome book(Trip trip) {
    clockSeconds = Math.max(clockSeconds, trip.departureSeconds());
    while (!byArrival.isEmpty()
        && arrivalSeconds(byArrival.first()) + GRACE_SECONDS < clockSeconds) {
      forget(byArrival.first());
    }
    Optional<Booking> booking = planner.book(trip, clockSeconds);
    booking.ifPresent(this::remember);
    return booking.isPresent() ? booking.get().routed() : diagnosis.explain(trip);
  }

  private void remember(Booking booking) {
    Booking replaced = byId.put(id(booking), booking);
    if (replaced != null) {
      byArrival.remove(replaced);
    }
    byArrival.add(booking);
  }

  private void forget(Booking booking) {
    byId.remove(id(booking));
    byArrival.remove(booking);
  }

  private Trip rest(RoutedTrip routed, Place here, double nowSeconds) {
    Trip trip = routed.trip();
    List<String> fixed = trip.fixedRoute();
    Place destination =
        fixed.isEmpty() ? trip.destination() : Place.edge(fixed.get(fixed.size() - 1));
    Trip rest =
        Trip.of(trip.id(), nowSeconds, here, destination)
            .withVehicle(trip.vehicle())
            .withWaypoints(waypointsAhead(trip.waypoints(), routed.route(), here));
    return trip.attachment(Object.class).map(rest::withAttachment).orElse(rest);
  }

  /** Returns all the waypoints if the place is off the route. */
  private List<String> waypointsAhead(List<String> waypoints, Route route, Place here) {
    int[] leaving = Itinerary.edgesFrom(graph, here);
    int passed = 0;
    for (int edge : route.edges()) {
      if (Ints.contains(leaving, edge)) {
        return waypoints.subList(passed, waypoints.size());
      }
      while (passed < waypoints.size() && waypoints.get(passed).equals(graph.edgeId(edge))) {
        passed++;
      }
      if (here.equals(Place.node(graph.nodeId(graph.toNode(edge))))) {
        return waypoints.subList(passed, waypoints.size());
      }
    }
    return waypoints;
  }

  private int edge(String id) {
    int edge = graph.edgeIndex(id);
    checkArgument(edge != RoadGraph.ABSENT, "the network has no edge '%s'", id);
    return edge;
  }

  private static String id(Booking booking) {
    return booking.routed().trip().id();
  }

  private static double arrivalSeconds(Booking booking) {
    return booking.routed().arrivalSeconds();
  }
}
