package org.metis.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.metis.assign.RunSettings;
import org.metis.graph.RoadGraph;
import org.metis.io.file.ReadOptions;
import org.metis.study.Basis;
import org.metis.study.Fingerprint;
import org.metis.study.Job;
import org.metis.study.JobRunner;
import org.metis.study.Metric;
import org.metis.study.OlderRuns;
import org.metis.study.Plan;
import org.metis.study.Results;
import org.metis.study.RunResult;
import org.metis.study.RunStore;
import org.metis.study.Shard;
import org.metis.study.Simulator;
import org.metis.study.Stage;
import org.metis.study.StrategyCatalogue;
import org.metis.study.Study;
import org.metis.study.SumoReference;
import org.metis.study.Versions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description =
        "Compares strategies on one city by CO2 and time, and writes results.csv and report.html.",
    footer =
        "%nExample:%n  metis compare -n city.net.xml -r trips.xml -o study --strategies aon,metis --simulate")
final class CompareCommand implements Callable<Integer> {
  /** Change this only when a correction changes results: every stored run is then done again. */
  private static final String RESULTS_REVISION = "1";

  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = {"-o", "--output-folder"},
      paramLabel = "FOLDER",
      description = "Where results and finished runs go. The same call resumes. Default: results.")
  Path folder = Path.of("results");

  @Mixin PlanOptions planning = new PlanOptions();

  @Option(
      names = "--simulate",
      negatable = true,
      description =
          "Takes CO2 and trip time from SUMO, and not from the estimate. On with --paper.")
  @Nullable Boolean simulate;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Does only share I of N. A last call without it merges the shares.")
  @Nullable String shard;

  @Option(
      names = "--older-runs",
      paramLabel = "WHAT",
      description =
          "For runs that another version stored: keep them (the default), redo them, or trust"
              + " that those of 1.0.0 had these inputs even if their hash differs.")
  OlderRuns olderRuns = OlderRuns.KEEP;

  @Option(names = "--dry-run", description = "Says how much there is to do, and stops.")
  boolean dryRun;

  @Option(names = "--ignore-errors", description = "Exits with 0 even if trips have no route.")
  boolean ignoreErrors;

  @Mixin RunOptions run = new RunOptions();
  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin SumoOptions sumo = new SumoOptions();

  /** The study of one network. With --changes there is one for before and one for after. */
  private record Part(Stage stage, JobRunner runner, Study study) {}

  @Override
  public Integer call() throws IOException {
    var catalogue = new StrategyCatalogue(plugins.strategies());
    Plan plan = planning.plan(catalogue);
    String shardText = shard;
    Shard share = shardText == null ? Shard.WHOLE : Usage.checked(() -> Shard.parse(shardText));
    List<Part> parts = parts(catalogue, plan);
    announce(parts, plan);
    if (dryRun) {
      return Main.DONE;
    }
    var output = new StudyOutput(folder, input);
    output.prepare();
    for (Part part : parts) {
      part.study().run(share, job -> work(job, part, parts.size()));
    }
    if (shard != null) {
      input.err().printf("Shard %s is done. When all are, call again without --shard.%n", shard);
      return Main.DONE;
    }
    Results results = results(parts.get(0));
    if (parts.size() > 1) {
      results = results.besideChanged(results(parts.get(1)));
    }
    output.print(results, planning.paper);
    RoadGraph changed = parts.get(parts.size() - 1).runner().graph();
    output.write(results, parts.get(0).runner(), changed, sumo.words());
    return results.most(Metric.UNROUTABLE) == 0 || ignoreErrors ? Main.DONE : Main.TRIPS_LOST;
  }

  private List<Part> parts(StrategyCatalogue catalogue, Plan plan) throws IOException {
    RunSettings settings = run.settings();
    boolean simulates = simulates();
    Optional<Simulator> simulator = simulator(plan, simulates);
    String sumoVersion = simulator.isPresent() ? simulator.get().sumo().version() : "";
    var versions = new Versions(ResultsFolder.metisVersion(), sumoVersion);
    List<Stage> stages =
        changeFiles().isEmpty() ? List.of(Stage.ONLY) : List.of(Stage.BEFORE, Stage.AFTER);
    List<Part> parts = new ArrayList<>();
    for (Stage stage : stages) {
      ReadOptions.Builder options = input.readOptions().seed(run.seed);
      InputOptions.City city =
          input.read(stage == Stage.BEFORE ? options.changeFiles(List.of()) : options);
      var runner =
          new JobRunner(
              city.graph(), city.demand(), catalogue, settings, simulator, simulates, versions);
      // No run of 1.0.0 was on a changed network, so there is none to trust.
      OlderRuns older =
          stage == Stage.AFTER && olderRuns == OlderRuns.TRUST ? OlderRuns.KEEP : olderRuns;
      var store = new RunStore(folder.resolve("runs"), inputs(runner, stage), versions, older);
      parts.add(new Part(stage, runner, new Study(plan, store)));
    }
    return parts;
  }

  private void announce(List<Part> parts, Plan plan) {
    int size = plan.size() * parts.size();
    input
        .err()
        .printf(
            "The study takes %d %s; %d stored already.%s%n",
            size,
            (parts.get(0).runner().simulates() ? "simulation" : "run") + (size == 1 ? "" : "s"),
            parts.stream().mapToInt(part -> part.study().storedCount()).sum(),
            plan.has(SumoReference.DUE) ? " Each round of due is one more simulation." : "");
    parts.get(0).study().whyNotStored().forEach(input.err()::println);
  }

  private Results results(Part part) throws IOException {
    return part.study()
        .results()
        .orElseThrow(() -> new IOException(folder + ": stored runs have vanished"));
  }

  private List<Path> changeFiles() throws IOException {
    return input.readOptions().build().changeFiles();
  }

  private boolean simulates() throws IOException {
    if (simulate != null || !planning.paper) {
      return Boolean.TRUE.equals(simulate);
    }
    if (!changeFiles().isEmpty()) {
      input.note("SUMO cannot drive --changes, so the best setting goes by the estimate.");
      return false;
    }
    try {
      sumo.find();
      return true;
    } catch (IOException absent) {
      input.note(absent.getMessage() + ". Without it, the best setting goes by the estimate.");
      return false;
    }
  }

  private Optional<Simulator> simulator(Plan plan, boolean simulates) throws IOException {
    if (!simulates && plan.has(SumoReference.REROUTE)) {
      throw new Usage("reroute finds its routes during a simulation; add --simulate");
    }
    if (!simulates && !plan.has(SumoReference.DUAROUTER) && !plan.has(SumoReference.DUE)) {
      if (!sumo.words().isEmpty()) {
        throw new Usage("options after -- are for the simulator; add --simulate");
      }
      return Optional.empty();
    }
    if (!changeFiles().isEmpty()) {
      throw new Usage(
          "SUMO reads the network's own file and would not see --changes; leave out --simulate,"
              + " duarouter and due, or change the network in netedit");
    }
    return Optional.of(
        new Simulator(sumo.find(), sumo.scenario(input, input.readOptions().build())));
  }

  /**
   * Returns the hashes of all that decides a run besides its strategy. Those before a change are
   * the same as without it, so one stored study serves as "before" for any number of changes.
   */
  private RunStore.Inputs inputs(JobRunner runner, Stage stage) throws IOException {
    ReadOptions options = input.readOptions().build();
    List<Path> files = new ArrayList<>(input.inputFiles());
    if (stage == Stage.BEFORE) {
      files.removeAll(options.changeFiles());
    }
    var key = new Fingerprint().add(runner.graph()).add(runner.demand());
    key.add(files).add(plugins.jars).add(RESULTS_REVISION).add("seed " + run.seed);
    options.drivingSide().ifPresent(side -> key.add("driving side " + side));
    if (runner.simulator().isPresent()) {
      List<Path> xml = input.routeFiles().stream().filter(InputOptions::isXml).toList();
      key.add(runner.simulator().get().setting().withRouteFiles(xml).inputFiles());
      key.add(runner.versions().sumo()).add("simulated " + runner.simulates());
      key.add(sumo.words().toString()).add("begin " + options.beginSeconds());
    }
    return key.finish(runner.simulates());
  }

  private RunResult work(Job job, Part part, int partCount) throws IOException {
    int size = part.study().plan().size();
    int position = part.study().position(job) + (part.stage() == Stage.AFTER ? size : 0);
    String task =
        "[%d/%d] %s%s"
            .formatted(position, size * partCount, job, partCount == 1 ? "" : ", " + part.stage());
    RunResult result;
    try (var progress = new Progress(task, input.err())) {
      result = part.runner().run(job, progress);
    }
    boolean simulated = part.runner().simulates();
    Metric co2 = (simulated ? Basis.SIMULATED : Basis.ESTIMATED).criterion();
    double tonnes = requireNonNull(result.values().get(co2));
    String format = "%s: %." + co2.decimals(tonnes) + "f t%s%n";
    input.err().printf(format, task, tonnes, simulated ? "" : ", estimated");
    return result;
  }
}
