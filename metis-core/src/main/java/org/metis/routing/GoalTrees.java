package org.metis.routing;

import static org.metis.routing.TurnGraph.FAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Islands;

/**
 * The trees that one vehicle class's trips have left behind, each filed under an edge of its goal.
 * They thus stand where trips go. Once they fill their memory, as on a large map, a few trees of
 * the whole map serve the trips that find too few others. Threads may share this.
 */
final class GoalTrees {
  /** Enough for all the trees that a city of some 25,000 edges asks for. */
  static final long MOST_BYTES = 48 << 20;

  private static final int OUTLYING_COUNT = 16;

  final TurnGraph turns;

  /** Needs no lock: a tree's fields are final, and a thread that misses one only grows another. */
  private final @Nullable GoalTree[] byGoal;

  private final AtomicLong freeBytes;
  private List<GoalTree> outlying = List.of();

  GoalTrees(TurnGraph turns, long mostBytes) {
    this.turns = turns;
    byGoal = new GoalTree[turns.roads.edgeCount()];
    freeBytes = new AtomicLong(mostBytes);
  }

  @Nullable GoalTree at(int goal) {
    return byGoal[goal];
  }

  boolean isFull() {
    return freeBytes.get() <= 0;
  }

  /** Files a tree, in place of any other at this edge. */
  void keep(int goal, GoalTree tree) {
    GoalTree replaced = byGoal[goal];
    byGoal[goal] = tree;
    freeBytes.addAndGet((replaced == null ? 0 : replaced.bytes) - tree.bytes);
  }

  /** Returns trees of the whole map, whose goals lie as far apart as can be. */
  synchronized List<GoalTree> outlying() {
    if (outlying.isEmpty()) {
      dropIfSparse();
      outlying = growOutlying();
    }
    return outlying;
  }

  /** Frees the trees if they are so few for the map that most legs would find none. */
  private void dropIfSparse() {
    long count = Arrays.stream(byGoal).filter(Objects::nonNull).count();
    if (count * BoundsFinder.BALL_EDGES < byGoal.length) {
      Arrays.fill(byGoal, null);
    }
  }

  private List<GoalTree> growOutlying() {
    Islands islands = Islands.of(turns.roads, turns.vehicleClass);
    var search = new BackwardSearch(byGoal.length);
    int[] toNearestGoal = new int[byGoal.length];
    List<GoalTree> trees = new ArrayList<>();
    int goal = islands.firstEdge(0);
    // The first search only finds a rim of the map.
    for (int round = 0; round <= OUTLYING_COUNT; round++) {
      search.start(goal);
      search.growToCount(turns, Integer.MAX_VALUE);
      if (round <= 1) {
        Arrays.fill(toNearestGoal, FAR);
      }
      if (round >= 1) {
        trees.add(new GoalTree(search));
      }
      toNearestGoal[goal] = 0;
      for (int edge = 0; edge < byGoal.length; edge++) {
        toNearestGoal[edge] = Math.min(toNearestGoal[edge], search.ticks[edge]);
        if (toNearestGoal[edge] > toNearestGoal[goal] && islands.islandOf(edge) == 0) {
          goal = edge;
        }
      }
    }
    return trees;
  }
}
