package org.metis.graph;

import java.util.BitSet;

/** How far each turn bends, and which turns cross the oncoming traffic. */
final class TurnAngles {
  private static final double FULL_CIRCLE = 2 * Math.PI;

  /** A gentler bend is a road that goes on, not a turn off it. */
  private static final double LEAST_TURN_RADIANS = Math.PI / 4;

  /** A bend this near to a half circle is a U-turn, whichever way its angle was rounded. */
  private static final double U_TURN_RADIANS = Math.PI - 0.01;

  final BitSet crossing = new BitSet();
  private final RoadGraph graph;

  /** The direction of travel at each edge's start and end, anticlockwise from east, or NaN. */
  private final double[] startHeading;

  private final double[] endHeading;

  TurnAngles(RoadGraph graph) {
    this.graph = graph;
    startHeading = new double[graph.edgeCount()];
    endHeading = new double[graph.edgeCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double[] shape = graph.shape(edge);
      startHeading[edge] = heading(shape, 0, 2);
      endHeading[edge] = heading(shape, shape.length - 4, -2);
    }
    int toOncoming = graph.drivingSide() == DrivingSide.RIGHT ? 1 : -1;
    for (int turn = 0; turn < graph.turnCount(); turn++) {
      double bend = toOncoming * leftRadians(turn);
      boolean turnsOff = bend > LEAST_TURN_RADIANS && hasSideRoad(turn);
      crossing.set(turn, turnsOff || Math.abs(bend) > U_TURN_RADIANS);
    }
  }

  double leftRadians(int turn) {
    double bend = startHeading[graph.toEdge(turn)] - endHeading[graph.fromEdge(turn)];
    return Double.isNaN(bend) ? 0 : bend - FULL_CIRCLE * Math.rint(bend / FULL_CIRCLE);
  }

  /** Tells a junction from a corner, where one road bends and meets no other. */
  private boolean hasSideRoad(int turn) {
    int in = graph.fromEdge(turn);
    int out = graph.toEdge(turn);
    int before = graph.fromNode(in);
    int after = graph.toNode(out);
    for (int edge : graph.edgesEntering(graph.toNode(in))) {
      if (edge != in && graph.fromNode(edge) != after) {
        return true;
      }
    }
    for (int edge : graph.edgesLeaving(graph.toNode(in))) {
      if (edge != out && graph.toNode(edge) != before) {
        return true;
      }
    }
    return before == after;
  }

  /** Returns the heading of the first segment with a length, going from one end by steps. */
  private static double heading(double[] shape, int first, int step) {
    for (int at = first; at >= 0 && at <= shape.length - 4; at += step) {
      double east = shape[at + 2] - shape[at];
      double north = shape[at + 3] - shape[at + 1];
      if (east != 0 || north != 0) {
        return StrictMath.atan2(north, east);
      }
    }
    return Double.NaN;
  }
}
