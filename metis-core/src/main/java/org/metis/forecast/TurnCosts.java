package org.metis.forecast;

import org.metis.forecast.Forecast.Objective;
import org.metis.graph.RoadGraph;
import org.metis.routing.Price;

/** The time and cost of each turn, with the edge after it, on empty roads. */
final class TurnCosts {
  /** Drivers keep a little below the limit. */
  private static final double DAWDLING = 1.1;

  /** How hard SUMO's default car brakes, in m/s². */
  private static final double BRAKING = 4.5;

  /** How hard it accelerates, in m/s². */
  private static final double ACCELERATION = 2.6;

  /** A driver who must give way rolls up at this speed, and looks for this long. */
  private static final double YIELD_METRES_PER_SECOND = 5;

  private static final double LOOKING_SECONDS = 1;

  /** Actuated signals and green waves cut a random arrival's wait at red to this share. */
  private static final double RED_SHARE = 0.7;

  /** Fuel is counted in seconds of cruising at 14 m/s, of which this is the square. */
  private static final double CRUISE_SQUARED = 196;

  /** The price of the fuel that takes a car from rest to cruising speed. */
  private static final double REGAIN_SECONDS = 7;

  /** Drag doubles the price of a second at this much more than the cruising speed's square. */
  private static final double DRAG_SQUARED = 600;

  final double[] seconds;
  final double[] cost;

  /** The part of the time that is spent waiting at red. */
  final double[] redSeconds;

  /** What a stop costs beyond the wait, to a vehicle that would have rolled through. */
  final double[] stopCost;

  private final RoadGraph graph;
  private final double fuelWeight;

  TurnCosts(RoadGraph graph, Turns turns, Objective objective) {
    this.graph = graph;
    fuelWeight = objective == Objective.TIME ? 0 : 1;
    seconds = new double[graph.turnCount()];
    cost = new double[graph.turnCount()];
    redSeconds = new double[graph.turnCount()];
    stopCost = new double[graph.turnCount()];
    for (int turn = 0; turn < seconds.length; turn++) {
      int next = graph.toEdge(turn);
      double before = graph.speedMetresPerSecond(graph.fromEdge(turn));
      double after = graph.speedMetresPerSecond(next);
      double green = turns.green[turn];
      double rolling = turns.metresPerSecond[turn];
      if (turns.yields[turn]) {
        rolling = Math.min(rolling, YIELD_METRES_PER_SECOND);
      }
      redSeconds[turn] = RED_SHARE * turns.cycleSeconds[turn] * square(1 - green) / 2;
      seconds[turn] =
          redSeconds[turn]
              + (turns.yields[turn] ? LOOKING_SECONDS : 0)
              + green * slowingSeconds(before, rolling, after)
              + (1 - green) * slowingSeconds(before, 0, after)
              + DAWDLING * (turns.crossingSeconds[turn] + graph.freeFlowSeconds(next));
      cost[turn] = seconds[turn] + fuel(next, green * square(rolling));
      stopCost[turn] =
          slowingSeconds(before, 0, after)
              - slowingSeconds(before, rolling, after)
              + fuel(next, 0)
              - fuel(next, square(rolling));
    }
  }

  /** Prices an edge that is driven from a standstill. */
  void priceStart(int edge, Price price) {
    double time = DAWDLING * graph.freeFlowSeconds(edge);
    time += graph.speedMetresPerSecond(edge) / (2 * ACCELERATION);
    price.set(time, time + fuel(edge, 0));
  }

  /**
   * Returns the time lost in braking from one speed to a lower one, and pulling away to a third.
   */
  private static double slowingSeconds(double before, double least, double after) {
    return square(before - least) / (2 * BRAKING * before)
        + square(after - least) / (2 * ACCELERATION * after);
  }

  /** Returns the fuel for reaching an edge's limit and for drag along it, in seconds. */
  private double fuel(int edge, double entrySpeedSquared) {
    double limitSquared = square(graph.speedMetresPerSecond(edge));
    double regain = REGAIN_SECONDS * (limitSquared - entrySpeedSquared) / CRUISE_SQUARED;
    double drag = Math.max(0, limitSquared - CRUISE_SQUARED) / DRAG_SQUARED;
    return fuelWeight * (regain + drag * graph.freeFlowSeconds(edge));
  }

  private static double square(double value) {
    return value * value;
  }
}
