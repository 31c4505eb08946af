package org.metis.io.sumo.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metis.demand.Demand;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.WholeFile;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlWriter;
import org.metis.io.sumo.SumoTime;
import org.metis.io.sumo.demand.KeptFlow;
import org.metis.io.sumo.demand.Places.End;
import org.metis.io.sumo.demand.UnreadAttributes;
import org.metis.io.sumo.demand.UnreadElements;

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

  /** A route's edges, and its attributes besides those passed on, as names and values by turns. */
  record WrittenRoute(List<String> edgeIds, List<String> attributes) {}

  private final XmlWriter xml;
  private final List<UnreadElements.Traveller> travellers;
  private final Set<String> takenIds = new HashSet<>();
  private final Map<WrittenRoute, String> routeIds = new HashMap<>();
  private final boolean namesRoutes;
  private final boolean writesClockTimes;

  /** The decimals of a departure, or -1 for as many as it has. */
  private final int decimals;

  private int travellersWritten;

  private RouteFile(XmlWriter xml, UnreadElements unread, DuarouterSettings settings) {
    this.xml = xml;
    travellers = unread.travellers();
    unread.definitions().forEach(definition -> takenIds.add(definition.attribute("id", "")));
    namesRoutes = settings.isOn("named-routes");
    writesClockTimes = settings.isOn("human-readable-time");
    decimals = settings.has("precision") ? (int) settings.number("precision") : -1;
  }

  static void write(Path path, Demand demand, DuarouterSettings settings, Body body)
      throws IOException {
    UnreadElements unread = demand.attachment(UnreadElements.class).orElse(UnreadElements.NONE);
    WholeFile.write(
        path,
        out -> {
          try (var xml = new XmlWriter(out)) {
            var file = new RouteFile(xml, unread, settings);
            xml.start("routes");
            if (settings.text("vtype-output").isEmpty()) {
              WrittenTypes.write(xml, demand, false);
            }
            xml.elements(unread.definitions());
            body.writeTo(file);
            file.writeTravellersBefore(Double.POSITIVE_INFINITY);
            xml.end();
          }
        });
  }

  /** Writes a file of all the types, which SUMO can be given in place of those that define them. */
  static void writeTypes(Path path, Demand demand) throws IOException {
    WholeFile.write(
        path,
        out -> {
          try (var xml = new XmlWriter(out)) {
            WrittenTypes.write(xml.start("routes"), demand, true);
            xml.end();
          }
        });
  }

  void vehicle(Trip trip, WrittenRoute route) throws IOException {
    UnreadAttributes unread = UnreadAttributes.of(trip);
    if (namesRoutes) {
      start("vehicle", trip, List.of("route", nameOf(route, unread)));
      writePositions(trip, route);
    } else {
      start("vehicle", trip, List.of());
      writePositions(trip, route);
      route(route, unread);
    }
    xml.elements(unread.children()).end();
  }

  /** Writes a vehicle or flow with a distribution of routes. */
  void vehicle(Trip trip, List<WrittenRoute> routes, int last) throws IOException {
    UnreadAttributes unread = UnreadAttributes.of(trip);
    start("vehicle", trip, List.of());
    writePositions(trip, routes.get(last));
    xml.start("routeDistribution").attribute("last", String.valueOf(last));
    for (WrittenRoute route : routes) {
      route(route, unread);
    }
    xml.end().elements(unread.children()).end();
  }

  /** Writes a trip, whose ends are attributes given as names and values by turns. */
  void trip(Trip trip, List<String> ends, List<String> via, String firstEdge, String lastEdge)
      throws IOException {
    start("trip", trip, ends);
    if (!via.isEmpty()) {
      xml.attribute("via", via);
    }
    writePositions(trip, new WrittenRoute(List.of(firstEdge, lastEdge), List.of()));
    xml.elements(UnreadAttributes.of(trip).children()).end();
  }

  private void route(WrittenRoute route, UnreadAttributes unread) throws IOException {
    xml.start("route").attribute("edges", route.edgeIds);
    xml.attributes(unread.routeAttributes()).attributes(route.attributes).end();
  }

  /** Returns a route's id, and defines the route if this is its first use. */
  private String nameOf(WrittenRoute route, UnreadAttributes unread) throws IOException {
    List<String> attributes = new ArrayList<>(unread.routeAttributes());
    attributes.addAll(route.attributes);
    var whole = new WrittenRoute(route.edgeIds, attributes);
    String id = routeIds.get(whole);
    if (id == null) {
      id = "r" + routeIds.size();
      while (takenIds.contains(id)) {
        id += "_";
      }
      routeIds.put(whole, id);
      xml.start("route").attribute("id", id).attribute("edges", route.edgeIds);
      xml.attributes(attributes).end();
    }
    return id;
  }

  private void start(String element, Trip trip, List<String> places) throws IOException {
    writeTravellersBefore(trip.departureSeconds());
    UnreadAttributes unread = UnreadAttributes.of(trip);
    KeptFlow flow = trip.attachment(KeptFlow.class).orElse(null);
    if (flow != null) {
      xml.start("flow").attribute("id", flow.id()).attributes(flow.timing());
    } else {
      String word = unread.departWord();
      xml.start(element)
          .attribute("id", trip.id())
          .attribute("depart", word != null ? word : time(trip.departureSeconds()));
    }
    xml.attributes(places);
    if (WrittenTypes.needsOwnType(trip)) {
      xml.attribute("type", WrittenTypes.ownType(trip.vehicle()));
    }
    xml.attributes(unread.attributes());
  }

  private String time(double seconds) {
    if (writesClockTimes) {
      return SumoTime.formatClock(seconds);
    }
    return decimals < 0 ? SumoTime.format(seconds) : SumoRouteWriter.fixed(seconds, decimals);
  }

  private void writePositions(Trip trip, WrittenRoute route) throws IOException {
    writePosition(trip, End.ORIGIN, trip.start(), route.edgeIds.get(0));
    writePosition(trip, End.DESTINATION, trip.end(), route.edgeIds.get(route.edgeIds.size() - 1));
  }

  /** Tells SUMO where on its edge a point lies, unless a stop there could then be out of reach. */
  private void writePosition(Trip trip, End end, Position position, String edgeId)
      throws IOException {
    Double metres = position.metresByEdge().get(edgeId);
    if (metres != null
        && !UnreadAttributes.of(trip).has(end.position)
        && trip.stops().stream().noneMatch(stop -> stop.edgeId().equals(edgeId))) {
      xml.attribute(end.position, Decimals.format(Math.floor(metres * 100) / 100));
    }
  }

  private void writeTravellersBefore(double seconds) throws IOException {
    while (travellersWritten < travellers.size()
        && travellers.get(travellersWritten).seconds() < seconds) {
      xml.element(travellers.get(travellersWritten++).element());
    }
  }
}
