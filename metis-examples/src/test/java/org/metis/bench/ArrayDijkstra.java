package org.metis.bench;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.metis.graph.RoadGraph;

/**
 * Dijkstra over edges as a textbook has it: arrays, a binary heap with decrease-key, early exit.
 */
final class ArrayDijkstra {
  private final int[][] onward;
  private final double[] distance;
  private final int[] parent;
  private final int[] heap;
  private final int[] slot;
  private int size;

  ArrayDijkstra(RoadGraph graph) {
    onward = new int[graph.edgeCount()][];
    Arrays.setAll(onward, edge -> CarTurns.onward(graph, edge));
    distance = new double[onward.length];
    parent = new int[onward.length];
    heap = new int[onward.length];
    slot = new int[onward.length];
  }

  /** Returns the edges of the cheapest route, which must exist. */
  int[] route(int from, int to, double[] weights) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[from] = weights[from];
    size = 1;
    place(from, 0);
    for (int edge = pop(); edge != to; edge = pop()) {
      for (int next : onward[edge]) {
        double cost = distance[edge] + weights[next];
        if (cost < distance[next]) {
          int hole = distance[next] == Double.POSITIVE_INFINITY ? size++ : slot[next];
          distance[next] = cost;
          parent[next] = edge;
          siftUp(next, hole);
        }
      }
    }
    var edges = IntArrayList.of(to);
    while (edges.topInt() != from) {
      edges.add(parent[edges.topInt()]);
    }
    return IntArrays.reverse(edges.toIntArray());
  }

  private void siftUp(int edge, int start) {
    int hole = start;
    for (; hole > 0 && distance[heap[(hole - 1) / 2]] > distance[edge]; hole = (hole - 1) / 2) {
      place(heap[(hole - 1) / 2], hole);
    }
    place(edge, hole);
  }

  private int pop() {
    int top = heap[0];
    int last = heap[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && distance[heap[child + 1]] < distance[heap[child]]) {
        child++;
      }
      if (distance[heap[child]] >= distance[last]) {
        break;
      }
      place(heap[child], hole);
      hole = child;
    }
    place(last, hole);
    return top;
  }

  private void place(int edge, int position) {
    heap[position] = edge;
    slot[edge] = position;
  }
}
