package org.metis.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.internal.Digraph;
import org.metis.routing.internal.Itinerary;
import org.metis.routing.internal.Leg;
import org.metis.routing.internal.MinHeap;
import org.metis.routing.internal.Potential;

/**
 * A* for costs that depend on the turn and the time. An edge's label holds the cost so far and the
 * time at which the vehicle reaches the edge's end. With one label an edge, the result is exact
 * where reaching an edge more cheaply never makes the rest dearer, and otherwise a heuristic.
 *
 * <p>It shares its digraph, heap, landmarks and legs with {@link LegSearch}, but not its loop. That
 * one merges a junction's approaches, searches backward and takes vertices in rough order, none of
 * which works once the turn or the clock matters. {@code OneLoop}, among the benchmarks, measures
 * what plain weights would lose here.
 */
final class TimedSearch {
  private static final int NONE = -1;
  private static final double UNREACHED = Double.POSITIVE_INFINITY;

  /** The cost of an edge that is settled, on which no offer can improve. */
  private static final double SETTLED = Double.NEGATIVE_INFINITY;

  private final RoadGraph graph;
  private final double[] cost;
  private final double[] endSeconds;
  private final int[] previous;
  private final boolean[] isGoal;
  private final IntArrayList reached = new IntArrayList();
  private final MinHeap heap = new MinHeap();

  // The best way to a goal is kept apart from the labels, since it may end on the edge it began on.
  private double goalCost;
  private int goal;
  private int beforeGoal;

  TimedSearch(RoadGraph graph) {
    this.graph = graph;
    cost = new double[graph.edgeCount()];
    Arrays.fill(cost, UNREACHED);
    endSeconds = new double[graph.edgeCount()];
    previous = new int[graph.edgeCount()];
    isGoal = new boolean[graph.edgeCount()];
  }

  /**
   * Returns the cheapest route along an itinerary that has legs.
   *
   * @param passages if given, is told when the search passed each node
   */
  Optional<Route> cheapest(Itinerary itinerary, TripPrices prices, @Nullable Passages passages) {
    TurnGraph turns = prices.weights.turnGraph(prices.trip.vehicle().vehicleClass());
    var edges = new IntArrayList();
    for (int index = 0; index < itinerary.legCount(); index++) {
      Leg leg = itinerary.leg(index);
      Potential bound = turns.towards(leg);
      goalCost = UNREACHED;
      try {
        markGoals(leg, true);
        if (index == 0) {
          start(leg, prices, bound);
        } else {
          resume(leg, prices, bound, edges);
        }
        run(leg, prices, turns.forward, bound, passages);
      } finally {
        markGoals(leg, false);
        clear();
      }
      if (goalCost == UNREACHED) {
        return Optional.empty();
      }
      appendPath(edges);
    }
    return Optional.of(Route.of(graph, edges.toIntArray()));
  }

  private void start(Leg leg, TripPrices prices, Potential bound) {
    double now = prices.trip.departureSeconds();
    for (int edge : leg.from) {
      if (leg.servesAlone(edge)) {
        offerGoal(
            edge, NONE, prices.step(TripPrices.NO_TURN, edge, now, leg.aloneShare(edge)).cost());
      }
      Price price = prices.step(TripPrices.NO_TURN, edge, now, leg.firstShare(edge));
      offer(edge, NONE, price.cost(), now + price.seconds(), bound);
    }
  }

  /** Goes on from a waypoint, which it takes off the edges so far, as the leg will add it again. */
  private void resume(Leg leg, TripPrices prices, Potential bound, IntArrayList edges) {
    double[] ends = prices.endSeconds(Route.of(graph, edges.toIntArray()), false);
    int waypoint = edges.popInt();
    if (leg.servesAlone(waypoint)) {
      offerGoal(waypoint, NONE, 0);
    } else {
      offer(waypoint, NONE, 0, ends[ends.length - 1], bound);
    }
  }

  private void run(
      Leg leg, TripPrices prices, Digraph arcs, Potential bound, @Nullable Passages passages) {
    double[] leastCosts = prices.weights.leastCosts;
    while (heap.minKey() < goalCost) {
      int edge = heap.pop();
      double soFar = cost[edge];
      if (soFar == SETTLED) {
        continue;
      }
      cost[edge] = SETTLED;
      double seconds = endSeconds[edge];
      if (passages != null) {
        passages.noteFirst(graph.toNode(edge), seconds);
      }
      for (int arc = arcs.firstArc(edge); arc < arcs.firstArc(edge + 1); arc++) {
        int next = arcs.head(arc);
        int turn = arcs.label(arc);
        if (isGoal[next]) {
          offerGoal(
              next, edge, soFar + prices.step(turn, next, seconds, leg.lastShare(next)).cost());
        } else if (soFar + leastCosts[turn] < cost[next]) {
          // A turn that would not pay even at its least cost needs no price.
          Price price = prices.step(turn, next, seconds);
          offer(next, edge, soFar + price.cost(), seconds + price.seconds(), bound);
        }
      }
    }
  }

  private void offer(int edge, int from, double newCost, double seconds, Potential bound) {
    if (newCost < cost[edge]) {
      if (cost[edge] == UNREACHED) {
        reached.add(edge);
      }
      cost[edge] = newCost;
      endSeconds[edge] = seconds;
      previous[edge] = from;
      heap.push(edge, newCost + bound.at(edge));
    }
  }

  private void offerGoal(int edge, int from, double newCost) {
    if (newCost < goalCost) {
      goalCost = newCost;
      goal = edge;
      beforeGoal = from;
    }
  }

  private void appendPath(IntArrayList edges) {
    int first = edges.size();
    edges.add(goal);
    for (int edge = beforeGoal; edge != NONE; edge = previous[edge]) {
      edges.add(edge);
    }
    IntArrays.reverse(edges.elements(), first, edges.size());
  }

  private void markGoals(Leg leg, boolean marked) {
    for (int edge : leg.to) {
      isGoal[edge] = marked;
    }
  }

  private void clear() {
    for (int i = 0; i < reached.size(); i++) {
      cost[reached.getInt(i)] = UNREACHED;
    }
    reached.clear();
    heap.clear();
  }
}
