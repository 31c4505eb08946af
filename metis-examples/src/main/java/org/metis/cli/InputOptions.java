package org.metis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.io.SumoConfiguration;
import org.metis.io.file.InputException;
import org.metis.io.file.MissingDetailException;
import org.metis.io.file.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to read a network with its trips or routes. */
final class InputOptions extends NetworkOptions {
  /** A network and a demand on it, and whether shapes and junction detail were read. */
  record City(RoadGraph graph, Demand demand, boolean detailed) {}

  @Option(
      names = {
        "-r",
        "--route-files",
        "--routes",
        "-t",
        "--trip-files",
        "--trips",
        "-f",
        "--flow-files",
        "--flows"
      },
      paramLabel = FILE,
      order = 2,
      description = "Trips, flows, routes or matrices, in any mix of formats, with commas between.")
  private List<Path> routes = new ArrayList<>();

  @Option(
      names = {"-b", "--begin"},
      paramLabel = "TIME",
      order = 30,
      description = "Leaves out trips that depart earlier. Seconds, or h:m:s.")
  private String begin = "0";

  @Option(
      names = {"-e", "--end"},
      paramLabel = "TIME",
      order = 31,
      description = "Leaves out trips that depart then or later.")
  private String end = "-1";

  @Option(
      names = "--reroute",
      order = 32,
      description = "Routes vehicles anew that come with a route, public transport aside.")
  private boolean reroute;

  @Option(
      names = {"--with-taz", "--with-districts"},
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOL",
      order = 33,
      description = "Goes by a trip's zones even if it names edges too.")
  private boolean preferZones;

  @Option(
      names = "--period",
      paramLabel = "TIME",
      order = 34,
      description = "The time over which a matrix without times departs. Default: 3600.")
  private String period = String.valueOf(ReadOptions.defaults().periodSeconds());

  @Option(
      names = {"--snap-distance", "--mapmatch.distance"},
      paramLabel = "METRES",
      order = 35,
      description = "How far a point may lie from its road. Default: 500.")
  private double snapMetres = ReadOptions.defaults().snapMetres();

  @Mixin final TableOptions tables = new TableOptions();
  @Mixin final PlanningFormatOptions planningFormats = new PlanningFormatOptions();

  boolean hasRouteFiles() {
    return !routes.isEmpty();
  }

  List<Path> routeFiles() {
    if (routes.isEmpty()) {
      throw new Usage("name the trips or routes with -r FILE, or a configuration with -c");
    }
    return routes;
  }

  @Override
  List<Path> inputFiles() {
    List<Path> files = super.inputFiles();
    files.addAll(routes);
    return files;
  }

  @Override
  ReadOptions.Builder readOptions() throws IOException {
    ReadOptions.Builder options = super.readOptions().reroute(reroute).preferZones(preferZones);
    Usage.checked(
        () -> {
          if (!end.matches("-1(\\.0*)?")) {
            options.endSeconds(seconds("--end", end));
          }
          return options
              .beginSeconds(seconds("--begin", begin))
              .periodSeconds(seconds("--period", period))
              .snapMetres(snapMetres)
              .build();
        });
    return options;
  }

  /**
   * Reads the network and the demand.
   *
   * @param options from {@link #readOptions}; if their detail is off, it is read only if the demand
   *     needs it
   */
  City read(ReadOptions.Builder options) throws IOException {
    for (Path file : inputFiles()) {
      if (!Files.exists(file)) {
        throw new InputException(file, "there is no such file");
      }
    }
    // Tables may hold points, and only SUMO's reader says when it misses the shapes for them.
    if (routeFiles().stream().allMatch(InputOptions::isXml)) {
      try {
        return readWith(options);
      } catch (MissingDetailException e) {
        return readWith(options.detail(true));
      }
    }
    return readWith(options.detail(true));
  }

  /** Tells by its name whether the network is SUMO's. */
  boolean hasSumoNetwork() {
    String name = String.valueOf(networkFile().getFileName());
    return !name.contains(".osm") && (isXml(networkFile()) || name.matches(".*\\.net(\\.gz)?"));
  }

  static boolean isXml(Path file) {
    return file.toString().endsWith(".xml") || file.toString().endsWith(".xml.gz");
  }

  /** Notes wait for success, so that a failure is one line. */
  private City readWith(ReadOptions.Builder builder) throws IOException {
    Set<String> notes = new LinkedHashSet<>();
    ReadOptions options = builder.notes(notes::add).build();
    builder.notes(this::note);
    RoadGraph graph = NetworkFiles.read(networkFile(), options);
    Demand demand = DemandFiles.read(routeFiles(), graph, options);
    notes.forEach(this::note);
    return new City(graph, demand, options.detail());
  }

  private static double seconds(String flag, String text) {
    try {
      return SumoConfiguration.parseSeconds(text);
    } catch (IllegalArgumentException e) {
      throw new Usage(flag + ": " + e.getMessage());
    }
  }
}
