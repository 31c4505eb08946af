package org.metis.baselines.equilibrium;

/** One way between a pair of places, and the vehicles that take it. */
final class Path {
  final int[] edges;
  double vehicles;

  /** The generalised cost at the last search. */
  double costSeconds;

  /**
   * The part of that cost which is the trip's own and not its edges', as from a low top speed. It
   * counts as constant until the next search.
   */
  double ownSeconds;

  Path(int[] edges) {
    this.edges = edges;
  }
}
