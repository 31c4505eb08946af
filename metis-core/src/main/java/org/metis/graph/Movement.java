package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What is known of how vehicles cross a junction on one turn. The paper's strategies ignore it;
 * {@code forecast} prices it, and the traffic model drives it. Immutable: start from {@link
 * #UNKNOWN} and add what the input says.
 */
public final class Movement {
  /** How near to the point of giving way a driver can see who comes, as in SUMO. */
  private static final double USUAL_SIGHT_METRES = 4.5;

  // A metropolis has millions of turns, so they share the usual rules and links between lanes.
  private static final Rules PLAIN_PRIORITY =
      new Rules(RightOfWay.PRIORITY, false, true, USUAL_SIGHT_METRES);
  private static final Rules PLAIN_YIELD =
      new Rules(RightOfWay.YIELD, false, true, USUAL_SIGHT_METRES);
  private static final int SHARED_LANES = 4;

  /** A movement of which nothing is known. */
  public static final Movement UNKNOWN =
      new Movement(
          new Way(0, ImmutableIntArray.of(), Double.NaN, Double.NaN, 0),
          new Timing(1, 0, null, ""),
          new Rules(RightOfWay.UNKNOWN, false, true, USUAL_SIGHT_METRES));

  private static final Way[] ONLY_A_LINK = waysOfOnlyALink();

  private record Way(
      int laneBits,
      ImmutableIntArray exits,
      double crossingSeconds,
      double metresPerSecond,
      double waitingMetres) {
    boolean isUnknown() {
      return laneBits == 0
          && Double.isNaN(crossingSeconds)
          && Double.isNaN(metresPerSecond)
          && waitingMetres == 0;
    }

    Way linked(int lane, int exitLane) {
      int[] more = Arrays.copyOf(exits.toArray(), Math.max(exits.length(), lane + 1));
      more[lane] |= 1 << exitLane;
      return new Way(
          laneBits | 1 << lane,
          ImmutableIntArray.copyOf(more),
          crossingSeconds,
          metresPerSecond,
          waitingMetres);
    }
  }

  private record Timing(
      double greenShare, double cycleSeconds, @Nullable Signal signal, String lights) {}

  private record Rules(
      RightOfWay right, boolean stopSign, boolean keepsClear, double sightMetres) {}

  private final Way way;
  private final Timing timing;
  private final Rules rules;

  /** Whether a turn must wait for others. */
  public enum RightOfWay {
    /** The input does not say. */
    UNKNOWN,
    /** It goes first. */
    PRIORITY,
    /** It gives way: to the graph's {@link RoadGraph#foes foes}, if those are known. */
    YIELD
  }

  private Movement(Way way, Timing timing, Rules rules) {
    this.way = way;
    this.timing = timing;
    this.rules = rules;
  }

  /**
   * Returns a copy that leaves from these lanes: bit {@code i} is lane {@code i} of the edge,
   * counted from the kerb. Which lanes they lead onto is then unknown.
   */
  public Movement withLaneBits(int bits) {
    return with(
        new Way(
            bits,
            ImmutableIntArray.of(),
            way.crossingSeconds,
            way.metresPerSecond,
            way.waitingMetres));
  }

  /** Returns a copy on which a lane, 0 to 31, also leads onto this lane of the next edge. */
  public Movement withLaneLink(int lane, int exitLane) {
    checkArgument(
        lane >= 0 && lane < Integer.SIZE && exitLane >= 0 && exitLane < Integer.SIZE,
        "lanes must be 0 to 31, but were %s and %s",
        lane,
        exitLane);
    boolean isShared = way.isUnknown() && lane < SHARED_LANES && exitLane < SHARED_LANES;
    return with(
        isShared ? ONLY_A_LINK[lane * SHARED_LANES + exitLane] : way.linked(lane, exitLane));
  }

  /** Returns a copy that takes this long to cross the junction when nothing is in the way. */
  public Movement withCrossingSeconds(double seconds) {
    Checks.nonNegative("crossing time", seconds);
    return with(new Way(way.laneBits, way.exits, seconds, way.metresPerSecond, way.waitingMetres));
  }

  /** Returns a copy with this speed limit inside the junction. */
  public Movement withSpeedMetresPerSecond(double speed) {
    Checks.positive("turning speed", speed);
    return with(new Way(way.laneBits, way.exits, way.crossingSeconds, speed, way.waitingMetres));
  }

  /** Returns a copy on which vehicles drive this far into the junction before they give way. */
  public Movement withWaitingMetres(double metres) {
    Checks.nonNegative("the way to the waiting point", metres);
    return with(new Way(way.laneBits, way.exits, way.crossingSeconds, way.metresPerSecond, metres));
  }

  /** Returns a copy on which drivers enter the junction even if a queue will hold them in it. */
  public Movement withoutKeepingClear() {
    return with(new Rules(rules.right, rules.stopSign, false, rules.sightMetres));
  }

  /** Returns a copy on which a driver who gives way can see from this far whether anyone comes. */
  public Movement withSightMetres(double metres) {
    Checks.positive("sight", metres);
    return with(new Rules(rules.right, rules.stopSign, rules.keepsClear, metres));
  }

  /**
   * Returns a copy behind a signal whose phases are not known, but which is green for this share, 0
   * to 1, of this cycle.
   */
  public Movement withSignal(double share, double seconds) {
    checkArgument(share >= 0 && share <= 1, "green share must be 0 to 1, but was %s", share);
    Checks.positive("signal cycle", seconds);
    return new Movement(way, new Timing(share, seconds, null, ""), rules);
  }

  /**
   * Returns a copy behind this signal. Its green share, cycle and right of way follow from the
   * lights.
   *
   * @param lights one letter for each phase: {@code G} is green, {@code g} is green for those who
   *     give way, {@code s} lets vehicles go once they have stopped and given way, {@code y} is
   *     yellow and {@code r} is red
   */
  public Movement withSignal(Signal signal, String lights) {
    checkArgument(
        lights.length() == signal.phases().size(),
        "signal '%s' needs a light for each of its phases, but had '%s'",
        signal.id(),
        lights);
    double protectedSeconds = 0;
    double yieldingSeconds = 0;
    for (int phase = 0; phase < lights.length(); phase++) {
      char light = lights.charAt(phase);
      checkArgument("Ggsyr".indexOf(light) >= 0, "a light is G, g, s, y or r, but was %s", light);
      protectedSeconds += light == 'G' ? signal.phases().get(phase).seconds() : 0;
      yieldingSeconds += light == 'g' ? signal.phases().get(phase).seconds() : 0;
    }
    double cycle = signal.cycleSeconds();
    double share = Math.min(1, (protectedSeconds + yieldingSeconds) / cycle);
    RightOfWay right = yieldingSeconds > protectedSeconds ? RightOfWay.YIELD : RightOfWay.PRIORITY;
    return new Movement(way, new Timing(share, cycle, signal, lights), rules).withRightOfWay(right);
  }

  /** Returns a copy with this right of way. */
  public Movement withRightOfWay(RightOfWay right) {
    return with(
        new Rules(
            requireNonNull(right, "rightOfWay"),
            rules.stopSign,
            rules.keepsClear,
            rules.sightMetres));
  }

  /** Returns a copy on which every vehicle halts, and then gives way. */
  public Movement withStopSign() {
    return with(new Rules(RightOfWay.YIELD, true, rules.keepsClear, rules.sightMetres));
  }

  /** Returns the lanes that the turn leaves from, one bit each, or 0 if unknown. */
  public int laneBits() {
    return way.laneBits;
  }

  /** Returns the lanes of the next edge that a lane leads onto, one bit each, or 0 if unknown. */
  public int exitLaneBits(int lane) {
    return lane < way.exits.length() ? way.exits.get(lane) : 0;
  }

  /** Returns the unhindered time across the junction, if known. */
  public OptionalDouble crossingSeconds() {
    return known(way.crossingSeconds);
  }

  /** Returns the speed limit inside the junction, if known. */
  public OptionalDouble speedMetresPerSecond() {
    return known(way.metresPerSecond);
  }

  /** Returns how far into the junction vehicles give way: 0 if they do so at the stop line. */
  public double waitingMetres() {
    return way.waitingMetres;
  }

  /** Tells whether drivers stay out of the junction until there is room for them beyond it. */
  public boolean keepsClear() {
    return rules.keepsClear;
  }

  /** Returns from how far a driver who gives way can see whether anyone comes: 4.5 m if unknown. */
  public double sightMetres() {
    return rules.sightMetres;
  }

  /** Returns the share of time for which the turn has green: 1 without a signal. */
  public double greenShare() {
    return timing.greenShare;
  }

  /** Returns the signal's cycle: 0 without a signal. */
  public double cycleSeconds() {
    return timing.cycleSeconds;
  }

  /** Returns the signal's program, if there is a signal and its phases are known. */
  public Optional<Signal> signal() {
    return Optional.ofNullable(timing.signal);
  }

  /** Returns the turn's light in each phase of its {@link #signal}, or no letter without one. */
  public String lights() {
    return timing.lights;
  }

  /** Returns whether the turn gives way. */
  public RightOfWay rightOfWay() {
    return rules.right;
  }

  /** Tells whether every vehicle must halt before it goes. */
  public boolean hasStopSign() {
    return rules.stopSign;
  }

  private static Way[] waysOfOnlyALink() {
    var ways = new Way[SHARED_LANES * SHARED_LANES];
    for (int i = 0; i < ways.length; i++) {
      ways[i] = UNKNOWN.way.linked(i / SHARED_LANES, i % SHARED_LANES);
    }
    return ways;
  }

  private Movement with(Way other) {
    return new Movement(other, timing, rules);
  }

  private Movement with(Rules other) {
    boolean isPlain =
        !other.stopSign && other.keepsClear && other.sightMetres == USUAL_SIGHT_METRES;
    if (isPlain && other.right != RightOfWay.UNKNOWN) {
      return new Movement(
          way, timing, other.right == RightOfWay.YIELD ? PLAIN_YIELD : PLAIN_PRIORITY);
    }
    return new Movement(way, timing, other);
  }

  private static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
