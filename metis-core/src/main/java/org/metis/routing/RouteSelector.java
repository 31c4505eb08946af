package org.metis.routing;

import java.util.List;
import java.util.random.RandomGenerator;
import org.metis.graph.Route;

/** Picks a trip's route among its alternatives: the third of METIS's three parts. */
@FunctionalInterface
public interface RouteSelector {
  /** Returns the selector that picks uniformly at random. */
  static RouteSelector random() {
    return (alternatives, random) -> alternatives.get(random.nextInt(alternatives.size()));
  }

  /**
   * Returns one of the alternatives, of which there is at least one.
   *
   * @param random the only source of chance that keeps a run repeatable
   */
  Route select(List<Route> alternatives, RandomGenerator random);
}
