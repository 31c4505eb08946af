package org.metis.traffic.engine;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.metis.graph.RoadGraph;

/** An edge that some route uses: its lanes from stop line to stop line. */
final class Road {
  /** An edge that lies wholly inside its junctions keeps this much. */
  private static final double LEAST_METRES = 0.2;

  final int edge;
  final Lane[] lanes;
  final double metres;

  /** How much of the edge lies in the junction before its lanes begin. */
  final double setBackMetres;

  /** The edge's limit, or less if its free-flow time says so. */
  final double freeMetresPerSecond;

  final Ledger.Page page;

  /** The crossings of each turn out of the edge, once a route has taken that turn. */
  final Crossing[] @Nullable [] exits;

  /** The cars that wait to enter the road from its side, in order. */
  final ArrayDeque<Car> starters = new ArrayDeque<>(0);

  Road(RoadGraph graph, int edge, double startInside, double endInside, Ledger.Page page) {
    this.edge = edge;
    this.page = page;
    double length = graph.lengthMetres(edge);
    metres = Math.max(Math.min(length, LEAST_METRES), length - startInside - endInside);
    setBackMetres = Math.min(startInside, length - metres);
    double limit = graph.speedMetresPerSecond(edge);
    double seconds = graph.freeFlowSeconds(edge);
    freeMetresPerSecond = length > 0 && seconds > 0 ? Math.min(limit, length / seconds) : limit;
    lanes = new Lane[Math.min(Integer.SIZE, graph.lanes(edge))];
    for (int i = 0; i < lanes.length; i++) {
      lanes[i] = new Lane(this, i, metres, freeMetresPerSecond);
      if (i > 0) {
        lanes[i].inner = lanes[i - 1];
        lanes[i - 1].outer = lanes[i];
      }
    }
    exits = new Crossing[graph.firstTurn(edge + 1) - graph.firstTurn(edge)][];
  }

  /** Returns the point of the lanes that is nearest to a point of the edge. */
  double onLane(double edgeMetres) {
    return Math.max(0, Math.min(metres, edgeMetres - setBackMetres));
  }
}
