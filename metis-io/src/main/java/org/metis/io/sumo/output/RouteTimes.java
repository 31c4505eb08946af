package org.metis.io.sumo.output;

import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;

/** A vehicle's times along a route as duarouter reckons them, with the whole of every edge. */
final class RouteTimes {
  private final RoadGraph graph;
  private final RoadConditions conditions;
  private final double departureSeconds;

  RouteTimes(RoadGraph graph, Trip trip) {
    this.graph = graph;
    conditions = RoadConditions.of(graph, trip);
    departureSeconds = trip.departureSeconds();
  }

  /** Returns the time on the edges, with what the junctions between them are charged. */
  double costSeconds(int[] edges) {
    double now = departureSeconds;
    for (int i = 0; i < edges.length; i++) {
      int turn = i == 0 ? RoadGraph.ABSENT : graph.turnBetween(edges[i - 1], edges[i]);
      now += turn == RoadGraph.ABSENT ? 0 : graph.penaltySeconds(turn);
      now += conditions.seconds(edges[i], now);
    }
    return now - departureSeconds;
  }

  /** Returns when each edge is left, if junctions take no time. */
  double[] exitSeconds(int[] edges) {
    double[] exits = new double[edges.length];
    double now = departureSeconds;
    for (int i = 0; i < edges.length; i++) {
      now += conditions.seconds(edges[i], now);
      exits[i] = now;
    }
    return exits;
  }

  double secondsAtDeparture(int edge) {
    return conditions.seconds(edge, departureSeconds);
  }
}
