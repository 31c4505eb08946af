package org.metis.baselines.equilibrium;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metis.baselines.equilibrium.Pairs.Row;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.routing.EdgeWeights;
import org.metis.routing.OriginTree;
import org.metis.routing.Router;

/**
 * Prices the paths of a row's pairs, and gives each pair the cheapest path if it lacks it. It
 * changes nothing but that row, so rows may be searched side by side. Belongs to one thread.
 */
final class PathSearch {
  /** Sums of the same costs in another order differ by about this share. */
  private static final double ROUNDING = 1e-15;

  /** An empty path within this share of the cheapest is kept, as the next moves may want it. */
  private static final double NEARLY_AS_CHEAP = 1e-3;

  private final RoadGraph graph;
  private final List<Place> destinations;
  private final Router router;
  private final Map<VehicleClass, OriginTree> trees = new EnumMap<>(VehicleClass.class);
  private final Couple.Maker maker;

  PathSearch(RoadGraph graph, List<Place> destinations) {
    this.graph = graph;
    this.destinations = destinations;
    router = Router.on(graph);
    maker = new Couple.Maker(graph.edgeCount());
  }

  /** Searches a row. The costs and the weights are the same numbers. */
  Findings search(Row row, double[] costs, EdgeWeights weights) {
    var findings = new Findings();
    OriginTree tree = null;
    if (row.growsTree()) {
      tree =
          trees.computeIfAbsent(
              row.vehicleClass, found -> OriginTree.towards(graph, found, destinations));
      tree.grow(row.origin, weights);
    }
    for (Pair pair : row.pairs) {
      double least =
          tree != null && pair.destination != Pair.ALONE
              ? searchTree(pair, tree, costs)
              : searchAlone(pair, costs, weights);
      if (!pair.isFixed) {
        count(pair, least, findings);
      }
    }
    return findings;
  }

  private void count(Pair pair, double least, Findings findings) {
    for (Path path : pair.paths) {
      findings.paidSeconds += path.vehicles * path.costSeconds;
      findings.excessSeconds += path.vehicles * (path.costSeconds - least);
    }
    if (pair.paths.length > 1) {
      pair.dropEmptyAbove(least * (1 + NEARLY_AS_CHEAP));
      maker.addCouples(pair.paths, findings.couples);
    }
  }

  /** Returns the cost of the pair's cheapest path. */
  private static double searchTree(Pair pair, OriginTree tree, double[] costs) {
    double least = Double.POSITIVE_INFINITY;
    for (Path path : pair.paths) {
      path.costSeconds = sum(path.edges, costs);
      least = path.costSeconds < least ? path.costSeconds : least;
    }
    double found = tree.cost(pair.destination);
    if (found < least * (1 - ROUNDING)) {
      pair.add(tree.edges(pair.destination)).costSeconds = found;
      return found;
    }
    return least;
  }

  private double searchAlone(Pair pair, double[] costs, EdgeWeights weights) {
    if (pair.paths.length > 0 && pair.isFixed) {
      return 0;
    }
    Optional<Route> found = router.cheapest(pair.trip, weights);
    if (found.isPresent()) {
      int[] edges = found.get().edges();
      if (Arrays.stream(pair.paths).noneMatch(path -> Arrays.equals(path.edges, edges))) {
        pair.add(edges);
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (Path path : pair.paths) {
      double shared = sum(path.edges, costs);
      path.costSeconds =
          pair.destination == Pair.ALONE
              ? router.cost(pair.trip, Route.of(graph, path.edges), weights)
              : shared;
      path.ownSeconds = path.costSeconds - shared;
      least = Math.min(least, path.costSeconds);
    }
    return least;
  }

  private static double sum(int[] edges, double[] costs) {
    double total = 0;
    for (int edge : edges) {
      total += costs[edge];
    }
    return total;
  }
}
