package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.metis.assign.RunSettings;
import org.metis.assign.Strategies;
import org.metis.graph.RoadGraph;
import org.metis.io.file.WholeFile;
import org.metis.report.Report;
import org.metis.study.Findings;
import org.metis.study.Job;
import org.metis.study.JobRunner;
import org.metis.study.Metric;
import org.metis.study.ResultRow;
import org.metis.study.ResultTables;
import org.metis.study.Results;
import org.metis.study.RunResult;
import org.metis.study.Stage;
import org.metis.study.StrategyCatalogue;
import org.metis.study.Variant;
import org.metis.study.Versions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "demo",
    description =
        "Routes a generated city's rush hour three ways, for CO2 and time. Needs no files.")
final class DemoCommand implements Callable<Integer> {
  static final List<String> STRATEGIES = List.of("aon", "metis", "forecast");

  private static final String DEFAULT_FOLDER = "metis-demo";
  private static final List<Metric> COLUMNS =
      List.of(
          Metric.ESTIMATED_CO2_TONNES,
          Metric.ESTIMATED_MEAN_SECONDS,
          Metric.ESTIMATED_WAITING_SECONDS,
          Metric.MEAN_DETOUR);

  private static final String LEGEND =
      """
      aon sends each car its fastest way on empty roads. metis takes detours onto roads that are
      less shared. forecast foresees the queues at junctions, and avoids those that cost most.
      Detour is a route's time on empty roads over that of the fastest.
      """;

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  CommandSpec spec;

  @Mixin RunOptions run = new RunOptions();

  @Option(
      names = {"-o", "--output-folder"},
      paramLabel = "FOLDER",
      description = "Where the report goes; no file in it is replaced. Default: metis-demo.")
  @Nullable Path folder;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    RunSettings settings = run.settings();
    Path file = unusedName(reportFolder());
    WholeFile.checkWritable(file);
    DemoCity city = DemoCity.of(run.seed);
    RoadGraph graph = city.graph();
    out.printf(
        "A generated city of %,d roads, cut by a river. Within %d minutes, %,d cars"
            + " set off for its centre.%n%n",
        graph.edgeCount(), DemoCity.RUSH_MINUTES, city.rushHour().size());
    out.flush();
    String version = ResultsFolder.metisVersion();
    Results results = compare(city, settings, version);
    ResultTables.lines(results, COLUMNS).forEach(out::println);
    out.println();
    var findings = new Findings(results);
    findings.claims().forEach(out::println);
    findings.caveats(version).forEach(out::println);
    out.printf("%n%s%n", LEGEND);
    new Report("A generated city", List.of(), version, graph, graph, city.rushHour(), results)
        .write(file, settings);
    out.println("Watch the queues grow and clear: " + file.toAbsolutePath().normalize());
    return Main.DONE;
  }

  /** The traffic model takes one core, so the strategies run side by side. */
  private Results compare(DemoCity city, RunSettings settings, String version) {
    var runner =
        new JobRunner(
            city.graph(),
            city.rushHour(),
            new StrategyCatalogue(Strategies.load()),
            settings.withThreads(1),
            Optional.empty(),
            false,
            new Versions(version, ""));
    var rows = new ResultRow[STRATEGIES.size()];
    try (var progress = new Progress("Routing and driving", spec.commandLine().getErr())) {
      settings
          .withProgress(progress)
          .inParallel(rows.length, () -> i -> rows[i] = row(Variant.of(STRATEGIES.get(i)), runner));
    }
    return new Results(List.of(rows));
  }

  private static ResultRow row(Variant variant, JobRunner runner) {
    try {
      RunResult result = runner.run(new Job(variant, 0), share -> {});
      return new ResultRow(variant, Stage.ONLY, List.of(result));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path reportFolder() throws IOException {
    if (folder == null && !Files.isWritable(Path.of(""))) {
      return Files.createTempDirectory(DEFAULT_FOLDER);
    }
    return ResultsFolder.create(folder == null ? Path.of(DEFAULT_FOLDER) : folder);
  }

  private static Path unusedName(Path folder) {
    Path file = folder.resolve("report.html");
    for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); number++) {
      file = folder.resolve("report-" + number + ".html");
    }
    return file;
  }
}
