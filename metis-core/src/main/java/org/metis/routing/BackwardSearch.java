package org.metis.routing;

import static org.metis.routing.TurnGraph.FAR;

import java.util.Arrays;
import org.metis.routing.internal.Frontier;

/**
 * Finds the least cost from the end of each edge to the nearest goal, nearest edges first, and can
 * be resumed. Costs below the {@link #radius} are final. Belongs to one thread.
 */
final class BackwardSearch {
  /** Per edge: the least cost known. */
  final int[] ticks;

  /** The edges that have a cost, up to {@link #reachedCount}. */
  final int[] reached;

  int reachedCount;

  private final Frontier frontier = new Frontier();

  /** Whether the turns into an edge have yet to be tried with its present cost. */
  private final boolean[] open;

  BackwardSearch(int edgeCount) {
    ticks = new int[edgeCount];
    Arrays.fill(ticks, FAR);
    reached = new int[ticks.length];
    open = new boolean[ticks.length];
  }

  /** Forgets the last search, and begins one from these edges. */
  void start(int... goals) {
    for (int i = 0; i < reachedCount; i++) {
      ticks[reached[i]] = FAR;
    }
    reachedCount = 0;
    frontier.clear();
    for (int goal : goals) {
      if (ticks[goal] > 0) {
        lower(goal, 0);
      }
    }
  }

  /** Goes on until it has reached this many edges, or all that it can. */
  void growToCount(TurnGraph turns, int edgeCount) {
    while (reachedCount < edgeCount && frontier.floor() < FAR) {
      settle(turns, frontier.pop());
    }
  }

  /** Goes on likewise, but stops at the first edge that no search has settled before. */
  void growOnKnownGround(TurnGraph turns, int edgeCount) {
    boolean isKnown = true;
    while (isKnown && reachedCount < edgeCount && frontier.floor() < FAR) {
      int edge = frontier.pop();
      isKnown = turns.knowsTurnsInto(edge);
      settle(turns, edge);
    }
  }

  /** Goes on until all costs below this one are final. */
  void growToRadius(TurnGraph turns, double radius) {
    while (frontier.floor() < radius) {
      settle(turns, frontier.pop());
    }
  }

  /** Returns the cost that no edge yet to be settled is below. */
  int radius() {
    return (int) Math.min(FAR, Math.ceil(frontier.floor()));
  }

  /** Tells whether the cheapest of these edges has its final cost. */
  boolean hasSettledAny(int[] edges) {
    int radius = radius();
    for (int edge : edges) {
      if (ticks[edge] < radius) {
        return true;
      }
    }
    return radius == FAR;
  }

  private void settle(TurnGraph turns, int edge) {
    if (open[edge]) {
      open[edge] = false;
      int soFar = ticks[edge];
      int[] tails = turns.arcTail;
      for (int arc = turns.firstArc[edge], end = turns.firstArc[edge + 1]; arc < end; arc++) {
        int tail = tails[arc];
        int cost = soFar + turns.arcTicks(arc);
        if (cost < ticks[tail]) {
          lower(tail, cost);
        }
      }
    }
  }

  private void lower(int edge, int cost) {
    if (ticks[edge] == FAR) {
      reached[reachedCount++] = edge;
    }
    ticks[edge] = cost;
    open[edge] = true;
    frontier.push(edge, cost);
  }
}
