package org.metis.routing;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.random.RandomGenerator;
import org.metis.graph.Route;

/**
 * KMD, the k most diverse near-shortest routes, by the penalty heuristic of Häcker et al. (2021);
 * section 3.3 of the paper. It collects routes by making those found so far dearer, then keeps the
 * {@code k} whose most similar pair is least similar. If it finds fewer than {@code k}, the answer
 * is the cheapest route alone. It uses no chance.
 *
 * <p>So that a grid full of ties cannot run away, it collects at most 64 routes, and tries at most
 * 100,000 partial subsets of them.
 *
 * @param k how many routes to return, 1 to 64
 * @param epsilon how much dearer than the cheapest a route may be: at least 0 and below 1
 */
public record MostDiverseRoutes(int k, double epsilon) implements RouteGenerator {
  /** Refuses values out of range. */
  public MostDiverseRoutes {
    checkArgument(k >= 1 && k <= RoutePool.CAPACITY, "k must be 1 to 64, but was %s", k);
    checkArgument(
        epsilon >= 0 && epsilon < 1, "epsilon must be at least 0 and below 1, but was %s", epsilon);
  }

  @Override
  public List<Route> alternatives(TripSearch search, RandomGenerator random) {
    if (k == 1) {
      return List.of(search.cheapest());
    }
    var pool = new RoutePool(search);
    double limit = (1 + epsilon) * search.cost(search.cheapest());
    pool.add(search.cheapest());
    int misses = 0;
    for (double factor = 2; factor > 1 && !pool.isFull(); factor = 2 - misses * (1 - epsilon) / 2) {
      pool.setFactors(factor);
      Route route = search.cheapestScaled();
      if (pool.contains(route)) {
        break; // A known route that wins at this factor wins at every lower one.
      } else if (search.cost(route) <= limit) {
        pool.add(route);
      } else {
        misses++;
      }
    }
    return pool.size() < k ? List.of(search.cheapest()) : DiverseSubset.of(pool, k);
  }
}
