package org.metis.cli;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metis.io.SumoConfiguration;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.WholeFile;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The flags that say how to read a network. A configuration file supplies every flag of the command
 * that the command line leaves out.
 */
class NetworkOptions {
  static final String FILE = "FILE";

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  CommandSpec command;

  @Option(
      names = {"-n", "--net-file", "--net"},
      paramLabel = FILE,
      order = 1,
      description = "The network: SUMO, OpenStreetMap, TNTP, or a GMNS folder.")
  private @Nullable Path network;

  @Option(
      names = {"-a", "--additional-files", "--additional", "-d", "--taz-files"},
      paramLabel = FILE,
      split = ",",
      order = 3,
      description = "SUMO's types, stops, zones and signal programs.")
  private List<Path> additional = new ArrayList<>();

  @Option(
      names = {"-w", "--weight-files", "--weights"},
      paramLabel = FILE,
      split = ",",
      order = 40,
      description = "SUMO's edge data, whose times replace the free-flow times.")
  private List<Path> weights = new ArrayList<>();

  @Option(
      names = {"-x", "--weight-attribute", "--measure"},
      paramLabel = "NAME",
      order = 41,
      description = "The attribute that holds those times. Default: traveltime.")
  private String weightAttribute = ReadOptions.defaults().weightAttribute();

  @Option(
      names = "--time-unit",
      paramLabel = "SECONDS",
      order = 42,
      description = "The unit of a TNTP network's times. Default: 60.")
  private double timeUnitSeconds = ReadOptions.defaults().timeUnitSeconds();

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      order = 50,
      description = "Raises a guard against broken files: TRIPS, EXPANSION, DEPTH or VALUE_LENGTH.")
  private Map<Limit, Long> limits = new LinkedHashMap<>();

  @Option(
      names = {"-W", "--no-warnings"},
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "BOOL",
      order = 51,
      description = "Keeps quiet about what was assumed, moved or ignored.")
  private boolean quiet;

  private @Nullable Path configurationFile;
  private @Nullable SumoConfiguration configuration;
  private @Nullable IOException configurationFailure;
  private final Set<String> said = new HashSet<>();

  /** A failure waits for the first use, since one thrown while parsing would count as bad usage. */
  @Option(
      names = {"-c", "--configuration-file", "--configuration"},
      paramLabel = FILE,
      order = 4,
      description = "A .sumocfg or .duarcfg. Flags given here win over it.")
  void configure(@Nullable Path file) {
    if (file == null) {
      return;
    }
    configurationFile = file;
    try {
      configuration = SumoConfiguration.read(file);
      command.defaultValueProvider(this::configuredDefault);
    } catch (IOException e) {
      configurationFailure = e;
    }
  }

  Path networkFile() throws IOException {
    List<Path> files = files("--net-file", network == null ? List.of() : List.of(network));
    if (files.size() != 1) {
      throw new Usage("name one network with -n FILE, or a configuration that has one with -c");
    }
    return files.get(0);
  }

  List<Path> additionalFiles() throws IOException {
    return files("--additional-files", additional);
  }

  /** Returns the options that these flags set, with notes going to standard error. */
  ReadOptions.Builder readOptions() throws IOException {
    ReadOptions.Builder options =
        ReadOptions.builder()
            .additionalFiles(additionalFiles())
            .weightFiles(files("--weight-files", weights))
            .weightAttribute(weightAttribute)
            .notes(this::note);
    limits.forEach((limit, value) -> Usage.checked(() -> options.limit(limit, value)));
    return Usage.checked(() -> options.timeUnitSeconds(timeUnitSeconds));
  }

  /** Returns every file that the flags name for reading. */
  List<Path> inputFiles() throws IOException {
    List<Path> files = new ArrayList<>(List.of(networkFile()));
    files.addAll(additionalFiles());
    files.addAll(files("--weight-files", weights));
    if (configurationFile != null) {
      files.add(configurationFile);
    }
    return files;
  }

  /** Refuses an output that cannot be written, or would overwrite an input under whatever name. */
  void checkOutput(Path output) throws IOException {
    checkOutput(output, List.of());
  }

  /** Does the same for a command that reads more files than these flags name. */
  void checkOutput(Path output, List<Path> otherInputs) throws IOException {
    WholeFile.checkWritable(output);
    for (Path input : Iterables.concat(inputFiles(), otherInputs)) {
      if (Files.exists(output) && Files.exists(input) && isOrLiesIn(output, input)) {
        throw new InputException(output, "is an input too; name another file to write");
      }
    }
  }

  PrintWriter out() {
    return command.commandLine().getOut();
  }

  PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Returns where to say what was written. A file sent to standard output must arrive alone. */
  PrintWriter summaryWriter(Path written) {
    return WholeFile.isStandardOutput(written) ? err() : out();
  }

  /** Tells the user something on standard error, once. */
  void note(String sentence) {
    if (!quiet && said.add(sentence)) {
      err().println("Note: " + Main.oneLine(sentence));
    }
  }

  /** Returns the files given to a flag, or else those that the configuration gives it. */
  List<Path> files(String flag, List<Path> given) throws IOException {
    if (configurationFailure != null) {
      throw configurationFailure;
    }
    String name = configuredName(command.findOption(flag));
    return given.isEmpty() && configuration != null && name != null
        ? configuration.files(name)
        : given;
  }

  /** Returns the names of the configuration's options, which may be none of this command's. */
  Set<String> configuredNames() {
    return configuration == null ? Set.of() : configuration.values().keySet();
  }

  /** Files do not come this way: their names count from the configuration's folder. */
  private @Nullable String configuredDefault(ArgSpec argument) {
    String name = argument instanceof OptionSpec option ? configuredName(option) : null;
    return configuration == null || name == null || argument.paramLabel().equals(FILE)
        ? null
        : configuration.values().get(name);
  }

  private @Nullable String configuredName(OptionSpec option) {
    for (String flag : option.names()) {
      String name = flag.substring(flag.startsWith("--") ? 2 : 1);
      if (configuredNames().contains(name) && !option.usageHelp() && !option.versionHelp()) {
        return name;
      }
    }
    return null;
  }

  /** A network that is a folder stands for the tables in it. */
  private static boolean isOrLiesIn(Path output, Path input) throws IOException {
    Path folder = Files.isDirectory(input) ? input : input.toAbsolutePath().getParent();
    boolean gmns = Files.isDirectory(input) || input.endsWith("link.csv");
    for (String table : List.of("node", "link", "movement", "config", "geometry", "use_group")) {
      Path part = gmns && folder != null ? folder.resolve(table + ".csv") : input;
      if (Files.exists(part) && Files.isSameFile(output, part)) {
        return true;
      }
    }
    return false;
  }
}
