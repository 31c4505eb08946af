package org.metis.routing;

import static org.metis.routing.TurnGraph.TICK;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.internal.Itinerary;
import org.metis.routing.internal.Leg;
import org.metis.routing.internal.MinHeap;

/**
 * A* for costs that depend on the turn and the time. An edge's label holds the cost so far and the
 * time at which the vehicle reaches the edge's end. With one label an edge, the result is exact
 * where reaching an edge more cheaply never makes the rest dearer, and otherwise a heuristic.
 *
 * <p>The {@link Bounds} depend on which trips came before, but the route does not. No step costs as
 * little as the bounds allow, so keys rise strictly along a route, and every edge that could give a
 * label is settled before the edge that gets it. Of equal offers, the lowest edge's wins.
 *
 * <p>{@link LegSearch} merges a junction's approaches, searches backward and takes vertices in
 * rough order, none of which works once the turn or the clock matters. {@code OneLoop}, among the
 * benchmarks, measures what plain weights would lose here.
 */
final class TimedSearch {
  private static final int NONE = -1;
  private static final double UNREACHED = Double.POSITIVE_INFINITY;

  /** The cost of an edge that is settled, on which no offer can improve. */
  private static final double SETTLED = Double.NEGATIVE_INFINITY;

  /** Each step adds these to the cost so far. They just outweigh the rounding of a key. */
  private static final double MARGIN = 0x1p-30;

  private static final double MARGIN_FACTOR = 1 + 0x1p-48;

  private final RoadGraph graph;
  private final double[] cost;
  private final double[] endSeconds;
  private final int[] previous;
  private final boolean[] isGoal;
  private final int[] reached;
  private int reachedCount;
  private final MinHeap heap = new MinHeap();
  private final BoundsFinder finder;
  private Bounds bounds = Bounds.NONE;

  /** Per edge: the complement of its bound if it is in the ball of the bounds, and else 0. */
  private final int[] inBall;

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
    reached = new int[graph.edgeCount()];
    finder = new BoundsFinder(graph);
    inBall = new int[graph.edgeCount()];
  }

  /**
   * Returns the cheapest route along an itinerary that has legs.
   *
   * @param passages if given, is told when the search passed each node. The search then goes
   *     unguided, since which nodes it passes must not depend on earlier trips
   */
  Optional<Route> cheapest(Itinerary itinerary, TripPrices prices, @Nullable Passages passages) {
    TurnGraph turns = prices.weights.treesFor(prices.trip).turns;
    List<Bounds> guides =
        passages == null ? prices.weights.bounds(prices.trip, itinerary, finder) : null;
    var edges = new IntArrayList();
    for (int index = 0; index < itinerary.legCount(); index++) {
      Leg leg = itinerary.leg(index);
      try {
        aim(leg, guides == null ? Bounds.NONE : guides.get(index));
        if (index == 0) {
          start(leg, prices);
        } else {
          resume(leg, prices, edges);
        }
        run(leg, prices, turns, passages);
      } finally {
        clear(leg);
      }
      if (goalCost == UNREACHED) {
        return Optional.empty();
      }
      appendPath(edges);
    }
    return Optional.of(Route.of(graph, edges.toIntArray()));
  }

  private void aim(Leg leg, Bounds guide) {
    goalCost = UNREACHED;
    bounds = guide;
    for (int i = 0; i < guide.ballEdges.length; i++) {
      inBall[guide.ballEdges[i]] = ~guide.ballTicks[i];
    }
    for (int edge : leg.to) {
      isGoal[edge] = true;
    }
  }

  private void start(Leg leg, TripPrices prices) {
    double now = prices.trip.departureSeconds();
    for (int edge : leg.from) {
      if (leg.servesAlone(edge)) {
        offerGoal(
            edge, NONE, prices.step(TripPrices.NO_TURN, edge, now, leg.aloneShare(edge)).cost());
      }
      Price price = prices.step(TripPrices.NO_TURN, edge, now, leg.firstShare(edge));
      offer(edge, NONE, price.cost(), now + price.seconds());
    }
  }

  /** Goes on from a waypoint, which it takes off the edges so far, as the leg will add it again. */
  private void resume(Leg leg, TripPrices prices, IntArrayList edges) {
    double[] ends = prices.endSeconds(Route.of(graph, edges.toIntArray()), false);
    int waypoint = edges.popInt();
    if (leg.servesAlone(waypoint)) {
      offerGoal(waypoint, NONE, 0);
    } else {
      offer(waypoint, NONE, 0, ends[ends.length - 1]);
    }
  }

  private void run(Leg leg, TripPrices prices, TurnGraph turns, @Nullable Passages passages) {
    while (heap.minKey() < goalCost) {
      int edge = heap.pop();
      if (cost[edge] != SETTLED) {
        if (passages != null) {
          passages.noteFirst(graph.toNode(edge), endSeconds[edge]);
        }
        settle(edge, leg, prices, turns);
      }
    }
  }

  private void settle(int edge, Leg leg, TripPrices prices, TurnGraph turns) {
    double soFar = cost[edge] * MARGIN_FACTOR + MARGIN;
    double seconds = endSeconds[edge];
    cost[edge] = SETTLED;
    for (int turn = graph.firstTurn(edge), end = graph.firstTurn(edge + 1); turn < end; turn++) {
      int next = turns.head[turn];
      if (next == RoadGraph.ABSENT) {
        continue;
      }
      double least = turns.leastTicks(turn) * TICK;
      if (isGoal[next]) {
        double step = prices.step(turn, next, seconds, leg.lastShare(next)).cost();
        offerGoal(next, edge, soFar + (step < least && !leg.endsPartWay() ? least : step));
      } else if (soFar + least <= cost[next]) {
        // A turn that would not pay even at its least cost needs no price.
        Price price = prices.step(turn, next, seconds);
        double step = price.cost() < least ? least : price.cost();
        offer(next, edge, soFar + step, seconds + price.seconds());
      }
    }
  }

  private void offer(int edge, int from, double newCost, double seconds) {
    double known = cost[edge];
    if (newCost < known) {
      if (known == UNREACHED) {
        reached[reachedCount++] = edge;
      }
      cost[edge] = newCost;
      int ticks = inBall[edge] == 0 ? bounds.outsideBall(edge) : ~inBall[edge];
      heap.push(edge, newCost + ticks * TICK);
    } else if (newCost != known || from > previous[edge]) {
      return;
    }
    endSeconds[edge] = seconds;
    previous[edge] = from;
  }

  private void offerGoal(int edge, int from, double newCost) {
    if (newCost < goalCost || (newCost == goalCost && from < beforeGoal)) {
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

  private void clear(Leg leg) {
    for (int edge : leg.to) {
      isGoal[edge] = false;
    }
    for (int edge : bounds.ballEdges) {
      inBall[edge] = 0;
    }
    while (reachedCount > 0) {
      cost[reached[--reachedCount]] = UNREACHED;
    }
    heap.clear();
  }
}
