package org.metis.forecast;

import org.jspecify.annotations.Nullable;

/** One turn in one bin: what comes to it, how fast it is served, and its price. Filled in place. */
final class Service {
  /** The gap in a stream that a driver needs to cross or join it. */
  private static final double GAP_SECONDS = 4.5;

  /** Impatient drivers force their way in, so no stream holds them up by more than this factor. */
  private static final double GREATEST_HINDRANCE = 12.5;

  /** The flow of drivers who each look before they go, as a share of a moving queue's. */
  private static final double YIELDING_FLOW = 0.67;

  /** Between the Highway Capacity Manual's 0.5 for fixed signals and its least for actuated. */
  private static final double SIGNAL_RANDOMNESS = 0.3;

  /** Traffic with the right of way hardly queues until it nears capacity. */
  private static final double PRIORITY_RANDOMNESS = 0.1;

  /** Foes bunch into the green, but a shorter one than this is a phase of the turn's own. */
  private static final double LEAST_SHARED_GREEN = 0.3;

  @Nullable TurnCounts counts;

  /** The cars a second that come. */
  double flow;

  /** The time for which each uses up its lane. */
  double headwaySeconds;

  /** How irregularly it is served, 0 to 1, which lengthens its queue below capacity. */
  double randomness;

  /** The chance of finding a gap at once, and the mean wait for one. */
  double gapShare;

  double gapSeconds;

  /** How fast that wait, and the logarithm of the headway, grow with the foes' flow. */
  double gapSlope;

  double headwaySlope;

  /** Its signal's red, the red's share of the cycle, and the green's share at its longest. */
  double redSeconds;

  double redShare;
  double fullGreenShare;

  /** The price. */
  double seconds;

  double cost;

  /** Serves a turn that has no signal. */
  void withoutSignal(Turn turn, double foeFlow) {
    double hindrance = meetFoes(foeFlow, GAP_SECONDS);
    headwaySeconds = turn.headwaySeconds * (turn.yields ? hindrance * (1 / YIELDING_FLOW) : 1);
    randomness = turn.yields ? 1 : PRIORITY_RANDOMNESS;
    redSeconds = 0;
  }

  /**
   * Serves a turn at a signal. Its capacity is that of the cycle in which its own phase is longest.
   *
   * @param openShare the share of its green in which no vehicle at red stands in its way
   */
  void atSignal(Turn turn, Green green, Timing timing, double foeFlow, double openShare) {
    double cycle = green.cycleSeconds + timing.addedSeconds;
    double free = green.protectedSeconds + timing.addedTo(green.protectedPhases);
    double permitted = green.permittedSeconds + timing.addedTo(green.permittedPhases);
    double spare = timing.spareSeconds(green);
    double red = cycle - free - permitted;
    redSeconds = red > 0 ? red : 0;
    redShare = redSeconds / cycle;
    fullGreenShare = 1 - redSeconds / (cycle + spare);
    randomness = SIGNAL_RANDOMNESS;
    double served = free + spare;
    if (permitted > 0) {
      double window = GAP_SECONDS / Math.max(LEAST_SHARED_GREEN, permitted / cycle);
      double inGaps = permitted * YIELDING_FLOW / meetFoes(foeFlow, window);
      served += inGaps + green.leftoverCars * turn.headwaySeconds * (1 - gapShare);
      double share = permitted / (free + permitted);
      gapShare = 1 - share * (1 - gapShare);
      gapSeconds = share * Math.min(gapSeconds, permitted / 2);
      gapSlope *= share;
      headwaySlope *= inGaps / served;
    } else {
      meetFoes(0, 0);
    }
    double fed = green.before.usedSeconds(served, turn.headwaySeconds);
    double drained = green.beyond.usedSeconds(served, turn.headwaySeconds);
    headwaySeconds =
        turn.headwaySeconds * (cycle + spare) / (openShare * (fed < drained ? fed : drained));
  }

  /**
   * Returns the factor by which foes stretch a headway, and notes Adams's wait for a gap. A gap in
   * a random stream is free with chance {@code exp(-n)}, where {@code n} foes are expected in it.
   * The series for the inverse is fast, and the same on every JDK.
   */
  private double meetFoes(double foeFlow, double windowSeconds) {
    double n = foeFlow * windowSeconds;
    headwaySlope = windowSeconds;
    gapSlope = GAP_SECONDS * windowSeconds * (0.5 + n * (1.0 / 3 + n * 0.125));
    if (n == 0) {
      gapShare = 1;
      gapSeconds = 0;
      return 1;
    }
    double refused = n * (0.5 + n * (1.0 / 6 + n * (1.0 / 24)));
    double hindrance = 1 + n * (1 + refused);
    if (hindrance > GREATEST_HINDRANCE) {
      hindrance = GREATEST_HINDRANCE;
      refused = Math.min(refused, GREATEST_HINDRANCE / 3);
    }
    gapShare = 1 / hindrance;
    gapSeconds = GAP_SECONDS * refused;
    return hindrance;
  }
}
