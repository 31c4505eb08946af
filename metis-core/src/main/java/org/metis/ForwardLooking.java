package org.metis;

import org.metis.graph.Route;

/** FLEP, the paper's forward-looking edge penalisation. */
record ForwardLooking(double penalty, double slowdown) implements Penalisation {
  /** Far above what any city reaches, and far below where a sum of weights overflows. */
  private static final double GREATEST_FACTOR = 1e12;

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
