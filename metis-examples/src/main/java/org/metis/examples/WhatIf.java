package org.metis.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.metis.assign.Assignment;
import org.metis.demand.Demand;
import org.metis.forecast.Forecast;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.traffic.Estimate;
import org.metis.traffic.TrafficModel;

/** Asks what happens to trip times and CO2 if some roads close. */
public final class WhatIf {
  private WhatIf() {}

  /** Takes the network, the trips, and then the ids of the edges to close. */
  public static void main(String[] args) throws IOException {
    RoadGraph today = NetworkFiles.read(Path.of(args[0]));
    RoadGraphBuilder changed = today.toBuilder();
    List.of(args).subList(2, args.length).forEach(changed::close);

    for (RoadGraph graph : List.of(today, changed.build())) {
      Demand demand = DemandFiles.read(Path.of(args[1]), graph);
      Assignment routes = new Forecast().assign(graph, demand);
      Estimate estimate = TrafficModel.run(routes);
      System.out.printf(
          Locale.ROOT,
          "%.0f s a trip, %.0f kg of CO2, %d trips without a route%n",
          estimate.meanSeconds(),
          1000 * estimate.co2Tonnes(),
          routes.unroutable().size());
    }
  }
}
