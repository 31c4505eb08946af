package org.metis.routing;

import java.util.function.IntToDoubleFunction;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/**
 * The turns that one vehicle class may take, and the least that each costs.
 *
 * <p>Least costs are whole <i>ticks</i>, so that sums of them are exact. Each is asked for when a
 * search first meets its turn. Threads may share this: two that race store the same number.
 */
final class TurnGraph {
  /** The cost of a tick, a power of two. */
  static final double TICK = 0x1p-10;

  /** Stands for any cost of six days or more, and for no path. Twice as much still fits an int. */
  static final int FAR = 1 << 29;

  final RoadGraph roads;
  final VehicleClass vehicleClass;

  /**
   * Per turn: the edge that it enters, or {@link RoadGraph#ABSENT} if the class may not take it.
   */
  final int[] head;

  /** The turns into an edge are the arcs from {@code firstArc[edge]} to the next edge's first. */
  final int[] firstArc;

  /** Per arc: the edge that its turn leaves. */
  final int[] arcTail;

  private final int[] arcTurn;
  private final IntToDoubleFunction leastCost;

  /** Per turn: the complement of its ticks, so that 0 means not yet asked for. */
  private final int[] knownTicks;

  /** The same per arc, so that a backward search reads memory in order. */
  private final int[] knownArcTicks;

  TurnGraph(RoadGraph roads, VehicleClass vehicleClass, IntToDoubleFunction leastCost) {
    this.roads = roads;
    this.vehicleClass = vehicleClass;
    this.leastCost = leastCost;
    knownTicks = new int[roads.turnCount()];
    head = new int[roads.turnCount()];
    firstArc = new int[roads.edgeCount() + 1];
    for (int turn = 0; turn < head.length; turn++) {
      head[turn] = RoadGraph.ABSENT;
      if (roads.turnAccess(turn).allows(vehicleClass)) {
        head[turn] = roads.toEdge(turn);
        firstArc[head[turn]]++;
      }
    }
    for (int edge = 0; edge < roads.edgeCount(); edge++) {
      firstArc[edge + 1] += firstArc[edge];
    }
    arcTurn = new int[firstArc[roads.edgeCount()]];
    arcTail = new int[arcTurn.length];
    knownArcTicks = new int[arcTurn.length];
    for (int turn = 0; turn < head.length; turn++) {
      if (head[turn] != RoadGraph.ABSENT) {
        int arc = --firstArc[head[turn]];
        arcTurn[arc] = turn;
        arcTail[arc] = roads.fromEdge(turn);
      }
    }
  }

  /** Returns a turn's least cost, rounded down. */
  int leastTicks(int turn) {
    int known = knownTicks[turn];
    return known == 0 ? ask(turn) : ~known;
  }

  /** Returns the least cost of an arc's turn. */
  int arcTicks(int arc) {
    int known = knownArcTicks[arc];
    return known == 0 ? askByArc(arc) : ~known;
  }

  /** Tells whether a backward search has tried the turns into an edge. */
  boolean knowsTurnsInto(int edge) {
    return firstArc[edge] == firstArc[edge + 1] || knownArcTicks[firstArc[edge]] != 0;
  }

  private int askByArc(int arc) {
    int ticks = leastTicks(arcTurn[arc]);
    knownArcTicks[arc] = ~ticks;
    return ticks;
  }

  private int ask(int turn) {
    double cost = leastCost.applyAsDouble(turn);
    if (!(cost >= 0)) {
      throw new IllegalArgumentException(
          "the empty cost from edge '%s' to edge '%s' must be at least 0, but was %s"
              .formatted(
                  roads.edgeId(roads.fromEdge(turn)), roads.edgeId(roads.toEdge(turn)), cost));
    }
    int ticks = (int) Math.min(FAR, cost / TICK);
    knownTicks[turn] = ~ticks;
    return ticks;
  }
}
