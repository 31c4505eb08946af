package org.metis.forecast;

import java.util.Optional;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.internal.plan.Booking;
import org.metis.internal.plan.DetourCap;
import org.metis.internal.plan.Planner;
import org.metis.routing.internal.Itinerary;

/** The loop body of {@code forecast}: search, keep within the detour, count as traffic. */
final class ForecastPlanner implements Planner {
  /** Ever higher tolls on free-flow time, which draw a route towards the fastest. */
  private static final double[] DETOUR_TOLLS = {1, 4, 16};

  private final RoadGraph graph;
  private final Traffic traffic;
  private final DetourCap cap;
  private final TimedSearch search;

  ForecastPlanner(RoadGraph graph, Traffic traffic, double maxDetour) {
    this.graph = graph;
    this.traffic = traffic;
    cap = new DetourCap(graph, maxDetour);
    search = new TimedSearch(graph, traffic);
  }

  @Override
  public Optional<Booking> book(Trip trip, double nowSeconds) {
    traffic.advanceTo(nowSeconds);
    return Itinerary.of(graph, trip)
        .flatMap(itinerary -> choose(trip, itinerary, nowSeconds))
        .map(
            route -> {
              double[] ends = search.endSeconds(route, trip.vehicle(), nowSeconds);
              double arrivalSeconds = ends.length == 0 ? nowSeconds : ends[ends.length - 1];
              return new Booking(
                  new RoutedTrip(trip, route, arrivalSeconds), traffic.add(route, ends));
            });
  }

  @Override
  public void setClosed(int edge, boolean closed) {
    search.setClosed(edge, closed);
    cap.setClosed(edge, closed);
  }

  private Optional<Route> choose(Trip trip, Itinerary itinerary, double nowSeconds) {
    Vehicle vehicle = trip.vehicle();
    Optional<Route> cheapest = search.cheapest(itinerary, vehicle, nowSeconds, 0);
    Optional<DetourCap.Limit> limit = cheapest.flatMap(found -> cap.limitOf(trip));
    if (limit.isEmpty()) {
      return cheapest;
    }
    Route route = cheapest.orElseThrow();
    for (int tries = 0; !limit.get().admits(route); tries++) {
      route =
          tries < DETOUR_TOLLS.length
              ? search.cheapest(itinerary, vehicle, nowSeconds, DETOUR_TOLLS[tries]).orElseThrow()
              : limit.get().fastest();
    }
    return Optional.of(route);
  }
}
