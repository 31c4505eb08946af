package org.metis.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.metis.routing.internal.Costs;

/** A factor for each edge, nearly all 1, which is cleared in time proportional to the rest. */
final class Factors {
  final double[] ofEdge;
  final FactorChanges changes = new FactorChanges();
  private final IntArrayList changed = new IntArrayList();
  private double least = 1;

  Factors(int edgeCount) {
    ofEdge = new double[edgeCount];
    Arrays.fill(ofEdge, 1);
  }

  void set(int edge, double factor) {
    if (ofEdge[edge] == factor) {
      return;
    }
    if (ofEdge[edge] == 1) {
      changed.add(edge);
    }
    changes.add(edge, factor);
    ofEdge[edge] = factor;
    least = Math.min(least, factor);
  }

  /** Returns a bound that no factor is below. */
  double least() {
    return least;
  }

  /** Returns a bound on what the factors below 1 take off the cost of any path. */
  double mostSaved(Costs costs) {
    double saved = 0;
    for (int i = 0; least < 1 && i < changed.size(); i++) {
      int edge = changed.getInt(i);
      if (ofEdge[edge] < 1) {
        saved += (1 - ofEdge[edge]) * costs.of(edge);
      }
    }
    return saved;
  }

  void clear() {
    while (!changed.isEmpty()) {
      ofEdge[changed.popInt()] = 1;
    }
    changes.clear();
    least = 1;
  }
}
