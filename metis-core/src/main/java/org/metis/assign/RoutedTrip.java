package org.metis.assign;

import static java.util.Objects.requireNonNull;

import org.metis.demand.Trip;
import org.metis.graph.Route;

/**
 * A trip with its route.
 *
 * @param trip the trip
 * @param route the way that it takes
 * @param arrivalSeconds when it is predicted to arrive, on the clock of its departure. Strategies
 *     with no model of delay give the arrival at free flow
 */
public record RoutedTrip(Trip trip, Route route, double arrivalSeconds) implements Outcome {
  /** Refuses null. */
  public RoutedTrip {
    requireNonNull(trip, "trip");
    requireNonNull(route, "route");
  }

  /** Returns a trip that arrives as it would on empty roads, within its vehicle's top speed. */
  public static RoutedTrip atFreeFlow(Trip trip, Route route) {
    return new RoutedTrip(
        trip, route, trip.departureSeconds() + trip.vehicle().freeFlowSeconds(route));
  }
}
