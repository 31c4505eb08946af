package org.metis.baselines.equilibrium;

import java.util.Arrays;

/**
 * A choice between two sets of edges, called left and right, with all the {@link Couple}s of paths
 * that differ in just those edges. Many pairs of places face the same choice, such as between two
 * bridges, and one step settles it for all of them.
 */
final class Swap {
  private static final int MOST_HALVINGS = 60;

  /** A step is too long if the other side ends up dearer by this share of the first difference. */
  private static final double MOST_OVERSHOOT = 0.9;

  private final int[] edges;
  private final int leftCount;
  private final double biasSeconds;

  /** Paths by turns: one with the left edges, then its partner with the right ones. */
  private Path[] paths = {};

  private int pathCount;

  Swap(Couple first) {
    edges = first.edges;
    leftCount = first.leftCount;
    biasSeconds = first.biasSeconds;
  }

  void join(Couple couple) {
    if (pathCount == paths.length) {
      paths = Arrays.copyOf(paths, Math.max(2, 2 * pathCount));
    }
    paths[pathCount++] = couple.left;
    paths[pathCount++] = couple.right;
  }

  /**
   * Moves vehicles from the dearer side to the cheaper, by a step of Newton's method towards equal
   * costs.
   *
   * @param negligibleSeconds an excess that is not worth a move
   * @return the excess before the move: what the dearer side's vehicles would save on the other
   */
  double balance(LoadedEdges loaded, double negligibleSeconds) {
    double difference = leftOverRight(loaded.costs);
    int dearer = difference > 0 ? 0 : 1;
    double movable = 0;
    for (int i = dearer; i < pathCount; i += 2) {
      movable += paths[i].vehicles;
    }
    double excess = Math.abs(difference) * movable;
    if (excess > negligibleSeconds) {
      double share = Math.abs(moveOnEdges(loaded, difference, movable)) / movable;
      for (int i = dearer; i < pathCount; i += 2) {
        double moved = share * paths[i].vehicles;
        paths[i].vehicles -= moved;
        paths[i ^ 1].vehicles += moved;
      }
    }
    return excess;
  }

  /** Returns the vehicles moved from left to right, which are negative for the other way. */
  private double moveOnEdges(LoadedEdges loaded, double difference, double movable) {
    double slope = 0;
    for (int edge : edges) {
      slope += loaded.slopes[edge];
    }
    double wanted = Math.abs(difference) / slope;
    double moved = Math.copySign(wanted < movable ? wanted : movable, difference);
    shift(loaded, moved);
    // A steep curve is flat where it is empty, so the step can overshoot by more than it mends.
    for (int i = 0;
        i < MOST_HALVINGS && leftOverRight(loaded.costs) / difference < -MOST_OVERSHOOT;
        i++) {
      moved /= 2;
      shift(loaded, -moved);
    }
    return moved;
  }

  private void shift(LoadedEdges loaded, double leftToRight) {
    for (int i = 0; i < edges.length; i++) {
      loaded.add(edges[i], i < leftCount ? -leftToRight : leftToRight);
    }
  }

  private double leftOverRight(double[] costs) {
    double difference = biasSeconds;
    for (int i = 0; i < edges.length; i++) {
      difference += i < leftCount ? costs[edges[i]] : -costs[edges[i]];
    }
    return difference;
  }
}
