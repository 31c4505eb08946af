package org.metis.io.sumo.output;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.VehicleClass;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;
import org.metis.io.internal.XmlWriter;
import org.metis.io.sumo.VehicleClasses;
import org.metis.io.sumo.demand.TypeDefinition;
import org.metis.io.sumo.demand.UnreadAttributes;
import org.metis.io.sumo.demand.UnreadElements;

/** The vehicle types that a demand's file must define. */
final class WrittenTypes {
  private WrittenTypes() {}

  /** Writes the types that came with a demand, and those made for trips from other formats. */
  static void write(XmlWriter xml, Demand demand, boolean alsoOfAdditionalFiles)
      throws IOException {
    Set<TypeDefinition> definitions =
        new LinkedHashSet<>(
            demand.attachment(UnreadElements.class).orElse(UnreadElements.NONE).types());
    Set<Vehicle> untyped = new LinkedHashSet<>();
    for (Trip trip : demand.trips()) {
      TypeDefinition own = UnreadAttributes.of(trip).type();
      if (own != null) {
        definitions.add(own);
      } else if (needsOwnType(trip)) {
        untyped.add(trip.vehicle());
      }
    }
    Set<String> ids = new HashSet<>();
    for (TypeDefinition definition : definitions) {
      XmlElement element = definition.element();
      if (ids.add(element.required("id")) && (definition.inRouteFile() || alsoOfAdditionalFiles)) {
        xml.element(element);
      }
      element.children("vType").forEach(member -> ids.add(member.attribute("id", "")));
    }
    for (Vehicle vehicle : untyped) {
      xml.start("vType")
          .attribute("id", ownType(vehicle))
          .attribute("vClass", VehicleClasses.nameOf(vehicle.vehicleClass()));
      if (Double.isFinite(vehicle.topSpeedMetresPerSecond())) {
        xml.attribute("maxSpeed", Decimals.format(vehicle.topSpeedMetresPerSecond()));
      }
      xml.end();
    }
  }

  /** Trips from elsewhere have a class and a top speed, but no type that tells SUMO of them. */
  static boolean needsOwnType(Trip trip) {
    Vehicle vehicle = trip.vehicle();
    return (vehicle.vehicleClass() != VehicleClass.PASSENGER
            || Double.isFinite(vehicle.topSpeedMetresPerSecond()))
        && trip.attachment(UnreadAttributes.class).isEmpty();
  }

  static String ownType(Vehicle vehicle) {
    double speed = vehicle.topSpeedMetresPerSecond();
    String suffix = Double.isFinite(speed) ? "_" + Decimals.format(speed) : "";
    return "metis_" + VehicleClasses.nameOf(vehicle.vehicleClass()) + suffix;
  }
}
