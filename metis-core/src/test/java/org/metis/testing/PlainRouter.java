package org.metis.testing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/** The oracle for searches: Dijkstra on pairs of an edge and the number of waypoints passed. */
public final class PlainRouter {
  private record Label(int edge, int passed, double cost, Label parent) {}

  private PlainRouter() {}

  /** Returns a trip's cheapest route when each edge costs what the function says. */
  public static Optional<Route> cheapest(RoadGraph graph, Trip trip, IntToDoubleFunction cost) {
    boolean onEdge = trip.origin() instanceof Place.OnEdge;
    if (!onEdge && trip.origin().equals(trip.destination()) && trip.waypoints().isEmpty()) {
      return Optional.of(Route.of(graph));
    }
    var queue = new PriorityQueue<>(Comparator.comparingDouble(Label::cost));
    for (int edge : edges(graph, trip.origin(), true)) {
      if (graph.access(edge).allows(trip.vehicle().vehicleClass())) {
        queue.add(new Label(edge, passed(graph, trip, edge, 0), cost.applyAsDouble(edge), null));
      }
    }
    List<Integer> targets = edges(graph, trip.destination(), false);
    Set<List<Integer>> settled = new HashSet<>();
    while (!queue.isEmpty() && queue.peek().cost() < Double.POSITIVE_INFINITY) {
      Label label = queue.remove();
      if (label.passed() == trip.waypoints().size() && targets.contains(label.edge())) {
        return Optional.of(route(graph, label));
      }
      if (settled.add(List.of(label.edge(), label.passed()))) {
        for (int turn = graph.firstTurn(label.edge());
            turn < graph.firstTurn(label.edge() + 1);
            turn++) {
          if (graph.turnAccess(turn).allows(trip.vehicle().vehicleClass())) {
            int next = graph.toEdge(turn);
            int passed = passed(graph, trip, next, label.passed());
            queue.add(new Label(next, passed, label.cost() + cost.applyAsDouble(next), label));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the time that a trip's vehicle takes on each empty edge. */
  public static IntToDoubleFunction freeFlow(RoadGraph graph, Trip trip) {
    return edge ->
        Math.max(
            graph.freeFlowSeconds(edge),
            graph.lengthMetres(edge) / trip.vehicle().topSpeedMetresPerSecond());
  }

  private static int passed(RoadGraph graph, Trip trip, int edge, int before) {
    List<String> waypoints = trip.waypoints();
    int passed = before;
    while (passed < waypoints.size() && waypoints.get(passed).equals(graph.edgeId(edge))) {
      passed++;
    }
    return passed;
  }

  private static List<Integer> edges(RoadGraph graph, Place place, boolean leaving) {
    if (place instanceof Place.AtNode at) {
      return IntStream.range(0, graph.edgeCount())
          .filter(e -> graph.nodeId(leaving ? graph.fromNode(e) : graph.toNode(e)).equals(at.id()))
          .boxed()
          .toList();
    }
    Collection<String> ids =
        place instanceof Place.InZone in
            ? (leaving ? in.zone().sources() : in.zone().sinks()).keySet()
            : List.of(((Place.OnEdge) place).id());
    return ids.stream().map(graph::edgeIndex).toList();
  }

  private static Route route(RoadGraph graph, Label last) {
    List<Integer> edges = new ArrayList<>();
    for (Label label = last; label != null; label = label.parent()) {
      edges.add(0, label.edge());
    }
    return Route.of(graph, edges.stream().mapToInt(Integer::intValue).toArray());
  }
}
