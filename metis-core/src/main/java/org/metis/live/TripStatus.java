package org.metis.live;

/**
 * What a session makes of a vehicle's report.
 *
 * @param state how the trip stands
 * @param arrivalSeconds when it is now expected to arrive, or when it did. Off its route, this is
 *     the last expectation from when it was on it
 * @param lateSeconds how much later that is than when it was last routed; below 0 if it is early
 */
public record TripStatus(State state, double arrivalSeconds, double lateSeconds) {
  /** How a trip stands. Later versions may add more. */
  public enum State {
    /** Its departure is still ahead, so the report changed nothing. */
    SCHEDULED,
    /** It is on its route, and at most a minute late. */
    ON_TIME,
    /** It is on its route, and more than a minute late. */
    LATE,
    /** It has left its route, missed a stop or got no route when it last asked. Reroute it. */
    OFF_ROUTE,
    /** Its trip has ended. */
    ARRIVED
  }
}
