package org.metis.io.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.io.csv.EndColumns.Found;
import org.metis.io.file.InputException;
import org.metis.io.geo.Snapper;
import org.metis.io.planning.Zones;
import org.metis.io.table.RouteRows;

/** The columns of one table of trips, counts or routes. */
final class TripColumns {
  static final String EXPECTED =
      "both ends of a trip: from_lon, from_lat, to_lon and to_lat, or from_edge and to_edge, or"
          + " the same with _node or _zone";

  final int id;
  final int depart;
  final int count;
  final int end;
  private final Table table;
  private final int vehicleClass;
  private final int topSpeed;
  private final int via;
  private final int edges;
  private final @Nullable EndColumns from;
  private final @Nullable EndColumns to;

  TripColumns(Table table, RoadGraph graph, Zones zones, Snapper snapper) throws InputException {
    this.table = table;
    Header header = table.header();
    id = header.find("id", "trip_id", "trip", "vehicle_id", "agent_id");
    depart =
        table.findNumbers(
            "depart",
            "depart_s",
            "departure",
            "departure_time",
            "depart_time",
            "dep_time",
            "start_time",
            "pickup_datetime",
            "pickup_time",
            "begin",
            "time",
            "datetime",
            "timestamp");
    // Beside an id and a time, a column such as "total" is more likely a fare than a count.
    count =
        id != Header.ABSENT && depart != Header.ABSENT
            ? table.findNumbers("count")
            : table.findNumbers("count", "trips", "volume", "flow", "demand", "vehicles", "total");
    boolean hasPeriods = count != Header.ABSENT && depart != Header.ABSENT;
    end = hasPeriods ? table.findNumbers("end", "end_time") : Header.ABSENT;
    vehicleClass = header.find("vclass", "vehicle_class");
    topSpeed = table.findNumbers("top_speed_m_s");
    via = header.find("via_edges");
    edges = header.find("edges");
    from = hasEnds(header) ? new EndColumns(table, End.FROM, graph, zones, snapper) : null;
    to = hasEnds(header) ? new EndColumns(table, End.TO, graph, zones, snapper) : null;
    // Our own route files have these, which need no note that they are ignored.
    Stream.of("arrive", "length_m", "free_flow_s").forEach(header::find);
    checkNoTimeIsMissed();
  }

  static boolean isHeader(Header header) {
    return hasEnds(header) || (header.has("id") && header.has("edges"));
  }

  /** Returns the current row as a trip at time 0, under its own id or else the given one. */
  Trip read(String fallbackId, boolean reroute) throws InputException {
    Vehicle vehicle = vehicle();
    String name = id == Header.ABSENT ? fallbackId : table.required(id);
    List<String> route = ids(edges);
    if (from == null || to == null || (!route.isEmpty() && !reroute)) {
      return RouteRows.trip(name, 0, vehicle, route, reroute);
    }
    Found origin = from.read(vehicle.vehicleClass());
    Found destination = to.read(vehicle.vehicleClass());
    if (id == Header.ABSENT && count != Header.ABSENT && origin.snap() == null) {
      name = origin.id() + "_" + destination.id();
    }
    Place start = origin.place();
    Place finish = destination.place();
    if (origin.snap() != null && start instanceof Place.InZone && start.equals(finish)) {
      // Two points on one road still make a trip along it.
      start = origin.snap().place();
      finish = start;
    }
    return Trip.of(name, 0, start, finish).withVehicle(vehicle).withWaypoints(ids(via));
  }

  private Vehicle vehicle() throws InputException {
    double speed = table.number(topSpeed);
    try {
      return RouteRows.vehicle(table.text(vehicleClass), speed);
    } catch (IllegalArgumentException e) {
      throw table.error(speed <= 0 ? topSpeed : vehicleClass, String.valueOf(e.getMessage()));
    }
  }

  private List<String> ids(int column) throws InputException {
    try {
      return CellText.split(table.text(column));
    } catch (CsvParseException e) {
      throw table.invalid(column, "is not a list of edge ids");
    }
  }

  private void checkNoTimeIsMissed() throws InputException {
    for (String name : depart == Header.ABSENT ? table.header().unused() : List.<String>of()) {
      String lower = name.toLowerCase(Locale.ROOT);
      if (lower.contains("depart") || (count == Header.ABSENT && lower.contains("time"))) {
        throw new InputException(
            table.file(),
            "column " + name,
            "may hold the departures; if it has seconds, clock times or dates, name it depart");
      }
    }
  }

  private static boolean hasEnds(Header header) {
    return End.FROM.isIn(header) && End.TO.isIn(header);
  }
}
