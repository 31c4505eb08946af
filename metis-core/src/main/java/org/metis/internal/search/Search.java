package org.metis.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A* on a digraph, which can be resumed. Its arrays are reset by stamps, so a query costs only what
 * it visits, and it allocates nothing. Belongs to one thread.
 */
public final class Search {
  /** Stands for no vertex, arc or label. */
  public static final int NONE = -1;

  private final Digraph graph;
  private final MinHeap heap = new MinHeap();
  private final double[] distance;

  /** The arc by which a vertex was reached, or the complement of its source terminal's label. */
  private final int[] parent;

  /** Equal to {@link #reached} once a vertex has a distance, and one more once it is settled. */
  private final int[] stamp;

  private final int[] goalStamp;
  private final int[] goalTerminal;
  private int reached;
  private Costs costs = new Costs(new double[0], null, null);
  private Potential potential = Potential.NONE;
  private int bestGoal = NONE;
  private int bestGoalLabel;
  private double bestCost;

  /** Allocates scratch for searches on this digraph. */
  public Search(Digraph graph) {
    this.graph = graph;
    distance = new double[graph.vertexCount()];
    parent = new int[graph.vertexCount()];
    stamp = new int[graph.vertexCount()];
    goalStamp = new int[graph.vertexCount()];
    goalTerminal = new int[graph.vertexCount()];
  }

  /** Forgets the last query and queues the sources of a new one. */
  public void start(Terminals sources, Costs arcCosts, Potential guide) {
    if (reached >= Integer.MAX_VALUE - 3) {
      Arrays.fill(stamp, 0);
      Arrays.fill(goalStamp, 0);
      reached = 0;
    }
    reached += 2;
    heap.clear();
    costs = arcCosts;
    potential = guide;
    for (int source = 0; source < sources.size(); source++) {
      offer(sources.vertex(source), sources.cost(source), ~sources.label(source));
    }
  }

  /**
   * Returns the cost of the cheapest path to a goal if it is below the ceiling, else the ceiling.
   */
  public double runTo(Terminals goals, double ceiling) {
    for (int goal = 0; goal < goals.size(); goal++) {
      int vertex = goals.vertex(goal);
      if (goalStamp[vertex] != reached || goals.cost(goal) < goals.cost(goalTerminal[vertex])) {
        goalStamp[vertex] = reached;
        goalTerminal[vertex] = goal;
      }
    }
    bestGoal = NONE;
    bestCost = ceiling;
    while (heap.minKey() < bestCost) {
      int vertex = settleNext();
      if (goalStamp[vertex] == reached) {
        double cost = distance[vertex] + goals.cost(goalTerminal[vertex]);
        if (cost < bestCost) {
          bestCost = cost;
          bestGoal = vertex;
          bestGoalLabel = goals.label(goalTerminal[vertex]);
        }
      }
    }
    return bestCost;
  }

  /** Settles every vertex whose key is below the radius. */
  public void growTo(double radius) {
    while (heap.minKey() < radius) {
      settleNext();
    }
  }

  /** Returns the least key of any vertex that is not settled. */
  public double radius() {
    return heap.minKey();
  }

  /** Returns the cost of the best path known to a vertex, or infinity. */
  public double distance(int vertex) {
    return stamp[vertex] >= reached ? distance[vertex] : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the last label on the best path to a vertex, or {@link #NONE} if it was not reached.
   */
  public int lastLabel(int vertex) {
    if (stamp[vertex] < reached) {
      return NONE;
    }
    return parent[vertex] < 0 ? ~parent[vertex] : graph.label[parent[vertex]];
  }

  /** Appends the labels of the path that {@link #runTo} found, from its goal back to its source. */
  public void traceBack(IntArrayList labels) {
    labels.add(bestGoalLabel);
    traceBack(bestGoal, labels);
  }

  /** Appends the labels of the best path to a vertex, from the vertex back to its source. */
  public void traceBack(int vertex, IntArrayList labels) {
    int arc = parent[vertex];
    for (; arc >= 0; arc = parent[graph.tail[arc]]) {
      labels.add(graph.label[arc]);
    }
    labels.add(~arc);
  }

  private int settleNext() {
    int vertex = heap.pop();
    if (stamp[vertex] == reached) {
      stamp[vertex] = reached + 1;
      double soFar = distance[vertex];
      for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
        int next = graph.head[arc];
        if (stamp[next] <= reached) {
          offer(next, soFar + costs.of(graph.label[arc]), arc);
        }
      }
    }
    return vertex;
  }

  private void offer(int vertex, double cost, int via) {
    if (cost < distance(vertex)) {
      stamp[vertex] = reached;
      distance[vertex] = cost;
      parent[vertex] = via;
      heap.push(vertex, cost + potential.at(vertex));
    }
  }
}
