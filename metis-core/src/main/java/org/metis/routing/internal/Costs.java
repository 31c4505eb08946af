package org.metis.routing.internal;

import org.jspecify.annotations.Nullable;

/**
 * The cost of each arc label: a weight, times a factor, and then adjusted. It is one final class
 * with predictable branches, not an interface, so that the search loop inlines it whatever else has
 * run.
 */
public final class Costs {
  private final double[] weights;
  private final double @Nullable [] factors;
  private final @Nullable Adjustment adjustment;

  /** A change to costs that is computed only for the labels that a search meets. */
  @FunctionalInterface
  public interface Adjustment {
    /** Returns what a label costs in place of this. */
    double of(int label, double cost);
  }

  /** Reads the array as it is at the time of each call. */
  public Costs(double[] weights) {
    this(weights, null, null);
  }

  private Costs(double[] weights, double @Nullable [] factors, @Nullable Adjustment adjustment) {
    this.weights = weights;
    this.factors = factors;
    this.adjustment = adjustment;
  }

  /** Returns these costs with the array of factors replaced. */
  public Costs scaledBy(double[] otherFactors) {
    return new Costs(weights, otherFactors, adjustment);
  }

  /** Returns these costs with one more adjustment, made last. */
  public Costs adjustedBy(Adjustment last) {
    Adjustment earlier = adjustment;
    return new Costs(
        weights,
        factors,
        earlier == null ? last : (label, cost) -> last.of(label, earlier.of(label, cost)));
  }

  /** Returns the cost of a label. */
  public double of(int label) {
    double cost = factors == null ? weights[label] : weights[label] * factors[label];
    return adjustment == null ? cost : adjustment.of(label, cost);
  }
}
