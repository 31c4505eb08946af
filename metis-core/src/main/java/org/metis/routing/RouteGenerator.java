package org.metis.routing;

import java.util.List;
import java.util.random.RandomGenerator;
import org.metis.graph.Route;

/**
 * Makes alternative routes for one trip. It serves alone, on a search from {@link Router#search},
 * and as the second of METIS's three parts. Implementations are called from many threads at once.
 */
@FunctionalInterface
public interface RouteGenerator {
  /**
   * Returns one or more distinct routes, in the order found.
   *
   * @param search the trip and its weights, with every factor still 1
   * @param random the only source of chance that keeps a run repeatable
   */
  List<Route> alternatives(TripSearch search, RandomGenerator random);
}
