package org.metis.cli;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags that say how to read a network, joined with the command's {@link ReadingFlags}. */
class NetworkOptions extends Console {
  /** The label by which {@link SumoSpelling} and configurations know a flag that names files. */
  static final String FILE = "FILE";

  @Option(
      names = {"-n", "--net-file", "--net"},
      paramLabel = FILE,
      order = 1,
      description = "The network: SUMO, OpenStreetMap, TNTP, MATSim, or a GMNS folder.")
  private @Nullable Path network;

  @Option(
      names = {"-a", "--additional-files", "--additional", "-d", "--taz-files"},
      paramLabel = FILE,
      order = 3,
      description =
          "SUMO's types, stops, zones, signal programs and closures, with commas between.")
  private List<Path> additional = new ArrayList<>();

  @Option(
      names = "--time-unit",
      paramLabel = "SECONDS",
      order = 42,
      description = "The unit of a TNTP network's times. Default: 60.")
  private @Nullable Double timeUnitSeconds;

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      order = 50,
      description = "Raises a guard against broken files: TRIPS, EXPANSION, DEPTH or VALUE_LENGTH.")
  private Map<Limit, Long> limits = new LinkedHashMap<>();

  @Mixin final ConfigurationOption configuration = new ConfigurationOption();
  @Mixin final WeightOptions weights = new WeightOptions();
  @Mixin final ScenarioOptions scenario = new ScenarioOptions();
  @Mixin final UnitOptions units = new UnitOptions();

  Path networkFile() {
    if (network == null) {
      throw new Usage("name one network with -n FILE, or a configuration that has one with -c");
    }
    return network;
  }

  List<Path> additionalFiles() {
    return additional;
  }

  /** Returns the options that the command's flags set, with notes going to standard error. */
  ReadOptions.Builder readOptions() throws IOException {
    ReadOptions.Builder options =
        ReadOptions.builder().additionalFiles(additional).notes(this::note);
    try {
      limits.forEach(options::limit);
      if (timeUnitSeconds != null) {
        options.timeUnitSeconds(timeUnitSeconds);
      }
      for (ReadingFlags flags : readingFlags(command)) {
        flags.applyTo(options);
      }
    } catch (IllegalArgumentException e) {
      throw new Usage(String.valueOf(e.getMessage()));
    }
    return options;
  }

  /** Returns every file that the flags name for reading. */
  List<Path> inputFiles() {
    List<Path> files = new ArrayList<>(List.of(networkFile()));
    files.addAll(additional);
    readingFlags(command).forEach(flags -> files.addAll(flags.inputFiles()));
    files.addAll(configuration.files());
    return files;
  }

  /** Refuses an output that cannot be written, or would overwrite an input. */
  void checkOutput(Path output) throws IOException {
    checkOutput(output, List.of());
  }

  /** Does the same for a command that reads more files than these flags name. */
  void checkOutput(Path output, List<Path> otherInputs) throws IOException {
    OutputGuard.check(output, Iterables.concat(inputFiles(), otherInputs));
  }

  private static List<ReadingFlags> readingFlags(CommandSpec holder) {
    List<ReadingFlags> found = new ArrayList<>();
    for (CommandSpec mixin : holder.mixins().values()) {
      if (mixin.userObject() instanceof ReadingFlags flags) {
        found.add(flags);
      }
      found.addAll(readingFlags(mixin));
    }
    return found;
  }
}
