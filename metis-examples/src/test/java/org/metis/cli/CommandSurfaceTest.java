package org.metis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.metis.cli.Run.metis;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Parameter;
import org.metis.assign.Strategies;
import org.metis.json.JsonValue;
import org.metis.testing.RealData;
import picocli.CommandLine.Model.OptionSpec;

/** Pins what users' scripts rely on. Add to these lists freely, but never remove or rename. */
class CommandSurfaceTest {
  private static final Path NETWORK = RealData.root().resolve("sample/town.net.xml");
  private static final Path TRIPS = RealData.root().resolve("sample/town.trips.xml");

  @TempDir Path folder;

  @Test
  void commandsFlagsStrategiesAndParametersAreAsRecorded() throws IOException {
    Set<String> surface = new TreeSet<>();
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              for (OptionSpec option : command.getCommandSpec().options()) {
                for (String flag : option.names()) {
                  surface.add(name + " " + flag + " takes " + option.arity());
                }
              }
            });
    for (AssignmentStrategy strategy : Strategies.load().all()) {
      surface.add("strategy " + strategy.name());
      for (Parameter<?> parameter : strategy.parameters()) {
        parameter
            .names()
            .forEach(
                name ->
                    surface.add(
                        "strategy "
                            + strategy.name()
                            + " "
                            + name
                            + "="
                            + parameter.defaultText()));
      }
    }
    Files.write(RealData.root().resolve("metis-examples/target/surface.txt"), surface);

    assertThat(surface)
        .as("the surface, which is also in target/surface.txt")
        .containsExactlyElementsOf(
            Resources.readLines(getClass().getResource("surface.txt"), UTF_8));
  }

  @Test
  void exitCodes() throws IOException {
    Path routes = folder.resolve("routes.xml");
    Path lost =
        Files.writeString(
            folder.resolve("lost.xml"),
            "<routes><trip id='t' depart='0' from='A0A1' to='nowhere'/></routes>");

    assertThat(metis("assign", "-n", NETWORK, "-r", TRIPS, "-o", routes).exitCode()).isEqualTo(0);
    assertThat(metis("assign", "-n", TRIPS, "-r", NETWORK, "-o", routes).exitCode()).isEqualTo(1);
    assertThat(metis("assign", "--no-such-flag").exitCode()).isEqualTo(2);
    assertThat(metis().exitCode()).isEqualTo(2);
    assertThat(metis("assign", "-n", NETWORK, "-r", lost, "-o", routes).exitCode()).isEqualTo(3);
    assertThat(
            metis("assign", "-n", NETWORK, "-r", lost, "-o", routes, "--ignore-errors").exitCode())
        .isEqualTo(0);
  }

  @Test
  void measureKeys() {
    assertThat(jsonKeys("measure"))
        .containsExactly(
            "trips",
            "unroutable",
            "roadCoverage",
            "redundancy",
            "timeRedundancy",
            "freeFlowSeconds",
            "bprSeconds",
            "meanDetour",
            "detour95",
            "worstDetour",
            "relativeGap");
  }

  @Test
  void simulateKeys() {
    RealData.program("sumo");

    assertThat(jsonKeys("simulate"))
        .containsExactly("vehicles", "unfinished", "co2Tonnes", "meanSeconds", "teleports");
  }

  @Test
  void estimateKeys() {
    assertThat(jsonKeys("estimate"))
        .containsExactly(
            "vehicles",
            "unfinished",
            "co2Tonnes",
            "meanSeconds",
            "teleports",
            "estimated",
            "meanWaitingSeconds",
            "unroutable",
            "assumptions");
  }

  private Set<String> jsonKeys(String command) {
    Path routes = folder.resolve("routes.xml");
    metis("assign", "-n", NETWORK, "-r", TRIPS, "-o", routes);
    String json = metis(command, "-n", NETWORK, "-r", routes, "--json").out();
    return JsonValue.parse(json).keys();
  }
}
