package org.metis.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.metis.graph.RoadGraph;
import org.metis.routing.internal.Leg;

/**
 * Finds the {@link Bounds} of legs. It searches a ball around the goal, and borrows the trees of
 * earlier goals within it. Where those are too few, it searches on to the leg's start, and leaves a
 * tree for later legs. Belongs to one thread.
 */
final class BoundsFinder {
  /** A ball half or twice as large is about as fast, on real cities and on grids. */
  private static final int BALL_EDGES = 400;

  /** With this many trees around a goal, one is likely to lie behind it, and so to guide well. */
  private static final int ENOUGH_TREES = 6;

  /** Each further guide tightens the bounds less than it costs to read. */
  private static final int GUIDES = 3;

  /** A tree takes in this many times the edges that its own leg needs, to serve longer ones. */
  private static final int OVERGROWTH = 2;

  private final BackwardSearch search;

  BoundsFinder(RoadGraph graph) {
    search = new BackwardSearch(graph.edgeCount());
  }

  Bounds of(Leg leg, GoalTrees trees) {
    int[] goals = leg.endsPartWay() ? edgesBefore(leg.to, trees.turns) : leg.to;
    search.start(goals);
    search.growToCount(trees.turns, goals.length + BALL_EDGES);
    List<GoalTree> near = treesInBall(leg, trees);
    if (near.size() < ENOUGH_TREES && !search.hasSettledAny(leg.from)) {
      GoalTree own = trees.at(leg.to[0]);
      if (trees.isFull()) {
        near.addAll(trees.outlying());
      } else if (own == null || !own.reaches(leg.from)) {
        return plant(leg, goals, trees);
      }
    }
    return new Bounds(search, bestGuides(near, leg));
  }

  private Bounds plant(Leg leg, int[] goals, GoalTrees trees) {
    while (!search.hasSettledAny(leg.from)) {
      search.growToCount(trees.turns, search.reachedCount + BALL_EDGES);
    }
    search.growToCount(trees.turns, OVERGROWTH * search.reachedCount);
    var tree = new GoalTree(search);
    trees.keep(leg.to[0], tree);
    search.start(goals);
    return new Bounds(search, List.of(tree));
  }

  /** Of a leg that ends part of the way along an edge, only the way up to that edge is sure. */
  private static int[] edgesBefore(int[] edges, TurnGraph turns) {
    var before = new IntArrayList();
    for (int edge : edges) {
      int first = turns.firstArc[edge];
      before.addElements(before.size(), turns.arcTail, first, turns.firstArc[edge + 1] - first);
    }
    return before.toIntArray();
  }

  private List<GoalTree> treesInBall(Leg leg, GoalTrees trees) {
    List<GoalTree> found = new ArrayList<>();
    for (int i = 0; i < search.reachedCount; i++) {
      GoalTree tree = trees.at(search.reached[i]);
      if (tree != null && tree.reaches(leg.from)) {
        found.add(tree);
      }
    }
    return found;
  }

  /** Returns the trees that put the most between a leg's start and its end. */
  private static List<GoalTree> bestGuides(List<GoalTree> candidates, Leg leg) {
    int[] gains = new int[candidates.size()];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = candidates.get(i).leastTicks(leg.from) - candidates.get(i).leastTicks(leg.to);
    }
    List<GoalTree> best = new ArrayList<>(GUIDES);
    while (best.size() < Math.min(GUIDES, gains.length)) {
      int most = 0;
      for (int i = 1; i < gains.length; i++) {
        most = gains[i] > gains[most] ? i : most;
      }
      best.add(candidates.get(most));
      gains[most] = Integer.MIN_VALUE;
    }
    return best;
  }
}
