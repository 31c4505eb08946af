package org.metis.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.metis.io.file.DuarouterOption;
import org.metis.io.file.DuarouterOption.Support;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.ReadOptions;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that {@code assign} takes from the table of duarouter's options. */
final class DuarouterFlags implements ReadingFlags {
  private static final List<String> VEHICLE_ATTRIBUTES =
      List.of(
          "departLane", "departPos", "departSpeed", "arrivalLane", "arrivalPos", "arrivalSpeed");

  /** Giving one option of route choice, and one of junction times, turns each of them on. */
  private static final List<String> ON_IN_DUAROUTER =
      List.of("route-choice-method", "weights.minor-penalty");

  private static final String FOR_SUMO_NETWORKS = "weights.*(penalty|factor)|restriction-params";
  private static final String FOR_SUMO_DEMAND =
      "repair.*|scale|mapmatch.junctions|(depart|arrival).*|weights.random-factor";

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  private CommandSpec command;

  private boolean asDuarouter;

  @Option(
      names = "--as-duarouter",
      order = 11,
      description =
          "Charges for junctions, chooses among given routes and writes an .alt.xml, as duarouter"
              + " does. With --help, lists duarouter's flags.")
  void standIn(boolean on) {
    asDuarouter = on;
    if (on) {
      command.usageMessage().footer(helpLines());
    }
  }

  /** Returns the values of all of duarouter's options that the call gives. */
  DuarouterSettings settings() {
    DuarouterSettings settings = DuarouterSettings.NONE;
    for (String name : asDuarouter ? ON_IN_DUAROUTER : List.<String>of()) {
      settings = settings.with(name, settings.text(name));
    }
    for (OptionSpec given : command.commandLine().getParseResult().matchedOptionsSet()) {
      for (DuarouterOption option : rowOf(given)) {
        String value = String.valueOf(given.<Object>getValue());
        DuarouterSettings before = settings;
        settings = Usage.checked(() -> before.with(option.name(), value));
      }
    }
    return settings;
  }

  @Override
  public void applyTo(ReadOptions.Builder options) {
    DuarouterSettings settings = settings();
    Map<String, String> defaults = new HashMap<>();
    for (String attribute : VEHICLE_ATTRIBUTES) {
      String value = settings.text(attribute.toLowerCase(Locale.ROOT));
      if (!value.isEmpty()) {
        defaults.put(attribute, value);
      }
    }
    options.duarouter(settings).vehicleDefaults(defaults);
  }

  /** Names the flags that act only on SUMO's files, if the call has files of other formats. */
  void noteThoseWithoutInput(InputOptions input) {
    boolean sumoDemand = input.routeFiles().stream().allMatch(InputOptions::isXml);
    for (OptionSpec given : command.commandLine().getParseResult().matchedOptionsSet()) {
      for (DuarouterOption option : rowOf(given)) {
        if (!input.hasSumoNetwork() && option.name().matches(FOR_SUMO_NETWORKS)) {
          input.note(option + " acts only on a SUMO network.");
        } else if (!sumoDemand && option.name().matches(FOR_SUMO_DEMAND)) {
          input.note(option + " acts only on the trips that come in SUMO's formats.");
        }
      }
    }
  }

  /** Returns the table's row for a flag, or none if the flag is ours alone. */
  static List<DuarouterOption> rowOf(OptionSpec flag) {
    for (String name : flag.names()) {
      DuarouterOption option = DuarouterOption.named(name.replaceFirst("^--?", "")).orElse(null);
      if (option != null) {
        return List.of(option);
      }
    }
    return List.of();
  }

  /** SUMO's scripts learn a router's flags from its help, where they expect one on each line. */
  private static String[] helpLines() {
    List<String> lines = new ArrayList<>(List.of("%nduarouter's flags (see docs/sumo.md):"));
    for (DuarouterOption option : DuarouterOption.all()) {
      if (option.support() != Support.REFUSED || option.name().startsWith("persontrip.")) {
        lines.add("  " + option + " (" + option.support().name().toLowerCase(Locale.ROOT) + ")");
      }
    }
    return lines.toArray(String[]::new);
  }

  /** Gives a command a hidden flag for each row of the table that it has no flag for. */
  static final class FromTable implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      for (DuarouterOption option : DuarouterOption.all()) {
        if (!command.optionsMap().containsKey(option.toString()) && !isInherited(option)) {
          command.addOption(flag(option));
        }
      }
      return command;
    }

    private static boolean isInherited(DuarouterOption option) {
      return option.name().equals("help") || option.name().equals("version");
    }

    private static OptionSpec flag(DuarouterOption option) {
      String[] names = new String[option.names().size()];
      for (int i = 0; i < names.length; i++) {
        String name = option.names().get(i);
        names[i] = (name.length() == 1 ? "-" : "--").concat(name);
      }
      boolean file =
          option.type() == DuarouterOption.Type.INPUT
              || option.type() == DuarouterOption.Type.OUTPUT;
      return OptionSpec.builder(names)
          .type(option.type() == DuarouterOption.Type.SWITCH ? boolean.class : String.class)
          .arity(option.name().matches("(depart|arrival).*") ? "1" : "0..1")
          .paramLabel(file ? NetworkOptions.FILE : "VALUE")
          .hidden(true)
          .build();
    }
  }
}
