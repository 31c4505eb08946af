package org.metis.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.csv.CsvDemandReader;
import org.metis.io.csv.TableWriter;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.geojson.GeoJsonRouteReader;
import org.metis.io.planning.Matrix;
import org.metis.io.planning.Zones;
import org.metis.io.sumo.SumoDemandReader;
import org.metis.io.sumo.SumoTripWriter;
import org.metis.io.table.Columns;
import org.metis.io.tntp.TntpDemandReader;

/**
 * Reads and writes trips. It reads all of SUMO's demand, tables of trips or of counts, TNTP trip
 * tables, and whatever {@link RouteFiles} writes. The format goes by content, and any file may be
 * gzipped. Safe to call from any thread.
 */
public final class DemandFiles {
  private DemandFiles() {}

  /** Reads one file with the default options. */
  public static Demand read(Path file, RoadGraph graph) throws IOException {
    return read(List.of(file), graph, ReadOptions.defaults());
  }

  /**
   * Reads files, of any mix of formats, as one demand. A trip whose ends are not on the graph is
   * kept, and comes out of an assignment as unroutable. What was assumed or moved goes to the
   * options' notes.
   *
   * @throws InputException if a file is missing, damaged or not demand, or two trips share an id
   */
  public static Demand read(List<Path> files, RoadGraph graph, ReadOptions options)
      throws IOException {
    List<Path> sumo = new ArrayList<>();
    List<Path> tables = new ArrayList<>();
    List<Trip> trips = new ArrayList<>();
    var zones = new Zones(graph);
    var matrix = new Matrix(options);
    for (Path file : files) {
      InputFormat format = InputFormat.of(file, options);
      switch (format) {
        case SUMO_DEMAND -> sumo.add(file);
        case TABLE -> tables.add(file);
        case TNTP_DEMAND -> TntpDemandReader.read(file, zones, matrix, options);
        case GEOJSON -> trips.addAll(GeoJsonRouteReader.read(file, graph, options));
        default -> throw notDemand(file, format);
      }
    }
    if (sumo.size() == files.size()) {
      return SumoDemandReader.read(sumo, graph, options);
    }
    trips.addAll(CsvDemandReader.read(tables, graph, zones, matrix, options));
    zones.summary().ifPresent(options.notes());
    try {
      trips.addAll(matrix.trips());
      keepInPeriod(trips, options);
      return sumo.isEmpty()
          ? Demand.of(trips)
          : join(SumoDemandReader.read(sumo, graph, options), trips);
    } catch (IllegalArgumentException e) {
      throw new InputException(files.get(files.size() - 1), String.valueOf(e.getMessage()));
    }
  }

  /**
   * Writes SUMO trips if the name ends in {@code .xml}, or a table if in {@code .csv}; with {@code
   * .gz} added, compressed. The file is written whole or not at all.
   *
   * @throws InputException if the name says no format, or a table cannot hold a trip's end
   */
  public static void write(Demand demand, Path file) throws IOException {
    if (OutputFormat.of(file, OutputFormat.XML, OutputFormat.CSV) == OutputFormat.XML) {
      SumoTripWriter.write(demand, file);
      return;
    }
    for (Trip trip : demand.trips()) {
      if (trip.origin() instanceof Place.Unknown || trip.destination() instanceof Place.Unknown) {
        throw new InputException(
            file, "cannot hold trip '" + trip.id() + "', as one end is off the network");
      }
    }
    TableWriter.write(file, Columns.ofTrips(demand.trips()), demand.trips());
  }

  private static void keepInPeriod(List<Trip> trips, ReadOptions options) {
    int all = trips.size();
    trips.removeIf(
        trip ->
            trip.departureSeconds() < options.beginSeconds()
                || trip.departureSeconds() >= options.endSeconds());
    if (trips.size() < all) {
      options
          .notes()
          .accept(
              "Trips left out, as they depart before the begin or from the end on: %s."
                  .formatted(all - trips.size()));
    }
  }

  private static Demand join(Demand sumo, List<Trip> others) {
    List<Trip> all = new ArrayList<>(sumo.trips());
    all.addAll(others);
    return sumo.withTrips(all);
  }

  private static InputException notDemand(Path file, InputFormat format) {
    return new InputException(
        file,
        Files.isDirectory(file)
            ? "is a folder; name the file of trips in it"
            : "holds no trips but seems to be %s; are network and demand swapped?"
                .formatted(format.description));
  }
}
