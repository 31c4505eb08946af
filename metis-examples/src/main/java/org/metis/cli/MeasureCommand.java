package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
import org.metis.io.PlanningFiles;
import org.metis.io.RouteFiles;
import org.metis.io.file.ReadOptions;
import org.metis.json.Json;
import org.metis.measure.Detours;
import org.metis.measure.EdgeLoads;
import org.metis.measure.GeneralisedCost;
import org.metis.measure.Measures;
import org.metis.measure.RelativeGap;
import org.metis.measure.RelativeGap.Ends;
import org.metis.measure.SelectLink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the measures of a route file that need no simulation. */
@Command(
    name = "measure",
    description = "Measures the spread, time, detours and gap of any route file.",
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

  @Option(
      names = "--gap-between",
      paramLabel = "ENDS",
      order = 21,
      description =
          "Whether the relative gap compares routes between their end edges or nodes. Default:"
              + " nodes if the network has delay curves, as TNTP and GMNS do.")
  private @Nullable Ends gapEnds;

  @Mixin private final ThroughOptions through = new ThroughOptions();
  @Mixin private final CostOptions costs = new CostOptions();
  @Mixin private final RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    PrintWriter out = input.out();
    PrintWriter err = input.err();
    RunSettings settings = run.settings();
    GeneralisedCost cost = costs.cost();
    Assignment routes = read();
    Measures measures = Measures.of(routes);
    Ends usual = CostOptions.hasDelayCurves(routes.graph()) ? Ends.NODES : Ends.EDGES;
    Ends ends = gapEnds == null ? usual : gapEnds;
    Detours detours;
    double gap;
    try (var progress = new Progress("Measuring detours and the gap", err)) {
      RunSettings shown = settings.withProgress(progress);
      detours = Detours.of(routes, shown.phase(0, 0.5));
      gap = RelativeGap.of(routes, cost, ends, shown.phase(0.5, 1));
    }
    Optional<SelectLink> selected = through.select(routes);
    writeEdges(routes, selected);
    List<UnroutableTrip> lost = routes.unroutable();
    if (json) {
      Map<String, Object> values = asJson(measures, detours, lost.size());
      values.put("relativeGap", gap);
      selected.ifPresent(found -> values.put("through", through.asJson(found)));
      out.println(Json.of(values));
    } else {
      out.println(asText(measures, detours));
      String between = ends.name().toLowerCase(Locale.ROOT);
      out.printf(Locale.ROOT, "Relative gap     %.2e between the routes' end %s%n", gap, between);
      selected.ifPresent(found -> through.print(found, out));
    }
    if (lost.isEmpty()) {
      return Main.DONE;
    }
    LostTrips.explain(routes.unroutable(), routes.graph(), true, err);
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
    through.check(graph, input, edges);
    return RouteFiles.read(files, graph, options);
  }

  private void writeEdges(Assignment routes, Optional<SelectLink> selected) throws IOException {
    if (edges != null && selected.isPresent()) {
      PlanningFiles.write(selected.get(), edges);
    } else if (edges != null) {
      EdgeFiles.write(EdgeLoads.of(routes), KRoad.of(routes, MetisParams.defaults()), edges);
    }
  }

  private static Map<String, Object> asJson(Measures measures, Detours detours, int unroutable) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("trips", measures.trips());
    values.put("unroutable", unroutable);
    values.put("roadCoverage", measures.roadCoverage());
    values.put("redundancy", measures.redundancy());
    values.put("timeRedundancy", measures.timeRedundancy());
    values.put("freeFlowSeconds", measures.freeFlowSeconds());
    // An absurdly small capacity can give infinity, which must stay a number here.
    values.put("bprSeconds", Math.min(Double.MAX_VALUE, measures.bprSeconds()));
    values.put("meanDetour", detours.mean());
    values.put("detour95", detours.percentile95());
    values.put("worstDetour", detours.worst());
    return values;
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
