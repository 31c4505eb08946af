package org.metis.routing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/**
 * Costs that depend on the turn, and on the time at which it is reached, for {@link
 * Router#cheapest(org.metis.demand.Trip, TurnWeights)}.
 *
 * <p>Make one and keep it: the first search of each vehicle class prepares it, at the cost of some
 * twenty searches of the whole map. Many threads may search on it if they may all ask for prices.
 */
public final class TurnWeights {
  final RoadGraph graph;
  final Prices prices;

  /** The part of a step's cost that belongs to its edge, and that a trip's conditions scale. */
  final double[] edgeCosts;

  /** What each turn costs at least. */
  final double[] leastCosts;

  final double toll;
  private final boolean hasBounds;
  private final Map<VehicleClass, TurnGraph> turnGraphs;

  private TurnWeights(EdgeWeights edges, Prices prices, boolean hasBounds) {
    graph = edges.graph;
    this.prices = prices;
    edgeCosts = edges.seconds;
    leastCosts = new double[graph.turnCount()];
    if (hasBounds) {
      Arrays.setAll(leastCosts, prices::emptyCost);
    }
    toll = 0;
    this.hasBounds = hasBounds;
    turnGraphs = new ConcurrentHashMap<>();
  }

  private TurnWeights(TurnWeights other, double toll) {
    graph = other.graph;
    prices = other.prices;
    edgeCosts = other.edgeCosts;
    leastCosts = other.leastCosts;
    this.toll = toll;
    hasBounds = other.hasBounds;
    turnGraphs = other.turnGraphs;
  }

  /**
   * Returns the edges' weights plus a delay at each turn. The delays count in a route's time too.
   * Later changes to the weights are followed, but searches are several times as fast on {@link
   * EdgeWeights#frozen frozen} ones.
   */
  public static TurnWeights of(EdgeWeights weights, TurnDelay delay) {
    var prices = new DelayedWeights(weights, requireNonNull(delay, "delay"));
    return new TurnWeights(weights, prices, weights.isFrozen());
  }

  /** Returns the weights of a model that prices time and cost apart. */
  public static TurnWeights of(RoadGraph graph, Prices prices) {
    return new TurnWeights(EdgeWeights.freeFlow(graph), requireNonNull(prices, "prices"), true);
  }

  /**
   * Returns a view in which each second of driving on empty roads costs this much more. The higher
   * the toll, the nearer a route comes to the fastest. The view needs no preparing of its own.
   */
  public TurnWeights withToll(double costPerSecond) {
    checkArgument(
        costPerSecond >= 0 && Double.isFinite(costPerSecond),
        "a toll must be finite and at least 0, but was %s",
        costPerSecond);
    return new TurnWeights(this, costPerSecond);
  }

  TurnGraph turnGraph(VehicleClass vehicleClass) {
    return turnGraphs.computeIfAbsent(
        vehicleClass, unused -> new TurnGraph(graph, vehicleClass, hasBounds ? leastCosts : null));
  }
}
