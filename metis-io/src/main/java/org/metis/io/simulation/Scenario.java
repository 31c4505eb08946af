package org.metis.io.simulation;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** What SUMO is given: its files, the time to cover, and further options. Immutable. */
public final class Scenario {
  final Path network;
  final List<Path> routeFiles;
  final List<Path> additionalFiles;
  final double beginSeconds;
  final OptionalDouble endSeconds;
  final List<String> options;

  private Scenario(
      Path network,
      List<Path> routeFiles,
      List<Path> additionalFiles,
      double beginSeconds,
      OptionalDouble endSeconds,
      List<String> options) {
    checkArgument(
        beginSeconds >= 0 && Double.isFinite(beginSeconds),
        "the begin must be at least 0, but was %s",
        beginSeconds);
    checkArgument(
        endSeconds.orElse(Double.MAX_VALUE) > beginSeconds,
        "the end, %s, must come after the begin, %s",
        endSeconds.orElse(0),
        beginSeconds);
    this.network = requireNonNull(network, "network");
    this.routeFiles = List.copyOf(routeFiles);
    this.additionalFiles = List.copyOf(additionalFiles);
    this.beginSeconds = beginSeconds;
    this.endSeconds = endSeconds;
    this.options = List.copyOf(options);
  }

  /** Returns the scenario of a SUMO network and files of routes or trips, plain or gzipped. */
  public static Scenario of(Path network, List<Path> routeFiles) {
    return new Scenario(network, routeFiles, List.of(), 0, OptionalDouble.empty(), List.of());
  }

  /** Returns a copy with other files of routes or trips. */
  public Scenario withRouteFiles(List<Path> files) {
    return new Scenario(network, files, additionalFiles, beginSeconds, endSeconds, options);
  }

  /** Returns a copy with these files of types, stops, signal programs and the like. */
  public Scenario withAdditionalFiles(List<Path> files) {
    return new Scenario(network, routeFiles, files, beginSeconds, endSeconds, options);
  }

  /** Returns a copy that begins at this time, and not at 0. */
  public Scenario withBeginSeconds(double begin) {
    return new Scenario(network, routeFiles, additionalFiles, begin, endSeconds, options);
  }

  /**
   * Returns a copy that ends at this time. By default, or if it is infinite, the end comes three
   * hours after the last departure, and no earlier than at 14,400 s.
   */
  public Scenario withEndSeconds(double end) {
    OptionalDouble given =
        end == Double.POSITIVE_INFINITY ? OptionalDouble.empty() : OptionalDouble.of(end);
    return new Scenario(network, routeFiles, additionalFiles, beginSeconds, given, options);
  }

  /**
   * Returns a copy with these words added to the simulator's command line, such as {@code --seed}
   * and {@code 7}. They take the place of any of the paper's settings that they name.
   */
  public Scenario withMoreOptions(List<String> words) {
    List<String> all = new ArrayList<>(options);
    all.addAll(words);
    return new Scenario(network, routeFiles, additionalFiles, beginSeconds, endSeconds, all);
  }

  /**
   * Returns every file that SUMO would read, those that others include too, so that a caller can
   * tell when a stored result is stale. This needs no SUMO, and reads all files but the network.
   */
  public List<Path> inputFiles() throws IOException {
    try (var workspace = new Workspace()) {
      return new StagedScenario(this, workspace).sources();
    }
  }
}
