package org.metis.routing;

/**
 * What each step of a route takes and costs, which may depend on when it is reached. A step ends at
 * the end of an edge: the first drives that edge alone, and each later one takes a turn and the
 * edge after it.
 *
 * <p>Price a whole edge, for a vehicle that keeps up with the speed limit. The router adds what a
 * trip's {@link org.metis.demand.RoadConditions} cost it beyond that, and takes off the parts of
 * its first and last edge that it does not drive. See {@link TurnWeights#of(
 * org.metis.graph.RoadGraph, Prices)}.
 */
public interface Prices {
  /** Prices an edge as the first of a route. */
  void priceStart(int edge, Price price);

  /** Prices a turn that is reached at this time, and the edge after it. */
  void priceTurn(int turn, double atSeconds, Price price);

  /**
   * Returns a cost that a turn's price never falls below, such as that on empty roads. A lower
   * price is raised to it. The closer it is to the prices, the faster the search.
   *
   * <p>It must never change. It is asked for when a search first nears the turn, which may be on
   * another thread, while the other methods run.
   */
  double emptyCost(int turn);
}
