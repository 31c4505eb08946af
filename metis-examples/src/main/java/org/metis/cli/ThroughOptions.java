package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.graph.RoadGraph;
import org.metis.io.RouteFiles;
import org.metis.io.file.InputException;
import org.metis.measure.SelectLink;
import picocli.CommandLine.Option;

/** The flags that ask who uses a road, and the answer's printed forms. */
final class ThroughOptions {
  private static final int ROWS_SHOWN = 20;

  @Option(
      names = "--through",
      paramLabel = "EDGE",
      order = 10,
      description =
          "Lists the trips that use this edge, and their loads on all edges, to which --edges then"
              + " keeps. May be repeated.")
  private List<String> edgeIds = new ArrayList<>();

  @Option(
      names = "--through-trips",
      paramLabel = NetworkOptions.FILE,
      order = 11,
      description = "Writes those trips with their routes: .csv, .geojson or .rou.xml.")
  private @Nullable Path tripsFile;

  /** Refuses what cannot be done, before the routes are read. */
  void check(RoadGraph graph, InputOptions input, @Nullable Path edgesFile) throws IOException {
    for (String id : edgeIds) {
      if (graph.edgeIndex(id) == RoadGraph.ABSENT) {
        throw new InputException(
            input.networkFile(),
            "has no edge '%.80s' for --through; --edges FILE lists their ids".formatted(id));
      }
    }
    if (tripsFile == null) {
      return;
    }
    if (edgeIds.isEmpty()) {
      throw new Usage("--through-trips needs --through EDGE");
    }
    if (edgesFile != null
        && edgesFile.toAbsolutePath().normalize().equals(tripsFile.toAbsolutePath().normalize())) {
      throw new Usage("--edges and --through-trips must name different files");
    }
    input.checkOutput(tripsFile);
    RouteFiles.checkWritable(tripsFile, graph);
  }

  /** Selects the trips and writes them, as far as the flags ask for that. */
  Optional<SelectLink> select(Assignment routes) throws IOException {
    if (edgeIds.isEmpty()) {
      return Optional.empty();
    }
    SelectLink selected =
        SelectLink.of(routes, edgeIds.stream().mapToInt(routes.graph()::edgeIndex).toArray());
    if (tripsFile != null) {
      RouteFiles.write(selected.trips(), tripsFile);
    }
    return Optional.of(selected);
  }

  Map<String, Object> asJson(SelectLink selected) {
    Map<String, Integer> loads = new LinkedHashMap<>();
    for (int edge : selected.edges()) {
      loads.put(selected.trips().graph().edgeId(edge), selected.volume(edge));
    }
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("edges", edgeIds);
    values.put("trips", selected.trips().routed().stream().map(each -> each.trip().id()).toList());
    values.put("loads", loads);
    return values;
  }

  void print(SelectLink selected, PrintWriter out) {
    List<RoutedTrip> trips = selected.trips().routed();
    String road = Main.oneLine(String.join(" or ", edgeIds));
    out.printf(Locale.ROOT, "%nTrips through %s: %,d%n", road, trips.size());
    trips.stream()
        .limit(ROWS_SHOWN)
        .forEach(each -> out.println("  " + Main.oneLine(each.trip().id())));
    printRest(trips.size(), "--through-trips", out);
    List<Integer> edges = selected.edges();
    out.printf(Locale.ROOT, "Edges that they use: %,d%n", edges.size());
    for (int edge : edges.subList(0, Math.min(ROWS_SHOWN, edges.size()))) {
      out.printf(
          Locale.ROOT,
          "  %-20s %,9d  %5.1f %% of its traffic%n",
          Main.oneLine(selected.trips().graph().edgeId(edge)),
          selected.volume(edge),
          100 * selected.share(edge));
    }
    printRest(edges.size(), "--edges", out);
  }

  private static void printRest(int rows, String flag, PrintWriter out) {
    if (rows > ROWS_SHOWN) {
      out.printf(
          Locale.ROOT, "  and %,d more; %s FILE or --json lists all%n", rows - ROWS_SHOWN, flag);
    }
  }
}
