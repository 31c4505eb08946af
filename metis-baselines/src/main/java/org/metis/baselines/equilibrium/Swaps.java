package org.metis.baselines.equilibrium;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The choices between the paths that pairs have now, and the loop that balances them. */
final class Swaps {
  private static final int MOST_FULL_PASSES = 15;
  private static final int SHORT_PASSES = 15;

  /** The choices that a pass skips may together hold this share of the excess that may be left. */
  private static final double SKIPPED_SHARE = 0.1;

  private final List<Swap> all = new ArrayList<>();
  private final Map<Couple, Swap> byChoice = new HashMap<>();

  void add(Couple couple) {
    Swap swap = byChoice.get(couple);
    if (swap == null) {
      swap = new Swap(couple);
      byChoice.put(couple, swap);
      all.add(swap);
    }
    swap.join(couple);
  }

  /**
   * Balances each choice in turn, pass after pass, until their excess is down to the goal or the
   * work of {@link #MOST_FULL_PASSES} is done. Most choices settle early, so after a pass over all
   * come several over only those that moved.
   */
  void balance(LoadedEdges loaded, double goalSeconds, Runnable checkpoint) {
    double negligibleSeconds = SKIPPED_SHARE * goalSeconds / all.size();
    for (int full = 0; full < MOST_FULL_PASSES; full++) {
      checkpoint.run();
      List<Swap> unsettled = new ArrayList<>();
      double excess = 0;
      for (Swap swap : all) {
        double own = swap.balance(loaded, negligibleSeconds);
        excess += own;
        if (own > negligibleSeconds) {
          unsettled.add(swap);
        }
      }
      if (excess <= goalSeconds) {
        return;
      }
      for (int pass = 0; pass < SHORT_PASSES && excess > goalSeconds; pass++) {
        excess = 0;
        for (Swap swap : unsettled) {
          excess += swap.balance(loaded, negligibleSeconds);
        }
      }
    }
  }
}
