package org.metis.routing;

import java.util.Arrays;
import java.util.List;
import org.metis.graph.Route;

/**
 * Finds the {@code k} routes of a pool whose least dissimilarity is greatest, by branch and bound.
 * Subsets are tried by their newest member, then older members first, and the first of equals wins.
 */
final class DiverseSubset {
  private static final int MOST_STEPS = 100_000;

  /** Equal diversities may differ by this much when their sums were taken in another order. */
  private static final double ROUNDING = 1e-12;

  private final RoutePool pool;
  private final int[] members;
  private int[] best;
  private double bestDiversity = Double.NEGATIVE_INFINITY;
  private int steps;

  private DiverseSubset(RoutePool pool, int k) {
    this.pool = pool;
    members = new int[k];
    best = members;
  }

  static List<Route> of(RoutePool pool, int k) {
    var subset = new DiverseSubset(pool, k);
    for (int newest = k - 1; newest < pool.size(); newest++) {
      subset.members[k - 1] = newest;
      subset.fill(0, 0, Double.POSITIVE_INFINITY);
    }
    return Arrays.stream(subset.best).mapToObj(pool::get).toList();
  }

  private void fill(int slot, int oldestLeft, double diversity) {
    int last = members.length - 1;
    if (slot == last) {
      best = members.clone();
      bestDiversity = diversity;
      return;
    }
    int newest = members[last];
    for (int route = oldestLeft; route <= newest - (last - slot) && steps < MOST_STEPS; route++) {
      steps++;
      double least = Math.min(diversity, pool.dissimilarity(route, newest));
      for (int earlier = 0; earlier < slot; earlier++) {
        least = Math.min(least, pool.dissimilarity(members[earlier], route));
      }
      if (least > bestDiversity + ROUNDING) {
        members[slot] = route;
        fill(slot + 1, route + 1, least);
      }
    }
  }
}
