package org.metis.routing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Trip;
import org.metis.graph.Route;
import org.metis.routing.internal.Costs;

/**
 * What a trip's searches found on weights that may rise before its turn, from {@link
 * Router#rehearse}. Each route is kept with a cost that no rival can beat. Higher weights make no
 * rival cheaper, so a route that is still below that cost needs no new search.
 *
 * <p>It does not change once it is returned, and may be handed to another thread.
 */
public final class Rehearsal {
  /** Takes more off a sum than the order of its terms can change it by. */
  private static final double ROUNDING = 1 - 1e-12;

  /** One search's route, found after this many changes of factors. */
  private record Finding(int changeCount, Route route, double rivalCost) {}

  final Trip trip;
  private final List<Finding> findings = new ArrayList<>();
  private FactorChanges changes = new FactorChanges();

  Rehearsal(Trip trip) {
    this.trip = trip;
  }

  /** Notes a route that leads all others by this much under the costs. */
  void add(FactorChanges soFar, Route route, Costs costs, double lead) {
    findings.add(new Finding(soFar.size(), route, (sum(route, costs) + lead) * ROUNDING));
  }

  /** Keeps the changes that the findings count in. */
  void end(FactorChanges all) {
    changes = all.copy();
  }

  /** Returns the route found after these same changes, if it is sure to be the cheapest still. */
  @Nullable Route stillCheapest(FactorChanges soFar, Costs costs) {
    for (Finding finding : findings) {
      if (finding.changeCount == soFar.size()) {
        boolean holds = changes.startsWith(soFar) && sum(finding.route, costs) < finding.rivalCost;
        return holds ? finding.route : null;
      }
    }
    return null;
  }

  private static double sum(Route route, Costs costs) {
    double sum = 0;
    for (int i = 0; i < route.size(); i++) {
      sum += costs.of(route.edge(i));
    }
    return sum;
  }
}
