package org.metis.io.sumo.demand;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.RoadConditions;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.io.file.ReadOptions;

/** Mends given routes that their vehicles cannot drive, and keeps as much of each as it can. */
final class RouteRepair {
  private record Request(
      List<String> edges, List<String> stops, Vehicle vehicle, Map<String, Double> traits) {}

  private final RoadGraph graph;
  private final ReadOptions options;
  private final boolean always;
  private final boolean trimsStart;
  private final boolean trimsEnd;
  private final Map<Request, List<String>> mended = new HashMap<>();
  private @Nullable EmptyRoads roads;
  private @Nullable String firstMended;
  private int mendedCount;

  RouteRepair(RoadGraph graph, ReadOptions options) {
    this.graph = graph;
    this.options = options;
    always = options.duarouter().isOn("repair");
    trimsStart = options.duarouter().isOn("repair.from");
    trimsEnd = options.duarouter().isOn("repair.to");
  }

  /**
   * Returns a route mended as far as the options allow. If that fails it is returned as it is, and
   * the assignment says what is wrong with it.
   *
   * @param isSketch whether the route need not be whole, as that of a flow or trip
   */
  List<String> mend(Trip trip, List<String> edges, boolean isSketch) {
    if (!(always || isSketch || trimsStart || trimsEnd) || isSound(edges, trip)) {
      return edges;
    }
    List<String> result = trimmed(edges, trip);
    // An edge that the network lacks is probably misspelt, so only --repair passes over it.
    if (always || (isSketch && result.stream().allMatch(id -> graph.edgeIndex(id) >= 0))) {
      List<String> stops = trip.stops().stream().map(Stop::edgeId).toList();
      result =
          mended.computeIfAbsent(
              new Request(result, stops, trip.vehicle(), trip.traits()),
              request -> reconnect(request, trip));
    }
    if (!isSound(result, trip)) {
      return edges;
    }
    firstMended = firstMended == null ? trip.id() : firstMended;
    mendedCount++;
    return result;
  }

  void report() {
    if (firstMended != null) {
      String note = "Vehicles whose given route was mended: %s, such as '%s'.";
      options.notes().accept(note.formatted(mendedCount, firstMended));
    }
  }

  private List<String> trimmed(List<String> edges, Trip trip) {
    int first = 0;
    int last = edges.size() - 1;
    while (trimsStart && first < last && !isOpen(edges.get(first), trip)) {
      first++;
    }
    while (trimsEnd && first < last && !isOpen(edges.get(last), trip)) {
      last--;
    }
    return edges.subList(first, last + 1);
  }

  /** Bridges each gap. An edge from which the next fixed one cannot be reached is given up. */
  private List<String> reconnect(Request request, Trip trip) {
    List<String> edges = request.edges;
    IntArrayList route = new IntArrayList();
    int fixedLength = 0;
    boolean stranded = false;
    for (int i = 0; i < edges.size(); i++) {
      String id = edges.get(i);
      boolean fixed = i == 0 || i == edges.size() - 1 || request.stops.contains(id);
      if (!fixed && (stranded || !isOpen(id, trip))) {
        continue;
      }
      stranded = stranded || !isOpen(id, trip) || !extend(route, id, trip);
      if (fixed && stranded) {
        route.size(fixedLength);
        if (!isOpen(id, trip) || !extend(route, id, trip)) {
          return edges;
        }
        stranded = false;
      }
      fixedLength = fixed ? route.size() : fixedLength;
    }
    return route.intStream().mapToObj(graph::edgeId).toList();
  }

  private boolean extend(IntArrayList route, String id, Trip trip) {
    int edge = graph.edgeIndex(id);
    if (route.isEmpty() || graph.mayTurn(route.topInt(), edge, trip.vehicle().vehicleClass())) {
      route.add(edge);
      return true;
    }
    if (roads == null) {
      roads = new EmptyRoads(graph);
    }
    Place from = Place.edge(graph.edgeId(route.topInt()));
    Trip gap =
        Trip.of(trip.id(), trip.departureSeconds(), from, Place.edge(id))
            .withVehicle(trip.vehicle())
            .withTraits(trip.traits());
    Route bridge = roads.quickest(gap).orElse(null);
    for (int i = 1; bridge != null && i < bridge.size(); i++) {
      route.add(bridge.edge(i));
    }
    return bridge != null;
  }

  boolean isSound(List<String> edges, Trip trip) {
    int before = RoadGraph.ABSENT;
    for (String id : edges) {
      int edge = graph.edgeIndex(id);
      if (!isOpen(id, trip)
          || (before != RoadGraph.ABSENT
              && !graph.mayTurn(before, edge, trip.vehicle().vehicleClass()))) {
        return false;
      }
      before = edge;
    }
    return true;
  }

  private boolean isOpen(String id, Trip trip) {
    int edge = graph.edgeIndex(id);
    return edge != RoadGraph.ABSENT
        && graph.access(edge).allows(trip.vehicle().vehicleClass())
        && (graph.rules(edge).isEmpty()
            || Double.isFinite(
                RoadConditions.of(graph, trip).waitSeconds(edge, trip.departureSeconds())));
  }
}
