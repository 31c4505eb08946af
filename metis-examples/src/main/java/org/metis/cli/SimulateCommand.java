package org.metis.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.metis.io.file.ReadOptions;
import org.metis.io.simulation.Scenario;
import org.metis.io.simulation.SimulationResult;
import org.metis.io.simulation.Sumo;
import org.metis.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Drives routes in SUMO, with the paper's settings, and reports CO2 and time.",
    footer = "%nExample:%n  metis simulate -n city.net.xml -r routes.rou.xml",
    modelTransformer = SimulateCommand.WithoutReadingFlags.class)
final class SimulateCommand implements Callable<Integer> {
  /** SUMO reads the files itself, so of the flags for reading only these apply. */
  private static final Map<String, String> INPUT_FLAGS =
      Map.of(
          "-n", "The SUMO network.",
          "-r", "Files of routes, trips or flows, in SUMO's format.",
          "-a", "SUMO's types, stops and signal programs. Detectors write nothing.",
          "-c", "A .sumocfg, for its files and times. Flags given here win over it.",
          "-b", "When the simulation begins. Seconds, or h:m:s. Default: 0.",
          "-e", "When it ends. Default: 3 hours after the last departure, or 4:00:00 if later.",
          "-W", "Keeps quiet about what was ignored.");

  @Mixin InputOptions input = new InputOptions();
  @Mixin SumoOptions sumo = new SumoOptions();

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    Scenario scenario = scenario();
    Sumo simulator = sumo.find();
    SimulationResult result;
    try (var progress = new Progress("Simulating", input.err())) {
      result = simulator.withProgress(progress).simulate(scenario);
    }
    PrintWriter out = input.out();
    if (json) {
      out.println(Json.of(result));
      input.note("Simulated by " + simulator.version() + ".");
    } else {
      out.printf("Vehicles    %d%n", result.vehicles());
      out.printf("Unfinished  %d%n", result.unfinished());
      out.printf("CO2         %.3f t%n", result.co2Tonnes());
      out.printf("Mean trip   %.1f s%n", result.meanSeconds());
      out.printf("Teleports   %d%n", result.teleports());
      out.printf("Simulator   %s%n", simulator.version());
    }
    return Main.DONE;
  }

  private Scenario scenario() throws IOException {
    for (OptionSpec given : input.command.commandLine().getParseResult().matchedOptions()) {
      if (given.hidden()) {
        throw new Usage(given.longestName() + " is for commands that route, and not for simulate");
      }
    }
    ReadOptions times = input.readOptions().build();
    return sumo.scenario(input, times)
        .withRouteFiles(input.routeFiles())
        .withEndSeconds(times.endSeconds());
  }

  /** Hides the flags that do not apply, and describes the others as SUMO takes them. */
  static final class WithoutReadingFlags implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      CommandSpec reading = requireNonNull(command.mixins().get("input"));
      for (OptionSpec flag : List.copyOf(reading.options())) {
        String description = INPUT_FLAGS.get(flag.names()[0]);
        command.remove(flag);
        command.addOption(
            description == null
                ? flag.toBuilder().hidden(true).build()
                : flag.toBuilder().description(description).build());
      }
      return command;
    }
  }
}
