package org.metis.io.sumo.demand;

import java.util.List;

/**
 * The routes that a vehicle came with, on their way to route choice as the trip's attachment.
 *
 * @param routes each with what the vehicle remembers of it
 * @param last the index of the one that it drove last
 */
public record Alternatives(List<Alternative> routes, int last) {
  /**
   * One route.
   *
   * @param edges the ids of its edges
   * @param costSeconds how long the vehicle believes it to take, or NaN
   * @param probability its weight among the others
   */
  public record Alternative(List<String> edges, double costSeconds, double probability) {}
}
