package org.metis.forecast;

import java.util.Arrays;
import org.metis.graph.RoadGraph;

/**
 * What the map says of junctions where the input is silent: how sharp a turn is, and whom it gives
 * way to. It assumes that traffic keeps to the right. Without coordinates every turn is straight.
 */
final class Layout {
  private static final double FULL_CIRCLE = 2 * Math.PI;

  /** Sets the two directions of one road apart, each to its own side. */
  private static final double SIDE_RADIANS = 0.01;

  /** Approaches that are this near to head-on count as one road. */
  private static final double OPPOSITE_RADIANS = Math.PI / 4;

  /** A node with more turns than eight roads have is an abstract hub, not a junction. */
  private static final int MOST_TURNS = 64;

  private final RoadGraph graph;

  /** The direction of travel at each edge's start and end, anticlockwise from east, or NaN. */
  private final double[] startHeading;

  private final double[] endHeading;

  Layout(RoadGraph graph) {
    this.graph = graph;
    startHeading = new double[graph.edgeCount()];
    endHeading = new double[graph.edgeCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double[] shape = graph.shape(edge);
      startHeading[edge] = heading(shape, 0);
      endHeading[edge] = heading(shape, shape.length - 4);
    }
  }

  /** Returns how far a turn bends to the left, from -π to π. */
  double leftRadians(int turn) {
    double bend = startHeading[graph.toEdge(turn)] - endHeading[graph.fromEdge(turn)];
    return Double.isNaN(bend) ? 0 : bend - FULL_CIRCLE * Math.rint(bend / FULL_CIRCLE);
  }

  /** Returns those of its junction's turns that a turn must wait for. */
  int[] foes(int turn, int[] junctionTurns) {
    return junctionTurns.length > MOST_TURNS
        ? new int[0]
        : Arrays.stream(junctionTurns)
            .filter(other -> conflict(turn, other) && goesFirst(other, turn))
            .toArray();
  }

  /** Tells whether two turns come from the sides of each other, so that a signal parts them. */
  boolean comeCrosswise(int turn, int other) {
    double apart = endHeading[graph.fromEdge(turn)] - endHeading[graph.fromEdge(other)];
    return Math.abs(anticlockwise(apart) - Math.PI) > OPPOSITE_RADIANS;
  }

  /** Tells whether two turns from different edges merge or cross. */
  private boolean conflict(int turn, int other) {
    if (graph.fromEdge(turn) == graph.fromEdge(other)) {
      return false;
    }
    // Around the junction, crossing turns have their entries and exits in alternation.
    double entry = entry(turn);
    double exit = anticlockwise(exit(turn) - entry);
    return graph.toEdge(turn) == graph.toEdge(other)
        || (anticlockwise(entry(other) - entry) < exit)
            != (anticlockwise(exit(other) - entry) < exit);
  }

  private boolean goesFirst(int other, int turn) {
    boolean cutsAcross = !comeCrosswise(turn, other) && turnsLeft(turn) && !turnsLeft(other);
    if (graph.movement(turn).cycleSeconds() > 0) {
      return cutsAcross; // The signal holds the cross traffic.
    }
    int order = Integer.compare(standing(other), standing(turn));
    if (order == 0) {
      order = Double.compare(rank(graph.fromEdge(other)), rank(graph.fromEdge(turn)));
    }
    return order > 0 || (order == 0 && cutsAcross);
  }

  private int standing(int turn) {
    return switch (graph.movement(turn).rightOfWay()) {
      case YIELD -> 0;
      case UNKNOWN -> 1;
      case PRIORITY -> 2;
    };
  }

  private double rank(int edge) {
    return graph.speedMetresPerSecond(edge) * graph.lanes(edge);
  }

  /** A U-turn counts, whichever way its angle was rounded. */
  private boolean turnsLeft(int turn) {
    double bend = leftRadians(turn);
    return bend > Math.PI / 4 || bend < SIDE_RADIANS - Math.PI;
  }

  private double entry(int turn) {
    return endHeading[graph.fromEdge(turn)] + Math.PI + SIDE_RADIANS;
  }

  private double exit(int turn) {
    return startHeading[graph.toEdge(turn)] - SIDE_RADIANS;
  }

  private static double anticlockwise(double radians) {
    return radians - FULL_CIRCLE * Math.floor(radians / FULL_CIRCLE);
  }

  private static double heading(double[] shape, int at) {
    double east = shape[at + 2] - shape[at];
    double north = shape[at + 3] - shape[at + 1];
    return east == 0 && north == 0 ? Double.NaN : StrictMath.atan2(north, east);
  }
}
