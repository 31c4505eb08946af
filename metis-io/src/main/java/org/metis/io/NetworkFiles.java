package org.metis.io;

import java.io.IOException;
import java.nio.file.Path;
import org.metis.graph.DrivingSide;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.csv.ChangeTable;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.gmns.GmnsReader;
import org.metis.io.matsim.MatsimNetworkReader;
import org.metis.io.osm.OsmReader;
import org.metis.io.sumo.additional.MeasuredTimes;
import org.metis.io.sumo.network.SumoNetworkReader;
import org.metis.io.tntp.TntpNetworkReader;

/**
 * Reads road networks: SUMO's, OpenStreetMap extracts in PBF or XML, TNTP link files, MATSim's, and
 * GMNS folders. The format goes by content, and any file may be gzipped. Safe to call from any
 * thread.
 */
public final class NetworkFiles {
  private NetworkFiles() {}

  /** Reads a network with the default options. */
  public static RoadGraph read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a network, and gives it the options' changes and measured times. What had to be assumed,
   * such as units, goes to the options' notes.
   *
   * @param file a file, or for GMNS the folder or its {@code link.csv}
   * @throws InputException if it is missing, damaged or not a network
   */
  public static RoadGraph read(Path file, ReadOptions options) throws IOException {
    RoadGraph graph = readAsItIs(file, options);
    DrivingSide side = options.drivingSide().orElse(graph.drivingSide());
    if (options.changeFiles().isEmpty()
        && options.weightFiles().isEmpty()
        && side == graph.drivingSide()) {
      return graph;
    }
    RoadGraphBuilder changed = graph.toBuilder().drivingSide(side);
    for (Path changes : options.changeFiles()) {
      ChangeTable.apply(changes, changed, options);
    }
    MeasuredTimes.addTo(changed, options);
    return changed.build();
  }

  private static RoadGraph readAsItIs(Path file, ReadOptions options) throws IOException {
    InputFormat format = InputFormat.of(file, options);
    if (format != InputFormat.SUMO_NETWORK) {
      SumoNetworkReader.noteUnusedAdditions(options);
    }
    return switch (format) {
      case SUMO_NETWORK -> SumoNetworkReader.read(file, options);
      case OSM_PBF -> OsmReader.readPbf(file, options);
      case OSM_XML -> OsmReader.readXml(file, options);
      case TNTP_NETWORK -> TntpNetworkReader.read(file, options);
      case MATSIM_NETWORK -> MatsimNetworkReader.read(file, options);
      case GMNS -> GmnsReader.read(file, options);
      default ->
          throw new InputException(
              file,
              "is not a network but seems to be "
                  + format.description
                  + "; if network and demand are not swapped, give a SUMO .net.xml, an"
                  + " OpenStreetMap extract, a TNTP _net file, a MATSim network or a GMNS folder");
    };
  }
}
