package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that holds on an edge for some vehicles, or for some time, such as a speed limit for
 * lorries or road works until ten. A new rule holds for all and always, and its methods return
 * narrower copies:
 *
 * <pre>{@code EdgeRule.closed().forClasses(Access.of(TRUCK)).during(0, 6 * 3600)}</pre>
 *
 * <p>Immutable.
 */
public final class EdgeRule {
  /** What a rule does to the vehicles that it binds. */
  public enum Effect {
    /** They may not enter, and must wait until the rule ends if it does. */
    CLOSED,
    /** They drive no faster than the rule's value, in metres a second. */
    SPEED_LIMIT,
    /** They choose routes as if the edge took the rule's value times as long. */
    COST_FACTOR,
    /** They enter only to start, end or call there, or if there is no other way. */
    DESTINATION_ONLY
  }

  private final Effect effect;
  private final double value;
  private final @Nullable Access classes;
  private final double fromSeconds;
  private final double untilSeconds;
  private final @Nullable Threshold threshold;

  private record Threshold(String trait, double limit) {}

  private EdgeRule(
      Effect effect,
      double value,
      @Nullable Access classes,
      double fromSeconds,
      double untilSeconds,
      @Nullable Threshold threshold) {
    this.effect = effect;
    this.value = value;
    this.classes = classes;
    this.fromSeconds = fromSeconds;
    this.untilSeconds = untilSeconds;
    this.threshold = threshold;
  }

  /** Returns a rule that closes an edge. */
  public static EdgeRule closed() {
    return always(Effect.CLOSED, 0);
  }

  /** Returns a speed limit. One above the edge's own changes nothing. */
  public static EdgeRule speedLimit(double metresPerSecond) {
    return always(Effect.SPEED_LIMIT, Checks.positive("a speed limit", metresPerSecond));
  }

  /** Returns a rule that makes drivers shun an edge, or with a factor below 1 prefer it. */
  public static EdgeRule costFactor(double factor) {
    return always(Effect.COST_FACTOR, Checks.positive("a cost factor", factor));
  }

  /**
   * Returns a rule against through traffic. Edges with such a rule that share a node form one area,
   * which is open to the trips that start, end or call in it.
   */
  public static EdgeRule destinationOnly() {
    return always(Effect.DESTINATION_ONLY, 0);
  }

  private static EdgeRule always(Effect effect, double value) {
    return new EdgeRule(effect, value, null, 0, Double.POSITIVE_INFINITY, null);
  }

  /** Returns a copy that binds only these classes, and never {@link VehicleClass#IGNORING}. */
  public EdgeRule forClasses(Access bound) {
    return new EdgeRule(
        effect, value, requireNonNull(bound, "classes"), fromSeconds, untilSeconds, threshold);
  }

  /** Returns a copy that binds those who enter the edge from one time until just before another. */
  public EdgeRule during(double from, double until) {
    Checks.interval(from, until);
    return new EdgeRule(effect, value, classes, from, until, threshold);
  }

  /**
   * Returns a copy that binds only trips with a trait above a limit, such as a {@code height} above
   * 3. A trip without that trait is not bound.
   */
  public EdgeRule whereTraitExceeds(String trait, double limit) {
    checkArgument(!Double.isNaN(limit), "the limit on '%s' must be a number", trait);
    var own = new Threshold(requireNonNull(trait, "trait"), limit);
    return new EdgeRule(effect, value, classes, fromSeconds, untilSeconds, own);
  }

  /** Returns what the rule does. */
  public Effect effect() {
    return effect;
  }

  /** Returns the speed limit or the cost factor, and 0 for the other effects. */
  public double value() {
    return value;
  }

  /** Tells whether the rule binds a vehicle of this class and with these traits at some time. */
  public boolean binds(VehicleClass vehicleClass, Map<String, Double> traits) {
    if (classes != null
        && (vehicleClass == VehicleClass.IGNORING || !classes.allows(vehicleClass))) {
      return false;
    }
    if (threshold == null) {
      return true;
    }
    Double own = traits.get(threshold.trait);
    return own != null && own > threshold.limit;
  }

  /** Tells whether the rule is in force at a time. */
  public boolean holdsAt(double seconds) {
    return !isTimed() || (seconds >= fromSeconds && seconds < untilSeconds);
  }

  /** Returns when the rule ends, which is infinite for most. */
  public double untilSeconds() {
    return untilSeconds;
  }

  /** Tells whether the rule has a start or an end. */
  public boolean isTimed() {
    return fromSeconds > 0 || untilSeconds < Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EdgeRule that
        && effect == that.effect
        && value == that.value
        && Objects.equals(classes, that.classes)
        && Double.compare(fromSeconds, that.fromSeconds) == 0
        && Double.compare(untilSeconds, that.untilSeconds) == 0
        && Objects.equals(threshold, that.threshold);
  }

  @Override
  public int hashCode() {
    return Objects.hash(effect, value, classes, fromSeconds, untilSeconds, threshold);
  }

  /** Returns all that the rule says, in the same words on every machine. */
  @Override
  public String toString() {
    return effect
        + (value > 0 ? " " + value : "")
        + (classes == null ? "" : " for " + classes)
        + (threshold == null ? "" : " where " + threshold.trait + " > " + threshold.limit)
        + (isTimed() ? " from " + fromSeconds + " until " + untilSeconds + " s" : "");
  }
}
