package org.metis.forecast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;
import org.metis.junction.Junctions;

/** Follows roads and lanes from turn to turn. Not thread-safe. */
final class Streets {
  /** A walk along a road ends after this many edges, however short they are. */
  static final int MOST_EDGES = 12;

  /** Drivers choose their lane, and a queue is felt, from this far before a junction. */
  static final double NEAR_METRES = 250;

  /** How many turns' movements are kept, since inferring one is slow. A power of two. */
  private static final int KEPT = 1024;

  final RoadGraph graph;
  final Junctions junctions;
  private final int[] keptTurns = new int[KEPT];
  private final @Nullable Movement[] keptMovements = new Movement[KEPT];

  Streets(RoadGraph graph) {
    this.graph = graph;
    junctions = Junctions.of(graph);
  }

  /** Returns a turn's movement, with nothing unknown. */
  Movement movement(int turn) {
    int slot = turn & (KEPT - 1);
    Movement movement = keptMovements[slot];
    if (movement == null || keptTurns[slot] != turn) {
      movement = junctions.movement(turn);
      keptTurns[slot] = turn;
      keptMovements[slot] = movement;
    }
    return movement;
  }

  /** Returns a node's turns in ascending order, so that those from one edge are adjacent. */
  int[] turnsAt(int node) {
    var turns = new IntArrayList();
    for (int edge : graph.edgesEntering(node)) {
      for (int turn = graph.firstTurn(edge); turn < graph.firstTurn(edge + 1); turn++) {
        turns.add(turn);
      }
    }
    return turns.toIntArray();
  }

  /** Returns the turns that lead onto an edge, but for U-turns. */
  int[] turnsInto(int edge) {
    int[] previous = graph.edgesEntering(graph.fromNode(edge));
    int[] turns = new int[previous.length];
    int count = 0;
    for (int from : previous) {
      int turn = graph.turnBetween(from, edge);
      if (turn != RoadGraph.ABSENT && !isUTurn(turn)) {
        turns[count++] = turn;
      }
    }
    return Arrays.copyOf(turns, count);
  }

  /** Returns the straightest turn onto an edge, or {@link RoadGraph#ABSENT}. */
  int straightInto(int edge) {
    int straightest = RoadGraph.ABSENT;
    for (int turn : turnsInto(edge)) {
      straightest = straighter(straightest, turn);
    }
    return straightest;
  }

  /** Returns the straightest turn off an edge, or {@link RoadGraph#ABSENT}. */
  int straightOn(int edge) {
    int straightest = RoadGraph.ABSENT;
    for (int turn = graph.firstTurn(edge); turn < graph.firstTurn(edge + 1); turn++) {
      straightest = isUTurn(turn) ? straightest : straighter(straightest, turn);
    }
    return straightest;
  }

  boolean isUTurn(int turn) {
    return graph.fromNode(graph.fromEdge(turn)) == graph.toNode(graph.toEdge(turn));
  }

  /**
   * Returns the share of a turn's lanes that drivers use. They keep out of one from which they
   * would soon have to change, and half of them out of one that soon turns off.
   */
  double usedLaneShare(int turn) {
    Movement movement = movement(turn);
    int lanes = Integer.bitCount(movement.laneBits());
    double used = 0;
    for (int bits = movement.laneBits(); bits != 0 && lanes > 1; bits &= bits - 1) {
      used += onwardUse(turn, Integer.lowestOneBit(bits));
    }
    return Math.max(1, used) / lanes;
  }

  private double onwardUse(int first, int firstLane) {
    int turn = first;
    int laneBits = firstLane;
    double metres = 0;
    for (int step = 0; step < MOST_EDGES; step++) {
      int edge = graph.toEdge(turn);
      laneBits = exitLaneBits(turn, laneBits);
      metres += graph.lengthMetres(edge);
      turn = metres > NEAR_METRES ? RoadGraph.ABSENT : straightOn(edge);
      if (turn == RoadGraph.ABSENT) {
        break;
      }
      if ((laneBits & movement(turn).laneBits()) == 0) {
        return turnsOff(edge, laneBits) ? 0.5 : 0;
      }
    }
    return 1;
  }

  private int exitLaneBits(int turn, int laneBits) {
    Movement movement = movement(turn);
    int exits = 0;
    for (int bits = laneBits & movement.laneBits(); bits != 0; bits &= bits - 1) {
      exits |= movement.exitLaneBits(Integer.numberOfTrailingZeros(bits));
    }
    return exits;
  }

  private boolean turnsOff(int edge, int laneBits) {
    for (int turn = graph.firstTurn(edge); turn < graph.firstTurn(edge + 1); turn++) {
      if (!isUTurn(turn) && (movement(turn).laneBits() & laneBits) != 0) {
        return true;
      }
    }
    return false;
  }

  private int straighter(int known, int turn) {
    return known == RoadGraph.ABSENT
            || Math.abs(graph.leftRadians(turn)) < Math.abs(graph.leftRadians(known))
        ? turn
        : known;
  }
}
