package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.metis.assign.RunSettings;
import org.metis.assign.Strategies;
import org.metis.demand.Demand;
import org.metis.generate.DemandGenerator;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;
import org.metis.report.Report;
import org.metis.study.Entrants;
import org.metis.study.Job;
import org.metis.study.Results;
import org.metis.study.RunResult;
import org.metis.study.Runner;
import org.metis.study.Tables;
import org.metis.study.Variant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "demo",
    description = "Assigns a generated city's rush hour with AON and METIS. Needs no files.")
final class DemoCommand implements Callable<Integer> {
  private static final int CITY_SIDE = 31;
  private static final int TRIPS = 15_000;

  @Spec CommandSpec spec;
  @Mixin RunOptions run = new RunOptions();

  @Option(
      names = {"-o", "--output-folder"},
      paramLabel = "FOLDER",
      description = "Where the report goes; no file in it is replaced. Default: metis-demo.")
  Path folder = Path.of("metis-demo");

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    RunSettings settings = run.settings();
    RoadGraph city = GeneratedCity.of(CITY_SIDE, run.seed);
    Demand rushHour = DemandGenerator.defaults().generate(city, TRIPS, run.seed);
    out.printf(
        "A generated city of %,d roads, cut by a river. %,d trips depart within an hour.%n%n",
        city.edgeCount(), rushHour.size());
    var entrants = new Entrants(Strategies.load());
    var runner = new Runner(city, rushHour, entrants, settings, Optional.empty(), false);
    Map<Job, RunResult> runs = new LinkedHashMap<>();
    for (String strategy : List.of("aon", "metis")) {
      var job = new Job(Variant.of(strategy), 0);
      try (var progress = new Progress(strategy, spec.commandLine().getErr())) {
        runs.put(job, runner.run(job, progress));
      }
    }
    Results results = Results.of(runs);
    Tables.lines(results).forEach(out::println);
    out.printf(
        "%naon gives each trip its fastest route. BPR s is the mean trip once load slows the roads;"
            + "%nTime red. is how many routes share a road within five minutes.%n%n");
    Path file = unusedName(ResultsFolder.create(folder));
    new Report("A generated city", List.of(), city, rushHour, results).write(file, settings);
    out.println("The map and the charts: " + file.toAbsolutePath().normalize());
    return Main.DONE;
  }

  private static Path unusedName(Path folder) {
    Path file = folder.resolve("report.html");
    for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); number++) {
      file = folder.resolve("report-" + number + ".html");
    }
    return file;
  }
}
