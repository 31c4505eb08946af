package org.metis.forecast;

import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;

/**
 * The road between a turn's signal and a near one. Once the road before has run dry, or the road
 * beyond has filled, a green serves only while the other signal is green too.
 *
 * @param cars what the road holds, for each of the turn's lanes
 * @param openShare the share of the turn's green in which the other signal lets vehicles pass
 */
record Storage(double cars, double openShare) {
  static final Storage UNLIMITED = new Storage(Double.POSITIVE_INFINITY, 1);

  /** Drivers who have waited for long push into a junction. */
  private static final double LEAST_OPEN_SHARE = 0.05;

  /** Nobody changes lanes on a road that is shorter than this. */
  private static final double LANE_CHANGE_METRES = 4 * Car.METRES;

  /** Returns the road from the signal before a turn. */
  static Storage before(Streets streets, Motion motion, int turn, Cycle cycle) {
    int other = turn;
    double metres = 0;
    double seconds = 0;
    for (int step = 0; step < Streets.MOST_EDGES; step++) {
      int edge = streets.graph.fromEdge(other);
      metres += streets.graph.lengthMetres(edge);
      other = metres > Streets.NEAR_METRES ? RoadGraph.ABSENT : streets.straightInto(edge);
      if (other == RoadGraph.ABSENT) {
        break;
      }
      Movement movement = streets.movement(other);
      seconds += movement.crossingSeconds().orElseThrow() + motion.cruisingSeconds(edge);
      if (movement.signal().isPresent()) {
        return new Storage(metres / Car.METRES, openShare(cycle, movement, -seconds));
      }
    }
    return UNLIMITED;
  }

  /** Returns the road to the signal beyond a turn. */
  static Storage beyond(Streets streets, Motion motion, int turn, Cycle cycle) {
    double ownLanes = Integer.bitCount(streets.movement(turn).laneBits());
    int other = turn;
    double metres = 0;
    double roomMetres = 0;
    double seconds = 0;
    for (int step = 0; step < Streets.MOST_EDGES; step++) {
      int edge = streets.graph.toEdge(other);
      seconds += streets.movement(other).crossingSeconds().orElseThrow();
      seconds += motion.cruisingSeconds(edge);
      metres += streets.graph.lengthMetres(edge);
      other = metres > Streets.NEAR_METRES ? RoadGraph.ABSENT : streets.straightOn(edge);
      if (other == RoadGraph.ABSENT) {
        break;
      }
      Movement movement = streets.movement(other);
      double spread =
          metres < LANE_CHANGE_METRES ? 1 : Integer.bitCount(movement.laneBits()) / ownLanes;
      roomMetres += spread * streets.graph.lengthMetres(edge);
      if (movement.signal().isPresent()) {
        return new Storage(roomMetres / Car.METRES, openShare(cycle, movement, seconds));
      }
    }
    return UNLIMITED;
  }

  /** Returns how much of a green serves vehicles. */
  double usedSeconds(double greenSeconds, double headwaySeconds) {
    double stored = cars * headwaySeconds;
    return greenSeconds > stored ? stored + (greenSeconds - stored) * openShare : greenSeconds;
  }

  private static double openShare(Cycle own, Movement other, double laterSeconds) {
    var theirs = new Cycle(other);
    if (!theirs.keepsStepWith(own)) {
      return Math.max(LEAST_OPEN_SHARE, other.greenShare());
    }
    int green = 0;
    int both = 0;
    for (int i = 0; i < GreenWave.SAMPLES; i++) {
      double seconds = (i + 0.5) * own.seconds / GreenWave.SAMPLES;
      if (own.waitSeconds(seconds) == 0) {
        green++;
        both += theirs.waitSeconds(seconds + laterSeconds) == 0 ? 1 : 0;
      }
    }
    return green == 0 ? 1 : Math.max(LEAST_OPEN_SHARE, (double) both / green);
  }
}
