package org.metis.demand;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;

/**
 * What routing needs to know of a vehicle.
 *
 * @param vehicleClass decides which edges and turns it may use
 * @param topSpeedMetresPerSecond slows it on faster roads; infinite if it keeps up with any limit
 */
public record Vehicle(VehicleClass vehicleClass, double topSpeedMetresPerSecond) {
  /** An ordinary car that drives at every road's limit. */
  public static final Vehicle CAR = of(VehicleClass.PASSENGER);

  /** Refuses a top speed that is not above 0. */
  public Vehicle {
    requireNonNull(vehicleClass, "vehicleClass");
    checkArgument(
        topSpeedMetresPerSecond > 0,
        "top speed must be above 0, but was %s",
        topSpeedMetresPerSecond);
  }

  /** Returns a vehicle of this class that drives at every road's limit. */
  public static Vehicle of(VehicleClass vehicleClass) {
    return new Vehicle(vehicleClass, Double.POSITIVE_INFINITY);
  }

  /** Returns this vehicle's time on an edge as a multiple, 1 or more, of the free-flow time. */
  public double slowdown(RoadGraph graph, int edge) {
    return Math.max(1, graph.speedMetresPerSecond(edge) / topSpeedMetresPerSecond);
  }

  /** Returns this vehicle's time along a route on empty roads. */
  public double freeFlowSeconds(Route route) {
    double seconds = 0;
    for (int i = 0; i < route.size(); i++) {
      int edge = route.edge(i);
      seconds += route.graph().freeFlowSeconds(edge) * slowdown(route.graph(), edge);
    }
    return seconds;
  }
}
