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
  /** The least ball. One of half the size is about as fast. */
  static final int BALL_EDGES = 400;

  /**
   * The ball of a long leg spans this share of its cost. On a grid that nearly halves the junctions
   * to be priced, each of which costs as much as some fifty edges of the ball.
   */
  private static final double BALL_SHARE = 1.0 / 3;

  /** With this many trees around a goal, one is likely to lie behind it, and so to guide well. */
  private static final int ENOUGH_TREES = 6;

  /** Each further guide tightens the bounds less than it costs to read. */
  private static final int GUIDES = 4;

  /**
   * A tree takes in up to this many times the edges that its own leg needs, to serve longer ones.
   */
  private static final int OVERGROWTH = 3;

  private final BackwardSearch search;

  BoundsFinder(RoadGraph graph) {
    search = new BackwardSearch(graph.edgeCount());
  }

  Bounds of(Leg leg, GoalTrees trees) {
    int[] goals = leg.endsPartWay() ? edgesBefore(leg.to, trees.turns) : leg.to;
    search.start(goals);
    List<GoalTree> near = new ArrayList<>();
    int seenCount = 0;
    // Any tree that reaches the start tells how long the leg is, and so how large its ball must be.
    do {
      search.growToCount(trees.turns, search.reachedCount + BALL_EDGES);
      seenCount = addTreesInBall(seenCount, leg, trees, near);
      if (near.size() < ENOUGH_TREES && trees.isFull() && !search.hasSettledAny(leg.from)) {
        near.addAll(trees.outlying());
      }
    } while (near.isEmpty() && !search.hasSettledAny(leg.from));
    int mostGain = 0;
    for (GoalTree tree : near) {
      mostGain = Math.max(mostGain, gain(tree, leg));
    }
    search.growToRadius(trees.turns, BALL_SHARE * mostGain);
    addTreesInBall(seenCount, leg, trees, near);
    return near.size() >= ENOUGH_TREES || trees.isFull() || needsNoTree(leg, trees)
        ? new Bounds(search, bestGuides(near, leg))
        : plant(leg, goals, trees);
  }

  /** Tells whether a leg lies within a small ball, or its very goal has a tree. */
  private boolean needsNoTree(Leg leg, GoalTrees trees) {
    GoalTree own = trees.at(leg.to[0]);
    return (own != null && own.reaches(leg.from))
        || (search.hasSettledAny(leg.from) && search.reachedCount < 2 * BALL_EDGES);
  }

  private Bounds plant(Leg leg, int[] goals, GoalTrees trees) {
    while (!search.hasSettledAny(leg.from)) {
      search.growToCount(trees.turns, search.reachedCount + BALL_EDGES);
    }
    search.growOnKnownGround(trees.turns, OVERGROWTH * search.reachedCount);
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

  /** Adds the trees that reach a leg's start, and returns how many edges have now been seen. */
  private int addTreesInBall(int seenCount, Leg leg, GoalTrees trees, List<GoalTree> found) {
    for (int i = seenCount; i < search.reachedCount; i++) {
      GoalTree tree = trees.at(search.reached[i]);
      if (tree != null && tree.reaches(leg.from)) {
        found.add(tree);
      }
    }
    return search.reachedCount;
  }

  /** Returns the trees of the greatest gain, in falling order. */
  private static List<GoalTree> bestGuides(List<GoalTree> candidates, Leg leg) {
    int[] gains = new int[candidates.size()];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = gain(candidates.get(i), leg);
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

  /** Returns how much nearer a leg takes one to a tree's goal, which is about its cost at best. */
  private static int gain(GoalTree tree, Leg leg) {
    return tree.leastTicks(leg.from) - tree.leastTicks(leg.to);
  }
}
