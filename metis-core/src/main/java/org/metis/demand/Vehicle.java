package org.metis.demand;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.metis.graph.EdgeRule;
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

  /**
   * Returns a vehicle with the top speed that SUMO gives its class, such as 20 km/h for a bicycle.
   * Cars and their like drive at every road's limit.
   */
  public static Vehicle typical(VehicleClass vehicleClass) {
    double kilometresPerHour =
        switch (vehicleClass) {
          case PEDESTRIAN, WHEELCHAIR -> 5;
          case SHIP -> 8 * 3.6 / 1.94;
          case BICYCLE, SCOOTER -> 20;
          case MOPED -> 60;
          case TRAM -> 80;
          case BUS, COACH, RAIL_URBAN, SUBWAY -> 100;
          case TRUCK, TRAILER -> 130;
          case RAIL -> 160;
          case RAIL_ELECTRIC -> 220;
          case RAIL_FAST -> 330;
          default -> Double.POSITIVE_INFINITY;
        };
    return new Vehicle(vehicleClass, kilometresPerHour / 3.6);
  }

  /**
   * Returns this vehicle's time on an edge as a multiple, 1 or more, of the free-flow time. It
   * keeps to its top speed, and to any limit that always holds there for its class.
   */
  public double slowdown(RoadGraph graph, int edge) {
    double speed = topSpeedMetresPerSecond;
    List<EdgeRule> rules = graph.rules(edge);
    for (int i = 0; i < rules.size(); i++) {
      EdgeRule rule = rules.get(i);
      if (rule.effect() == EdgeRule.Effect.SPEED_LIMIT
          && !rule.isTimed()
          && rule.binds(vehicleClass, Map.of())) {
        speed = Math.min(speed, rule.value());
      }
    }
    return Math.max(1, graph.speedMetresPerSecond(edge) / speed);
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
