package org.metis.cli;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.metis.KRoad;
import org.metis.MetisParams;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.assign.UnroutableTrip;
import org.metis.graph.RoadGraph;
import org.metis.io.EdgeFiles;
import org.metis.io.NetworkFiles;
import org.metis.io.RouteFiles;
import org.metis.io.file.ReadOptions;
import org.metis.measure.Detours;
import org.metis.measure.EdgeLoads;
import org.metis.measure.Measures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the measures of a route file that need no simulation. */
@Command(
    name = "measure",
    description = "Measures the spread, time and detours of any route file.",
    footer = "%nExample:%n  metis measure -n city.net.xml -r routes.rou.xml --json")
final class MeasureCommand implements Callable<Integer> {
  @Mixin private final InputOptions input = new InputOptions();

  @Option(names = "--json", order = 5, description = "Prints one JSON object.")
  private boolean json;

  @Option(
      names = "--edges",
      paramLabel = NetworkOptions.FILE,
      order = 6,
      description = "Writes each edge's volume, volume over capacity and K_road: .csv or .geojson.")
  private @Nullable Path edges;

  @Option(
      names = "--ignore-errors",
      order = 7,
      description = "Exits with 0 even if some routes cannot be driven.")
  private boolean ignoreErrors;

  @Mixin private final RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    PrintWriter out = input.out();
    PrintWriter err = input.err();
    RunSettings settings = run.settings();
    Assignment routes = read();
    Measures measures = Measures.of(routes);
    Detours detours;
    try (var progress = new Progress("Measuring detours", err)) {
      detours = Detours.of(routes, settings.withProgress(progress));
    }
    if (edges != null) {
      EdgeFiles.write(EdgeLoads.of(routes), KRoad.of(routes, MetisParams.defaults()), edges);
    }
    List<UnroutableTrip> lost = routes.unroutable();
    out.println(json ? asJson(measures, detours, lost.size()) : asText(measures, detours));
    if (lost.isEmpty()) {
      return Main.DONE;
    }
    LostTrips.explain(routes, true, err);
    err.println("The measures leave them out.");
    return ignoreErrors ? Main.DONE : Main.TRIPS_LOST;
  }

  private Assignment read() throws IOException {
    List<Path> files = input.routeFiles();
    ReadOptions options = input.readOptions().seed(run.seed).build();
    if (edges != null) {
      input.checkOutput(edges);
    }
    RoadGraph graph = NetworkFiles.read(input.networkFile(), options);
    if (edges != null) {
      EdgeFiles.checkWritable(edges, graph);
    }
    return RouteFiles.read(files, graph, options);
  }

  private static String asJson(Measures measures, Detours detours, int unroutable) {
    Map<String, Number> values = new LinkedHashMap<>();
    values.put("trips", measures.trips());
    values.put("unroutable", unroutable);
    values.put("roadCoverage", measures.roadCoverage());
    values.put("redundancy", measures.redundancy());
    values.put("timeRedundancy", measures.timeRedundancy());
    values.put("freeFlowSeconds", measures.freeFlowSeconds());
    // JSON has no infinity, which an absurdly small capacity can give.
    values.put("bprSeconds", Math.min(Double.MAX_VALUE, measures.bprSeconds()));
    values.put("meanDetour", detours.mean());
    values.put("detour95", detours.percentile95());
    values.put("worstDetour", detours.worst());
    return new Gson().toJson(values);
  }

  private static String asText(Measures measures, Detours detours) {
    return String.format(
        Locale.ROOT,
        """
        Trips            %,d
        Road coverage    %.2f %%
        Redundancy       %.3f
        Time redundancy  %.3f
        Free-flow time   %,.0f s
        BPR time         %,.0f s
        Detour           mean %.3f, 95th percentile %.3f, worst %.3f times the fastest""",
        measures.trips(),
        measures.roadCoverage(),
        measures.redundancy(),
        measures.timeRedundancy(),
        measures.freeFlowSeconds(),
        measures.bprSeconds(),
        detours.mean(),
        detours.percentile95(),
        detours.worst());
  }
}
