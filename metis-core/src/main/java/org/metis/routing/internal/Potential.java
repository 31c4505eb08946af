package org.metis.routing.internal;

/** Lower bounds on the cost still to come, which steer a search towards its goal. */
@FunctionalInterface
public interface Potential {
  /**
   * No bound may exceed this. A far greater one would round away the cost that it is added to, and
   * a search whose keys all tie can take exponential time.
   */
  double CEILING = 1e12;

  /** No guidance: A* becomes Dijkstra's search. */
  Potential NONE = vertex -> 0;

  /** Returns a cost that no path from the vertex to the goal can beat. */
  double at(int vertex);
}
