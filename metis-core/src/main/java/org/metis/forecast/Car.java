package org.metis.forecast;

import org.metis.demand.Dynamics;

/** SUMO's default car, for which turns are priced, and how other vehicles differ from it. */
final class Car {
  /** How hard it brakes, in m/s². */
  static final double BRAKING = 4.5;

  /** How hard it accelerates on average, in m/s²: 2.6, less what its driver dawdles. */
  static final double ACCELERATION = 1.95;

  /** By how much dawdling keeps it below the speed that its driver aims at. */
  static final double DAWDLING_METRES_PER_SECOND = 0.65;

  /** The road that it takes up when it stands. */
  static final double METRES = 7.5;

  /** The time between two of them in a queue that moves off straight ahead. */
  static final double HEADWAY_SECONDS = 1.9;

  /** Traffic is counted in whole parts, of which it has this many. */
  static final int PARTS = 16;

  /** A vehicle counts as at most ten cars, which keeps the counts from overflowing. */
  private static final int MOST_PARTS = 10 * PARTS;

  /** Headways are compared over a queue of this many vehicles. */
  private static final int QUEUE = 10;

  private Car() {}

  /** Returns how much more time than this car a vehicle loses in gaining speed, as a share. */
  static double sluggishness(Dynamics dynamics) {
    return ACCELERATION / acceleration(dynamics) - 1;
  }

  /**
   * Returns the parts that a vehicle counts as, by its headway. The last of a queue reacts after
   * all before it, and then drives the queue's length from a standstill.
   */
  static int parts(Dynamics dynamics) {
    double queueMetres = QUEUE * (dynamics.lengthMetres() + dynamics.gapMetres());
    double headway =
        dynamics.reactionSeconds() + Math.sqrt(2 * queueMetres / acceleration(dynamics)) / QUEUE;
    return (int) Math.max(1, Math.min(MOST_PARTS, Math.rint(PARTS * headway / HEADWAY_SECONDS)));
  }

  private static double acceleration(Dynamics dynamics) {
    return dynamics.acceleration() * (1 - dynamics.imperfection() / 2);
  }
}
