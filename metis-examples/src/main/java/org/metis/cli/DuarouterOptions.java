package org.metis.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags that {@code assign} takes only so that a call of duarouter works as it stands. */
final class DuarouterOptions {
  @Option(names = "--departlane", hidden = true)
  private @Nullable String departLane;

  @Option(names = "--departpos", hidden = true)
  private @Nullable String departPos;

  @Option(names = "--departspeed", hidden = true)
  private @Nullable String departSpeed;

  @Option(names = "--arrivallane", hidden = true)
  private @Nullable String arrivalLane;

  @Option(names = "--arrivalpos", hidden = true)
  private @Nullable String arrivalPos;

  @Option(names = "--arrivalspeed", hidden = true)
  private @Nullable String arrivalSpeed;

  @Option(
      names = {
        "--alternatives-output",
        "--exit-times",
        "--junction-taz",
        "--keep-all-routes",
        "--keep-vtype-distributions",
        "-l",
        "--log",
        "--log-file",
        "--message-log",
        "--error-log",
        "--max-alternatives",
        "--no-step-log",
        "--stats-period",
        "--no-internal-links",
        "--ptline-routing",
        "--random",
        "--remove-loops",
        "--repair",
        "--repair.from",
        "--repair.to",
        "--route-choice-method",
        "--route-length",
        "-s",
        "--route-steps",
        "--routing-algorithm",
        "--bulk-routing",
        "--named-routes",
        "--write-costs",
        "--weight-period",
        "--keep-route-probability",
        "--randomize-flows",
        "--persontrip.walkfactor",
        "--persontrip.transfer.car-walk",
        "--skip-new-routes",
        "--unsorted-input",
        "--unsorted",
        "-v",
        "--verbose",
        "--aggregate-warnings",
        "--vtype-output",
        "--precision",
        "--weights.expand",
        "--weights.interpolate",
        "--weights.minor-penalty",
        "--weights.priority-factor",
        "--weights.random-factor",
        "--weights.tls-penalty",
        "--weights.turnaround-penalty",
        "--gawron.a",
        "--gawron.beta",
        "--logit",
        "--logit.beta",
        "--logit.gamma",
        "--logit.theta",
        "-X",
        "--xml-validation",
        "--xml-validation.net",
        "--xml-validation.routes",
        "--write-license",
        "-H",
        "--human-readable-time"
      },
      arity = "0..1",
      hidden = true)
  List<String> ignored = new ArrayList<>();

  /** Returns the attributes for vehicles that lack them. */
  Map<String, String> vehicleDefaults() {
    Map<String, String> attributes = new HashMap<>();
    attributes.compute("departLane", (name, none) -> departLane);
    attributes.compute("departPos", (name, none) -> departPos);
    attributes.compute("departSpeed", (name, none) -> departSpeed);
    attributes.compute("arrivalLane", (name, none) -> arrivalLane);
    attributes.compute("arrivalPos", (name, none) -> arrivalPos);
    attributes.compute("arrivalSpeed", (name, none) -> arrivalSpeed);
    return attributes;
  }

  /** Names, in one note, the flags and the configuration's options that have no effect. */
  static void noteIgnored(NetworkOptions input) {
    CommandSpec command = input.command;
    List<String> withoutEffect = List.of(command.findOption("--repair").names());
    Set<String> flags = new LinkedHashSet<>();
    for (String word : command.commandLine().getParseResult().originalArgs()) {
      flags.add(word.split("=", 2)[0]);
    }
    flags.retainAll(withoutEffect);
    for (String name : input.configuredNames()) {
      String flag = (name.length() == 1 ? "-" : "--") + name;
      if (withoutEffect.contains(flag) || !command.optionsMap().containsKey(flag)) {
        flags.add(flag);
      }
    }
    if (!flags.isEmpty()) {
      input.note("Ignored, as they have no effect here: " + String.join(", ", flags) + ".");
    }
  }
}
