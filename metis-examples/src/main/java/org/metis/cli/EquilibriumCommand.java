package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metis.assign.Diagnosis;
import org.metis.assign.RunSettings;
import org.metis.baselines.equilibrium.Equilibrium;
import org.metis.baselines.equilibrium.Equilibrium.Objective;
import org.metis.baselines.equilibrium.Equilibrium.Solution;
import org.metis.demand.Place;
import org.metis.demand.TripMatrix;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.EdgeFiles;
import org.metis.io.NetworkFiles;
import org.metis.io.PlanningFiles;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.WholeFile;
import org.metis.json.Json;
import org.metis.measure.EdgeFlows;
import org.metis.measure.EdgeTimes;
import org.metis.measure.Skim;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves the static equilibrium of a matrix, without rounding it to trips. */
@Command(
    name = "equilibrium",
    description = "Finds each edge's exact flow in the static equilibrium of a matrix.",
    footer = {
      "%nFor routes, use: metis assign --strategy equilibrium",
      "%nExample:%n  metis equilibrium -n city_net.tntp -r city_trips.tntp --gap 1e-8 -o flows.csv"
    })
final class EquilibriumCommand implements Callable<Integer> {
  private static final int LOST_CELLS_NAMED = 5;

  @Mixin private final InputOptions input = new InputOptions();

  @Option(
      names = {"-o", "--output-file", "--output"},
      paramLabel = NetworkOptions.FILE,
      order = 5,
      description = "Writes each edge's volume, time and cost: .csv or .geojson.")
  private @Nullable Path output;

  @Option(
      names = "--skim",
      paramLabel = NetworkOptions.FILE,
      order = 6,
      description = "Writes the skim between zones under these flows: .csv or .omx.")
  private @Nullable Path skim;

  @Option(
      names = "--gap",
      paramLabel = "X",
      order = 7,
      description = "The relative gap at which to stop. Default: 1e-6.")
  private double gap = 1e-6;

  @Option(
      names = "--objective",
      paramLabel = "WHOSE",
      order = 8,
      description = "user for the user equilibrium, the default, or system for the optimum.")
  private Objective objective = Objective.USER;

  @Option(names = "--json", order = 9, description = "Prints one JSON object.")
  private boolean json;

  @Option(
      names = "--ignore-errors",
      order = 10,
      description = "Exits with 0 even if some trips have no route.")
  private boolean ignoreErrors;

  @Mixin private final CostOptions costs = new CostOptions();
  @Mixin private final RunOptions run = new RunOptions();

  private int rounds;

  @Override
  public Integer call() throws IOException {
    Equilibrium solver =
        Usage.checked(() -> new Equilibrium().withGap(gap))
            .withObjective(objective)
            .withCost(costs.cost());
    RunSettings settings = run.settings();
    List<Path> files = input.routeFiles();
    ReadOptions options = input.readOptions().seed(run.seed).build();
    RoadGraph graph = NetworkFiles.read(input.networkFile(), options);
    checkOutputs(graph);
    Map<String, Place> zones = skim == null ? Map.of() : SkimCommand.zones(input, graph, options);
    TripMatrix matrix = DemandFiles.readMatrix(files, graph, options);

    Solution solution = solver.solve(graph, matrix, settings, this::showGap);
    if (output != null) {
      PlanningFiles.write(solution.flows(), output);
    }
    if (skim != null) {
      EdgeTimes times = EdgeTimes.under(solution.flows(), options.beginSeconds());
      PlanningFiles.write(Skim.of(times, zones, costs.cost(), settings), skim);
    }
    summarise(matrix, solution);
    if (solution.relativeGap() > gap) {
      input.err().println("The gap stopped falling before it reached " + gap + ".");
    }
    if (solution.unroutable().isEmpty()) {
      return Main.DONE;
    }
    explainLost(solution.unroutable(), graph);
    return ignoreErrors ? Main.DONE : Main.TRIPS_LOST;
  }

  private void checkOutputs(RoadGraph graph) throws IOException {
    if (output != null) {
      input.checkOutput(output);
      EdgeFiles.checkWritable(output, graph);
    }
    if (skim != null) {
      input.checkOutput(skim);
      PlanningFiles.checkSkimWritable(skim);
    }
    if (output != null
        && skim != null
        && output.toAbsolutePath().normalize().equals(skim.toAbsolutePath().normalize())) {
      throw new Usage("-o and --skim must name different files");
    }
  }

  private void showGap(double now) {
    input.err().printf(Locale.ROOT, "Round %d: relative gap %.2e%n", ++rounds, now);
  }

  private void summarise(TripMatrix matrix, Solution solution) {
    EdgeFlows flows = solution.flows();
    double lost = vehicles(solution.unroutable());
    double vehicles = vehicles(matrix.cells()) - lost;
    boolean isPiped =
        Stream.of(output, skim).anyMatch(file -> file != null && WholeFile.isStandardOutput(file));
    PrintWriter out = isPiped ? input.err() : input.out();
    if (json) {
      Map<String, Number> values = new LinkedHashMap<>();
      values.put("vehicles", vehicles);
      values.put("unroutable", lost);
      values.put("rounds", rounds);
      values.put("relativeGap", solution.relativeGap());
      values.put("totalSeconds", flows.totalSeconds());
      values.put("totalCostSeconds", flows.totalCostSeconds());
      values.put("beckmannSeconds", flows.beckmannSeconds());
      out.println(Json.of(values));
      return;
    }
    out.println(
        String.format(
            Locale.ROOT,
            """
            Vehicles            %,.2f
            Relative gap        %.2e
            Total time          %,.2f minutes
            Total cost          %,.2f minutes
            Beckmann objective  %,.2f minutes""",
            vehicles,
            solution.relativeGap(),
            flows.totalSeconds() / 60,
            flows.totalCostSeconds() / 60,
            flows.beckmannSeconds() / 60));
  }

  private void explainLost(List<TripMatrix.Cell> lost, RoadGraph graph) {
    PrintWriter err = input.err();
    err.printf(
        Locale.ROOT,
        "%,.2f vehicles in %,d cells have no route, and the flows leave them out.%n",
        vehicles(lost),
        lost.size());
    Diagnosis diagnosis = Diagnosis.on(graph);
    for (TripMatrix.Cell cell : lost.subList(0, Math.min(LOST_CELLS_NAMED, lost.size()))) {
      err.println(
          Main.oneLine("  '" + cell.trip().id() + "': " + diagnosis.explain(cell.trip()).reason()));
    }
    err.println("'metis assign --unroutable FILE' lists them all.");
  }

  private static double vehicles(List<TripMatrix.Cell> cells) {
    double total = 0;
    for (TripMatrix.Cell cell : cells) {
      total += cell.vehicles();
    }
    return total;
  }
}
