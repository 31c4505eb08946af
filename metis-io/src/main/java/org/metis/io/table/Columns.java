package org.metis.io.table;

import static org.metis.io.table.Column.ofNumbers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metis.KRoad;
import org.metis.assign.RoutedTrip;
import org.metis.assign.UnroutableTrip;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.measure.EdgeLoads;

/** The columns of each kind of result. */
public final class Columns {
  private Columns() {}

  /** Returns the usual columns, and two more if some trip drives only a part of an edge. */
  public static List<Column<RoutedTrip>> ofRoutes(List<RoutedTrip> rows) {
    List<Column<RoutedTrip>> columns = new ArrayList<>(ofEveryRoute());
    List<Column<RoutedTrip>> offsets =
        List.of(
            ofNumbers("start_offset_m", 2, row -> offset(row.trip().start(), row.route(), 0)),
            ofNumbers(
                "end_offset_m",
                2,
                row -> offset(row.trip().end(), row.route(), row.route().size() - 1)));
    if (offsets.stream().anyMatch(column -> isFilled(column, rows))) {
      columns.addAll(offsets);
    }
    return columns;
  }

  /** Tells whether the usual columns will do, whatever routes these trips get. */
  public static boolean haveNoOffsets(List<Trip> trips) {
    return trips.stream()
        .allMatch(
            trip -> trip.start().metresByEdge().isEmpty() && trip.end().metresByEdge().isEmpty());
  }

  public static List<Column<RoutedTrip>> ofEveryRoute() {
    return List.of(
        new Column<>("id", routed -> routed.trip().id()),
        ofNumbers("depart", 3, routed -> routed.trip().departureSeconds()),
        ofNumbers("arrive", 3, RoutedTrip::arrivalSeconds),
        new Column<>("vclass", routed -> name(routed.trip().vehicle().vehicleClass())),
        ofNumbers("top_speed_m_s", 6, routed -> routed.trip().vehicle().topSpeedMetresPerSecond()),
        ofNumbers("length_m", 2, routed -> routed.trip().lengthMetres(routed.route())),
        ofNumbers("free_flow_s", 3, r -> r.trip().freeFlowSeconds(r.route())),
        new Column<>("edges", routed -> routed.route().edgeIds()));
  }

  public static List<Column<UnroutableTrip>> ofUnroutable() {
    return List.of(
        new Column<>("id", lost -> lost.trip().id()),
        ofNumbers("depart", 3, lost -> lost.trip().departureSeconds()),
        new Column<>("cause", lost -> name(lost.cause())),
        new Column<>("reason", UnroutableTrip::reason));
  }

  public static List<Column<Integer>> ofEdges(EdgeLoads loads, KRoad popularity) {
    RoadGraph graph = loads.graph();
    return List.of(
        new Column<>("edge", graph::edgeId),
        new Column<>("from_node", edge -> graph.nodeId(graph.fromNode(edge))),
        new Column<>("to_node", edge -> graph.nodeId(graph.toNode(edge))),
        ofNumbers("length_m", 2, graph::lengthMetres),
        ofNumbers("lanes", 0, graph::lanes),
        ofNumbers("capacity_per_h", 2, graph::capacityPerHour),
        ofNumbers("volume", 0, loads::volume),
        ofNumbers("volume_over_capacity", 6, loads::volumeOverCapacity),
        ofNumbers("free_flow_s", 6, graph::freeFlowSeconds),
        ofNumbers("bpr_s", 6, loads::bprSeconds),
        ofNumbers("k_road_source", 2, popularity::source),
        ofNumbers("k_road_end", 2, popularity::end));
  }

  /** Returns the columns of which these trips have need. */
  public static List<Column<Trip>> ofTrips(List<Trip> trips) {
    List<Column<Trip>> optional = new ArrayList<>(ofEnd("from", Trip::start));
    optional.addAll(ofEnd("to", Trip::end));
    optional.add(ofNumbers("start_offset_m", 2, trip -> offset(trip.start())));
    optional.add(ofNumbers("end_offset_m", 2, trip -> offset(trip.end())));
    optional.add(new Column<>("via_edges", trip -> unlessEmpty(trip.waypoints())));
    optional.add(new Column<>("edges", trip -> unlessEmpty(trip.fixedRoute())));
    optional.add(new Column<>("vclass", Columns::classUnlessCar));
    optional.add(ofNumbers("top_speed_m_s", 6, trip -> trip.vehicle().topSpeedMetresPerSecond()));
    List<Column<Trip>> columns = new ArrayList<>();
    columns.add(new Column<>("id", Trip::id));
    columns.add(ofNumbers("depart", 3, Trip::departureSeconds));
    optional.stream().filter(c -> trips.isEmpty() || isFilled(c, trips)).forEach(columns::add);
    return columns;
  }

  private static List<Column<Trip>> ofEnd(String name, Function<Trip, Position> end) {
    return List.of(
        new Column<>(name + "_edge", trip -> end.apply(trip).edgeId().orElse(null)),
        new Column<>(
            name + "_node",
            trip -> end.apply(trip).place() instanceof Place.AtNode at ? at.id() : null),
        new Column<>(name + "_zone", trip -> zoneId(end.apply(trip))));
  }

  private static @Nullable String zoneId(Position end) {
    return end.place() instanceof Place.InZone in && end.edgeId().isEmpty() ? in.zone().id() : null;
  }

  private static double offset(Position end) {
    return end.edgeId().map(end.metresByEdge()::get).orElse(Double.NaN);
  }

  private static double offset(Position end, Route route, int position) {
    return route.size() == 0
        ? Double.NaN
        : end.metresByEdge().getOrDefault(route.graph().edgeId(route.edge(position)), Double.NaN);
  }

  private static <T> boolean isFilled(Column<T> column, List<T> rows) {
    return rows.stream().anyMatch(row -> column.value().apply(row) != null);
  }

  private static @Nullable String classUnlessCar(Trip trip) {
    VehicleClass vehicleClass = trip.vehicle().vehicleClass();
    return vehicleClass == VehicleClass.PASSENGER ? null : name(vehicleClass);
  }

  private static @Nullable List<String> unlessEmpty(List<String> ids) {
    return ids.isEmpty() ? null : ids;
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
