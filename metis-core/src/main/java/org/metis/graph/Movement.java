package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.OptionalDouble;

/**
 * What is known of how vehicles cross a junction on one turn. The paper's strategies ignore it;
 * {@code forecast} prices it. Immutable: start from {@link #UNKNOWN} and add what the input says.
 */
public final class Movement {
  /** A movement of which nothing is known. */
  public static final Movement UNKNOWN =
      new Movement(0, Double.NaN, Double.NaN, 1, 0, RightOfWay.UNKNOWN);

  private final int laneBits;
  private final double crossingSeconds;
  private final double speedMetresPerSecond;
  private final double greenShare;
  private final double cycleSeconds;
  private final RightOfWay rightOfWay;

  /** Whether a turn must wait for others. */
  public enum RightOfWay {
    /** The input does not say. */
    UNKNOWN,
    /** It goes first. */
    PRIORITY,
    /** It gives way: to the graph's {@link RoadGraph#foes foes}, if those are known. */
    YIELD
  }

  private Movement(
      int laneBits,
      double crossingSeconds,
      double speedMetresPerSecond,
      double greenShare,
      double cycleSeconds,
      RightOfWay rightOfWay) {
    this.laneBits = laneBits;
    this.crossingSeconds = crossingSeconds;
    this.speedMetresPerSecond = speedMetresPerSecond;
    this.greenShare = greenShare;
    this.cycleSeconds = cycleSeconds;
    this.rightOfWay = requireNonNull(rightOfWay, "rightOfWay");
  }

  /** Returns a copy that leaves from these lanes: bit {@code i} is lane {@code i} of the edge. */
  public Movement withLaneBits(int bits) {
    return new Movement(
        bits, crossingSeconds, speedMetresPerSecond, greenShare, cycleSeconds, rightOfWay);
  }

  /** Returns a copy that takes this long to cross the junction when nothing is in the way. */
  public Movement withCrossingSeconds(double seconds) {
    Checks.nonNegative("crossing time", seconds);
    return new Movement(
        laneBits, seconds, speedMetresPerSecond, greenShare, cycleSeconds, rightOfWay);
  }

  /** Returns a copy with this speed limit inside the junction. */
  public Movement withSpeedMetresPerSecond(double speed) {
    Checks.positive("turning speed", speed);
    return new Movement(laneBits, crossingSeconds, speed, greenShare, cycleSeconds, rightOfWay);
  }

  /** Returns a copy behind a signal that is green for this share, 0 to 1, of this cycle. */
  public Movement withSignal(double share, double seconds) {
    checkArgument(share >= 0 && share <= 1, "green share must be 0 to 1, but was %s", share);
    Checks.positive("signal cycle", seconds);
    return new Movement(
        laneBits, crossingSeconds, speedMetresPerSecond, share, seconds, rightOfWay);
  }

  /** Returns a copy with this right of way. */
  public Movement withRightOfWay(RightOfWay right) {
    return new Movement(
        laneBits, crossingSeconds, speedMetresPerSecond, greenShare, cycleSeconds, right);
  }

  /** Returns the lanes that the turn leaves from, one bit each, or 0 if unknown. */
  public int laneBits() {
    return laneBits;
  }

  /** Returns the unhindered time across the junction, if known. */
  public OptionalDouble crossingSeconds() {
    return known(crossingSeconds);
  }

  /** Returns the speed limit inside the junction, if known. */
  public OptionalDouble speedMetresPerSecond() {
    return known(speedMetresPerSecond);
  }

  /** Returns the share of time for which the turn has green: 1 without a signal. */
  public double greenShare() {
    return greenShare;
  }

  /** Returns the signal's cycle: 0 without a signal. */
  public double cycleSeconds() {
    return cycleSeconds;
  }

  /** Returns whether the turn gives way. */
  public RightOfWay rightOfWay() {
    return rightOfWay;
  }

  private static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
