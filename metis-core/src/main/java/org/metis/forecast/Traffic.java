package org.metis.forecast;

import org.metis.demand.Trip;
import org.metis.routing.Prices;
import org.metis.routing.Schedule;

/**
 * The booked vehicles, and what they make each step of a route cost. Prices depend only on the
 * present and on the vehicles that are counted, whatever the order in which those were added.
 */
interface Traffic extends Prices {
  /** Makes the prices those that this trip's vehicle pays. */
  default void priceFor(Trip trip) {}

  /** Moves the present on, and forgets what no longer matters. */
  void advanceTo(double nowSeconds);

  /**
   * Counts a vehicle, and returns the action that withdraws it without a trace. One that left
   * before now counts as it would if it had been added then.
   */
  Runnable add(Schedule schedule);
}
