package org.metis.live;

import java.util.List;
import java.util.SplittableRandom;
import org.metis.demand.Trip;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.MostDiverseRoutes;
import org.metis.routing.Router;

/** Finds the other routes that a quote offers, whatever the strategy. */
final class Alternatives {
  /** How much longer than the fastest they may take on empty roads: KMD's usual margin. */
  private static final double MARGIN = 0.3;

  private final Router router;
  private final EdgeWeights freeFlow;
  private final double margin;

  Alternatives(Router router, EdgeWeights freeFlow, double maxDetour) {
    this.router = router;
    this.freeFlow = freeFlow;
    margin = Math.min(MARGIN, maxDetour - 1);
  }

  /** Returns as many routes as it finds, up to this count, that differ as much as can be. */
  List<Route> of(Trip trip, int count) {
    List<Route> found = List.of();
    // KMD gives the fastest route alone if it finds too few, so it is then asked for fewer.
    for (int k = count; k > 1 && found.size() < 2; k--) {
      var generator = new MostDiverseRoutes(k, margin);
      found =
          router
              .search(trip, freeFlow)
              .map(search -> generator.alternatives(search, new SplittableRandom(0)))
              .orElse(List.of());
    }
    return found;
  }
}
