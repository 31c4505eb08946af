package org.metis.forecast;

import static org.metis.forecast.Car.ACCELERATION;
import static org.metis.forecast.Car.BRAKING;

import org.metis.forecast.Forecast.Objective;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;

/** The time and fuel that the {@link Car} needs to brake, turn, pull away and cruise. */
final class Motion {
  /** Fuel is counted in seconds of cruising at 14 m/s, of which this is the square. */
  private static final double CRUISE_SQUARED = 196;

  /** The price of the fuel that takes a car from rest to cruising speed. */
  private static final double REGAIN_SECONDS = 4;

  /** Drag doubles the price of a second at this much more than the cruising speed's square. */
  private static final double DRAG_SQUARED = 500;

  private final RoadGraph graph;
  private final Streets streets;
  private final double fuelWeight;

  /** Each edge's top speed, or 0 until it is asked for. */
  private final float[] topSpeeds;

  /**
   * One way along an edge and through the turn before it, with no wait.
   *
   * @param seconds its time
   * @param fuel the price of its fuel, in seconds
   * @param pullingSeconds the part of its time that is lost in gaining speed
   */
  record Passage(double seconds, double fuel, double pullingSeconds) {}

  Motion(Streets streets, Objective objective) {
    this.streets = streets;
    graph = streets.graph;
    fuelWeight = objective == Objective.TIME ? 0 : 1;
    topSpeeds = new float[graph.edgeCount()];
  }

  /** Returns the passage along an edge from a standstill. */
  Passage start(int edge) {
    double pulling = lostSeconds(0, topSpeed(edge), ACCELERATION);
    return new Passage(pulling + cruisingSeconds(edge), fuel(edge, 0), pulling);
  }

  /**
   * Returns the passage of a car that need not wait.
   *
   * @param looks whether its driver must be able to stop until the view of the other roads opens
   */
  Passage rolling(int turn, boolean looks) {
    Movement movement = streets.movement(turn);
    double speed = Double.POSITIVE_INFINITY;
    if (movement.hasStopSign()) {
      speed = 0;
    } else if (looks) {
      // Krauß's safe speed, with half a second to react.
      speed = Math.sqrt(2 * BRAKING * movement.sightMetres() + square(BRAKING / 2)) - BRAKING / 2;
    }
    return through(turn, speed, true);
  }

  /** Returns the passage after a wait at the line, which covers the time for braking. */
  Passage afterWait(int turn) {
    return through(turn, 0, false);
  }

  /** Returns the time along an edge at its top speed. */
  double cruisingSeconds(int edge) {
    return graph.lengthMetres(edge) / pace(topSpeed(edge));
  }

  private Passage through(int turn, double greatestSpeed, boolean brakes) {
    Movement movement = streets.movement(turn);
    int next = graph.toEdge(turn);
    double before = topSpeed(graph.fromEdge(turn));
    double after = topSpeed(next);
    double inside = Math.min(speed(turn), after);
    double atLine = Math.min(greatestSpeed, Math.min(before, inside));
    double metres = speed(turn) * movement.crossingSeconds().orElseThrow();
    // A car that starts slowly may be across before the junction's limit holds it back.
    boolean isHeld = square(inside) - square(atLine) < 2 * ACCELERATION * metres;
    double across = isHeld ? inside : after;
    double pulling =
        lostSeconds(atLine, across, ACCELERATION) + lostSeconds(across, after, ACCELERATION);
    double onEdges = 2 * streets.junctions.insideMetres(graph.fromNode(next)) / pace(after);
    double crossing = Math.max(0, metres / pace(across) - onEdges);
    double braking = brakes ? lostSeconds(atLine, before, BRAKING) : 0;
    return new Passage(
        braking + crossing + pulling + cruisingSeconds(next), fuel(next, atLine), pulling);
  }

  /**
   * Returns the speed that a car can reach on an edge. That is below the limit on a short edge
   * between bends, such as one of a roundabout.
   */
  private double topSpeed(int edge) {
    if (topSpeeds[edge] == 0) {
      double top = graph.speedMetresPerSecond(edge);
      double gain = 2 * ACCELERATION * graph.lengthMetres(edge);
      double loss = 2 * BRAKING * graph.lengthMetres(edge);
      if (square(top) > gain * BRAKING / (ACCELERATION + BRAKING)) {
        double in = square(entrySpeed(edge));
        double out = square(exitSpeed(edge));
        double peak = (BRAKING * (in + gain) + ACCELERATION * out) / (ACCELERATION + BRAKING);
        top = Math.min(top, Math.sqrt(Math.min(peak, Math.min(in + gain, out + loss))));
      }
      topSpeeds[edge] = Math.max(Float.MIN_NORMAL, Math.min(Float.MAX_VALUE, (float) top));
    }
    return topSpeeds[edge];
  }

  private double entrySpeed(int edge) {
    double fastest = 0;
    for (int turn : streets.turnsInto(edge)) {
      fastest = Math.max(fastest, speed(turn));
    }
    return fastest > 0 ? fastest : graph.speedMetresPerSecond(edge);
  }

  private double exitSpeed(int edge) {
    double fastest = 0;
    for (int turn = graph.firstTurn(edge); turn < graph.firstTurn(edge + 1); turn++) {
      fastest = Math.max(fastest, speed(turn));
    }
    return fastest > 0 ? fastest : graph.speedMetresPerSecond(edge);
  }

  private double speed(int turn) {
    return streets.movement(turn).speedMetresPerSecond().orElseThrow();
  }

  /** Returns the fuel for reaching an edge's speed and for drag along it, in seconds. */
  private double fuel(int edge, double entrySpeed) {
    double topSquared = square(topSpeed(edge));
    double regain = REGAIN_SECONDS * (topSquared - square(entrySpeed)) / CRUISE_SQUARED;
    double drag = Math.max(0, topSquared - CRUISE_SQUARED) / DRAG_SQUARED;
    return fuelWeight * (regain + drag * cruisingSeconds(edge));
  }

  /** Returns the mean speed of a driver who aims at this one. */
  private static double pace(double speed) {
    return Math.max(speed - Car.DAWDLING_METRES_PER_SECOND, speed / 2);
  }

  /** Returns the time that a change between two speeds takes beyond keeping the higher. */
  private static double lostSeconds(double low, double high, double rate) {
    return square(high - low) / (2 * rate * high);
  }

  private static double square(double value) {
    return value * value;
  }
}
