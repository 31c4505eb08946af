package org.metis.io.sumo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.VehicleClass;
import org.metis.io.file.WholeFile;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlWriter;

/**
 * A route file while it is written: definitions first, then vehicles and persons in one order of
 * departure, since SUMO drops whatever comes late.
 */
final class RouteFile {
  /** Adds the vehicles, in order of departure. */
  @FunctionalInterface
  interface Body {
    void writeTo(RouteFile file) throws IOException;
  }

  private final XmlWriter xml;
  private final List<Extras.Traveller> travellers;
  private final Map<Vehicle, String> ownTypes = new LinkedHashMap<>();
  private int travellersWritten;

  private RouteFile(XmlWriter xml, List<Extras.Traveller> travellers) {
    this.xml = xml;
    this.travellers = travellers;
  }

  static void write(Path path, Demand demand, Body body) throws IOException {
    Extras extras = demand.attachment(Extras.class).orElse(Extras.NONE);
    WholeFile.write(
        path,
        out -> {
          try (var xml = new XmlWriter(out)) {
            var file = new RouteFile(xml, extras.travellers());
            xml.start("routes").elements(extras.definitions());
            file.writeOwnTypes(demand);
            body.writeTo(file);
            file.writeTravellersBefore(Double.POSITIVE_INFINITY);
            xml.end();
          }
        });
  }

  void vehicle(Trip trip, List<String> edgeIds) throws IOException {
    Unread unread = start("vehicle", trip, List.of());
    xml.start("route").attribute("edges", edgeIds).attributes(unread.routeAttributes()).end();
    xml.elements(unread.children()).end();
  }

  /** Writes a trip, whose ends are attributes given as names and values by turns. */
  void trip(Trip trip, List<String> ends) throws IOException {
    Unread unread = start("trip", trip, ends);
    if (!trip.waypoints().isEmpty()) {
      xml.attribute("via", trip.waypoints());
    }
    xml.elements(unread.children()).end();
  }

  private Unread start(String element, Trip trip, List<String> ends) throws IOException {
    writeTravellersBefore(trip.departureSeconds());
    Unread unread = trip.attachment(Unread.class).orElse(Unread.NOTHING);
    String word = unread.departWord();
    xml.start(element)
        .attribute("id", trip.id())
        .attribute("depart", word != null ? word : SumoTime.format(trip.departureSeconds()))
        .attributes(ends);
    if (needsOwnType(trip)) {
      xml.attribute("type", typeOf(trip.vehicle()));
    }
    xml.attributes(unread.attributes());
    return unread;
  }

  /** Trips from elsewhere have a class and a top speed, but no type that tells SUMO of them. */
  private void writeOwnTypes(Demand demand) throws IOException {
    demand.trips().stream().filter(RouteFile::needsOwnType).forEach(trip -> typeOf(trip.vehicle()));
    for (Map.Entry<Vehicle, String> type : ownTypes.entrySet()) {
      Vehicle vehicle = type.getKey();
      xml.start("vType")
          .attribute("id", type.getValue())
          .attribute("vClass", VehicleClasses.nameOf(vehicle.vehicleClass()));
      if (Double.isFinite(vehicle.topSpeedMetresPerSecond())) {
        xml.attribute("maxSpeed", Decimals.format(vehicle.topSpeedMetresPerSecond()));
      }
      xml.end();
    }
  }

  private String typeOf(Vehicle vehicle) {
    return ownTypes.computeIfAbsent(
        vehicle,
        key -> {
          double speed = key.topSpeedMetresPerSecond();
          String suffix = Double.isFinite(speed) ? "_" + Decimals.format(speed) : "";
          return "metis_" + VehicleClasses.nameOf(key.vehicleClass()) + suffix;
        });
  }

  private static boolean needsOwnType(Trip trip) {
    Vehicle vehicle = trip.vehicle();
    return trip.attachment(Unread.class).isEmpty()
        && (vehicle.vehicleClass() != VehicleClass.PASSENGER
            || Double.isFinite(vehicle.topSpeedMetresPerSecond()));
  }

  private void writeTravellersBefore(double seconds) throws IOException {
    while (travellersWritten < travellers.size()
        && travellers.get(travellersWritten).seconds() < seconds) {
      xml.element(travellers.get(travellersWritten++).element());
    }
  }
}
