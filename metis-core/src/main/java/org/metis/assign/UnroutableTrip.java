package org.metis.assign;

import static java.util.Objects.requireNonNull;

import org.metis.demand.Trip;

/**
 * A trip that has no route, and why.
 *
 * @param trip the trip
 * @param cause the kind of obstacle, to group trips by
 * @param reason a clause for people that names the places, such as "there is no edge 'a'"
 */
public record UnroutableTrip(Trip trip, Cause cause, String reason) implements Outcome {
  /** Refuses null. */
  public UnroutableTrip {
    requireNonNull(trip, "trip");
    requireNonNull(cause, "cause");
    requireNonNull(reason, "reason");
  }

  /** The kinds of obstacle. Later versions may add more. */
  public enum Cause {
    /** An end, a waypoint or an edge of a fixed route is not on the network. */
    UNKNOWN_PLACE,
    /** An end or a waypoint is closed to the vehicle's class. */
    CLOSED_TO_CLASS,
    /** No permitted way leads from one place to the next. */
    CUT_OFF,
    /** The trip's fixed route has a gap, or an edge or turn closed to its class. */
    ILLEGAL_ROUTE,
    /** The network has a way, but the strategy or a road closure ruled it out. */
    BLOCKED
  }
}
