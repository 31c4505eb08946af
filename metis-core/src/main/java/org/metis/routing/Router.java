package org.metis.routing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.routing.internal.Costs;
import org.metis.routing.internal.Itinerary;
import org.metis.routing.internal.Landmarks;

/**
 * Finds cheapest routes for whole trips. It deals with vehicle classes, top speeds, turn bans,
 * waypoints, nodes and zones, and gives a trip with a fixed route that route.
 *
 * <p>A router holds scratch space in proportion to the graph, so keep one for many searches, and
 * one per thread. A search costs only as much as the part of the map that it visits.
 */
public final class Router {
  private final RoadGraph graph;
  private final Map<VehicleClass, LegSearch> legSearches = new EnumMap<>(VehicleClass.class);
  private @Nullable Factors factors;
  private @Nullable TripSearch current;

  private Router(RoadGraph graph) {
    this.graph = requireNonNull(graph, "graph");
  }

  /** Returns a new router on this graph. */
  public static Router on(RoadGraph graph) {
    return new Router(graph);
  }

  /** Returns a route of least total weight, or nothing if the trip has none. */
  public Optional<Route> cheapest(Trip trip, EdgeWeights weights) {
    return legs(trip, weights)
        .flatMap(
            legs -> {
              Costs costs = costs(trip.vehicle(), weights);
              return legs.route(
                  search -> {
                    Optional<Landmarks> landmarks =
                        weights.landmarks(trip.vehicle().vehicleClass());
                    return landmarks.isPresent()
                        ? search.searchByLandmarks(costs, landmarks.get())
                        : search.searchBackward(costs);
                  });
            });
  }

  /**
   * Finds a trip's cheapest route and keeps what it learned, for the further searches that make
   * alternatives. The result serves until this router is used again, and the weights must not
   * change meanwhile.
   *
   * @return nothing if the trip has no route
   */
  public Optional<TripSearch> search(Trip trip, EdgeWeights weights) {
    Costs costs = costs(trip.vehicle(), weights);
    return legs(trip, weights)
        .flatMap(
            legs ->
                legs.route(search -> search.searchBackward(costs))
                    .map(cheapest -> open(legs, costs, cheapest)));
  }

  private TripSearch open(Legs legs, Costs costs, Route cheapest) {
    if (factors == null) {
      factors = new Factors(graph.edgeCount());
    }
    factors.clear();
    current = new TripSearch(legs, costs, factors, cheapest);
    return current;
  }

  private Optional<Legs> legs(Trip trip, EdgeWeights weights) {
    checkArgument(weights.graph == graph, "the weights belong to another graph than this router");
    if (current != null) {
      current.expire();
    }
    LegSearch search =
        legSearches.computeIfAbsent(
            trip.vehicle().vehicleClass(),
            vehicleClass -> new LegSearch(ChoiceGraph.of(graph, vehicleClass)));
    return Itinerary.of(graph, trip)
        .filter(
            itinerary -> itinerary.givenRoute().map(given -> isOpen(given, weights)).orElse(true))
        .map(itinerary -> new Legs(graph, itinerary, search));
  }

  private static boolean isOpen(Route route, EdgeWeights weights) {
    for (int i = 0; i < route.size(); i++) {
      if (weights.get(route.edge(i)) == Double.POSITIVE_INFINITY) {
        return false;
      }
    }
    return true;
  }

  private Costs costs(Vehicle vehicle, EdgeWeights weights) {
    var costs = new Costs(weights.seconds, null, null);
    return vehicle.topSpeedMetresPerSecond() == Double.POSITIVE_INFINITY
        ? costs
        : costs.scaledBy(edge -> vehicle.slowdown(graph, edge));
  }
}
