package org.metis.live;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.Zone;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;
import org.metis.routing.Schedule;
import org.metis.routing.internal.Halts;
import org.metis.routing.internal.Itinerary;

/**
 * The way by which a vehicle came to where it asks for a new route: some edges of its plan, and
 * then perhaps some others. It tells which stops are served, and what still counts as traffic.
 */
final class Trail {
  private final Journey journey;
  private final RoadGraph graph;
  private final Position here;
  private final double nowSeconds;

  /** How many edges of the plan were driven, and the edges driven after leaving it. */
  private final int planned;

  private final int[] astray;

  private Trail(Journey journey, Position here, double nowSeconds, int planned, int... astray) {
    this.journey = journey;
    graph = journey.plan.route().graph();
    this.here = here;
    this.nowSeconds = nowSeconds;
    this.planned = planned;
    this.astray = astray;
  }

  /** Returns the trail of a vehicle that is known to be at a position of its plan. */
  static Trail at(Journey journey, int position, Position here, double nowSeconds) {
    return new Trail(journey, here, nowSeconds, position);
  }

  /**
   * Returns the likeliest trail. A vehicle off its route is taken to have come by the shortest way
   * from any part of the route that it can have reached by now.
   */
  static Trail to(
      Journey journey, Position here, double nowSeconds, Router router, EdgeWeights freeFlow) {
    Route route = journey.plan.route();
    int position = Reports.locate(journey, here, nowSeconds);
    if (position != Reports.OFF) {
      return at(journey, position, Reports.narrowed(here, route, position), nowSeconds);
    }
    Optional<Route> way = wayOff(journey, here.place(), nowSeconds, router, freeFlow);
    if (way.isEmpty()) {
      return at(journey, journey.position, here, nowSeconds);
    }
    int left = journey.position;
    while (route.edge(left) != way.get().edge(0)) {
      left++;
    }
    var driven = IntArrayList.wrap(way.get().edges());
    int end = here.place() instanceof Place.AtNode ? driven.size() : Math.max(1, driven.size() - 1);
    return new Trail(journey, here, nowSeconds, left + 1, driven.subList(1, end).toIntArray());
  }

  /** Returns the trip from here on, which leaves at this time. */
  Trip rest(double departureSeconds) {
    Trip trip = journey.plan.trip();
    List<String> fixed = trip.fixedRoute();
    Trip free = trip.withoutFixedRoute();
    if (!fixed.isEmpty()) {
      Place last = Place.edge(fixed.get(fixed.size() - 1));
      free = free.withEnd(new Position(last, trip.end().metresByEdge()));
    }
    return free.withStart(here)
        .withDepartureSeconds(departureSeconds)
        .withWaypoints(callsAhead(Reports.calls(trip)))
        .withStops(stopsAhead(trip));
  }

  /** Returns the booking for what was driven. */
  Schedule driven() {
    return followedBy(Schedule.of(journey.plan.trip(), Route.of(graph), new double[0]));
  }

  /**
   * Returns one booking for what was driven and a new plan, so that the vehicle still counts at the
   * junctions that it has just passed. If the two do not meet, the new plan stands alone.
   */
  Schedule followedBy(Schedule next) {
    Schedule old = journey.booked;
    int kept = old.trip().departureSeconds() > nowSeconds ? 0 : journey.offset() + planned;
    var edges = new IntArrayList(old.route().edges(), 0, kept);
    if (kept > 0) {
      edges.addElements(kept, astray);
    }
    int past = edges.size();
    edges.addElements(past, next.route().edges());
    if (past == 0 || !isJoined(edges)) {
      return next;
    }
    double late = nowSeconds - old.predictedSeconds(kept - 1);
    double[] predicted = new double[edges.size()];
    double[] lateness = new double[edges.size()];
    for (int i = 0; i < predicted.length; i++) {
      if (i < kept) {
        predicted[i] = old.predictedSeconds(i);
        lateness[i] = Math.min(old.lateSeconds(i), nowSeconds - predicted[i]);
      } else {
        predicted[i] = (i < past ? nowSeconds : next.endSeconds(i - past)) - late;
        lateness[i] = late;
      }
    }
    return Schedule.of(old.trip(), Route.of(graph, edges.toIntArray()), predicted)
        .withLateSeconds(lateness);
  }

  private boolean isJoined(IntArrayList edges) {
    for (int i = 1; i < edges.size(); i++) {
      if (graph.turnBetween(edges.getInt(i - 1), edges.getInt(i)) == RoadGraph.ABSENT) {
        return false;
      }
    }
    return true;
  }

  private List<String> callsAhead(List<String> calls) {
    int served = 0;
    for (int i = 0; i < planned + astray.length; i++) {
      String id = graph.edgeId(i < planned ? journey.plan.route().edge(i) : astray[i - planned]);
      while (served < calls.size() && calls.get(served).equals(id)) {
        served++;
      }
    }
    return calls.subList(served, calls.size());
  }

  private List<Stop> stopsAhead(Trip trip) {
    Route route = journey.plan.route();
    if (route.size() == 0) {
      return trip.stops();
    }
    var halts = new Halts(trip, route);
    List<Stop> ahead = halts.between(planned, planned + 1);
    ahead.removeIf(stop -> stop.metres() < here.metresByEdge().getOrDefault(stop.edgeId(), 0.0));
    ahead.addAll(halts.between(planned + 1, route.size()));
    return ahead;
  }

  private static Optional<Route> wayOff(
      Journey journey, Place here, double nowSeconds, Router router, EdgeWeights freeFlow) {
    Route route = journey.plan.route();
    RoadGraph graph = route.graph();
    Map<String, Double> exits = new LinkedHashMap<>();
    int reach = Math.min(Reports.reach(journey, nowSeconds), route.size() - 1);
    for (int i = journey.position; i <= reach; i++) {
      exits.put(graph.edgeId(route.edge(i)), graph.lengthMetres(route.edge(i)));
    }
    Map<String, Double> edgesHere = new LinkedHashMap<>();
    for (int edge : Itinerary.edgesFrom(graph, here)) {
      edgesHere.put(graph.edgeId(edge), 1.0);
    }
    Place goal = here instanceof Place.InZone ? zone(edgesHere) : here;
    Trip way = Trip.of("way", nowSeconds, new Position(zone(exits), exits), Position.of(goal));
    return router.cheapest(way.withVehicle(journey.plan.trip().vehicle()), freeFlow);
  }

  private static Place zone(Map<String, Double> edges) {
    return Place.zone(new Zone("", edges, edges));
  }
}
