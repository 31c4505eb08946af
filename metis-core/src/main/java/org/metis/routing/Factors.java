package org.metis.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A factor for each edge, nearly all 1, which is cleared in time proportional to the rest. */
final class Factors {
  final double[] ofEdge;
  private final IntArrayList changed = new IntArrayList();
  private double least = 1;

  Factors(int edgeCount) {
    ofEdge = new double[edgeCount];
    Arrays.fill(ofEdge, 1);
  }

  void set(int edge, double factor) {
    if (ofEdge[edge] == 1) {
      changed.add(edge);
    }
    ofEdge[edge] = factor;
    least = Math.min(least, factor);
  }

  /** Returns a bound that no factor is below. */
  double least() {
    return least;
  }

  void clear() {
    while (!changed.isEmpty()) {
      ofEdge[changed.popInt()] = 1;
    }
    least = 1;
  }
}
