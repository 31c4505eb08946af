package org.metis.routing;

import org.metis.graph.RoadGraph;

/** Edge weights and delays at turns, as the prices of steps. */
record DelayedWeights(EdgeWeights weights, TurnDelay delay) implements Prices {
  @Override
  public void priceStart(int edge, Price price) {
    price.set(weights.graph.freeFlowSeconds(edge), weights.get(edge));
  }

  @Override
  public void priceTurn(int turn, double atSeconds, Price price) {
    RoadGraph graph = weights.graph;
    int edge = graph.toEdge(turn);
    double seconds = delay.seconds(turn, atSeconds);
    if (!(seconds >= 0)) {
      throw new IllegalArgumentException(
          "the delay from edge '%s' to edge '%s' must be at least 0, but was %s"
              .formatted(graph.edgeId(graph.fromEdge(turn)), graph.edgeId(edge), seconds));
    }
    price.set(seconds + graph.freeFlowSeconds(edge), seconds + weights.get(edge));
  }

  @Override
  public double emptyCost(int turn) {
    return weights.get(weights.graph.toEdge(turn));
  }
}
