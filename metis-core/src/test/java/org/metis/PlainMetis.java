package org.metis;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.testing.PlainRouter;

/** The oracle: the paper's Algorithms 1 and 2 read literally, with no thought for speed. */
record PlainMetis(RoadGraph graph, MetisParams params) {
  Map<Trip, Route> assign(Demand demand) {
    List<Route> fastest =
        demand.trips().stream()
            .flatMap(t -> PlainRouter.cheapest(graph, t, PlainRouter.freeFlow(graph, t)).stream())
            .toList();
    double[] source = kRoad(fastest, route -> route.edge(0));
    double[] end = kRoad(fastest, route -> route.edge(route.size() - 1));
    Map<Trip, Route> assigned = new LinkedHashMap<>();
    for (Trip trip : demand.trips()) {
      kmd(trip, flep(assigned, trip)).stream()
          .min(
              Comparator.comparingDouble(
                  route ->
                      mean(route, edge -> source[edge])
                          * mean(route, edge -> end[edge])
                          / mean(route, graph::capacityPerHour)))
          .ifPresent(route -> assigned.put(trip, route));
    }
    return assigned;
  }

  private IntToDoubleFunction flep(Map<Trip, Route> assigned, Trip now) {
    double[] weights =
        IntStream.range(0, graph.edgeCount())
            .mapToDouble(PlainRouter.freeFlow(graph, now))
            .toArray();
    assigned.forEach(
        (trip, route) -> {
          double travelled = now.departureSeconds() - trip.departureSeconds();
          double needed = 0;
          for (int edge : route.edges()) {
            needed += graph.freeFlowSeconds(edge) * params.slowdown();
            if (needed > travelled) {
              weights[edge] *= 1 + params.penalty();
            }
          }
        });
    return edge -> weights[edge];
  }

  private List<Route> kmd(Trip trip, IntToDoubleFunction weight) {
    Optional<Route> cheapest = PlainRouter.cheapest(graph, trip, weight);
    if (cheapest.isEmpty() || params.alternatives() == 1) {
      return cheapest.stream().toList();
    }
    List<Route> found = new ArrayList<>(List.of(cheapest.get()));
    List<Route> best = List.copyOf(found);
    double bestDiversity = -1;
    double limit = (1 + params.epsilon()) * cost(cheapest.get(), weight);
    int misses = 0;
    while (2 - misses * (1 - params.epsilon()) / 2 > 1) {
      double factor = 2 - misses * (1 - params.epsilon()) / 2;
      Set<Integer> used = new HashSet<>();
      found.forEach(route -> used.addAll(edges(route)));
      Route route =
          PlainRouter.cheapest(
                  graph, trip, e -> weight.applyAsDouble(e) * (used.contains(e) ? factor : 1))
              .orElseThrow();
      if (found.contains(route) || cost(route, weight) > limit) {
        misses++;
        continue;
      }
      for (List<Route> subset : subsets(found, params.alternatives() - 1)) {
        subset.add(route);
        if (diversity(subset, weight) > bestDiversity + 1e-12) {
          best = subset;
          bestDiversity = diversity(subset, weight);
        }
      }
      found.add(route);
    }
    return best;
  }

  private static List<List<Route>> subsets(List<Route> routes, int size) {
    List<List<Route>> subsets = new ArrayList<>();
    if (size == 0) {
      subsets.add(new ArrayList<>());
    }
    for (int i = 0; size > 0 && i < routes.size(); i++) {
      for (List<Route> rest : subsets(routes.subList(i + 1, routes.size()), size - 1)) {
        rest.add(0, routes.get(i));
        subsets.add(rest);
      }
    }
    return subsets;
  }

  private static double diversity(List<Route> routes, IntToDoubleFunction weight) {
    double least = Double.POSITIVE_INFINITY;
    for (List<Route> pair : subsets(routes, 2)) {
      Set<Integer> a = edges(pair.get(0));
      Set<Integer> b = edges(pair.get(1));
      least =
          Math.min(least, 1 - sum(Sets.intersection(a, b), weight) / sum(Sets.union(a, b), weight));
    }
    return least;
  }

  private double[] kRoad(List<Route> routes, ToIntFunction<Route> endEdge) {
    double[] scores = new double[graph.edgeCount()];
    for (int edge = 0; edge < scores.length; edge++) {
      int wanted = edge;
      List<Long> tripsPerTile =
          routes.stream()
              .filter(route -> edges(route).contains(wanted))
              .collect(groupingBy(route -> tile(endEdge.applyAsInt(route)), counting()))
              .values()
              .stream()
              .sorted(Comparator.reverseOrder())
              .toList();
      long all = tripsPerTile.stream().mapToLong(Long::longValue).sum();
      long held = 0;
      int tiles = 0;
      while (all > 0 && 5 * held <= 4 * all) {
        held += tripsPerTile.get(tiles++);
      }
      scores[edge] = all == 0 ? 0.01 : tiles;
    }
    return scores;
  }

  private List<Double> tile(int edge) {
    int node = graph.fromNode(edge);
    return List.of(Math.floor(graph.xMetres(node) / 1000), Math.floor(graph.yMetres(node) / 1000));
  }

  private double mean(Route route, IntToDoubleFunction value) {
    double sum = 0;
    for (int edge : route.edges()) {
      sum += value.applyAsDouble(edge) * graph.lengthMetres(edge);
    }
    return sum / route.lengthMetres();
  }

  private static Set<Integer> edges(Route route) {
    return Arrays.stream(route.edges()).boxed().collect(Collectors.toSet());
  }

  private static double cost(Route route, IntToDoubleFunction weight) {
    return Arrays.stream(route.edges()).mapToDouble(weight).sum();
  }

  private static double sum(Set<Integer> edges, IntToDoubleFunction weight) {
    return edges.stream().mapToDouble(weight::applyAsDouble).sum();
  }
}
