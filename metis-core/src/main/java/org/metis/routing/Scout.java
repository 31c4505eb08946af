package org.metis.routing;

import org.metis.demand.Trip;
import org.metis.routing.internal.Itinerary;

/**
 * Does the part of a trip's search on {@link TurnWeights} that needs only {@link Prices#emptyCost}.
 * It may thus run ahead on a thread of its own, while prices change. Belongs to one thread, and
 * holds scratch space in proportion to the graph.
 */
public final class Scout {
  private final TurnWeights weights;
  private final BoundsFinder finder;

  /** Makes a scout for searches on these weights. */
  public Scout(TurnWeights weights) {
    this.weights = weights;
    finder = new BoundsFinder(weights.graph);
  }

  /** Returns a view of the weights on which this trip's search is faster. No route changes. */
  public TurnWeights prepare(Trip trip) {
    Itinerary itinerary = Itinerary.of(weights.graph, trip).orElse(null);
    return itinerary == null
        ? weights
        : weights.withBounds(trip, weights.bounds(trip, itinerary, finder));
  }
}
