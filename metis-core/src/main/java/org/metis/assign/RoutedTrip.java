package org.metis.assign;

import static java.util.Objects.requireNonNull;

import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.graph.Route;
import org.metis.routing.Schedule;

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

  /**
   * Returns a trip that no other delays: it meets its {@link RoadConditions}, and makes its stops.
   */
  public static RoutedTrip atFreeFlow(Trip trip, Route route) {
    RoadConditions conditions = RoadConditions.of(route.graph(), trip);
    return new RoutedTrip(trip, route, Schedule.alone(trip, route, conditions).arrivalSeconds());
  }
}
