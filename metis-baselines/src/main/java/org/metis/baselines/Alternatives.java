package org.metis.baselines;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.metis.assign.Parameter;
import org.metis.graph.Route;

/** What the generators share: how many routes they seek, and for how long. */
final class Alternatives {
  static final Parameter<Integer> K =
      Parameter.integer("alternatives", 3, 1, 64)
          .withAlias("k")
          .withDescription("how many routes to choose among");

  private static final int MOST_SEARCHES = 100;

  private Alternatives() {}

  /**
   * Returns up to {@code k} distinct routes in the order found, and gives up after 100 searches.
   *
   * @param nextSearch is given the route that the search before it found
   */
  static List<Route> collect(int k, Route first, UnaryOperator<Route> nextSearch) {
    Set<Route> found = new LinkedHashSet<>(List.of(first));
    Route last = first;
    for (int searches = 1; searches < MOST_SEARCHES && found.size() < k; searches++) {
      last = nextSearch.apply(last);
      found.add(last);
    }
    return List.copyOf(found);
  }
}
