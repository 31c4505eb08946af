package org.metis.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.graph.internal.Groups;

/** What the model needs to know of each turn: the input's word, or else what the layout implies. */
final class Turns {
  /** A signal that its plan never turns green still lets a vehicle through in the end. */
  private static final double LEAST_GREEN = 0.03;

  /** The length of the arc on which a vehicle turns. */
  private static final double ARC_METRES = 12;

  /** The sideways acceleration that drivers accept, as in SUMO's netconvert, in m/s². */
  private static final double CORNERING = 5.5;

  /** A bend below this needs no braking. */
  private static final double STRAIGHT_RADIANS = Math.PI / 12;

  private static final int[] NO_FOES = {};

  /** Per node: its turns in ascending order, so that those from one edge are adjacent. */
  final int[][] at;

  final int[] junction;
  final int[] approach;
  final int[] laneBits;
  final double[] metresPerSecond;
  final double[] crossingSeconds;
  final double[] green;
  final double[] cycleSeconds;
  final boolean[] yields;

  /** The turns that each gives way to, as positions among its junction's turns. */
  final int[][] foes;

  Turns(RoadGraph graph) {
    int count = graph.turnCount();
    approach = IntStream.range(0, count).map(graph::fromEdge).toArray();
    junction = Arrays.stream(approach).map(graph::toNode).toArray();
    var byJunction = new Groups(graph.nodeCount(), junction);
    at = IntStream.range(0, graph.nodeCount()).mapToObj(byJunction::of).toArray(int[][]::new);
    laneBits = new int[count];
    metresPerSecond = new double[count];
    crossingSeconds = new double[count];
    green = new double[count];
    cycleSeconds = new double[count];
    yields = new boolean[count];
    foes = new int[count][];
    var layout = new Layout(graph);
    boolean knowsFoes = IntStream.range(0, count).anyMatch(turn -> graph.foes(turn).length > 0);
    for (int turn = 0; turn < count; turn++) {
      describeWay(graph, layout, turn);
      describeRightOfWay(graph, layout, turn, knowsFoes);
    }
  }

  private void describeWay(RoadGraph graph, Layout layout, int turn) {
    Movement known = graph.movement(turn);
    int lanes = Math.min(Integer.SIZE, graph.lanes(approach[turn]));
    laneBits[turn] = known.laneBits() != 0 ? known.laneBits() : -1 >>> (Integer.SIZE - lanes);
    double limit =
        Math.min(
            graph.speedMetresPerSecond(approach[turn]),
            graph.speedMetresPerSecond(graph.toEdge(turn)));
    double speed =
        Math.min(limit, known.speedMetresPerSecond().orElseGet(() -> cornering(layout, turn)));
    metresPerSecond[turn] = speed;
    // Edges with no word on the junction run to its centre, and so cover the arc at their limit.
    crossingSeconds[turn] = known.crossingSeconds().orElse(ARC_METRES / speed - ARC_METRES / limit);
    green[turn] = Math.max(LEAST_GREEN, known.greenShare());
    cycleSeconds[turn] = known.cycleSeconds();
  }

  private static double cornering(Layout layout, int turn) {
    double bend = Math.abs(layout.leftRadians(turn));
    return bend < STRAIGHT_RADIANS
        ? Double.POSITIVE_INFINITY
        : Math.sqrt(CORNERING * ARC_METRES / bend);
  }

  private void describeRightOfWay(RoadGraph graph, Layout layout, int turn, boolean knowsFoes) {
    RightOfWay right = graph.movement(turn).rightOfWay();
    int[] own = at[junction[turn]];
    boolean signalled = isSignalled(graph, turn);
    int[] others =
        right == RightOfWay.PRIORITY
            ? NO_FOES
            : knowsFoes ? graph.foes(turn) : layout.foes(turn, own);
    foes[turn] =
        others.length == 0
            ? NO_FOES
            : Arrays.stream(others)
                .filter(
                    foe ->
                        !(signalled && isSignalled(graph, foe) && layout.comeCrosswise(turn, foe)))
                .map(foe -> Arrays.binarySearch(own, foe))
                .filter(position -> position >= 0)
                .toArray();
    yields[turn] = foes[turn].length > 0 || (right == RightOfWay.YIELD && !signalled);
  }

  private static boolean isSignalled(RoadGraph graph, int turn) {
    return graph.movement(turn).cycleSeconds() > 0;
  }
}
