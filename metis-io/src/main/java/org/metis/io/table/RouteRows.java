package org.metis.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.VehicleClass;
import org.metis.graph.Zone;

/** Makes trips again from the values of {@link Columns#ofRoutes}. */
public final class RouteRows {
  /** A route of no edges does not say where its trip stayed. */
  private static final Place ANYWHERE = Place.zone(new Zone("", Map.of(), Map.of()));

  private RouteRows() {}

  /** Returns a trip from the first of these edges to the last, which keeps them unless freed. */
  public static Trip trip(
      String id, double departureSeconds, Vehicle vehicle, List<String> edges, boolean free) {
    if (edges.isEmpty()) {
      return Trip.of(id, departureSeconds, ANYWHERE, ANYWHERE).withVehicle(vehicle);
    }
    Place last = Place.edge(edges.get(edges.size() - 1));
    Trip trip = Trip.of(id, departureSeconds, Place.edge(edges.get(0)), last).withVehicle(vehicle);
    return free ? trip : trip.withFixedRoute(edges);
  }

  /**
   * Returns a trip that starts and ends this far along its edges. NaN leaves an end as it is, and
   * so does an end that is not on an edge.
   *
   * @throws IllegalArgumentException if a distance is negative
   */
  public static Trip withOffsets(Trip trip, double startMetres, double endMetres) {
    Trip moved = trip;
    if (!Double.isNaN(startMetres) && trip.origin() instanceof Place.OnEdge on) {
      moved = moved.withStart(Position.on(on.id(), startMetres));
    }
    if (!Double.isNaN(endMetres) && trip.destination() instanceof Place.OnEdge on) {
      moved = moved.withEnd(Position.on(on.id(), endMetres));
    }
    return moved;
  }

  /**
   * Returns a vehicle: a car if the class is empty, and as fast as any road if the speed is NaN.
   *
   * @throws IllegalArgumentException if there is no such class, or the speed is not above 0
   */
  public static Vehicle vehicle(String className, double topSpeed) {
    VehicleClass vehicleClass = vehicleClass(className);
    if (Double.isNaN(topSpeed)) {
      return vehicleClass == VehicleClass.PASSENGER ? Vehicle.CAR : Vehicle.of(vehicleClass);
    }
    return new Vehicle(vehicleClass, topSpeed);
  }

  /** Does the same for a trip that has no route yet, where NaN means the class's usual speed. */
  public static Vehicle typicalVehicle(String className, double topSpeed) {
    Vehicle stated = vehicle(className, topSpeed);
    Vehicle typical = Vehicle.typical(stated.vehicleClass());
    return Double.isNaN(topSpeed) && !typical.equals(stated) ? typical : stated;
  }

  private static VehicleClass vehicleClass(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    try {
      return upper.isEmpty() || upper.equals("CAR")
          ? VehicleClass.PASSENGER
          : VehicleClass.valueOf(upper);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "'%.40s' is no vehicle class; use one of SUMO's, such as passenger, bus or truck"
              .formatted(name),
          e);
    }
  }
}
