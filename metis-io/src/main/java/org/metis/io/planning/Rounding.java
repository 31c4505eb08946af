package org.metis.io.planning;

import java.util.random.RandomGenerator;

/**
 * Turns counts into whole numbers. Fractions are carried from count to count, from a random start,
 * so that each count is right on average and any run of counts is right to within one trip.
 */
public final class Rounding {
  private double carried;

  public Rounding(RandomGenerator random) {
    carried = random.nextDouble();
  }

  /** Rounds the next count, which must be at least 0. */
  public long wholeTrips(double count) {
    carried += count % 1;
    long trips = (long) count + (long) carried;
    carried %= 1;
    return trips;
  }
}
