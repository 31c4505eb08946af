package org.metis.forecast;

import org.metis.graph.Route;

/**
 * The booked vehicles, and what they make each step of a route cost. A step ends at the end of an
 * edge: the first drives that edge alone, and each later one takes a turn and the edge after it.
 */
interface Traffic {
  /** Moves the present on, and forgets what no longer matters. */
  void advanceTo(double nowSeconds);

  /** Prices a route's first edge, entered now. */
  void priceStart(int edge, Price price);

  /** Prices a turn that is reached at this time, and the edge after it. */
  void priceTurn(int turn, double atSeconds, Price price);

  /** Returns a turn's cost on empty roads, which load can only raise. */
  double emptyCost(int turn);

  /**
   * Counts a vehicle that leaves now, and returns the action that withdraws it without a trace.
   *
   * @param endSeconds when it reaches the end of each edge
   */
  Runnable add(Route route, double[] endSeconds);
}
