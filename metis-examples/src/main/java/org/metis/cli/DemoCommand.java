package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metis.assign.RunSettings;
import org.metis.assign.Strategies;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;
import org.metis.io.file.WholeFile;
import org.metis.report.Report;
import org.metis.study.Job;
import org.metis.study.JobRunner;
import org.metis.study.ResultTables;
import org.metis.study.Results;
import org.metis.study.RunResult;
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
    description = "Assigns a generated city's rush hour with AON and METIS. Needs no files.")
final class DemoCommand implements Callable<Integer> {
  private static final String DEFAULT_FOLDER = "metis-demo";
  private static final int CITY_SIDE = 31;
  private static final int TRIPS = 10_000;
  private static final double CENTRE_RADIUS_METRES = 800;

  private static final String LEGEND =
      """
      aon sends each car its fastest way; metis trades detours for roads that are less shared.
      Overloaded counts roads beyond capacity. Time red. is the routes on a road within five minutes.
      BPR s estimates the mean trip but ignores queues; 'metis compare --simulate' measures it in SUMO.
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
    RoadGraph city = GeneratedCity.of(CITY_SIDE, run.seed);
    Demand rushHour = commute(city, run.seed);
    out.printf(
        "A generated city of %,d roads, cut by a river. Within an hour, %,d cars"
            + " drive to its centre.%n%n",
        city.edgeCount(), rushHour.size());
    var catalogue = new StrategyCatalogue(Strategies.load());
    var runner =
        new JobRunner(
            city,
            rushHour,
            catalogue,
            settings,
            Optional.empty(),
            false,
            new Versions(ResultsFolder.metisVersion(), ""));
    Map<Job, RunResult> runs = new LinkedHashMap<>();
    for (String strategy : List.of("aon", "metis")) {
      var job = new Job(Variant.of(strategy), 0);
      try (var progress = new Progress(strategy, spec.commandLine().getErr())) {
        runs.put(job, runner.run(job, progress));
      }
    }
    Results results = Results.of(runs);
    ResultTables.lines(results).forEach(out::println);
    out.printf("%n%s%n", LEGEND);
    new Report("A generated city", List.of(), city, rushHour, results).write(file, settings);
    out.println("The map and the charts: " + file.toAbsolutePath().normalize());
    return Main.DONE;
  }

  /** Returns trips from all over the city to a centre north of the river. */
  private static Demand commute(RoadGraph city, long seed) {
    int centre = (CITY_SIDE * 2 / 3) * CITY_SIDE + CITY_SIDE / 2;
    double x = city.xMetres(centre);
    double y = city.yMetres(centre);
    int[] workplaces =
        IntStream.range(0, city.nodeCount())
            .filter(
                n ->
                    StrictMath.hypot(city.xMetres(n) - x, city.yMetres(n) - y)
                        < CENTRE_RADIUS_METRES)
            .toArray();
    var random = new SplittableRandom(seed);
    List<Trip> trips = new ArrayList<>();
    for (int i = 0; i < TRIPS; i++) {
      Place home = Place.edge(city.edgeId(random.nextInt(city.edgeCount())));
      int[] ways = city.edgesEntering(workplaces[random.nextInt(workplaces.length)]);
      Place work = Place.edge(city.edgeId(ways[random.nextInt(ways.length)]));
      trips.add(Trip.of("car" + i, random.nextInt(3600), home, work));
    }
    return Demand.of(trips);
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
