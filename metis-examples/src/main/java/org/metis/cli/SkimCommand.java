package org.metis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.io.PlanningFiles;
import org.metis.io.RouteFiles;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.measure.EdgeFlows;
import org.metis.measure.EdgeTimes;
import org.metis.measure.GeneralisedCost;
import org.metis.measure.Skim;
import org.metis.traffic.Estimate;
import org.metis.traffic.TrafficModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the time, distance and CO2 between each two zones. */
@Command(
    name = "skim",
    description =
        "Writes time, distance and CO2 between zones: at free flow, or under routes (-r).",
    footer = "%nExample:%n  metis skim -n city.osm.pbf --zones zones.geojson -o skim.omx")
final class SkimCommand implements Callable<Integer> {
  private enum Times {
    BPR,
    MODEL
  }

  @Mixin private final InputOptions input = new InputOptions();

  @Option(
      names = {"-o", "--output-file", "--output"},
      paramLabel = NetworkOptions.FILE,
      order = 5,
      description = "The skim: .csv for a table, or .omx for matrices.")
  private @Nullable Path output;

  @Option(
      names = "--times",
      paramLabel = "KIND",
      order = 6,
      description =
          "How the routes slow the roads: by bpr curves, or by the traffic model. Default: bpr if"
              + " the network has delay curves, as TNTP and GMNS do.")
  private @Nullable Times kind;

  @Option(
      names = "--ignore-errors",
      order = 7,
      description = "Exits with 0 even if some routes cannot be driven.")
  private boolean ignoreErrors;

  @Mixin private final CostOptions costs = new CostOptions();
  @Mixin private final RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    if (output == null) {
      throw new Usage("name a file for the skim with -o FILE");
    }
    if (kind != null && !input.hasRouteFiles()) {
      throw new Usage("--times needs the routes that make the traffic; name them with -r FILE");
    }
    GeneralisedCost cost = costs.cost();
    RunSettings settings = run.settings();
    input.checkOutput(output);
    PlanningFiles.checkSkimWritable(output);
    ReadOptions options = input.readOptions().seed(run.seed).build();
    RoadGraph graph = NetworkFiles.read(input.networkFile(), options);
    Map<String, Place> zones = zones(input, graph, options);
    Assignment routes =
        input.hasRouteFiles() ? RouteFiles.read(input.routeFiles(), graph, options) : null;
    EdgeTimes times =
        routes == null
            ? EdgeTimes.atFreeFlow(graph, options.beginSeconds())
            : timesUnder(routes, options.beginSeconds(), settings);
    Skim skim;
    try (var progress = new Progress("Skimming", input.err())) {
      skim = Skim.of(times, zones, cost, settings.withProgress(progress));
    }
    PlanningFiles.write(skim, output);
    summarise(skim, output);
    if (routes == null || routes.unroutable().isEmpty()) {
      return Main.DONE;
    }
    LostTrips.explain(routes.unroutable(), routes.graph(), true, input.err());
    input.err().println("The traffic leaves them out.");
    return ignoreErrors ? Main.DONE : Main.TRIPS_LOST;
  }

  /** Returns the zones to skim between, and refuses none or too many. */
  static Map<String, Place> zones(InputOptions input, RoadGraph graph, ReadOptions options)
      throws IOException {
    Map<String, Place> zones = DemandFiles.zones(input.networkFile(), graph, options);
    if (zones.isEmpty()) {
      throw new InputException(
          input.networkFile(), "has no zones; give them with --zones FILE, or SUMO's with -a FILE");
    }
    if (zones.size() > Skim.MOST_ZONES) {
      throw new InputException(
          input.networkFile(),
          "has %s zones, over a skim's limit of %s; give fewer with --zones FILE"
              .formatted(zones.size(), Skim.MOST_ZONES));
    }
    return zones;
  }

  private EdgeTimes timesUnder(Assignment routes, double clockSeconds, RunSettings settings) {
    if (kind == Times.BPR || (kind == null && CostOptions.hasDelayCurves(routes.graph()))) {
      input.note(
          "The times follow the edges' BPR curves; --times model adds queues and junctions.");
      return EdgeTimes.under(EdgeFlows.of(routes, GeneralisedCost.TIME), clockSeconds);
    }
    input.note("The times are the traffic model's; --times bpr takes the edges' BPR curves.");
    try (var progress = new Progress("Estimating traffic", input.err())) {
      Estimate estimate = TrafficModel.run(routes, settings.withProgress(progress));
      estimate.assumptions().forEach(input::note);
      return EdgeTimes.under(estimate, clockSeconds);
    }
  }

  private void summarise(Skim skim, Path written) {
    int count = skim.zoneIds().size();
    long unjoined = 0;
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        unjoined += Double.isFinite(skim.seconds(from, to)) ? 0 : 1;
      }
    }
    if (unjoined > 0) {
      input.note(
          "Pairs of zones with no route, blank in a table and infinite in OMX: " + unjoined + ".");
    }
    input
        .summaryWriter(written)
        .printf(Locale.ROOT, "Skimmed %,d zones, and wrote %s%n", count, written);
  }
}
