package org.metis.routing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.routing.internal.Itinerary;

/**
 * Costs that depend on the turn, and on the time at which it is reached, for {@link
 * Router#cheapest(Trip, TurnWeights)}.
 *
 * <p>Make one and keep it: each search leaves bounds that speed up later ones, though they never
 * change a route. Those take up to 48 MB for each vehicle class, and on a map that needs more, 64
 * bytes an edge besides. Many threads may search on it if they may all ask for prices.
 */
public final class TurnWeights {
  final RoadGraph graph;
  final Prices prices;

  /** The part of a step's cost that belongs to its edge, and that a trip's conditions scale. */
  final double[] edgeCosts;

  final double toll;
  private final boolean hasBounds;
  private final Map<VehicleClass, GoalTrees> trees;

  /** The trip for which a {@link Scout} has found bounds, and those of each leg. */
  private final @Nullable Trip scouted;

  private final List<Bounds> scoutedBounds;

  private TurnWeights(EdgeWeights edges, Prices prices, boolean hasBounds) {
    graph = edges.graph;
    this.prices = prices;
    edgeCosts = edges.seconds;
    toll = 0;
    this.hasBounds = hasBounds;
    trees = new ConcurrentHashMap<>();
    scouted = null;
    scoutedBounds = List.of();
  }

  private TurnWeights(TurnWeights other, double toll, @Nullable Trip scouted, List<Bounds> bounds) {
    graph = other.graph;
    prices = other.prices;
    edgeCosts = other.edgeCosts;
    this.toll = toll;
    hasBounds = other.hasBounds;
    trees = other.trees;
    this.scouted = scouted;
    scoutedBounds = bounds;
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
    return new TurnWeights(this, costPerSecond, scouted, scoutedBounds);
  }

  TurnWeights withBounds(Trip trip, List<Bounds> bounds) {
    return new TurnWeights(this, toll, trip, bounds);
  }

  /** Returns the bounds for each leg of a trip. */
  @SuppressWarnings("ReferenceEquality") // An equal trip merely has its bounds found again.
  List<Bounds> bounds(Trip trip, Itinerary itinerary, BoundsFinder finder) {
    if (trip == scouted) {
      return scoutedBounds;
    }
    List<Bounds> bounds = new ArrayList<>(itinerary.legCount());
    for (int leg = 0; leg < itinerary.legCount(); leg++) {
      bounds.add(hasBounds ? finder.of(itinerary.leg(leg), treesFor(trip)) : Bounds.NONE);
    }
    return bounds;
  }

  GoalTrees treesFor(Trip trip) {
    VehicleClass vehicleClass = trip.vehicle().vehicleClass();
    GoalTrees known = trees.get(vehicleClass);
    return known != null ? known : trees.computeIfAbsent(vehicleClass, this::noTrees);
  }

  private GoalTrees noTrees(VehicleClass vehicleClass) {
    var turns = new TurnGraph(graph, vehicleClass, hasBounds ? prices::emptyCost : turn -> 0);
    return new GoalTrees(turns, GoalTrees.MOST_BYTES);
  }
}
