package org.metis.cli;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metis.io.SumoConfiguration;
import org.metis.io.file.DuarouterOption;
import org.metis.io.file.DuarouterSettings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Rewrites a call from any spelling that SUMO's programs take to {@code --name=value}, and adds the
 * options of its configuration. From there on, it does not matter where a value came from.
 */
final class SumoSpelling {
  private final CommandSpec command;
  private final Deque<String> left;
  private final List<String> plain = new ArrayList<>();

  /** The options whose value in a configuration does not count, since the line has one. */
  private final Set<OptionSpec> replaced = new HashSet<>();

  private final Set<String> seen = new HashSet<>();
  private @Nullable String configurationName;

  private SumoSpelling(CommandSpec command, List<String> words) {
    this.command = command;
    left = new ArrayDeque<>(words);
  }

  /** Returns the words for picocli. Those of a command that reads no network stay as they are. */
  static List<String> rewrite(CommandSpec command, List<String> words) throws IOException {
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof NetworkOptions input) {
        return new SumoSpelling(command, words).rewrite(input.configuration);
      }
    }
    return words;
  }

  /** Finds a command's option by a name without dashes, which may be a synonym of duarouter's. */
  static @Nullable OptionSpec find(CommandSpec command, String name) {
    OptionSpec own = command.optionsMap().get((name.length() == 1 ? "-" : "--") + name);
    return own != null
        ? own
        : DuarouterOption.named(name)
            .map(option -> command.optionsMap().get(option.toString()))
            .orElse(null);
  }

  static boolean isSwitch(OptionSpec option) {
    return option.typeInfo().isBoolean();
  }

  static boolean namesFiles(OptionSpec option) {
    return option.paramLabel().equals(NetworkOptions.FILE);
  }

  private List<String> rewrite(ConfigurationOption configuration) throws IOException {
    while (!left.isEmpty() && !left.getFirst().equals("--")) {
      read(left.removeFirst());
    }
    plain.addAll(left);
    if (configurationName != null) {
      plain.addAll(0, configuration.words(configurationName, command, replaced));
    }
    return plain;
  }

  private void read(String word) {
    int dashes = word.startsWith("--") ? 2 : word.startsWith("-") || word.startsWith("+") ? 1 : 0;
    int equals = word.indexOf('=');
    String name = word.substring(dashes, equals < dashes ? word.length() : equals);
    OptionSpec option = dashes == 0 ? null : find(command, name);
    if (option != null && !option.negatable()) {
      add(option, equals < 0 ? null : word.substring(equals + 1), word.startsWith("+"));
    } else if (dashes == 1 && word.startsWith("-") && word.length() > 2) {
      readLetters(word);
    } else if (dashes == 0 && configurationName == null && word.matches(".*\\.(duar|sumo)cfg")) {
      add(command.findOption("-c"), word, false);
    } else {
      plain.add(word);
    }
  }

  /** Reads switches in a row, as in -vW, or a letter with its value, as in -ncity.net.xml. */
  private void readLetters(String word) {
    OptionSpec first = find(command, word.substring(1, 2));
    String rest = word.substring(2);
    if (first == null) {
      plain.add(word);
    } else if (isSwitch(first)) {
      for (char letter : word.substring(1).toCharArray()) {
        if (find(command, String.valueOf(letter)) == null) {
          throw new Usage("Unknown option: '" + word + "'");
        }
      }
      add(first, "true", false);
      left.addFirst("-" + rest);
    } else if (namesFiles(first) && rest.matches("[a-z-]+") && !new File(rest).exists()) {
      throw new Usage("Unknown option: '%s'; a long flag begins with --".formatted(word));
    } else {
      add(first, rest, false);
    }
  }

  private void add(OptionSpec option, @Nullable String attached, boolean appends) {
    String flag = option.longestName();
    String value = attached != null ? attached : takeValue(option);
    // A script may give one of duarouter's options twice with the same value.
    if (option.hidden() && !seen.add(flag + "=" + value)) {
      return;
    }
    if (!appends) {
      replaced.add(option);
    }
    if (value == null) {
      plain.add(flag);
    } else if (isSwitch(option)) {
      plain.add(flag + "=" + (isSwitchValue(value) ? DuarouterSettings.parseSwitch(value) : value));
    } else if (!namesFiles(option)) {
      plain.add(flag + "=" + value);
    } else if (option.isMultiValue()) {
      Splitter.on(',')
          .trimResults()
          .omitEmptyStrings()
          .split(value)
          .forEach(name -> plain.add(flag + "=" + fileName(name)));
    } else {
      plain.add(flag + "=" + fileName(value));
      configurationName = option.shortestName().equals("-c") ? fileName(value) : configurationName;
    }
  }

  /** A switch takes the next word only if that is true or false, so that no other is lost. */
  private @Nullable String takeValue(OptionSpec option) {
    String next = left.peekFirst();
    if (option.arity().max() == 0) {
      return null;
    }
    if (isSwitch(option)) {
      return next != null && isSwitchValue(next) ? left.removeFirst() : "true";
    }
    if (next == null || next.startsWith("--") || command.optionsMap().containsKey(next)) {
      throw new Usage(option.longestName() + " needs a value");
    }
    return left.removeFirst();
  }

  private static boolean isSwitchValue(String word) {
    try {
      DuarouterSettings.parseSwitch(word);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static String fileName(String given) {
    return new File(given).exists() ? given : SumoConfiguration.withVariables(given);
  }
}
