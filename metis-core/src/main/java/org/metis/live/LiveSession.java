package org.metis.live;

import java.util.List;
import org.metis.assign.Outcome;
import org.metis.demand.Place;
import org.metis.demand.Trip;

/**
 * Routes trips one at a time, each around the traffic of those before it. Fed a demand in order, it
 * gives exactly the routes of a batch run. These are the basic calls: {@link FleetSession#open}
 * opens a session of any strategy, with quotes, reports and snapshots besides.
 *
 * <p><b>Time.</b> The session's clock is the present, and the first request sets it. A request for
 * an earlier time is served as if made at the clock's time. One for up to an hour later leaves now,
 * and moves the clock there. One for later still is scheduled: it is booked for its time, and
 * changes nothing before then. Rerouting always moves the clock on to the time that it names.
 *
 * <p><b>Threads.</b> Any thread may call any method. Calls take effect one at a time.
 *
 * <p><b>Memory.</b> A trip is forgotten an hour after it was due at the latest, or was last heard
 * of. A session holds no thread or file, and needs no closing.
 *
 * <p>Only this library implements the interface, and later versions may add methods.
 */
public interface LiveSession {
  /**
   * Routes a trip and counts it as traffic. A trip without a route leaves no trace but on the
   * clock. An id may be used again from its trip's predicted arrival on, or once it is cancelled.
   *
   * @throws IllegalArgumentException if a trip with this id is under way at that time
   * @throws IllegalStateException if the session holds as many bookings as it may
   */
  Outcome route(Trip trip);

  /**
   * Takes a trip out of the traffic, as if it had never been routed. The clock and the routes given
   * since stay as they are.
   *
   * @return false if the session does not know the trip
   */
  boolean cancel(String tripId);

  /**
   * Routes a vehicle again from where it is, in place of its earlier route, even a fixed one. It
   * keeps its destination, and the waypoints and stops that it has not passed. What it has driven
   * still counts as traffic. If there is no way on, the rest does not, and it may ask again.
   *
   * @param here the edge that the vehicle is on, or the node that it is at
   * @return the outcome of the rest of the trip, which has the same id and attachment
   * @throws IllegalArgumentException if the session does not know the trip
   */
  Outcome reroute(String tripId, Place here, double nowSeconds);

  /**
   * Keeps all later routes off an edge. A trip that must start on it, end on it or pass it has no
   * route, so a vehicle caught on it asks again from the node at its end. Earlier routes stand.
   *
   * @return the ids of the trips that have yet to enter or leave the edge, soonest arrival first
   * @throws IllegalArgumentException if the graph has no such edge
   */
  List<String> closeRoad(String edgeId);

  /**
   * Lets routes use an edge again.
   *
   * @throws IllegalArgumentException if the graph has no such edge
   */
  void reopenRoad(String edgeId);

  /** Returns the present time, or 0 before the first call that names one. */
  double clockSeconds();
}
