package org.metis.routing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.demand.RoadConditions;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.internal.Halts;

/**
 * A trip's route, with the time at which it reaches the end of each edge. A <i>position</i> is an
 * edge's place in the route, counted from 0. Immutable.
 */
public final class Schedule {
  private final Trip trip;
  private final Route route;
  private final double[] predictedSeconds;
  private final double @Nullable [] lateSeconds;

  Schedule(Trip trip, Route route, double[] predicted, double @Nullable [] late) {
    this.trip = requireNonNull(trip, "trip");
    this.route = route;
    predictedSeconds = predicted;
    lateSeconds = late;
  }

  /**
   * Returns the schedule with these times, one for the end of each edge.
   *
   * @throws IllegalArgumentException unless there are as many as edges, and all are finite
   */
  public static Schedule of(Trip trip, Route route, double[] endSeconds) {
    return new Schedule(trip, route, checked(route, endSeconds), null);
  }

  /** Returns the schedule of a trip that no other delays, with its stops. */
  public static Schedule alone(Trip trip, Route route, RoadConditions conditions) {
    double[] ends = new double[route.size()];
    var halts = new Halts(trip, route);
    double departure = trip.departureSeconds();
    boolean isPlain = conditions.isPlain();
    double underWay = 0;
    for (int i = 0; i < ends.length; i++) {
      int edge = route.edge(i);
      double driving = route.graph().freeFlowSeconds(edge);
      if (!isPlain) {
        double untilOpen = conditions.waitSeconds(edge, departure + underWay);
        underWay += untilOpen == Double.POSITIVE_INFINITY ? 0 : untilOpen;
        driving = conditions.seconds(edge, departure + underWay);
      }
      underWay += driving * trip.drivenShare(route, i);
      underWay += halts.seconds(i, departure + underWay);
      ends[i] = departure + underWay;
    }
    return new Schedule(trip, route, ends, null);
  }

  /** Returns a copy that is this late at the end of each edge, in place of any earlier lateness. */
  public Schedule withLateSeconds(double[] seconds) {
    return new Schedule(trip, route, predictedSeconds, checked(route, seconds));
  }

  /** Returns the trip, whose departure is the schedule's. */
  public Trip trip() {
    return trip;
  }

  /** Returns the route. */
  public Route route() {
    return route;
  }

  /** Returns when the vehicle reaches the turn before the edge at a position, or departs. */
  public double startSeconds(int position) {
    return position == 0 ? trip.departureSeconds() : endSeconds(position - 1);
  }

  /** Returns when the vehicle reaches the end of the edge at a position, after any stop on it. */
  public double endSeconds(int position) {
    return predictedSeconds[position] + lateSeconds(position);
  }

  /** Returns the time that was first predicted for the end of the edge at a position. */
  public double predictedSeconds(int position) {
    return predictedSeconds[position];
  }

  /**
   * Returns by how much the vehicle's own reports have moved a position's time: below 0 if it is
   * early, and 0 outside live sessions.
   */
  public double lateSeconds(int position) {
    return lateSeconds == null ? 0 : lateSeconds[position];
  }

  /** Returns when the trip ends. */
  public double arrivalSeconds() {
    return startSeconds(route.size());
  }

  /** Returns the length that is driven. */
  public double lengthMetres() {
    return trip.lengthMetres(route);
  }

  /**
   * Returns when the vehicle gets to each of the trip's waypoints, before it halts there. A
   * waypoint lies at the end of its edge.
   */
  public List<Double> waypointSeconds() {
    RoadGraph graph = route.graph();
    List<String> waypoints = trip.waypoints();
    List<Double> times = new ArrayList<>();
    var halts = new Halts(trip, route);
    for (int i = 0; i < route.size(); i++) {
      double reached = reachedSeconds(i, halts.between(i, i + 1));
      while (times.size() < waypoints.size()
          && waypoints.get(times.size()).equals(graph.edgeId(route.edge(i)))) {
        times.add(reached);
      }
    }
    return List.copyOf(times);
  }

  /** A vehicle that waits for its timetable is taken to have driven its edge at free flow. */
  private double reachedSeconds(int position, List<Stop> stops) {
    double seconds = endSeconds(position);
    boolean waits = false;
    for (Stop stop : stops) {
      seconds -= stop.dwellSeconds();
      waits |= stop.untilSeconds() >= predictedSeconds[position];
    }
    double driving = route.graph().freeFlowSeconds(route.edge(position));
    return waits ? Math.min(seconds, startSeconds(position) + driving) : seconds;
  }

  /** Schedules are equal if their trips, routes and times are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule that
        && trip.equals(that.trip)
        && route.equals(that.route)
        && Arrays.equals(endSeconds(), that.endSeconds());
  }

  @Override
  public int hashCode() {
    return 31 * trip.hashCode() + route.hashCode();
  }

  @Override
  public String toString() {
    return "%s along %s, due at %s s".formatted(trip, route, arrivalSeconds());
  }

  private double[] endSeconds() {
    double[] ends = new double[route.size()];
    Arrays.setAll(ends, position -> endSeconds(position));
    return ends;
  }

  private static double[] checked(Route route, double[] times) {
    double[] own = times.clone();
    checkArgument(
        own.length == route.size(),
        "a route of %s edges needs as many times, but there were %s",
        route.size(),
        own.length);
    for (double seconds : own) {
      if (!Double.isFinite(seconds)) {
        throw new IllegalArgumentException("a time must be finite, but was " + seconds);
      }
    }
    return own;
  }
}
