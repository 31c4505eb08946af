package org.metis.baselines;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.graph.Route;
import org.metis.routing.TripSearch;

/**
 * KD: each route is the cheapest that avoids the edges of the earlier ones. Where none can, as on
 * the first edge, the last, or a lone bridge, it shares as little weight with them as it can. Edges
 * that weigh nothing are free to share. Costs at most {@code k} searches, and uses no chance to
 * find its routes.
 *
 * @param k the most routes to find, 1 to 64
 */
public record DisjointRoutes(int k) implements AlternativeRouting {
  /** Outweighs any detour, yet leaves sums precise enough to compare the rest of two routes. */
  private static final double LAST_RESORT = 1e9;

  /** Refuses values out of range. */
  public DisjointRoutes {
    Alternatives.K.check(k);
  }

  /** Makes KD with {@code k} = 3. */
  public DisjointRoutes() {
    this(Alternatives.K.defaultValue());
  }

  @Override
  public List<Route> alternatives(TripSearch search, RandomGenerator random) {
    Set<Route> found = new LinkedHashSet<>();
    Route last = search.cheapest();
    // A repeat changes no weight, so every later search would find it again.
    while (found.add(last) && found.size() < k) {
      for (int i = 0; i < last.size(); i++) {
        search.setFactor(last.edge(i), LAST_RESORT);
      }
      last = search.cheapestScaled();
    }
    return List.copyOf(found);
  }

  @Override
  public String name() {
    return "kd";
  }

  @Override
  public String description() {
    return "Disjoint routes: a random one of k routes that share only the edges that they must.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Alternatives.K);
  }

  @Override
  public DisjointRoutes configured(ParameterValues values) {
    return new DisjointRoutes(values.get(Alternatives.K));
  }
}
