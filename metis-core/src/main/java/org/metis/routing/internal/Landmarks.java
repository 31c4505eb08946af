package org.metis.routing.internal;

import java.util.Arrays;

/**
 * Distances to and from a few far-flung vertices, which bound every other distance through the
 * triangle inequality (Goldberg and Harrelson's ALT). The bounds hold for any costs at or above
 * those given here. Immutable.
 */
public final class Landmarks {
  private static final int COUNT = 8;
  private static final int WIDTH = 2 * COUNT;

  /** Stands for any greater distance, and for no path at all. */
  private static final double FAR = Potential.CEILING;

  /** Per vertex: its distance to each landmark, then minus its distance from each. */
  private final double[] table;

  /** Picks the landmarks, each as far as can be from the earlier ones, in 18 full searches. */
  public Landmarks(Digraph forward, Digraph backward, Costs costs, int wellConnectedVertex) {
    int vertexCount = forward.vertexCount();
    table = new double[vertexCount * WIDTH];
    var from = new Search(forward);
    var to = new Search(backward);
    double[] nearestRoundTrip = new double[vertexCount];
    int landmark = wellConnectedVertex;
    for (int column = -1; column < COUNT; column++) {
      sweep(from, landmark, costs);
      sweep(to, landmark, costs);
      for (int vertex = 0; vertex < vertexCount; vertex++) {
        double roundTrip = from.distance(vertex) + to.distance(vertex);
        if (column <= 0 || roundTrip < nearestRoundTrip[vertex]) {
          nearestRoundTrip[vertex] = roundTrip;
        }
        if (column >= 0) {
          table[vertex * WIDTH + column] = Math.min(FAR, to.distance(vertex));
          table[vertex * WIDTH + COUNT + column] = -Math.min(FAR, from.distance(vertex));
        }
      }
      landmark = farthest(nearestRoundTrip, landmark);
    }
  }

  /** Returns bounds on the cost from each vertex to the nearest goal, its own cost aside. */
  public Potential towards(Terminals goals) {
    double[] goal = new double[WIDTH];
    Arrays.fill(goal, -FAR);
    for (int terminal = 0; terminal < goals.size(); terminal++) {
      for (int column = 0; column < WIDTH; column++) {
        goal[column] = Math.max(goal[column], table[goals.vertex(terminal) * WIDTH + column]);
      }
    }
    return vertex -> {
      // Positive doubles sort as their bits do, and the maximum of longs is the cheaper one.
      long bound = 0;
      for (int column = 0; column < WIDTH; column++) {
        double difference = table[vertex * WIDTH + column] - goal[column];
        bound = Math.max(bound, Double.doubleToRawLongBits(difference));
      }
      return Double.longBitsToDouble(bound);
    };
  }

  private static void sweep(Search search, int vertex, Costs costs) {
    var source = new Terminals();
    source.add(vertex, 0, 0);
    search.start(source, costs, Potential.NONE);
    search.growTo(Double.POSITIVE_INFINITY);
  }

  private static int farthest(double[] roundTrips, int fallback) {
    int farthest = fallback;
    for (int vertex = 0; vertex < roundTrips.length; vertex++) {
      if (roundTrips[vertex] < FAR && roundTrips[vertex] > roundTrips[farthest]) {
        farthest = vertex;
      }
    }
    return farthest;
  }
}
