package org.metis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metis.io.SumoConfiguration;
import org.metis.io.file.DuarouterOption;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The flag for a configuration file, which supplies the flags that the command line leaves out. */
final class ConfigurationOption {
  @Option(
      names = {"-c", "--configuration-file", "--configuration"},
      paramLabel = NetworkOptions.FILE,
      order = 4,
      description = "A .sumocfg or .duarcfg. Flags given here win over it.")
  private @Nullable Path file;

  private final List<String> unheeded = new ArrayList<>();
  private boolean ofSimulation;

  List<Path> files() {
    return Stream.ofNullable(file).toList();
  }

  /** Returns the names of the file's options that did not become flags. */
  List<String> unheeded() {
    return unheeded;
  }

  /**
   * Tells whether the file is a simulation's. Its options for logs, scale and the like have
   * duarouter's names, but are meant for the simulator.
   */
  boolean ofSimulation() {
    return ofSimulation;
  }

  /** Returns a file's options as words of a call, less those that the line replaces. */
  List<String> words(String fileName, CommandSpec command, Set<OptionSpec> replaced)
      throws IOException {
    Path source = Path.of(fileName);
    SumoConfiguration configuration = SumoConfiguration.read(source);
    Map<String, String> values = configuration.values();
    ofSimulation =
        fileName.endsWith(".sumocfg")
            || (!fileName.endsWith(".duarcfg")
                && values.keySet().stream().anyMatch(n -> SumoSpelling.find(command, n) == null));
    List<String> words = new ArrayList<>();
    for (String name : values.keySet()) {
      OptionSpec option = SumoSpelling.find(command, name);
      if (option == null || !isHeeded(option, name, command)) {
        unheeded.add(name);
      } else if (!replaced.contains(option) && !isAboutTheCall(option)) {
        for (String value : values(source, configuration, name, option)) {
          words.add(option.longestName() + "=" + value);
        }
      }
    }
    return words;
  }

  /** Hidden flags and outputs are duarouter's, so only {@code assign} takes them from a file. */
  private boolean isHeeded(OptionSpec option, String name, CommandSpec command) {
    boolean assigns = command.userObject() instanceof AssignCommand;
    boolean output =
        DuarouterOption.named(name)
            .filter(row -> row.type() == DuarouterOption.Type.OUTPUT)
            .isPresent();
    return option.hidden() ? assigns && !ofSimulation : assigns || !output;
  }

  private static boolean isAboutTheCall(OptionSpec option) {
    return option.usageHelp() || option.versionHelp() || option.shortestName().equals("-c");
  }

  private static List<String> values(
      Path source, SumoConfiguration configuration, String name, OptionSpec option)
      throws InputException {
    if (SumoSpelling.namesFiles(option)) {
      return configuration.files(name).stream().map(Path::toString).toList();
    }
    String text = SumoConfiguration.withVariables(configuration.values().getOrDefault(name, ""));
    if (!SumoSpelling.isSwitch(option)) {
      return option.isMultiValue() ? text.lines().toList() : List.of(text);
    }
    try {
      return List.of(String.valueOf(DuarouterSettings.parseSwitch(text)));
    } catch (IllegalArgumentException e) {
      throw new InputException(source, "option " + name, String.valueOf(e.getMessage()));
    }
  }
}
