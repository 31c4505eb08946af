package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A one-way road of a graph under construction, from {@link RoadGraphBuilder#edge}. It needs a
 * length, and a speed or a free-flow time. By default it has one lane and admits every class.
 *
 * <p>An edge from {@link RoadGraph#toBuilder} starts as it was. Unless they are set too, its time
 * follows a new length or speed, and its capacity a new number of lanes.
 */
public final class EdgeSpec {
  private static final double METRES_PER_SECOND_PER_MPH = 0.44704;

  /** Stands in for the speed of an edge with no length or no time: 50 km/h. */
  private static final double NOMINAL_METRES_PER_SECOND = 50 / 3.6;

  final String id;
  final int index;
  final NodeSpec from;
  final NodeSpec to;

  /** The edge that says what this one is like: itself, unless it is a twin. */
  EdgeSpec road = this;

  double length = Double.NaN;
  int lanes = 1;
  Access access = Access.ALL;
  @Nullable BprCurve curve;
  double @Nullable [] shape;
  double toll;
  boolean allowsStopping = true;
  List<EdgeRule> rules = List.of();
  @Nullable Timeline measured;
  @Nullable Original original;
  private double speed = Double.NaN;
  private double seconds = Double.NaN;
  private double capacity = Double.NaN;

  /** What an edge was in the graph that it is copied from. */
  record Original(double metres, double speed, double seconds, int lanes, double capacity) {}

  EdgeSpec(String id, int index, NodeSpec from, NodeSpec to) {
    this.id = requireNonNull(id, "an edge's id");
    this.index = index;
    this.from = from;
    this.to = to;
  }

  /** Sets the length, which may be 0. */
  public EdgeSpec lengthMetres(double metres) {
    length = metres >= 0 && Double.isFinite(metres) ? metres : refuse("length", "at least", metres);
    return this;
  }

  /** Sets the speed limit. */
  public EdgeSpec speedMetresPerSecond(double limit) {
    speed = limit > 0 && Double.isFinite(limit) ? limit : refuse("speed", "above", limit);
    return this;
  }

  /** Sets the free-flow time, which may be 0, in place of length over speed. */
  public EdgeSpec freeFlowSeconds(double time) {
    seconds = time >= 0 && Double.isFinite(time) ? time : refuse("time", "at least", time);
    return this;
  }

  /** Sets the capacity of all lanes together, in place of the paper's estimate. */
  public EdgeSpec capacityPerHour(double vehicles) {
    capacity =
        vehicles > 0 && Double.isFinite(vehicles)
            ? vehicles
            : refuse("capacity", "above", vehicles);
    return this;
  }

  /** Sets the number of lanes, 1 to 127. */
  public EdgeSpec lanes(int count) {
    checkArgument(
        count >= 1 && count <= Byte.MAX_VALUE,
        "edge '%s': lanes must be 1 to 127, but was %s",
        id,
        count);
    lanes = count;
    return this;
  }

  /** Sets who may use the edge. */
  public EdgeSpec access(Access classes) {
    access = requireNonNull(classes, "access");
    return this;
  }

  /** Gives the edge its own delay curve. */
  public EdgeSpec bprCurve(BprCurve own) {
    curve = requireNonNull(own, "curve");
    return this;
  }

  /**
   * Sets the course from start to end as {@code x0, y0, x1, y1, ...}, in place of a straight line.
   */
  public EdgeSpec shape(double... metres) {
    checkArgument(
        metres.length >= 4 && metres.length % 2 == 0,
        "edge '%s': a shape needs two or more x, y pairs, but had %s numbers",
        id,
        metres.length);
    for (double coordinate : metres) {
      checkArgument(Double.isFinite(coordinate), "edge '%s': its shape must be finite", id);
    }
    shape = metres.clone();
    return this;
  }

  /** Sets the toll, in the input's unit of money. Only a strategy that prices tolls heeds it. */
  public EdgeSpec toll(double amount) {
    toll = amount >= 0 && Double.isFinite(amount) ? amount : refuse("toll", "at least", amount);
    return this;
  }

  /**
   * Marks a road that nobody can join from beside it, such as a tunnel, a motorway or a ferry.
   * Points are moved to another road if one is near.
   */
  public EdgeSpec noStopping() {
    allowsStopping = false;
    return this;
  }

  /** Adds a rule. Of several cost factors that bind one trip, the last counts. */
  public EdgeSpec rule(EdgeRule rule) {
    rules =
        rules.isEmpty()
            ? ImmutableList.of(rule)
            : ImmutableList.<EdgeRule>builder().addAll(rules).add(rule).build();
    return this;
  }

  /**
   * Sets the time that vehicles were seen to take, for those that enter from one time until just
   * before another. Where intervals overlap, the one given last counts.
   */
  public EdgeSpec measuredSeconds(double fromSeconds, double untilSeconds, double time) {
    Checks.interval(fromSeconds, untilSeconds);
    if (!(time >= 0 && Double.isFinite(time))) {
      refuse("measured time", "at least", time);
    }
    if (measured == null) {
      measured = new Timeline();
    }
    measured.set(fromSeconds, untilSeconds, time);
    return this;
  }

  boolean hasNewLanes() {
    return original != null && original.lanes != lanes;
  }

  /** Returns the lanes that lie on the same part of the road's width as these original ones. */
  int presentLanes(int originalBits) {
    if (original == null || original.lanes == lanes) {
      return originalBits;
    }
    int bits = 0;
    for (int rest = originalBits; rest != 0; rest &= rest - 1) {
      int old = Math.min(Integer.numberOfTrailingZeros(rest), original.lanes - 1);
      int last = ((old + 1) * lanes - 1) / original.lanes;
      for (int lane = old * lanes / original.lanes; lane <= last; lane++) {
        bits |= 1 << Math.min(lane, Integer.SIZE - 1);
      }
    }
    return bits;
  }

  double seconds() {
    double time = Double.isNaN(seconds) ? derivedSeconds() : seconds;
    checkArgument(
        Double.isFinite(time) && !Double.isNaN(length),
        "edge '%s' needs a length, and a speed or a free-flow time",
        id);
    return time;
  }

  double speed() {
    if (!Double.isNaN(speed)) {
      return speed;
    }
    return length > 0 && seconds > 0 ? length / seconds : NOMINAL_METRES_PER_SECOND;
  }

  /** The given capacity, or else the Highway Capacity Manual's as the paper quotes it. */
  double capacity() {
    if (!Double.isNaN(capacity)) {
      return capacity;
    }
    boolean wasGiven =
        original != null && original.capacity != usualCapacity(original.speed, original.lanes);
    return original != null && wasGiven
        ? original.capacity * ((double) lanes / original.lanes)
        : usualCapacity(speed(), lanes);
  }

  /** A copied edge whose time was given apart from its speed keeps their ratio. */
  private double derivedSeconds() {
    if (original == null || original.seconds == original.metres / original.speed) {
      return length / speed;
    }
    double stretch = original.metres > 0 ? length / original.metres : 1;
    return original.seconds * stretch * (original.speed / speed);
  }

  private static double usualCapacity(double speed, int lanes) {
    // Rounded, so that a limit of exactly 45 mph is still that after its trip through m/s.
    double mph = Math.rint(1e9 * speed / METRES_PER_SECOND_PER_MPH) / 1e9;
    if (mph <= 45) {
      return 950.0 * lanes;
    }
    return (mph < 60 ? 1200 + 20 * mph : 1700 + 10 * mph) * lanes;
  }

  private double refuse(String quantity, String relation, double value) {
    throw new IllegalArgumentException(
        "edge '%s': %s must be finite and %s 0, but was %s"
            .formatted(id, quantity, relation, value));
  }
}
