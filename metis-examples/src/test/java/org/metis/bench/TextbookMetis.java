package org.metis.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metis.KRoad;
import org.metis.MetisParams;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/**
 * The yardstick for speed: METIS with {@code k = 3} as a competent programmer would first write it,
 * with array Dijkstra and counts kept by events. It borrows only K_road's arithmetic.
 */
final class TextbookMetis {
  private record Release(double seconds, int edge) {}

  private final RoadGraph graph;
  private final MetisParams params;
  private final ArrayDijkstra dijkstra;
  private final double[] weights;
  private final int[] vehicles;

  private TextbookMetis(RoadGraph graph, MetisParams params) {
    this.graph = graph;
    this.params = params;
    dijkstra = new ArrayDijkstra(graph);
    weights = IntStream.range(0, graph.edgeCount()).mapToDouble(graph::freeFlowSeconds).toArray();
    vehicles = new int[graph.edgeCount()];
  }

  static List<Route> assign(RoadGraph graph, Demand demand, MetisParams params) {
    return new TextbookMetis(graph, params).assign(demand);
  }

  private List<Route> assign(Demand demand) {
    List<RoutedTrip> fastest =
        demand.trips().stream().map(t -> RoutedTrip.atFreeFlow(t, route(t, weights))).toList();
    KRoad kRoad = KRoad.of(Assignment.of(graph, demand, fastest), params);
    var releases = new PriorityQueue<>(Comparator.comparingDouble(Release::seconds));
    var unused = new SplittableRandom(0);
    List<Route> routes = new ArrayList<>();
    for (Trip trip : demand.trips()) {
      while (!releases.isEmpty() && releases.peek().seconds() <= trip.departureSeconds()) {
        count(releases.remove().edge(), -1);
      }
      Route route = kRoad.select(alternatives(trip), unused);
      double seconds = 0;
      for (int edge : route.edges()) {
        seconds += graph.freeFlowSeconds(edge);
        releases.add(new Release(trip.departureSeconds() + params.slowdown() * seconds, edge));
        count(edge, 1);
      }
      routes.add(route);
    }
    return routes;
  }

  private void count(int edge, int change) {
    vehicles[edge] += change;
    weights[edge] = graph.freeFlowSeconds(edge) * Math.pow(1 + params.penalty(), vehicles[edge]);
  }

  private List<Route> alternatives(Trip trip) {
    List<Route> found = new ArrayList<>(List.of(route(trip, weights)));
    double limit = (1 + params.epsilon()) * cost(found.get(0));
    int misses = 0;
    for (double factor = 2; factor > 1; factor = 2 - misses * (1 - params.epsilon()) / 2) {
      double[] scaled = weights.clone();
      for (Route route : found) {
        for (int edge : route.edges()) {
          scaled[edge] = factor * weights[edge];
        }
      }
      Route route = route(trip, scaled);
      if (!found.contains(route) && cost(route) <= limit) {
        found.add(route);
      } else {
        misses++;
      }
    }
    return mostDiverseThree(found);
  }

  private List<Route> mostDiverseThree(List<Route> found) {
    double[][] apart = new double[found.size()][found.size()];
    List<Route> best = found.subList(0, 1);
    double bestDiversity = -1;
    for (int c = 0; c < found.size(); c++) {
      for (int a = 0; a < c; a++) {
        apart[a][c] = dissimilarity(found.get(a), found.get(c));
      }
      for (int a = 0; a < c; a++) {
        for (int b = a + 1; b < c; b++) {
          double diversity = Math.min(apart[a][b], Math.min(apart[a][c], apart[b][c]));
          if (diversity > bestDiversity + 1e-12) {
            bestDiversity = diversity;
            best = List.of(found.get(a), found.get(b), found.get(c));
          }
        }
      }
    }
    return best;
  }

  private double dissimilarity(Route a, Route b) {
    var onA = new BitSet();
    Arrays.stream(a.edges()).forEach(onA::set);
    double shared = 0;
    for (int edge : b.edges()) {
      shared += onA.get(edge) ? weights[edge] : 0;
    }
    return 1 - shared / (cost(a) + cost(b) - shared);
  }

  private double cost(Route route) {
    double sum = 0;
    for (int i = 0; i < route.size(); i++) {
      sum += weights[route.edge(i)];
    }
    return sum;
  }

  private Route route(Trip trip, double[] costs) {
    int from = CarTurns.edge(graph, trip.origin());
    return Route.of(graph, dijkstra.route(from, CarTurns.edge(graph, trip.destination()), costs));
  }
}
