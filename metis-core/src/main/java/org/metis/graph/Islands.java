package org.metis.graph;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The parts of a network within which a vehicle class can drive from any edge to any other: its
 * strongly connected components, turns respected. They are numbered from the largest, so island 0
 * is the mainland. Immutable.
 */
public final class Islands {
  private final int[] islandOfEdge;
  private final int[] sizes;

  private Islands(int[] islandOfEdge, int[] sizes) {
    this.islandOfEdge = islandOfEdge;
    this.sizes = sizes;
  }

  /** Finds the islands by Kosaraju's two sweeps, in time linear in the turns. */
  public static Islands of(RoadGraph graph, VehicleClass vehicleClass) {
    int[] island = new int[graph.edgeCount()];
    Arrays.fill(island, RoadGraph.ABSENT);
    var sizes = new IntArrayList();
    IntArrayList finished = finishingOrder(graph, vehicleClass);
    while (!finished.isEmpty()) {
      int root = finished.popInt();
      if (island[root] == RoadGraph.ABSENT) {
        sizes.add(claimUpstream(graph, vehicleClass, root, island, sizes.size()));
      }
    }
    return largestFirst(island, sizes.toIntArray());
  }

  /** Returns the number of islands. */
  public int count() {
    return sizes.length;
  }

  /** Returns an edge's island, or {@link RoadGraph#ABSENT} if the edge is closed to the class. */
  public int islandOf(int edge) {
    return islandOfEdge[edge];
  }

  /** Returns the number of edges of an island. */
  public int edgeCount(int island) {
    return sizes[island];
  }

  /** Returns the lowest edge of an island, in time linear in that number. */
  public int firstEdge(int island) {
    return Ints.indexOf(islandOfEdge, Objects.checkIndex(island, count()));
  }

  private static IntArrayList finishingOrder(RoadGraph graph, VehicleClass vehicleClass) {
    var finished = new IntArrayList();
    var path = new IntArrayList();
    boolean[] seen = new boolean[graph.edgeCount()];
    int[] nextTurn = IntStream.range(0, graph.edgeCount()).map(graph::firstTurn).toArray();
    for (int root = 0; root < graph.edgeCount(); root++) {
      if (!seen[root] && graph.access(root).allows(vehicleClass)) {
        seen[root] = true;
        path.push(root);
      }
      while (!path.isEmpty()) {
        int turn = nextTurn[path.topInt()]++;
        if (turn == graph.firstTurn(path.topInt() + 1)) {
          finished.push(path.popInt());
        } else if (!seen[graph.toEdge(turn)] && graph.turnAccess(turn).allows(vehicleClass)) {
          seen[graph.toEdge(turn)] = true;
          path.push(graph.toEdge(turn));
        }
      }
    }
    return finished;
  }

  private static int claimUpstream(
      RoadGraph graph, VehicleClass vehicleClass, int root, int[] island, int number) {
    IntArrayList claimed = IntArrayList.of(root);
    island[root] = number;
    for (int i = 0; i < claimed.size(); i++) {
      int next = claimed.getInt(i);
      for (int edge : graph.edgesEntering(graph.fromNode(next))) {
        if (island[edge] == RoadGraph.ABSENT && graph.mayTurn(edge, next, vehicleClass)) {
          island[edge] = number;
          claimed.add(edge);
        }
      }
    }
    return claimed.size();
  }

  private static Islands largestFirst(int[] island, int[] sizes) {
    int[] order = IntStream.range(0, sizes.length).toArray();
    IntArrays.stableSort(order, (a, b) -> Integer.compare(sizes[b], sizes[a]));
    int[] rank = new int[sizes.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    return new Islands(
        Arrays.stream(island)
            .map(found -> found == RoadGraph.ABSENT ? found : rank[found])
            .toArray(),
        Arrays.stream(order).map(found -> sizes[found]).toArray());
  }
}
