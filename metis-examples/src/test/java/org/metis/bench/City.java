package org.metis.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;

/** One of the real places in the folder that {@code -Dmetis.data} names. */
record City(String name) {
  private static final String TOWN = "mantes";

  static List<City> chosenPlaces() {
    List<String> all = List.of("baltimore", "luxembourg", "porto-alegre", TOWN);
    return Choice.among(all, "places").stream().map(City::new).toList();
  }

  boolean isTown() {
    return name.equals(TOWN);
  }

  Path networkFile() {
    return file(".net.xml.gz");
  }

  Path tripFile() {
    return file(".trips.xml");
  }

  /** Reads the graph anew, so that nothing prepared on an earlier one can help. */
  RoadGraph graph() {
    try {
      return NetworkFiles.read(networkFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Demand demand(RoadGraph graph) {
    try {
      return DemandFiles.read(tripFile(), graph);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path file(String ending) {
    return Path.of(System.getProperty("metis.data"), isTown() ? "towns" : "cities", name + ending);
  }
}
