package org.metis.routing.internal;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cost of each arc label: a weight, times up to two factors. It is one final class with
 * predictable branches, not an interface, so that the search loop inlines it whatever else has run.
 */
public final class Costs {
  private final double[] weights;
  private final double @Nullable [] factors;
  private final @Nullable IntToDoubleFunction lazyFactor;

  /** Reads the arrays as they are at the time of each call; a null factor counts as 1. */
  public Costs(
      double[] weights, double @Nullable [] factors, @Nullable IntToDoubleFunction lazyFactor) {
    this.weights = weights;
    this.factors = factors;
    this.lazyFactor = lazyFactor;
  }

  /** Returns these costs with the array of factors replaced. */
  public Costs scaledBy(double[] otherFactors) {
    return new Costs(weights, otherFactors, lazyFactor);
  }

  /** Returns these costs times one more factor, which is computed only for labels that are met. */
  public Costs scaledBy(IntToDoubleFunction factor) {
    IntToDoubleFunction earlier = lazyFactor;
    return new Costs(
        weights,
        factors,
        earlier == null
            ? factor
            : label -> earlier.applyAsDouble(label) * factor.applyAsDouble(label));
  }

  /** Returns the cost of a label. */
  public double of(int label) {
    double cost = factors == null ? weights[label] : weights[label] * factors[label];
    return lazyFactor == null ? cost : cost * lazyFactor.applyAsDouble(label);
  }
}
