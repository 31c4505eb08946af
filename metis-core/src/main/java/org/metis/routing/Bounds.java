package org.metis.routing;

import static org.metis.routing.TurnGraph.FAR;

import java.util.Arrays;
import java.util.List;

/**
 * Lower bounds on the cost from the end of each edge to the end of one leg, in ticks. Immutable.
 *
 * <p>They are exact within a <i>ball</i> around the goal, which a short backward search settled.
 * Any way into the ball passes an edge {@code p} of its rim. So for a tree with costs {@code T},
 * the triangle inequality gives {@code cost(e) >= T(e) - max(T(p) - cost(p))}. The ball takes in
 * the one-way streets and banned turns before the goal, of which other goals' trees know nothing.
 */
final class Bounds {
  /** No guidance: A* becomes Dijkstra's search. */
  static final Bounds NONE = new Bounds();

  /** The edges of the ball, and the bound of each. */
  final int[] ballEdges;

  final int[] ballTicks;

  private final int radius;
  private final GoalTree[] trees;

  /** Per tree: the maximum over the rim. */
  private final int[] offsets;

  private Bounds() {
    ballEdges = new int[0];
    ballTicks = new int[0];
    radius = 0;
    trees = new GoalTree[0];
    offsets = new int[0];
  }

  /** Takes the ball from a search as it stands. */
  Bounds(BackwardSearch ball, List<GoalTree> guides) {
    radius = ball.radius();
    trees = guides.toArray(new GoalTree[0]);
    offsets = new int[trees.length];
    Arrays.fill(offsets, -FAR);
    int[] edges = new int[ball.reachedCount];
    int[] ticks = new int[edges.length];
    int count = 0;
    for (int i = 0; i < edges.length; i++) {
      int edge = ball.reached[i];
      int cost = ball.ticks[edge];
      if (cost < radius) {
        edges[count] = edge;
        ticks[count++] = cost;
      } else {
        for (int tree = 0; tree < trees.length; tree++) {
          offsets[tree] = Math.max(offsets[tree], trees[tree].ticks(edge) - cost);
        }
      }
    }
    ballEdges = Arrays.copyOf(edges, count);
    ballTicks = Arrays.copyOf(ticks, count);
  }

  /** Returns the bound of an edge that is not in the ball. */
  int outsideBall(int edge) {
    int bound = radius;
    for (int tree = 0; tree < trees.length; tree++) {
      bound = Math.max(bound, trees[tree].ticks(edge) - offsets[tree]);
    }
    return Math.min(bound, FAR);
  }
}
