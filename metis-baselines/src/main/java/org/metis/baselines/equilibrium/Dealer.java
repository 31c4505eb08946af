package org.metis.baselines.equilibrium;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.assign.Diagnosis;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.assign.UnroutableTrip;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.measure.EdgeFlows;

/**
 * Deals a pair's trips to its paths, whose vehicles are whole. The paths take turns in proportion,
 * so that each has its share at every time of the period.
 */
final class Dealer {
  private final RoadGraph graph;
  private final double[] delaySeconds;
  private final Diagnosis diagnosis;
  private final Map<Pair, List<Hand>> hands = new HashMap<>();
  private final Map<Pair, UnroutableTrip> obstacles = new HashMap<>();

  /** A path's route, its share of the trips, and how far it has fallen behind that share. */
  private final class Hand {
    final Route route;
    final double trips;
    double delay;
    double credit;

    Hand(Path path) {
      route = Route.of(graph, path.edges);
      trips = path.vehicles;
      for (int edge : path.edges) {
        delay += delaySeconds[edge];
      }
    }
  }

  Dealer(EdgeFlows flows) {
    graph = flows.graph();
    diagnosis = Diagnosis.on(graph);
    delaySeconds = new double[graph.edgeCount()];
    for (int edge = 0; edge < delaySeconds.length; edge++) {
      delaySeconds[edge] = flows.seconds(edge) - graph.freeFlowSeconds(edge);
    }
  }

  /** Returns the outcome of the pair's next trip, which arrives after the solution's delays. */
  Outcome deal(Trip trip, Pair pair) {
    if (pair.paths.length == 0) {
      UnroutableTrip first = obstacles.computeIfAbsent(pair, unused -> diagnosis.explain(trip));
      return new UnroutableTrip(trip, first.cause(), first.reason());
    }
    List<Hand> candidates = hands.computeIfAbsent(pair, this::handsOf);
    Hand next = candidates.get(0);
    for (Hand hand : candidates) {
      hand.credit += hand.trips;
      next = hand.credit > next.credit ? hand : next;
    }
    next.credit -= pair.vehicles;
    double freeFlowArrival = RoutedTrip.atFreeFlow(trip, next.route).arrivalSeconds();
    return new RoutedTrip(trip, next.route, freeFlowArrival + next.delay);
  }

  private List<Hand> handsOf(Pair pair) {
    List<Hand> used = new ArrayList<>(pair.paths.length);
    for (Path path : pair.paths) {
      if (path.vehicles > 0) {
        used.add(new Hand(path));
      }
    }
    return used;
  }
}
