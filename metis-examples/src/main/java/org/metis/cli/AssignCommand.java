package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.metis.adoption.PartialAdoption;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.assign.Strategies;
import org.metis.cli.InputOptions.City;
import org.metis.io.RouteFiles;
import org.metis.study.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads a network and its demand, gives every trip a route, and writes the routes. */
@Command(
    name = "assign",
    description = "Gives every trip a route. It takes duarouter's flags and files.",
    footer = "%nExample:%n  metis assign -n city.net.xml -r trips.xml -o routes.rou.xml")
final class AssignCommand implements Callable<Integer> {
  @Mixin private final InputOptions input = new InputOptions();

  @Option(
      names = {"-o", "--output-file", "--output"},
      paramLabel = NetworkOptions.FILE,
      order = 5,
      description = "The routes: .xml for SUMO, .csv or .geojson; add .gz to compress.")
  private @Nullable Path output;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      order = 6,
      description = "One of those that 'metis strategies' lists. Default: metis.")
  private String strategyName = "metis";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      order = 7,
      description = "Sets a parameter of the strategy, such as p=0.025. May be repeated.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--adoption",
      paramLabel = "SHARE",
      order = 8,
      description = "The share of trips, 0 to 1, that follow it; the rest take the fastest route.")
  private double adoption = 1;

  @Option(
      names = "--unroutable",
      paramLabel = NetworkOptions.FILE,
      order = 9,
      description = "Lists the trips that have no route, with the reasons, as CSV.")
  private @Nullable Path unroutable;

  @Option(
      names = {"--ignore-errors", "--continue-on-unbuild"},
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOL",
      order = 10,
      description = "Exits with 0 even if some trips have no route.")
  private boolean ignoreErrors;

  @Mixin private final RunOptions run = new RunOptions();
  @Mixin private final PluginOptions plugins = new PluginOptions();
  @Mixin private final DuarouterOptions duarouter = new DuarouterOptions();

  @Override
  public Integer call() throws IOException {
    long startNanos = System.nanoTime();
    PrintWriter err = input.err();
    Strategies known = plugins.strategies();
    AssignmentStrategy strategy =
        Usage.checked(() -> PartialAdoption.of(known.create(strategyName, settings), adoption));
    RunSettings runSettings = run.settings();
    Path routes = checkedOutputs();

    City city =
        input.read(
            input
                .readOptions()
                .seed(run.seed)
                .vehicleDefaults(duarouter.vehicleDefaults())
                .detail(needsDetail(routes)));
    RouteFiles.checkWritable(routes, city.graph());
    DuarouterOptions.noteIgnored(input);

    Assignment assignment;
    try (var progress = new Progress("Assigning", err)) {
      assignment = strategy.assign(city.graph(), city.demand(), runSettings.withProgress(progress));
    }
    if (unroutable != null) {
      RouteFiles.writeUnroutable(assignment, unroutable);
    }
    RouteFiles.write(assignment, routes);

    summarise(assignment, routes, startNanos, input.summaryWriter(routes));
    if (assignment.unroutable().isEmpty()) {
      return Main.DONE;
    }
    LostTrips.explain(assignment, city.detailed(), err);
    err.println(
        unroutable == null ? "--unroutable FILE lists them all." : unroutable + " lists them all.");
    return ignoreErrors ? Main.DONE : Main.TRIPS_LOST;
  }

  /** Returns the route file, once it is clear that nothing would be lost by writing. */
  private Path checkedOutputs() throws IOException {
    input.inputFiles();
    List<Path> files = input.files("--output-file", output == null ? List.of() : List.of(output));
    if (files.size() != 1) {
      throw new Usage("name one file for the routes with -o FILE");
    }
    Path routes = files.get(0);
    for (Path file : unroutable == null ? files : List.of(routes, unroutable)) {
      input.checkOutput(file);
    }
    if (unroutable != null
        && unroutable.toAbsolutePath().normalize().equals(routes.toAbsolutePath().normalize())) {
      throw new Usage("-o and --unroutable must name different files");
    }
    return routes;
  }

  /**
   * The paper's strategies look at neither shapes nor junctions; what a plug-in does is unknown.
   */
  private boolean needsDetail(Path routes) {
    return !Paper.has(strategyName) || !InputOptions.isXml(routes);
  }

  private void summarise(Assignment assignment, Path routes, long startNanos, PrintWriter out) {
    int kept = 0;
    double metres = 0;
    double seconds = 0;
    for (RoutedTrip routed : assignment.routed()) {
      kept += routed.trip().fixedRoute().isEmpty() ? 0 : 1;
      metres += routed.route().lengthMetres();
      seconds += routed.route().freeFlowSeconds();
    }
    int count = assignment.routed().size();
    out.printf(
        Locale.ROOT,
        "Routed %,d of %,d trips with %s in %.1f s, and wrote %s%n",
        count,
        assignment.demand().size(),
        strategyName,
        (System.nanoTime() - startNanos) / 1e9,
        routes);
    if (count > 0) {
      out.printf(
          Locale.ROOT,
          "The mean route is %,.2f km long and takes %,.0f s on empty roads.%n",
          metres / count / 1000,
          seconds / count);
    }
    if (kept > 0) {
      out.printf(
          Locale.ROOT,
          "%,d kept the route that they came with; --reroute frees all but public transport.%n",
          kept);
    }
  }
}
