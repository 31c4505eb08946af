package org.metis;

import org.metis.graph.Route;

/** FLEP, the paper's forward-looking edge penalisation. */
record ForwardLooking(double penalty, double slowdown) implements Penalisation {
  /** Sums of doubles this far apart still tell free-flow times a millisecond apart. */
  private static final double GREATEST_FACTOR = 1e9;

  ForwardLooking {
    MetisParams.PENALTY.check(penalty);
    MetisParams.SLOWDOWN.check(slowdown);
  }

  @Override
  public double[] releaseSeconds(Route route) {
    double[] release = new double[route.size()];
    double freeFlowSeconds = 0;
    for (int i = 0; i < release.length; i++) {
      freeFlowSeconds += route.graph().freeFlowSeconds(route.edge(i));
      release[i] = slowdown * freeFlowSeconds;
    }
    return release;
  }

  @Override
  public double factor(int vehicles) {
    return Math.min(GREATEST_FACTOR, StrictMath.pow(1 + penalty, vehicles));
  }
}
