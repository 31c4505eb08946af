package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Edges of one graph, each joined to the next by a turn. The first and the last count in full,
 * though a {@code Trip} may drive only a part of them. A trip that starts and ends at one node or
 * zone has a route of no edges. Immutable.
 */
public final class Route {
  private final RoadGraph graph;
  private final int[] edges;

  private Route(RoadGraph graph, int[] edges) {
    this.graph = graph;
    this.edges = edges;
  }

  /**
   * Returns the route along these edges.
   *
   * @throws IllegalArgumentException if the graph lacks an edge, or a turn between two of them
   */
  public static Route of(RoadGraph graph, int... edges) {
    int[] own = edges.clone();
    for (int i = 0; i < own.length; i++) {
      checkArgument(own[i] >= 0 && own[i] < graph.edgeCount(), "there is no edge %s", own[i]);
      if (i > 0 && graph.turnBetween(own[i - 1], own[i]) == RoadGraph.ABSENT) {
        throw new IllegalArgumentException(
            "no turn leads from edge '%s' to edge '%s'"
                .formatted(graph.edgeId(own[i - 1]), graph.edgeId(own[i])));
      }
    }
    return new Route(graph, own);
  }

  /** Returns the graph that the route lies on. */
  public RoadGraph graph() {
    return graph;
  }

  /** Returns the number of edges. */
  public int size() {
    return edges.length;
  }

  /** Returns the edge at a position, counted from 0. */
  public int edge(int position) {
    return edges[position];
  }

  /** Returns the edges in a new array. */
  public int[] edges() {
    return edges.clone();
  }

  /** Returns the input's ids of the edges. */
  public List<String> edgeIds() {
    return Arrays.stream(edges).mapToObj(graph::edgeId).toList();
  }

  /** Returns the sum of the edges' lengths. */
  public double lengthMetres() {
    double metres = 0;
    for (int edge : edges) {
      metres += graph.lengthMetres(edge);
    }
    return metres;
  }

  /** Returns the sum of the edges' free-flow times, at the speed limits. */
  public double freeFlowSeconds() {
    double seconds = 0;
    for (int edge : edges) {
      seconds += graph.freeFlowSeconds(edge);
    }
    return seconds;
  }

  /** Tells whether a class may use every edge and turn. */
  public boolean allows(VehicleClass vehicleClass) {
    for (int i = 1; i < edges.length; i++) {
      if (!graph.mayTurn(edges[i - 1], edges[i], vehicleClass)) {
        return false;
      }
    }
    return edges.length == 0 || graph.access(edges[0]).allows(vehicleClass);
  }

  /** Routes are equal if they have the same edges of the very same graph. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route that && graph == that.graph && Arrays.equals(edges, that.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }

  @Override
  public String toString() {
    return String.join(" ", edgeIds());
  }
}
