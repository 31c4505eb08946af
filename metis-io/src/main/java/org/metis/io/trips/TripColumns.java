package org.metis.io.trips;

import static java.util.Comparator.comparingInt;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.VehicleClass;
import org.metis.io.csv.CellText;
import org.metis.io.csv.Header;
import org.metis.io.csv.Table;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.TableFormat;
import org.metis.io.table.RouteRows;
import org.metis.io.trips.End.Naming;
import org.metis.io.trips.EndColumns.Found;

/** The columns of one table of trips, counts or routes. */
final class TripColumns {
  /** These are ours, and are known by their whole names. */
  private static final List<Role> OWN_ROLES =
      List.of(
          Role.VCLASS,
          Role.TOP_SPEED_M_S,
          Role.VIA_EDGES,
          Role.EDGES,
          Role.START_OFFSET_M,
          Role.END_OFFSET_M);

  final Roles roles;
  final @Nullable TimeColumns times;
  private final Table table;
  private final boolean reroute;
  private final @Nullable EndColumns from;
  private final @Nullable EndColumns to;

  TripColumns(Table table, Places places, Clock clock, ReadOptions options) throws InputException {
    this.table = table;
    reroute = options.reroute();
    roles = new Roles(table, options.tableFormat());
    for (Role role : OWN_ROLES) {
      int index = table.header().find(role.name());
      roles.choose(role, roles.free(c -> c.index() == index), comparingInt(Column::index));
    }
    roles.choose(
        Role.VCLASS,
        roles.free(TripColumns::isVehicleClass),
        comparingInt(c -> c.name().spells("class") ? 0 : 1));
    Optional<Naming> naming = PlaceRules.naming(table.header(), options.tableFormat());
    if (naming.isPresent()) {
      PlaceRules.apply(roles, places, naming.get());
    }
    TimeRules.findDeparture(roles);
    CountRules.apply(roles);
    TimeRules.finish(roles);
    roles.columns().stream()
        .filter(c -> c.kind() == Column.Kind.NUMBER)
        .forEach(c -> table.learnNumbers(c.index()));
    from = naming.isPresent() ? new EndColumns(table, roles, End.FROM, places) : null;
    to = naming.isPresent() ? new EndColumns(table, roles, End.TO, places) : null;
    Column when = roles.column(Role.DEPART).or(() -> roles.column(Role.DATE)).orElse(null);
    times = when == null ? null : new TimeColumns(table, roles, when, clock, options);
  }

  static boolean isHeader(Header header, TableFormat format) {
    return (header.has("id") && header.has("edges"))
        || PlaceRules.naming(header, format).isPresent();
  }

  /** Tells whether the table has routes and no ends, as those that we write do. */
  boolean holdsOnlyRoutes() {
    return from == null;
  }

  /** Returns this row's number of trips, or NaN if each row is one trip. */
  double count() throws InputException {
    int column = roles.index(Role.COUNT);
    double count = column == Header.ABSENT ? Double.NaN : table.requiredNumber(column);
    if (count < 0) {
      throw table.invalid(column, "must be at least 0");
    }
    return count;
  }

  /** Returns the current row as a trip at time 0, under its own id or else the given one. */
  Trip read(String fallbackId) throws InputException {
    Vehicle vehicle = vehicle();
    String name = roles.has(Role.ID) ? table.required(roles.index(Role.ID)) : fallbackId;
    List<String> route = ids(Role.EDGES);
    Trip trip;
    if (from == null || to == null || (!route.isEmpty() && !reroute)) {
      trip = RouteRows.trip(name, 0, vehicle, route, reroute);
    } else {
      Found origin = from.read(vehicle.vehicleClass());
      Found destination = to.read(vehicle.vehicleClass());
      if (!roles.has(Role.ID) && roles.has(Role.COUNT) && !origin.id().isEmpty()) {
        name = origin.id() + "_" + destination.id();
      }
      trip =
          Trip.of(name, 0, origin.position(), destination.position())
              .withVehicle(vehicle)
              .withWaypoints(ids(Role.VIA_EDGES));
    }
    try {
      return RouteRows.withOffsets(trip, number(Role.START_OFFSET_M), number(Role.END_OFFSET_M));
    } catch (IllegalArgumentException e) {
      throw table.error(String.valueOf(e.getMessage()));
    }
  }

  /** A column such as "mode" counts only if every value is a class that we know. */
  private static boolean isVehicleClass(Column column) {
    String name = String.join("", column.name().spellings());
    return name.equals("vehicleclass")
        || (name.matches("mode|class|vehicle|vehicletype|vtype")
            && !column.values().isEmpty()
            && column.values().stream()
                .distinct()
                .allMatch(
                    value ->
                        value.equalsIgnoreCase("car")
                            || Arrays.stream(VehicleClass.values())
                                .anyMatch(known -> known.name().equalsIgnoreCase(value))));
  }

  private Vehicle vehicle() throws InputException {
    double speed = number(Role.TOP_SPEED_M_S);
    try {
      String name = CellText.keyword(table.text(roles.index(Role.VCLASS)));
      return roles.has(Role.EDGES)
          ? RouteRows.vehicle(name, speed)
          : RouteRows.typicalVehicle(name, speed);
    } catch (IllegalArgumentException e) {
      throw table.error(
          roles.index(speed <= 0 ? Role.TOP_SPEED_M_S : Role.VCLASS),
          String.valueOf(e.getMessage()));
    }
  }

  private double number(Role role) throws InputException {
    return table.number(roles.index(role));
  }

  private List<String> ids(Role role) throws InputException {
    try {
      return roles.has(role) ? CellText.split(table.text(roles.index(role))) : List.of();
    } catch (CsvParseException e) {
      throw table.invalid(roles.index(role), "is not a list of edge ids");
    }
  }
}
