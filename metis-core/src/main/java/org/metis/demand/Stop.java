package org.metis.demand;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

/**
 * A halt on the way, such as a bus makes.
 *
 * @param edgeId the edge on which it lies
 * @param metres how far along the edge the vehicle's front stands; anything longer means the end
 * @param dwellSeconds the least time for which it stands
 * @param untilSeconds the earliest time at which it leaves, or 0 if it has no timetable
 * @param offRoad whether it parks, so that others can pass and its engine is off
 */
public record Stop(
    String edgeId, double metres, double dwellSeconds, double untilSeconds, boolean offRoad) {
  /** Refuses negative values, and times without end. */
  public Stop {
    requireNonNull(edgeId, "edgeId");
    checkArgument(
        metres >= 0
            && dwellSeconds >= 0
            && untilSeconds >= 0
            && Double.isFinite(dwellSeconds + untilSeconds),
        "a stop needs a position and finite times of at least 0, but had %s m, %s s and %s s",
        metres,
        dwellSeconds,
        untilSeconds);
  }

  /** Returns a stop of this long in the lane, at the end of an edge. */
  public static Stop of(String edgeId, double dwellSeconds) {
    return new Stop(edgeId, Double.POSITIVE_INFINITY, dwellSeconds, 0, false);
  }

  /** Returns when a vehicle leaves that arrives at this time. */
  public double leaveSeconds(double arrivalSeconds) {
    return Math.max(untilSeconds, arrivalSeconds + dwellSeconds);
  }
}
