package org.metis.baselines.equilibrium;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.baselines.equilibrium.Pairs.Row;

/** The choices between the paths that pairs have now, and the loop that balances them. */
final class Swaps {
  private static final int MOST_PASSES = 100;

  private final List<Swap> all = new ArrayList<>();
  private final Map<Swap, Swap> known = new HashMap<>();

  /** Scratch: how many more times one path has an edge than the other. All 0 between calls. */
  private final int[] surplus;

  private final IntArrayList differing = new IntArrayList();

  /** Collects the choices in these rows, whose paths have been priced. */
  Swaps(List<Row> rows, int edgeCount) {
    surplus = new int[edgeCount];
    for (Row row : rows) {
      for (Pair pair : row.pairs) {
        if (pair.paths.length > 1) {
          addChoices(pair.paths);
        }
      }
    }
  }

  /**
   * Balances each choice in turn, until their excess is down to the goal or the passes are used.
   */
  void balance(LoadedEdges loaded, double goalSeconds) {
    double negligibleSeconds = goalSeconds / all.size() / 10;
    double excess = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < MOST_PASSES && excess > goalSeconds; pass++) {
      excess = 0;
      for (Swap swap : all) {
        excess += swap.balance(loaded, negligibleSeconds);
      }
    }
  }

  /** Couples every path with the cheapest and with the busiest, not with each other path. */
  private void addChoices(Path[] paths) {
    Path cheapest = paths[0];
    Path busiest = paths[0];
    for (Path path : paths) {
      cheapest = path.costSeconds < cheapest.costSeconds ? path : cheapest;
      busiest = path.vehicles > busiest.vehicles ? path : busiest;
    }
    for (Path path : paths) {
      if (path != cheapest) {
        couple(path, cheapest);
        if (path != busiest && busiest != cheapest) {
          couple(path, busiest);
        }
      }
    }
  }

  private void couple(Path one, Path other) {
    int start = Arrays.mismatch(one.edges, other.edges);
    if (start < 0) {
      start = one.edges.length;
    }
    // Whichever pair meets a choice, the same side must come out on the left.
    boolean oneIsLeft =
        start == one.edges.length
            || (start < other.edges.length && one.edges[start] < other.edges[start]);
    Path left = oneIsLeft ? one : other;
    Path right = oneIsLeft ? other : one;
    for (int i = start; i < left.edges.length; i++) {
      surplus[left.edges[i]]++;
    }
    for (int i = start; i < right.edges.length; i++) {
      surplus[right.edges[i]]--;
    }
    differing.clear();
    takeSurplus(left.edges, start, 1);
    int leftCount = differing.size();
    takeSurplus(right.edges, start, -1);
    var swap = new Swap(differing.toIntArray(), leftCount, left.ownSeconds - right.ownSeconds);
    Swap earlier = known.putIfAbsent(swap, swap);
    if (earlier == null) {
      all.add(swap);
    }
    (earlier == null ? swap : earlier).join(left, right);
  }

  private void takeSurplus(int[] edges, int start, int sign) {
    for (int i = start; i < edges.length; i++) {
      if (surplus[edges[i]] * sign > 0) {
        surplus[edges[i]] -= sign;
        differing.add(edges[i]);
      }
    }
  }
}
