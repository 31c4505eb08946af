package org.metis.live;

import java.util.List;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.live.Journey.Tracking;
import org.metis.live.TripStatus.State;
import org.metis.routing.Schedule;
import org.metis.routing.internal.Itinerary;

/** Places a reported position on a vehicle's route, and works out how late it runs. */
final class Reports {
  /** Stands for no position on the route. */
  static final int OFF = -1;

  /** No vehicle is taken to drive faster than this multiple of the speed limits. */
  private static final double GREATEST_SPEEDING = 1.5;

  /** A vehicle this near the end of its trip has arrived, since a fix may be as far out. */
  private static final double ARRIVAL_METRES = 25;

  private static final double LATE_SECONDS = 60;

  private Reports() {}

  /** Takes in a report, unless it is from before the last one or after the arrival. */
  static void apply(Journey journey, Position here, double seconds) {
    if (journey.hasEnded() || seconds < journey.heardSeconds) {
      return;
    }
    int position = locate(journey, here, seconds);
    journey.heardSeconds = seconds;
    if (position == OFF) {
      journey.here = here;
      journey.strayedSeconds = Math.min(journey.strayedSeconds, seconds);
      if (journey.tracking != Tracking.NO_ROUTE) {
        boolean staysPut = journey.plan.route().size() == 0;
        journey.tracking = staysPut ? Tracking.ARRIVED : Tracking.OFF_ROUTE;
      }
      return;
    }
    Schedule plan = journey.plan;
    journey.here = narrowed(here, plan.route(), position);
    journey.position = position;
    journey.positionSeconds = seconds;
    journey.strayedSeconds = Double.POSITIVE_INFINITY;
    if (isAtEnd(plan, position, journey.here)) {
      journey.tracking = Tracking.ARRIVED;
      journey.lateSeconds = seconds - plan.arrivalSeconds();
    } else {
      journey.tracking = Tracking.ON_ROUTE;
      journey.lateSeconds = lateSeconds(journey, seconds);
    }
  }

  static TripStatus status(Journey journey, double seconds) {
    State state =
        switch (journey.tracking) {
          case ARRIVED, REPLACED -> State.ARRIVED;
          case OFF_ROUTE, NO_ROUTE -> State.OFF_ROUTE;
          case SILENT -> seconds < journey.departureSeconds() ? State.SCHEDULED : State.ON_TIME;
          case ON_ROUTE -> journey.lateSeconds > LATE_SECONDS ? State.LATE : State.ON_TIME;
        };
    return new TripStatus(state, journey.arrivalSeconds(), journey.lateSeconds);
  }

  /**
   * Returns the first position of the plan, from the last known one on, that is here; or {@link
   * #OFF}. A position past a stop counts only if the vehicle can have got there by way of the stop.
   * At a node the vehicle is about to enter the next edge, or is past the last.
   */
  static int locate(Journey journey, Position here, double seconds) {
    Route route = journey.plan.route();
    RoadGraph graph = route.graph();
    int node =
        here.place() instanceof Place.AtNode at ? graph.nodeIndex(at.id()) : RoadGraph.ABSENT;
    int[] edges = node == RoadGraph.ABSENT ? Itinerary.edgesFrom(graph, here.place()) : new int[0];
    for (int i = journey.position; i <= route.size() && route.size() > 0; i++) {
      if (nodeBefore(route, i) == node || (i < route.size() && has(graph, edges, route.edge(i)))) {
        return ifPossible(journey, i, seconds);
      }
    }
    if (route.size() > 0 && here.equals(journey.plan.trip().end())) {
      return ifPossible(journey, route.size(), seconds);
    }
    // A fix that slips back over a junction is noise.
    int last = journey.position - 1;
    return last >= 0 && has(graph, edges, route.edge(last)) ? journey.position : OFF;
  }

  /** Returns the furthest position that the vehicle can have reached along its route by a time. */
  static int reach(Journey journey, double seconds) {
    Route route = journey.plan.route();
    double elapsed = Math.min(seconds, journey.strayedSeconds) - journey.positionSeconds;
    double left = GREATEST_SPEEDING * elapsed;
    int position = journey.position;
    // It may have been anywhere on the edge where it was last seen, unless that was at its start.
    if (position < route.size() && journey.positionSeconds == journey.departureSeconds()) {
      left -= ownSeconds(journey.plan, position);
    }
    while (position < route.size() && left >= 0) {
      position++;
      left -= position < route.size() ? ownSeconds(journey.plan, position) : 0;
    }
    return position;
  }

