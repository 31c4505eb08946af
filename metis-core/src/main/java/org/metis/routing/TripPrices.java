package org.metis.routing;

import java.util.Arrays;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.internal.Halts;

/** A strategy's prices as one trip pays them, under its own conditions. Belongs to one thread. */
final class TripPrices {
  /** Stands for the turn before a route's first edge. */
  static final int NO_TURN = RoadGraph.ABSENT;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  final Trip trip;
  final TurnWeights weights;
  private final RoadGraph graph;
  private final RoadConditions conditions;
  private final boolean isPlain;
  private final Price price = new Price();

  TripPrices(Trip trip, TurnWeights weights, RoadConditions conditions) {
    this.trip = trip;
    this.weights = weights;
    graph = weights.graph;
    this.conditions = conditions;
    isPlain = conditions.isPlain() && weights.toll == 0 && !graph.hasTurnPenalties();
  }

  /** Prices a turn and the whole edge after it. The result serves until the next call. */
  Price step(int turn, int edge, double atSeconds) {
    if (turn == NO_TURN) {
      weights.prices.priceStart(edge, price);
    } else {
      weights.prices.priceTurn(turn, atSeconds, price);
    }
    if (!isPlain) {
      addConditions(turn, edge, atSeconds);
    }
    return price;
  }

  /** Prices a turn and a share of the edge after it. A wait before the edge counts in full. */
  Price step(int turn, int edge, double atSeconds, double share) {
    if (share == 1) {
      return step(turn, edge, atSeconds);
    }
    double untilOpen = conditions.waitSeconds(edge, atSeconds);
    double wait = untilOpen == NEVER ? 0 : untilOpen;
    step(NO_TURN, edge, atSeconds + wait);
    double edgeSeconds = price.seconds();
    double edgeCost = price.cost();
    step(turn, edge, atSeconds + wait);
    price.set(
        wait + part(price.seconds(), edgeSeconds, share),
        wait + part(price.cost(), edgeCost, share));
    return price;
  }

  /**
   * Returns when the trip reaches the end of each edge of a route, after any stop on it.
   *
   * @param isWhole false if the trip goes on, and so drives all of the last edge
   */
  double[] endSeconds(Route route, boolean isWhole) {
    double[] ends = new double[route.size()];
    var halts = new Halts(trip, route);
    double seconds = trip.departureSeconds();
    for (int i = 0; i < ends.length; i++) {
      int edge = route.edge(i);
      int turn = i == 0 ? NO_TURN : graph.turnBetween(route.edge(i - 1), edge);
      double share = isWhole || i < ends.length - 1 ? trip.drivenShare(route, i) : rest(edge, i);
      seconds += step(turn, edge, seconds, share).seconds();
      if (seconds == NEVER) {
        Arrays.fill(ends, i, ends.length, NEVER);
        break;
      }
      seconds += halts.seconds(i, seconds);
      ends[i] = seconds;
    }
    return ends;
  }

  /** Tells whether a fixed route can be timed, which it cannot if a turn takes for ever. */
  boolean allowsEveryTurn(Route route) {
    return route.size() == 0 || endSeconds(route, true)[route.size() - 1] < NEVER;
  }

  private double rest(int edge, int position) {
    double metres = position == 0 ? trip.startMetres(graph, edge) : 0;
    return metres == 0 ? 1 : 1 - metres / graph.lengthMetres(edge);
  }

  private void addConditions(int turn, int edge, double atSeconds) {
    double own = conditions.seconds(edge, atSeconds);
    double weight = weights.edgeCosts[edge];
    double extra = weight == NEVER ? 0 : conditions.cost(edge, weight, atSeconds) - weight;
    if (turn != NO_TURN && graph.hasTurnPenalties()) {
      extra += graph.penaltySeconds(turn);
    }
    price.set(
        price.seconds() + (own - graph.freeFlowSeconds(edge)),
        price.cost() + extra + weights.toll * own);
  }

  /** Takes what is not driven of an edge off the price of the step that leads along it. */
  private static double part(double ofStep, double ofEdge, double share) {
    return ofStep == NEVER ? NEVER : ofStep - (1 - share) * Math.min(ofStep, ofEdge);
  }
}
