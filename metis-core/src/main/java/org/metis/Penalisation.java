package org.metis;

import org.metis.graph.Route;

/**
 * How assigned vehicles make edges dearer for later trips: the first of METIS's three parts. A
 * vehicle counts on all edges of its route from its departure, and is released from them in order.
 * Implementations are immutable.
 */
public interface Penalisation {
  /**
   * Returns FLEP (section 3.2 of the paper): a vehicle counts on an edge until it has left it, and
   * each vehicle multiplies the edge's weight by {@code 1 + penalty}. The product is capped at
   * 1e12, so that weights stay finite.
   *
   * @param penalty the paper's {@code p}
   * @param slowdown the paper's {@code s}: how many times its free-flow time a vehicle takes
   */
  static Penalisation forwardLooking(double penalty, double slowdown) {
    return new ForwardLooking(penalty, slowdown);
  }

  /**
   * Returns, for each position on a route, the seconds after departure at which the vehicle stops
   * counting on that edge. The values do not decrease.
   */
  double[] releaseSeconds(Route route);

  /**
   * Returns the multiple of its free-flow time that an edge weighs when this many vehicles, 1 or
   * more, count on it. It is finite, and not negative. Each value is asked for once in a run.
   */
  double factor(int vehicles);
}
