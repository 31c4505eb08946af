package org.metis.forecast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.junction.Junctions;

/** What the prices need to know of each turn, taken from {@link Junctions} into flat arrays. */
final class Turns {
  /** A signal that its plan never turns green still lets a vehicle through in the end. */
  private static final double LEAST_GREEN = 0.03;

  /** Per node: its turns in ascending order, so that those from one edge are adjacent. */
  final int[][] at;

  final int[] junction;
  final int[] approach;
  final int[] laneBits;
  final double[] metresPerSecond;

  /** The time across the junction, less what the edges' own times already cover of it. */
  final double[] crossingSeconds;

  final double[] green;
  final double[] cycleSeconds;
  final boolean[] yields;

  /** The turns that each gives way to, as positions among its junction's turns. */
  final int[][] foes;

  private final RoadGraph graph;

  Turns(RoadGraph graph) {
    this.graph = graph;
    int count = graph.turnCount();
    at = new int[graph.nodeCount()][];
    junction = new int[count];
    approach = new int[count];
    laneBits = new int[count];
    metresPerSecond = new double[count];
    crossingSeconds = new double[count];
    green = new double[count];
    cycleSeconds = new double[count];
    yields = new boolean[count];
    foes = new int[count][];
    Junctions junctions = Junctions.of(graph);
    for (int node = 0; node < at.length; node++) {
      at[node] = turnsAt(node);
      double insideMetres = 2 * junctions.insideMetres(node);
      for (int turn : at[node]) {
        junction[turn] = node;
        describeWay(turn, junctions.movement(turn), insideMetres);
        describeRightOfWay(turn, junctions);
      }
    }
  }

  private int[] turnsAt(int node) {
    var turns = new IntArrayList();
    for (int edge : graph.edgesEntering(node)) {
      for (int turn = graph.firstTurn(edge); turn < graph.firstTurn(edge + 1); turn++) {
        turns.add(turn);
      }
    }
    return turns.toIntArray();
  }

  private void describeWay(int turn, Movement movement, double insideMetres) {
    approach[turn] = graph.fromEdge(turn);
    laneBits[turn] = movement.laneBits();
    double limit =
        Math.min(
            graph.speedMetresPerSecond(approach[turn]),
            graph.speedMetresPerSecond(graph.toEdge(turn)));
    metresPerSecond[turn] = Math.min(limit, movement.speedMetresPerSecond().orElseThrow());
    crossingSeconds[turn] =
        graph
            .movement(turn)
            .crossingSeconds()
            .orElse(Math.max(0, movement.crossingSeconds().orElseThrow() - insideMetres / limit));
    green[turn] = Math.max(LEAST_GREEN, graph.movement(turn).greenShare());
    cycleSeconds[turn] = graph.movement(turn).cycleSeconds();
  }

  /** At a signal only oncoming foes count, since the cross traffic stands at red. */
  private void describeRightOfWay(int turn, Junctions junctions) {
    RightOfWay right = graph.movement(turn).rightOfWay();
    int[] others = right == RightOfWay.PRIORITY ? IntArrays.EMPTY_ARRAY : junctions.foes(turn);
    var positions = new IntArrayList(others.length);
    for (int foe : others) {
      if (!isSignalled(turn) || !isSignalled(foe) || junctions.isOncoming(turn, foe)) {
        positions.add(Arrays.binarySearch(at[junction[turn]], foe));
      }
    }
    foes[turn] = positions.isEmpty() ? IntArrays.EMPTY_ARRAY : positions.toIntArray();
    yields[turn] = !positions.isEmpty() || (right == RightOfWay.YIELD && !isSignalled(turn));
  }

  private boolean isSignalled(int turn) {
    return graph.movement(turn).cycleSeconds() > 0;
  }
}
