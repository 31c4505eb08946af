package org.metis.forecast;

import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;

/**
 * How a lone vehicle fares at a signal, given the signals before it. One that keeps step with it
 * sends vehicles at certain times of the cycle, which may be all green or all red.
 */
final class GreenWave {
  /** The times within a cycle at which vehicles are tried. */
  static final int SAMPLES = 24;

  /** A platoon has dispersed after this time. */
  private static final double REACH_SECONDS = 90;

  /** The share of an edge's vehicles that have turned onto it at a signal, and at a side road. */
  private static final double TURNING_AT_SIGNAL = 0.25;

  private static final double TURNING_ELSEWHERE = 0.08;

  /** The mean wait. */
  double waitSeconds;

  /** The chance of a stop. */
  double stoppingShare;

  private final Streets streets;
  private final Motion motion;
  private final Cycle cycle;
  private double randomShare = 1;

  GreenWave(Streets streets, Motion motion, int turn, Cycle cycle) {
    this.streets = streets;
    this.motion = motion;
    this.cycle = cycle;
    walkBack(streets.graph.fromEdge(turn));
    waitSeconds += randomShare * cycle.meanWaitSeconds();
    stoppingShare += randomShare * (1 - cycle.secondsOf(Cycle.GREEN) / cycle.seconds);
  }

  /** Follows the road back to the signal before. Most vehicles came straight along it. */
  private void walkBack(int approach) {
    int edge = approach;
    double share = 1;
    double seconds = motion.cruisingSeconds(edge);
    for (int step = 0; step < Streets.MOST_EDGES && seconds < REACH_SECONDS; step++) {
      int straight = streets.straightInto(edge);
      if (straight == RoadGraph.ABSENT) {
        return;
      }
      Movement movement = streets.movement(straight);
      boolean isSignalled = movement.signal().isPresent();
      int[] turns = streets.turnsInto(edge);
      double turning =
          turns.length == 1 ? 0 : share * (isSignalled ? TURNING_AT_SIGNAL : TURNING_ELSEWHERE);
      share -= turning;
      for (int turn : turns) {
        release(turn, turn == straight ? share : turning / (turns.length - 1), seconds);
      }
      if (isSignalled) {
        return;
      }
      edge = streets.graph.fromEdge(straight);
      seconds += movement.crossingSeconds().orElseThrow() + motion.cruisingSeconds(edge);
    }
  }

  /** Counts the vehicles that come from a turn, if its signal keeps step with this one. */
  private void release(int turn, double share, double beyondSeconds) {
    Movement movement = streets.movement(turn);
    Cycle before = movement.signal().isPresent() ? new Cycle(movement) : null;
    if (before == null || !before.keepsStepWith(cycle)) {
      return;
    }
    randomShare -= share;
    double driving = movement.crossingSeconds().orElseThrow() + beyondSeconds;
    double pulling = motion.start(streets.graph.toEdge(turn)).pullingSeconds();
    for (int i = 0; i < SAMPLES; i++) {
      double comes = (i + 0.5) * cycle.seconds / SAMPLES;
      double held = before.waitSeconds(comes);
      // Drivers' speeds differ by a tenth either way, and up to three cars stand ahead at a red.
      double leaves = held > 0 ? comes + held + pulling + Car.HEADWAY_SECONDS * (i % 4) : comes;
      double wait = cycle.waitSeconds(leaves + driving * (0.9 + 0.1 * (i % 3)));
      waitSeconds += share * wait / SAMPLES;
      stoppingShare += wait > 0 ? share / SAMPLES : 0;
    }
  }
}
