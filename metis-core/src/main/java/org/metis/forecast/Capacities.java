package org.metis.forecast;

import java.util.Arrays;
import org.metis.graph.RoadGraph;

/** What a turn can take, as a headway: the seconds for which each vehicle uses up its lane. */
final class Capacities {
  /** The headway of a queue that moves off straight ahead: 1,900 vehicles a lane and hour. */
  private static final double SATURATED_SECONDS = 3600.0 / 1900;

  /** The gap in a stream that a driver needs to cross or join it, and loses on each one refused. */
  static final double GAP_SECONDS = 4.5;

  /** Impatient drivers force their way in, so no stream holds them up by more than this factor. */
  private static final double GREATEST_HINDRANCE = 12.5;

  /** The flow of drivers who each look before they go, as a share of a moving queue's. */
  private static final double YIELDING_FLOW = 0.67;

  /** A queue flows in full from this turning speed up, and falls linearly to the crawling share. */
  private static final double FULL_FLOW_METRES_PER_SECOND = 10;

  private static final double CRAWLING_FLOW = 0.55;

  /** Between the Highway Capacity Manual's 0.5 for fixed signals and its least for actuated. */
  private static final double SIGNAL_RANDOMNESS = 0.3;

  /** Traffic with the right of way hardly queues until it nears capacity. */
  private static final double PRIORITY_RANDOMNESS = 0.1;

  /** The road that a standing car takes up. */
  private static final double CAR_METRES = 7.5;

  /** Foes bunch into the green, but a shorter one than this is a phase of the turn's own. */
  private static final double LEAST_SHARED_GREEN = 0.3;

  /** Each turn's headway while no foe comes. */
  final double[] headwaySeconds;

  /** The gap that each turn needs, stretched as far as its foes bunch. */
  final double[] gapSeconds;

  /** How irregularly each turn is served, 0 to 1, which lengthens its queue below capacity. */
  final double[] randomness;

  Capacities(RoadGraph graph, Turns turns) {
    headwaySeconds = new double[graph.turnCount()];
    Arrays.setAll(headwaySeconds, turn -> headway(graph, turns, turn));
    gapSeconds = new double[graph.turnCount()];
    Arrays.setAll(gapSeconds, t -> GAP_SECONDS / Math.max(LEAST_SHARED_GREEN, turns.green[t]));
    randomness = new double[graph.turnCount()];
    Arrays.setAll(randomness, turn -> randomness(turns, turn));
  }

  /**
   * Returns the factor by which foes stretch a headway. A gap in a random stream is free with
   * chance {@code exp(-n)}; the series for its inverse is fast, and the same on every JDK.
   *
   * @param n the foes that are expected within one gap
   */
  static double hindrance(double n) {
    return Math.min(GREATEST_HINDRANCE, 1 + n * (1 + n * (0.5 + n * (1.0 / 6 + n * (1.0 / 24)))));
  }

  private static double randomness(Turns turns, int turn) {
    if (turns.green[turn] < 1) {
      return SIGNAL_RANDOMNESS;
    }
    return turns.yields[turn] ? 1 : PRIORITY_RANDOMNESS;
  }

  private static double headway(RoadGraph graph, Turns turns, int turn) {
    double pace = Math.min(1, turns.metresPerSecond[turn] / FULL_FLOW_METRES_PER_SECOND);
    double flow =
        turns.green[turn]
            * (CRAWLING_FLOW + (1 - CRAWLING_FLOW) * pace)
            * (turns.yields[turn] ? YIELDING_FLOW : 1);
    double headway = SATURATED_SECONDS / flow;
    double cycleSeconds = turns.cycleSeconds[turn];
    return cycleSeconds == 0
        ? headway
        : headway / usedGreen(graph, turns, turns.approach[turn], cycleSeconds / headway);
  }

  /**
   * Returns the share of a green that finds vehicles to serve. A short approach soon runs dry, and
   * the rest of the green serves only while the signal before it is green too.
   */
  private static double usedGreen(RoadGraph graph, Turns turns, int approach, double perGreen) {
    double stored = Math.min(1, graph.lengthMetres(approach) / CAR_METRES / perGreen);
    double fed =
        Arrays.stream(graph.edgesEntering(graph.fromNode(approach)))
            .map(previous -> graph.turnBetween(previous, approach))
            .filter(turn -> turn != RoadGraph.ABSENT)
            .mapToDouble(turn -> turns.green[turn])
            .max()
            .orElse(1);
    return stored + (1 - stored) * fed;
  }
}