  /** Returns the edges that a trip must call at. A fixed route may have stops and no waypoints. */
  static List<String> calls(Trip trip) {
    return trip.waypoints().isEmpty() && !trip.fixedRoute().isEmpty()
        ? trip.stops().stream().map(Stop::edgeId).toList()
        : trip.waypoints();
  }

  /** Returns a point beside a road as a point on the one direction that the route takes. */
  static Position narrowed(Position here, Route route, int position) {
    if (here.metresByEdge().isEmpty() || position == route.size()) {
      return here;
    }
    RoadGraph graph = route.graph();
    int edge = route.edge(position);
    Double metres = here.metresByEdge().get(graph.edgeId(edge));
    if (metres == null) {
      metres = here.metresByEdge().getOrDefault(graph.edgeId(graph.twinOf(edge)), 0.0);
    }
    return Position.on(graph.edgeId(edge), metres);
  }

  private static int ifPossible(Journey journey, int position, double seconds) {
    return !passesStop(journey, position) || position <= reach(journey, seconds) ? position : OFF;
  }

  private static double ownSeconds(Schedule plan, int position) {
    Route route = plan.route();
    return route.graph().freeFlowSeconds(route.edge(position))
        * plan.trip().drivenShare(route, position);
  }

  private static boolean passesStop(Journey journey, int position) {
    Route route = journey.plan.route();
    List<String> calls = calls(journey.plan.trip());
    for (int i = journey.position + 1; i < position && !calls.isEmpty(); i++) {
      if (calls.contains(route.graph().edgeId(route.edge(i)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAtEnd(Schedule plan, int position, Position here) {
    Route route = plan.route();
    if (position != route.size() - 1) {
      return position == route.size();
    }
    int edge = route.edge(position);
    Double metres = here.metresByEdge().get(route.graph().edgeId(edge));
    return metres == null
        ? !(here.place() instanceof Place.AtNode) && here.equals(plan.trip().end())
        : metres >= plan.trip().endMetres(route.graph(), edge) - ARRIVAL_METRES;
  }

  /**
   * The plan puts the vehicle here within a span of time, since it does not say where on an edge
   * the time is lost. The lateness changes only by as much as is needed to fit that span.
   */
  private static double lateSeconds(Journey journey, double seconds) {
    Schedule plan = journey.plan;
    RoadGraph graph = plan.route().graph();
    int edge = plan.route().edge(journey.position);
    double earliest = plan.startSeconds(journey.position);
    double latest = plan.endSeconds(journey.position);
    Double metres = journey.here.metresByEdge().get(graph.edgeId(edge));
    double driven =
        graph.lengthMetres(edge) * plan.trip().drivenShare(plan.route(), journey.position);
    if (journey.here.place() instanceof Place.AtNode) {
      latest = Math.max(earliest, latest - ownSeconds(plan, journey.position));
    } else if (metres != null && driven > 0 && !haltsOn(plan.trip(), graph.edgeId(edge))) {
      double from = journey.position == 0 ? plan.trip().startMetres(graph, edge) : 0;
      double share = Math.max(0, Math.min(1, (metres - from) / driven));
      earliest += share * (latest - earliest);
      latest = Math.max(earliest, latest - (1 - share) * ownSeconds(plan, journey.position));
    }
    return Math.max(seconds - latest, Math.min(seconds - earliest, journey.lateSeconds));
  }

  private static boolean haltsOn(Trip trip, String edgeId) {
    return !trip.stops().isEmpty()
        && trip.stops().stream().anyMatch(s -> s.edgeId().equals(edgeId));
  }

  private static int nodeBefore(Route route, int position) {
    return position == 0
        ? route.graph().fromNode(route.edge(0))
        : route.graph().toNode(route.edge(position - 1));
  }

  private static boolean has(RoadGraph graph, int[] edges, int edge) {
    for (int other : edges) {
      if (other == edge || graph.twinOf(other) == graph.twinOf(edge)) {
        return true;
      }
    }
    return false;
  }
}
