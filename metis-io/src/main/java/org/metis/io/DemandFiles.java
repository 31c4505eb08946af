package org.metis.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.TripMatrix;
import org.metis.graph.RoadGraph;
import org.metis.io.csv.TableWriter;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.planning.Zones;
import org.metis.io.sumo.output.SumoTripWriter;
import org.metis.io.table.Columns;
import org.metis.io.tntp.TntpNetworkReader;

/**
 * Reads and writes trips. It reads all of SUMO's demand, tables of trips or of counts, TNTP and OMX
 * matrices, MATSim plans, and whatever {@link RouteFiles} writes. The format goes by content, and
 * any file may be packed with gzip, bzip2 or zip. Safe to call from any thread.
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
    return new DemandReader(files, graph, options).trips();
  }

  /**
   * Reads files as {@link #read(List, RoadGraph, ReadOptions)} does, but leaves the counts of
   * tables and matrices as they are: not rounded, and not spread over times or a zone's roads.
   */
  public static TripMatrix readMatrix(List<Path> files, RoadGraph graph, ReadOptions options)
      throws IOException {
    return new DemandReader(files, graph, options).matrix();
  }

  /**
   * Returns the zones that a matrix may name, in order and by id: those of the options' file of
   * zones, or else the network's own.
   *
   * @param network the file that the graph was read from, since TNTP declares its zones only there
   */
  public static Map<String, Place> zones(Path network, RoadGraph graph, ReadOptions options)
      throws IOException {
    var zones = new Zones(graph, options);
    boolean isTntp = InputFormat.of(network, options) == InputFormat.TNTP_NETWORK;
    return Collections.unmodifiableMap(
        isTntp && options.zonesFile().isEmpty()
            ? zones.named(TntpNetworkReader.zones(network, graph, options))
            : zones.all());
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
}
