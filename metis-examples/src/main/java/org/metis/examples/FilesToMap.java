package org.metis.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.metis.assign.Assignment;
import org.metis.assign.UnroutableTrip;
import org.metis.demand.Demand;
import org.metis.forecast.Forecast;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.io.RouteFiles;
import org.metis.io.file.ReadOptions;

/** Routes a table of trips on a network, and writes a map that QGIS can open. */
public final class FilesToMap {
  private FilesToMap() {}

  /** Takes the network, the trips and a {@code .geojson} file to write. */
  public static void main(String[] args) throws IOException {
    ReadOptions options = ReadOptions.builder().notes(System.out::println).build();
    RoadGraph graph = NetworkFiles.read(Path.of(args[0]), options);
    Demand demand = DemandFiles.read(List.of(Path.of(args[1])), graph, options);

    Assignment result = new Forecast().assign(graph, demand);

    for (UnroutableTrip lost : result.unroutable()) {
      System.out.println(lost.trip().id() + " has no route: " + lost.reason());
    }
    RouteFiles.write(result, Path.of(args[2]));
  }
}
