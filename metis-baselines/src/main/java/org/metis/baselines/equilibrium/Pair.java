package org.metis.baselines.equilibrium;

import java.util.Arrays;
import org.metis.demand.Trip;

/** All the vehicles that make the same trip but for its time, and the paths that they share. */
final class Pair {
  /** The {@link #destination} of a pair that needs a search of its own. */
  static final int ALONE = -1;

  private static final Path[] NO_PATHS = {};

  final Trip trip;

  /** The number of the destination in the tree of cheapest routes from the pair's origin. */
  final int destination;

  /** Whether it has no choice, as its route is given or it stays where it is. */
  final boolean isFixed;

  double vehicles;

  /** After the first search, a pair has no path only if it has no route. */
  Path[] paths = NO_PATHS;

  Pair(Trip trip, int destination, boolean isFixed) {
    this.trip = trip;
    this.isFixed = isFixed;
    this.destination = destination;
  }

  /** Adds a path without vehicles. */
  Path add(int[] edges) {
    var path = new Path(edges);
    paths = Arrays.copyOf(paths, paths.length + 1);
    paths[paths.length - 1] = path;
    return path;
  }

  /** Forgets the paths that nobody takes and that cost more than this. */
  void dropEmptyAbove(double costSeconds) {
    int kept = 0;
    for (Path path : paths) {
      if (path.vehicles > 0 || path.costSeconds <= costSeconds) {
        paths[kept++] = path;
      }
    }
    if (kept < paths.length) {
      paths = Arrays.copyOf(paths, kept);
    }
  }
}
