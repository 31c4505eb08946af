package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.graph.RoadGraph;
import org.metis.io.NetworkFiles;
import org.metis.io.RouteFiles;
import org.metis.io.file.ReadOptions;
import org.metis.json.Json;
import org.metis.traffic.Estimate;
import org.metis.traffic.TrafficModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints what the traffic model expects of a route file. */
@Command(
    name = "estimate",
    description = "Estimates the CO2 and trip times of any route file, with no SUMO.",
    footer = "%nExample:%n  metis estimate -n city.net.xml -r routes.rou.xml --json")
final class EstimateCommand implements Callable<Integer> {
  @Mixin private final InputOptions input = new InputOptions();

  @Option(names = "--json", order = 5, description = "Prints one JSON object.")
  private boolean json;

  @Option(
      names = "--ignore-errors",
      order = 7,
      description = "Exits with 0 even if some routes cannot be driven.")
  private boolean ignoreErrors;

  @Mixin private final RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    RunSettings settings = run.settings();
    List<Path> files = input.routeFiles();
    ReadOptions options = input.readOptions().seed(run.seed).build();
    RoadGraph graph = NetworkFiles.read(input.networkFile(), options);
    Assignment routes = RouteFiles.read(files, graph, options);
    Estimate estimate;
    try (var progress = new Progress("Estimating", input.err())) {
      estimate = TrafficModel.run(routes, settings.withProgress(progress));
    }
    estimate.assumptions().forEach(input::note);
    PrintWriter out = input.out();
    if (json) {
      out.println(Json.of(values(estimate, routes.unroutable().size())));
    } else {
      EstimateTable.print(Map.of("These routes", estimate), out);
    }
    if (routes.unroutable().isEmpty()) {
      return Main.DONE;
    }
    LostTrips.explain(routes.unroutable(), routes.graph(), true, input.err());
    input.err().println("The estimate leaves them out.");
    return ignoreErrors ? Main.DONE : Main.TRIPS_LOST;
  }

  /** The first five keys are those of {@code simulate}. */
  private static Map<String, Object> values(Estimate estimate, int unroutable) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("vehicles", estimate.vehicles());
    values.put("unfinished", estimate.unfinished());
    values.put("co2Tonnes", estimate.co2Tonnes());
    values.put("meanSeconds", estimate.meanSeconds());
    values.put("teleports", estimate.teleports());
    values.put("estimated", true);
    values.put("meanWaitingSeconds", estimate.meanWaitingSeconds());
    values.put("unroutable", unroutable);
    estimate
        .gridlock()
        .ifPresent(
            gridlock -> {
              values.put("gridlockJunction", estimate.graph().nodeId(gridlock.node()));
              values.put("gridlockSeconds", gridlock.beginSeconds());
            });
    values.put("assumptions", estimate.assumptions());
    return values;
  }
}
