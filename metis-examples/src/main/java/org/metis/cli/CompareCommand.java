package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.metis.assign.RunSettings;
import org.metis.report.Report;
import org.metis.study.Fingerprint;
import org.metis.study.Job;
import org.metis.study.JobRunner;
import org.metis.study.Metric;
import org.metis.study.OlderRuns;
import org.metis.study.Plan;
import org.metis.study.ResultTables;
import org.metis.study.Results;
import org.metis.study.RunResult;
import org.metis.study.RunStore;
import org.metis.study.Shard;
import org.metis.study.Simulator;
import org.metis.study.StrategyCatalogue;
import org.metis.study.Study;
import org.metis.study.SumoReference;
import org.metis.study.Versions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Compares strategies on one city, and writes results.csv and report.html.",
    footer =
        "%nExample:%n  metis compare -n city.net.xml -r trips.xml -o study --strategies aon,metis --simulate")
final class CompareCommand implements Callable<Integer> {
  /** Change this only when a correction changes results: every stored run is then done again. */
  private static final String RESULTS_REVISION = "1";

  private static final String TABLE = "results.csv";
  private static final String REPORT = "report.html";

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
      description = "Drives each run in SUMO, for CO2 and trip time. On with --paper.")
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

  @Override
  public Integer call() throws IOException {
    var catalogue = new StrategyCatalogue(plugins.strategies());
    Plan plan = planning.plan(catalogue);
    String shardText = shard;
    Shard share = shardText == null ? Shard.WHOLE : Usage.checked(() -> Shard.parse(shardText));
    RunSettings settings = run.settings();
    boolean simulates = simulates();
    Optional<Simulator> simulator = simulator(plan, simulates);
    String sumoVersion = simulator.isPresent() ? simulator.get().sumo().version() : "";
    InputOptions.City city = input.read(input.readOptions().seed(run.seed));
    var versions = new Versions(ResultsFolder.metisVersion(), sumoVersion);
    var runner =
        new JobRunner(
            city.graph(), city.demand(), catalogue, settings, simulator, simulates, versions);
    var study =
        new Study(
            plan,
            new RunStore(folder.resolve("runs"), key(runner, sumoVersion), versions, olderRuns));
    study.whyNotStored().forEach(input.err()::println);
    int stored = study.storedCount();
    input
        .err()
        .printf(
            "The study takes %d %s; %d stored already.%s%n",
            plan.size(),
            (simulates ? "simulation" : "run") + (plan.size() == 1 ? "" : "s"),
            stored,
            plan.has(SumoReference.DUE) ? " Each round of due is one more simulation." : "");
    if (dryRun) {
      return Main.DONE;
    }
    ResultsFolder.create(folder);
    input.checkOutput(folder.resolve(TABLE));
    input.checkOutput(folder.resolve(REPORT));
    study.run(share, job -> work(job, runner, study.position(job) + "/" + plan.size()));
    if (shard != null) {
      input.err().printf("Shard %s is done. When all are, call again without --shard.%n", shard);
      return Main.DONE;
    }
    Results results =
        study.results().orElseThrow(() -> new IOException(folder + ": stored runs have vanished"));
    publish(results, runner, sumoVersion);
    if (results.mostUnroutable() == 0) {
      return Main.DONE;
    }
    input
        .err()
        .printf(
            "Trips with no route: up to %d in a run. A row that leaves more out looks better than it is; 'metis assign' explains lost trips.%n",
            results.mostUnroutable());
    return ignoreErrors ? Main.DONE : Main.TRIPS_LOST;
  }

  private boolean simulates() {
    if (simulate != null || !planning.paper) {
      return Boolean.TRUE.equals(simulate);
    }
    try {
      sumo.find();
      return true;
    } catch (IOException absent) {
      input.note(absent.getMessage() + ". Without it, the best setting goes by BPR time.");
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
    return Optional.of(
        new Simulator(sumo.find(), sumo.scenario(input, input.readOptions().build())));
  }

  /** Returns a hash of all that decides a run besides its strategy. */
  private RunStore.Inputs key(JobRunner runner, String sumoVersion) throws IOException {
    var key = new Fingerprint().add(runner.graph()).add(runner.demand());
    key.add(input.inputFiles()).add(plugins.jars).add(RESULTS_REVISION).add("seed " + run.seed);
    if (runner.simulator().isPresent()) {
      List<Path> xml = input.routeFiles().stream().filter(InputOptions::isXml).toList();
      key.add(runner.simulator().get().setting().withRouteFiles(xml).inputFiles());
      key.add(sumoVersion).add("simulated " + runner.simulates()).add(sumo.words().toString());
      key.add("begin " + input.readOptions().build().beginSeconds());
    }
    return key.finish(runner.simulates());
  }

  private RunResult work(Job job, JobRunner runner, String position) throws IOException {
    RunResult result;
    try (var progress = new Progress("[%s] %s".formatted(position, job), input.err())) {
      result = runner.run(job, progress);
    }
    Double co2 = result.values().get(Metric.CO2_TONNES);
    String emitted =
        co2 == null ? "" : (": %." + Metric.CO2_TONNES.decimals(co2) + "f t").formatted(co2);
    input.err().printf("[%s] %s%s%n", position, job, emitted);
    return result;
  }

  private void publish(Results results, JobRunner runner, String sumoVersion) throws IOException {
    PrintWriter out = input.out();
    ResultTables.writeCsv(results, folder.resolve(TABLE));
    ResultTables.lines(planning.paper ? new Results(results.best()) : results)
        .forEach(out::println);
    results
        .correlation()
        .ifPresent(r -> out.printf("%nTime redundancy and CO2 correlate with r = %.2f.%n", r));
    List<String> facts = new ArrayList<>();
    input.routeFiles().forEach(file -> facts.add(nameOf(file)));
    facts.addAll(List.of("seed " + run.seed, version()));
    if (!sumoVersion.isEmpty()) {
      facts.add((sumoVersion + " " + String.join(" ", sumo.words())).strip());
    }
    new Report(nameOf(input.networkFile()), facts, runner.graph(), runner.demand(), results)
        .write(folder.resolve(REPORT), runner.settings());
    input.err().printf("Wrote %s and %s%n", folder.resolve(TABLE), folder.resolve(REPORT));
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.toAbsolutePath().normalize().getFileName());
  }

  private static String version() {
    return new Main.Version().getVersion()[0];
  }
}
