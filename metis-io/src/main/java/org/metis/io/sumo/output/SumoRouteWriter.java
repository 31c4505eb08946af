package org.metis.io.sumo.output;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Demand;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.geo.Coordinates;
import org.metis.io.internal.Feed;
import org.metis.io.sumo.demand.KeptFlow;
import org.metis.io.sumo.demand.Places.End;

/** Writes an assignment as a route file that SUMO drives, and the files that go with it. */
public final class SumoRouteWriter {
  private static final int PROBABILITY_DECIMALS = 8;

  private final RoadGraph graph;
  private final DuarouterSettings settings;
  private final boolean withCosts;
  private final boolean withExitTimes;
  private final boolean withLengths;
  private final int decimals;
  private final @Nullable Coordinates coordinates;

  private SumoRouteWriter(RoadGraph graph, DuarouterSettings settings) {
    this.graph = graph;
    this.settings = settings;
    withCosts = settings.isOn("write-costs");
    withExitTimes = settings.isOn("exit-times");
    withLengths = settings.isOn("route-length");
    decimals = (int) settings.number("precision");
    coordinates = settings.isOn("write-trips.geo") ? Coordinates.of(graph).orElse(null) : null;
  }

  /** Tells whether {@link #write} goes through the routes only once. */
  public static boolean needsOnePass(Demand demand, DuarouterSettings settings) {
    return !isFile(settings.text("alternatives-output")) && !Drives.joinsTrips(demand);
  }

  /** Writes the routed trips in order of departure, with all that their input passed on. */
  public static void write(
      RoadGraph graph,
      Demand demand,
      Feed<RoutedTrip> routes,
      Path path,
      DuarouterSettings settings)
      throws IOException {
    var writer = new SumoRouteWriter(graph, settings);
    var drives = new Drives(graph, demand, routes, settings);
    if (isFile(settings.text("alternatives-output"))) {
      RouteFile.write(
          Path.of(settings.text("alternatives-output")),
          demand,
          settings,
          file -> drives.into(drive -> writer.writeAlternatives(drive, file)));
    }
    boolean asTrips = settings.isOn("write-trips");
    RouteFile.write(
        path,
        demand,
        settings,
        file ->
            drives.into(
                asTrips
                    ? drive -> writer.writeTrip(drive, file)
                    : drive -> writer.writeVehicle(drive, file)));
    // Last, so that a run that fails while it makes the routes changes no file.
    if (isFile(settings.text("vtype-output"))) {
      RouteFile.writeTypes(Path.of(settings.text("vtype-output")), demand);
    }
  }

  private static boolean isFile(String name) {
    return !name.isEmpty() && !name.equals("/dev/null") && !name.equals("NUL");
  }

  private void writeVehicle(Drive drive, RouteFile file) throws IOException {
    if (drive.options().size() > 1 && drive.trip().attachment(KeptFlow.class).isPresent()) {
      writeAlternatives(drive, file);
    } else {
      file.vehicle(drive.trip(), route(drive.trip(), drive.options().get(drive.chosen()), false));
    }
  }

  private void writeAlternatives(Drive drive, RouteFile file) throws IOException {
    file.vehicle(
        drive.trip(),
        drive.options().stream().map(option -> route(drive.trip(), option, true)).toList(),
        drive.chosen());
  }

  private RouteFile.WrittenRoute route(Trip trip, Drive.Option option, boolean isAlternative) {
    int[] edges = option.edges();
    List<String> attributes = new ArrayList<>(0);
    if (isAlternative || withCosts) {
      double cost = option.costSeconds();
      cost = Double.isNaN(cost) ? new RouteTimes(graph, trip).costSeconds(edges) : cost;
      attributes.addAll(List.of("cost", fixed(cost, decimals)));
    }
    if (isAlternative) {
      attributes.addAll(List.of("probability", fixed(option.probability(), PROBABILITY_DECIMALS)));
    }
    if (withExitTimes) {
      double[] exits = new RouteTimes(graph, trip).exitSeconds(edges);
      List<String> times = Arrays.stream(exits).mapToObj(time -> fixed(time, decimals)).toList();
      attributes.addAll(List.of("exitTimes", String.join(" ", times)));
    }
    if (withLengths) {
      double metres = Arrays.stream(edges).mapToDouble(graph::lengthMetres).sum();
      attributes.addAll(List.of("routeLength", fixed(metres, decimals)));
    }
    List<String> ids = new ArrayList<>(edges.length);
    for (int edge : edges) {
      ids.add(graph.edgeId(edge));
    }
    return new RouteFile.WrittenRoute(ids, attributes);
  }

  private void writeTrip(Drive drive, RouteFile file) throws IOException {
    Trip trip = drive.trip();
    int[] edges = drive.edges();
    int first = edges[0];
    int last = edges[edges.length - 1];
    List<String> ends = new ArrayList<>(end(End.ORIGIN, first));
    ends.addAll(end(End.DESTINATION, last));
    // SUMO finds its way to the stops by itself.
    List<String> stops = trip.stops().stream().map(Stop::edgeId).toList();
    List<String> via = stops.containsAll(trip.waypoints()) ? List.of() : trip.waypoints();
    file.trip(trip, ends, via, graph.edgeId(first), graph.edgeId(last));
  }

  private List<String> end(End end, int edge) {
    if (settings.isOn("write-trips.geo")) {
      double[] shape = graph.shape(edge);
      int at = end == End.ORIGIN ? 0 : shape.length - 2;
      if (coordinates == null) {
        return List.of(end.xy, fixed(shape[at], decimals) + "," + fixed(shape[at + 1], decimals));
      }
      double[] degrees = coordinates.toLonLat(shape[at], shape[at + 1]);
      int places = (int) settings.number("precision.geo");
      return List.of(end.lonLat, fixed(degrees[0], places) + "," + fixed(degrees[1], places));
    }
    if (settings.isOn("write-trips.junctions")) {
      int node = end == End.ORIGIN ? graph.fromNode(edge) : graph.toNode(edge);
      return List.of(end.junction, graph.nodeId(node));
    }
    return List.of(end.edge, graph.edgeId(edge));
  }

  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }
}
