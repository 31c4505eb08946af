package org.metis.routing;

import static org.metis.routing.TurnGraph.FAR;

import java.util.Arrays;

/**
 * What one {@link BackwardSearch} found: each edge's least cost to a goal, capped at the search's
 * radius. Pages of edges that lie wholly beyond the radius take no memory. Immutable.
 */
final class GoalTree {
  private static final int PAGE_BITS = 6;
  private static final int PAGE_EDGES = 1 << PAGE_BITS;

  /** About how much memory it takes. */
  final long bytes;

  private final int radius;
  private final int[][] pages;

  GoalTree(BackwardSearch search) {
    radius = search.radius();
    int[] beyond = new int[PAGE_EDGES];
    Arrays.fill(beyond, radius);
    pages = new int[(search.ticks.length >> PAGE_BITS) + 1][];
    Arrays.fill(pages, beyond);
    long pageCount = 1;
    for (int i = 0; i < search.reachedCount; i++) {
      int edge = search.reached[i];
      if (search.ticks[edge] < radius) {
        if (pages[edge >> PAGE_BITS] == beyond) {
          pages[edge >> PAGE_BITS] = beyond.clone();
          pageCount++;
        }
        pages[edge >> PAGE_BITS][edge & (PAGE_EDGES - 1)] = search.ticks[edge];
      }
    }
    bytes = Integer.BYTES * (pageCount * PAGE_EDGES + pages.length);
  }

  int ticks(int edge) {
    return pages[edge >> PAGE_BITS][edge & (PAGE_EDGES - 1)];
  }

  /** Returns the least cost from any of these edges. */
  int leastTicks(int[] edges) {
    int least = radius;
    for (int edge : edges) {
      least = Math.min(least, ticks(edge));
    }
    return least;
  }

  /** Tells whether the search went far enough to know the least cost from these edges. */
  boolean reaches(int[] edges) {
    return radius == FAR || leastTicks(edges) < radius;
  }
}
