package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metis.adoption.PartialAdoption;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.OneTripAtATime;
import org.metis.assign.Outcome;
import org.metis.assign.RunSettings;
import org.metis.assign.Strategies;
import org.metis.assign.UnroutableTrip;
import org.metis.cli.InputOptions.City;
import org.metis.io.RouteFiles;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.ReadOptions;
import org.metis.study.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads a network and its demand, gives every trip a route, and writes the routes. */
@Command(
    name = "assign",
    description = "Gives every trip a route. It takes duarouter's flags and files.",
    footer = "%nExample:%n  metis assign -n city.net.xml -r trips.xml -o routes.rou.xml",
    modelTransformer = DuarouterFlags.FromTable.class)
final class AssignCommand implements Callable<Integer> {
  @Mixin private final InputOptions input = new InputOptions();

  @Option(
      names = {"-o", "--output-file", "--output"},
      paramLabel = NetworkOptions.FILE,
      order = 5,
      description = "The routes: .xml for SUMO, .csv or .geojson; add .gz to compress.")
  private @Nullable String output;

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
  private @Nullable String unroutable;

  @Option(
      names = {"--ignore-errors", "--continue-on-unbuild"},
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOL",
      order = 10,
      description =
          "Leaves out bad trips, types and persons, and exits with 0 even if some are lost.")
  private boolean ignoreErrors;

  @Mixin private final EstimateOptions estimates = new EstimateOptions();
  @Mixin private final RunOptions run = new RunOptions();
  @Mixin private final PluginOptions plugins = new PluginOptions();
  @Mixin private final DuarouterFlags duarouter = new DuarouterFlags();

  @Override
  public Integer call() throws IOException {
    long startNanos = System.nanoTime();
    DuarouterSettings given = duarouter.settings();
    if (SavedConfiguration.save(input.command, given)) {
      return Main.DONE;
    }
    AssignmentStrategy strategy = strategy();
    if (given.isOn("random")) {
      run.seed = System.currentTimeMillis();
    }
    RunSettings runSettings = run.settings();
    input.routeFiles();
    if (output == null) {
      throw new Usage("name one file for the routes with -o FILE");
    }
    var names = new OutputNames(input, given);
    Path routes = names.checked("-o", output);
    Path lostList = unroutable == null ? null : names.checked("--unroutable", unroutable);
    DuarouterSettings writing = withOutputs(given, names, output);
    ReadOptions.Builder reading =
        input
            .readOptions()
            .seed(run.seed)
            .detail(needsDetail(routes) || given.isOn("write-trips.geo"));
    PrintWriter terminal = input.err();
    LogFiles.attach(input.command.commandLine(), given, names);

    City city = input.read(reading);
    RouteFiles.checkWritable(routes, city.graph(), writing);
    noteWhatIsNotOnTheLine(given);

    var tally = new RouteTally();
    Assignment whole = null;
    try (var progress = new Progress("Assigning", terminal)) {
      RunSettings shown = runSettings.withProgress(progress);
      if (strategy instanceof OneTripAtATime inTurn && !estimates.isAsked()) {
        RouteFiles.write(
            city.graph(),
            city.demand(),
            each -> assign(inTurn, city, shown, tally.andThen(each)),
            routes,
            writing);
      } else {
        whole = strategy.assign(city.graph(), city.demand(), shown);
        whole.outcomes().forEach(tally);
        RouteFiles.write(whole, routes, writing);
      }
    }
    if (lostList != null) {
      RouteFiles.writeUnroutable(tally.lost(), lostList);
    }

    tally.print(strategyName, System.nanoTime() - startNanos, routes, input.summaryWriter(routes));
    if (whole != null) {
      estimates.report(whole, strategyName, runSettings, input, input.summaryWriter(routes));
    }
    return tally.lost().isEmpty() ? Main.DONE : reportLost(tally.lost(), city, lostList);
  }

  private static void assign(
      OneTripAtATime strategy, City city, RunSettings settings, Consumer<Outcome> writer) {
    if (settings.threads() == 1) {
      strategy.assign(city.graph(), city.demand(), settings, writer);
    } else {
      WriteBehind.run(each -> strategy.assign(city.graph(), city.demand(), settings, each), writer);
    }
  }

  private int reportLost(List<UnroutableTrip> lost, City city, @Nullable Path lostList) {
    PrintWriter err = input.err();
    LostTrips.explain(lost, city.graph(), city.detailed(), err);
    err.println(
        lostList == null ? "--unroutable FILE lists them all." : lostList + " lists them all.");
    return ignoreErrors ? Main.DONE : Main.TRIPS_LOST;
  }

  private AssignmentStrategy strategy() throws IOException {
    Strategies known = plugins.strategies();
    return Usage.checked(
        () ->
            PartialAdoption.of(
                estimates.applyTo(known.create(strategyName, settings), known), adoption));
  }

  /** Returns the settings for the writer, in which each further output is a checked file. */
  private DuarouterSettings withOutputs(DuarouterSettings given, OutputNames names, String routes)
      throws IOException {
    DuarouterSettings writing = given.with("seed", String.valueOf(run.seed));
    if (input.hasSumoNetwork()) {
      writing = writing.with("output.format", "xml");
    }
    if (given.choosesRoutes() && !given.has("alternatives-output") && !given.isOn("write-trips")) {
      String beside = routes.replaceFirst("\\.xml(\\.gz)?$", ".alt$0");
      writing = writing.with("alternatives-output", beside.equals(routes) ? "" : beside);
    }
    for (String option : List.of("vtype-output", "alternatives-output")) {
      if (!writing.text(option).isEmpty()) {
        Path file = names.checked("--" + option, writing.text(option));
        writing = writing.with(option, file.toString());
      }
    }
    return writing;
  }

  private void noteWhatIsNotOnTheLine(DuarouterSettings given) {
    if (given.isOn("random")) {
      input.note("--random chose the seed " + run.seed + ".");
    }
    duarouter.noteThoseWithoutInput(input);
    List<String> unheeded = input.configuration.unheeded();
    if (!unheeded.isEmpty()) {
      String note =
          "Ignored, as they have no effect here: --" + String.join(", --", unheeded) + ".";
      if (input.configuration.ofSimulation()) {
        input.note(note);
      } else {
        // In a router's file they are probably misspelt, which --no-warnings must not hide.
        input.err().println("Warning: " + Main.oneLine(note));
      }
    }
  }

  /**
   * The paper's strategies look at neither shapes nor junctions; what a plug-in does is unknown.
   */
  private boolean needsDetail(Path routes) {
    return estimates.isAsked() || !Paper.has(strategyName) || !InputOptions.isXml(routes);
  }
}
