package org.metis.io;

import static org.metis.io.OutputFormat.CSV;
import static org.metis.io.OutputFormat.GEOJSON;
import static org.metis.io.OutputFormat.XML;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.metis.assign.Assignment;
import org.metis.assign.Outcome;
import org.metis.assign.RunSettings;
import org.metis.assign.UnroutableTrip;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.csv.TableWriter;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.geojson.MapWriter;
import org.metis.io.internal.Feed;
import org.metis.io.matsim.MatsimPlansReader;
import org.metis.io.matsim.MatsimPlansWriter;
import org.metis.io.sumo.output.SumoRouteWriter;
import org.metis.io.table.Columns;
import org.metis.routing.EdgeWeights;

/**
 * Writes and reads routes. The name says what is written: {@code .xml} for SUMO, {@code .csv} for a
 * table, {@code .geojson} for a map, and any of them with {@code .gz} added. Files are written
 * whole or not at all. Safe to call from any thread.
 */
public final class RouteFiles {
  private RouteFiles() {}

  /**
   * Writes the trips that have a route; {@link #writeUnroutable} lists the others. Trips that came
   * from MATSim's plans go back into them, unless the name ends in {@code .rou.xml}.
   *
   * @throws InputException if the name says no format, or asks for a map of a graph without
   *     coordinates
   */
  public static void write(Assignment assignment, Path file) throws IOException {
    write(assignment, file, DuarouterSettings.NONE);
  }

  /**
   * Writes as duarouter's options for output say, such as {@code write-trips} and {@code
   * vtype-output}. If {@code output.format} is given, a name that says no format gets SUMO's XML.
   *
   * @throws InputException also if an option needs SUMO's XML and the name asks for another format
   */
  public static void write(Assignment assignment, Path file, DuarouterSettings settings)
      throws IOException {
    switch (OutputFormat.ofRoutes(file, assignment.graph(), settings)) {
      case XML -> {
        if (isForMatsim(file, assignment.demand())) {
          MatsimPlansWriter.write(assignment, file);
        } else {
          SumoRouteWriter.write(
              assignment.graph(),
              assignment.demand(),
              Feed.of(assignment.routed()),
              file,
              settings);
        }
      }
      case CSV ->
          TableWriter.write(file, Columns.ofRoutes(assignment.routed()), assignment.routed());
      case GEOJSON -> MapWriter.writeRoutes(file, assignment.graph(), assignment.routed());
    }
  }

  /**
   * Writes routes as they are made, so that they need not stay in memory. The file is that of
   * {@link #write(Assignment, Path, DuarouterSettings)}, and takes its place only once all are
   * written.
   *
   * <pre>{@code
   * RouteFiles.write(graph, demand, each -> strategy.assign(graph, demand, run, each), file, settings);
   * }</pre>
   *
   * <p>Routes are gathered first where the output needs them all: for maps, MATSim's plans, tables
   * of trips that drive parts of edges, vehicles that jump, kept flows and alternatives, and for a
   * pipe or a device, from which nothing can be taken back.
   *
   * @param assigning is called once, and gives its argument each trip's outcome in the demand's
   *     order, one call after another, on any thread. If it fails, an earlier file stays as it was
   * @throws IllegalArgumentException if an outcome is missing or out of order
   */
  public static void write(
      RoadGraph graph,
      Demand demand,
      Consumer<Consumer<Outcome>> assigning,
      Path file,
      DuarouterSettings settings)
      throws IOException {
    OutputFormat format = OutputFormat.ofRoutes(file, graph, settings);
    boolean isReplaced = !OutputFormat.isStream(file);
    var routes = new ArrivingRoutes(graph, demand, assigning);
    if (isReplaced
        && format == XML
        && !isForMatsim(file, demand)
        && SumoRouteWriter.needsOnePass(demand, settings)) {
      SumoRouteWriter.write(graph, demand, routes, file, settings);
    } else if (isReplaced && format == CSV && Columns.haveNoOffsets(demand.trips())) {
      TableWriter.write(file, Columns.ofEveryRoute(), routes);
    } else {
      List<Outcome> outcomes = new ArrayList<>(demand.size());
      assigning.accept(outcomes::add);
      write(Assignment.of(graph, demand, outcomes), file, settings);
    }
  }

  /** Fails as {@link #write} would for a bad path, so that a caller can check before long work. */
  public static void checkWritable(Path file, RoadGraph graph) throws InputException {
    checkWritable(file, graph, DuarouterSettings.NONE);
  }

  /** Does the same for writing with duarouter's options. */
  public static void checkWritable(Path file, RoadGraph graph, DuarouterSettings settings)
      throws InputException {
    OutputFormat.ofRoutes(file, graph, settings);
  }

  /** Writes the trips that have no route, with the reasons, as CSV under any name. */
  public static void writeUnroutable(Assignment assignment, Path file) throws IOException {
    writeUnroutable(assignment.unroutable(), file);
  }

  /** Does the same for those that were met while routes were written as they were made. */
  public static void writeUnroutable(List<UnroutableTrip> trips, Path file) throws IOException {
    TableWriter.write(file, Columns.ofUnroutable(), trips);
  }

  /** Reads one file with the default options. */
  public static Assignment read(Path file, RoadGraph graph) throws IOException {
    return read(List.of(file), graph, ReadOptions.defaults());
  }

  /**
   * Reads routes, whoever made them, with arrivals as at free flow. A route with an unknown edge, a
   * gap or a forbidden turn comes out as an unroutable trip.
   *
   * @throws InputException if a file is missing or damaged, or has a trip with no route
   */
  public static Assignment read(List<Path> files, RoadGraph graph, ReadOptions options)
      throws IOException {
    Demand demand = MatsimPlansReader.withGivenRoutes(DemandFiles.read(files, graph, options));
    for (Trip trip : demand.trips()) {
      if (trip.fixedRoute().isEmpty() && !staysPut(trip)) {
        throw new InputException(
            files.get(files.size() - 1),
            "trip '%.80s' has no route; assign the trips first, and give the result"
                .formatted(trip.id()));
      }
    }
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    return Assignment.inDepartureOrder(
        graph, demand, RunSettings.defaults(), (router, trip) -> router.cheapest(trip, weights));
  }

  private static boolean isForMatsim(Path file, Demand demand) {
    return !file.toString().matches("(?i).*\\.rou\\.xml(\\.gz)?")
        && MatsimPlansWriter.suits(demand);
  }

  private static boolean staysPut(Trip trip) {
    return !(trip.origin() instanceof Place.OnEdge)
        && trip.origin().equals(trip.destination())
        && trip.waypoints().isEmpty();
  }
}
