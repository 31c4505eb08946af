package org.metis.baselines;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.IntToDoubleFunction;
import org.metis.assign.Parameter;

/**
 * The noise of GR and PR: a normal factor on each edge's weight, with mean 1 and standard deviation
 * {@code delta}, but at least 0.01. It is a pure function of the seed and the edge, so a search
 * pays only for the edges that it meets, and stores nothing.
 */
record Noise(double delta, long seed) implements IntToDoubleFunction {
  static final Parameter<Double> DELTA =
      Parameter.number("delta", 0.2, 0, Double.POSITIVE_INFINITY)
          .withDescription("the noise's standard deviation, as a share of an edge's time");

  private static final double LEAST_FACTOR = 0.01;
  private static final long GOLDEN_STEP = 0x9e3779b97f4a7c15L;

  /** A look-up is far cheaper than a logarithm and a cosine, and 4,096 values stay in cache. */
  private static final float[] QUANTILES = normalQuantiles(4096);

  @Override
  public double applyAsDouble(int edge) {
    int draw = (int) HashCommon.murmurHash3(seed + edge * GOLDEN_STEP) & (QUANTILES.length - 1);
    return factor(draw);
  }

  /** Returns the lowest factor that any edge can draw. */
  double least() {
    return factor(QUANTILES.length - 1);
  }

  private double factor(int draw) {
    return Math.max(LEAST_FACTOR, 1 + delta * QUANTILES[draw]);
  }

  /**
   * Returns the medians of equally likely slices of the standard normal, by summing its density.
   */
  private static float[] normalQuantiles(int count) {
    double step = 1e-4;
    float[] quantiles = new float[count];
    double z = 0;
    double mass = 0;
    for (int slice = 0; slice < count / 2; slice++) {
      for (; mass < (slice + 0.5) / count; z += step) {
        double middle = z + step / 2;
        mass += step * StrictMath.exp(-middle * middle / 2) / Math.sqrt(2 * Math.PI);
      }
      quantiles[2 * slice] = (float) z;
      quantiles[2 * slice + 1] = (float) -z;
    }
    return quantiles;
  }
}
