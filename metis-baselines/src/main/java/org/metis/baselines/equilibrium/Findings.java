package org.metis.baselines.equilibrium;

import java.util.ArrayList;
import java.util.List;

/**
 * What a search found in a row: what its vehicles pay, what they could save, and on which paths.
 */
final class Findings {
  final List<Couple> couples = new ArrayList<>();
  double paidSeconds;
  double excessSeconds;

  static double paidSeconds(List<Findings> rows) {
    double paid = 0;
    for (Findings row : rows) {
      paid += row.paidSeconds;
    }
    return paid;
  }

  static double relativeGap(List<Findings> rows) {
    double excess = 0;
    for (Findings row : rows) {
      excess += row.excessSeconds;
    }
    return excess > 0 ? excess / paidSeconds(rows) : 0;
  }
}
