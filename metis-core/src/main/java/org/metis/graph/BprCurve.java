package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The Bureau of Public Roads' rule for how load slows a road: free-flow time times {@code 1 + alpha
 * * (volume / capacity)^beta}.
 *
 * @param alpha the relative delay at capacity
 * @param beta how sharply delay grows with load
 */
public record BprCurve(double alpha, double beta) {
  /** The customary curve, with alpha 0.15 and beta 4, for edges that have none of their own. */
  public static final BprCurve STANDARD = new BprCurve(0.15, 4);

  /** Refuses negative and infinite values. */
  public BprCurve {
    checkArgument(
        alpha >= 0 && beta >= 0 && Double.isFinite(alpha + beta),
        "a BPR curve needs finite alpha and beta of at least 0, but they were %s and %s",
        alpha,
        beta);
  }

  /** Returns travel time as a multiple of free-flow time. */
  public double slowdown(double volumeOverCapacity) {
    double square = volumeOverCapacity * volumeOverCapacity;
    // StrictMath gives the same bits on every JDK, but is slow; the usual exponent needs no call.
    return 1 + alpha * (beta == 4 ? square * square : StrictMath.pow(volumeOverCapacity, beta));
  }
}
