package org.metis.routing.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A* on a digraph, which can be resumed. It takes vertices in rough order, settles one again if a
 * better path turns up, and stops only when none can, so its results are exact. A query resets and
 * costs only what it visits, and allocates nothing. Belongs to one thread.
 */
public final class Search {
  /** Stands for no vertex, arc or label. */
  public static final int NONE = -1;

  private static final double UNREACHED = Double.POSITIVE_INFINITY;

  private final Digraph graph;
  private final Frontier frontier = new Frontier();
  private final double[] distance;

  /** The arc by which a vertex was reached, or the complement of its source terminal's label. */
  private final int[] parent;

  /** Whether a vertex's arcs have yet to be tried with its present distance. */
  private final boolean[] open;

  /** The vertices that have a distance. One slot is spare, since each offer writes the next. */
  private final int[] reached;

  private int reachedCount;
  private final int[] goalTerminal;
  private Costs costs = new Costs(new double[0]);
  private Potential potential = Potential.NONE;
  private int bestGoal = NONE;
  private int bestGoalLabel;

  /** Beyond the radius, all that is known of a distance is that it is no less. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record TreeBounds(double[] distance, double radius, double leastFactor, double mostSaved)
      implements Potential {
    @Override
    public double at(int vertex) {
      // Positive doubles sort as their bits do, and the minimum of longs needs no branch.
      double unscaled =
          Double.longBitsToDouble(
              Math.min(
                  Double.doubleToRawLongBits(radius),
                  Double.doubleToRawLongBits(distance[vertex])));
      return leastFactor == 1 ? unscaled : Math.max(unscaled - mostSaved, leastFactor * unscaled);
    }
  }

  /** Allocates scratch for searches on this digraph. */
  public Search(Digraph graph) {
    this.graph = graph;
    distance = new double[graph.vertexCount()];
    parent = new int[graph.vertexCount()];
    open = new boolean[graph.vertexCount()];
    goalTerminal = new int[graph.vertexCount()];
    reached = new int[graph.vertexCount() + 1];
    Arrays.fill(distance, UNREACHED);
    Arrays.fill(goalTerminal, NONE);
  }

  /** Forgets the last query and queues the sources of a new one. */
  public void start(Terminals sources, Costs arcCosts, Potential guide) {
    for (int i = 0; i < reachedCount; i++) {
      distance[reached[i]] = UNREACHED;
    }
    reachedCount = 0;
    frontier.clear();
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
      int rival = goalTerminal[goals.vertex(goal)];
      if (rival == NONE || goals.cost(goal) < goals.cost(rival)) {
        goalTerminal[goals.vertex(goal)] = goal;
      }
    }
    double best = ceiling;
    try {
      while (frontier.floor() < best) {
        int vertex = settleNext();
        int goal = goalTerminal[vertex];
        if (goal != NONE && distance[vertex] + goals.cost(goal) < best) {
          best = distance[vertex] + goals.cost(goal);
          bestGoal = vertex;
          bestGoalLabel = goals.label(goal);
        }
      }
    } finally {
      for (int goal = 0; goal < goals.size(); goal++) {
        goalTerminal[goals.vertex(goal)] = NONE;
      }
    }
    return best;
  }

  /** Settles every vertex whose key is below the radius, and perhaps a few more. */
  public void growTo(double radius) {
    while (frontier.floor() < radius) {
      settleNext();
    }
  }

  /** Returns the key below which every vertex has its final distance. */
  public double radius() {
    return frontier.floor();
  }

  /**
   * Returns this search's distances as bounds for one in the other direction, whose costs are no
   * lower than a multiple of these, and take no more than {@code mostSaved} off any path.
   */
  public Potential asBounds(double leastFactor, double mostSaved) {
    return new TreeBounds(distance, Math.min(Potential.CEILING, radius()), leastFactor, mostSaved);
  }

  /** Returns the cost of the best path known to a vertex, or infinity. */
  public double distance(int vertex) {
    return distance[vertex];
  }

  /**
   * Returns the last label on the best path to a vertex, or {@link #NONE} if it was not reached.
   */
  public int lastLabel(int vertex) {
    if (distance[vertex] == UNREACHED) {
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
    int vertex = frontier.pop();
    if (open[vertex]) {
      open[vertex] = false;
      double soFar = distance[vertex];
      int end = graph.first[vertex + 1];
      for (int arc = graph.first[vertex]; arc != end; arc++) {
        offer(graph.head[arc], soFar + costs.of(graph.label[arc]), arc);
      }
    }
    return vertex;
  }

  /** Asks the two commonest potentials directly, so that the compiler inlines them in any mix. */
  private double boundAt(int vertex) {
    if (potential instanceof TreeBounds tree) {
      return tree.at(vertex);
    }
    return potential == Potential.NONE ? 0 : potential.at(vertex);
  }

  private void offer(int vertex, double cost, int via) {
    if (cost < distance[vertex]) {
      reached[reachedCount] = vertex;
      reachedCount += distance[vertex] == UNREACHED ? 1 : 0;
      distance[vertex] = cost;
      parent[vertex] = via;
      open[vertex] = true;
      frontier.push(vertex, cost + boundAt(vertex));
    }
  }
}
