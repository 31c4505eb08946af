package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Parameter;
import org.metis.assign.Strategies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "strategies", description = "Lists the strategies and their parameters.")
final class StrategiesCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  private CommandSpec spec;

  @Mixin private final PluginOptions plugins = new PluginOptions();

  @Parameters(paramLabel = "NAME", description = "The strategies to list. Default: all.")
  private List<String> names = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Strategies strategies = plugins.strategies();
    List<AssignmentStrategy> listed =
        names.isEmpty()
            ? strategies.all()
            : names.stream()
                .map(name -> Usage.checked(() -> strategies.create(name, Map.of())))
                .toList();
    PrintWriter out = spec.commandLine().getOut();
    for (AssignmentStrategy strategy : listed) {
      out.println("%-11s %s".formatted(strategy.name(), strategy.description()).strip());
      for (Parameter<?> parameter : strategy.parameters()) {
        String setting = parameter + " = " + parameter.defaultText();
        String meaning = "%s (%s)".formatted(parameter.description(), parameter.range());
        out.printf("    %-21s  %s%n", setting, meaning.strip());
      }
      out.println();
    }
    out.println("Use one with: metis assign --strategy NAME --set KEY=VALUE");
    return Main.DONE;
  }
}
