package org.metis.traffic.engine;

import java.util.BitSet;
import java.util.List;
import org.metis.graph.Signal;

/** The loop in a lane by which an actuated signal sees that vehicles are still coming. */
final class Detector {
  /** SUMO lays the loop this long before the stop line, at the lane's limit. */
  private static final double LEAD_SECONDS = 2;

  /** It lays it no further back than the queue that the shortest green clears, at this rate. */
  private static final double HEADWAY_SECONDS = 1.9;

  private static final double CAR_METRES = 7.5;

  private final Lights lights;
  private final BitSet phases = new BitSet();
  private final double metres;

  /**
   * Lays a loop. It counts in the phases that serve every turn from its lane, since in another a
   * waiting vehicle would hold the green for ever.
   */
  Detector(Lane lane, Lights lights, Signal signal, List<String> lightsOfTurns) {
    this.lights = lights;
    double leadMetres = LEAD_SECONDS * lane.limitMetresPerSecond;
    for (int phase = 0; phase < signal.phases().size(); phase++) {
      boolean servesAll = true;
      boolean protectsOne = lane.road.lanes.length == 1;
      for (String turn : lightsOfTurns) {
        char light = turn.charAt(phase);
        servesAll &= light == 'G' || light == 'g';
        protectsOne |= light == 'G';
      }
      if (servesAll && protectsOne) {
        phases.set(phase);
        leadMetres =
            Math.min(
                leadMetres,
                (signal.phases().get(phase).leastSeconds() / HEADWAY_SECONDS + 0.5) * CAR_METRES);
      }
    }
    metres = Math.max(0, lane.metres - leadMetres);
  }

  /** Tells the signal if a car was over the loop in the second that it has just driven. */
  void see(Car car, long second) {
    if (car.metres >= metres
        && car.rear() - car.speed <= metres
        && phases.get(lights.phaseAt(second))) {
      lights.extend(second);
    }
  }
}
