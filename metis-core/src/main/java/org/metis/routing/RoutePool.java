package org.metis.routing;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.metis.graph.Route;

/** KMD's set {@code S}: the routes found for one trip, and how much each pair has in common. */
final class RoutePool {
  /** One bit of a long for each route. */
  static final int CAPACITY = Long.SIZE;

  private final TripSearch search;
  private final List<Route> routes = new ArrayList<>();
  private final Int2LongOpenHashMap routesOnEdge = new Int2LongOpenHashMap(256);
  private final IntArrayList edges = new IntArrayList(256);

  /** Row {@code i} has the weight that route {@code i} shares with each route up to itself. */
  private final List<double[]> shared = new ArrayList<>();

  /** How many of the edges have the last factor. */
  private int scaledCount;

  private double lastFactor;

  RoutePool(TripSearch search) {
    this.search = search;
  }

  void add(Route route) {
    long own = 1L << routes.size();
    double[] row = new double[routes.size() + 1];
    for (int i = 0; i < route.size(); i++) {
      int edge = route.edge(i);
      long earlier = routesOnEdge.put(edge, routesOnEdge.get(edge) | own);
      if (earlier == 0) {
        edges.add(edge);
      }
      if ((earlier & own) == 0) {
        double cost = search.cost(edge);
        for (long bits = earlier | own; bits != 0; bits &= bits - 1) {
          row[Long.numberOfTrailingZeros(bits)] += cost;
        }
      }
    }
    routes.add(route);
    shared.add(row);
  }

  /** Gives every edge of every route this factor. */
  void setFactors(double factor) {
    for (int i = factor == lastFactor ? scaledCount : 0; i < edges.size(); i++) {
      search.setFactor(edges.getInt(i), factor);
    }
    lastFactor = factor;
    scaledCount = edges.size();
  }

  /** Returns one minus the weighted Jaccard similarity of two routes, the older one first. */
  double dissimilarity(int older, int newer) {
    double both = shared.get(newer)[older];
    double either = shared.get(older)[older] + shared.get(newer)[newer] - both;
    return either > 0 ? 1 - both / either : 0;
  }

  boolean contains(Route route) {
    return routes.contains(route);
  }

  boolean isFull() {
    return routes.size() == CAPACITY;
  }

  int size() {
    return routes.size();
  }

  Route get(int index) {
    return routes.get(index);
  }
}
