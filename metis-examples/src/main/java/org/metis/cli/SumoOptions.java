package org.metis.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.metis.io.file.ReadOptions;
import org.metis.io.simulation.Scenario;
import org.metis.io.simulation.Sumo;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags of every command that starts SUMO. */
final class SumoOptions {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stops a SUMO that has made no progress for this long. Default: 300.")
  int timeoutSeconds = 300;

  @Parameters(
      paramLabel = "SUMO-OPTION",
      description = "What follows -- goes to the simulator, as in: -- --step-length 0.5")
  private List<String> words = new ArrayList<>();

  Sumo find() throws IOException {
    Sumo sumo = Sumo.find();
    return Usage.checked(() -> sumo.withTimeout(Duration.ofSeconds(timeoutSeconds)));
  }

  /** Returns what SUMO is given besides routes and an end. */
  Scenario scenario(InputOptions input, ReadOptions times) {
    List<String> unheeded = input.configuration.unheeded().stream().sorted().toList();
    if (!unheeded.isEmpty()) {
      input.note(
          "SUMO runs without these options of the configuration, unless they follow --: "
              + String.join(", ", unheeded));
    }
    return Scenario.of(input.networkFile(), List.of())
        .withAdditionalFiles(input.additionalFiles())
        .withBeginSeconds(times.beginSeconds())
        .withMoreOptions(words());
  }

  List<String> words() {
    if (!words.isEmpty() && !words.get(0).startsWith("-")) {
      throw new Usage("'%s' belongs to no option; part a list by commas".formatted(words.get(0)));
    }
    return words;
  }
}
