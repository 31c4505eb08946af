package org.metis.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlCursor;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.SumoTime;

/** The options in a {@code .sumocfg} or {@code .duarcfg} file. Immutable. */
public final class SumoConfiguration {
  private static final Set<String> STREAMS =
      Set.of("NUL", "nul", "stdout", "STDOUT", "-", "stderr", "STDERR");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]+)}");

  private final Path file;
  private final Map<String, String> values = new LinkedHashMap<>();

  private SumoConfiguration(Path file) {
    this.file = file;
  }

  /** Reads a configuration, with or without its section tags. */
  public static SumoConfiguration read(Path file) throws IOException {
    var configuration = new SumoConfiguration(file);
    try (XmlCursor xml = XmlCursor.open(file, ReadOptions.defaults())) {
      if (List.of("net", "routes", "additional").contains(xml.name())) {
        throw xml.error("does not begin a configuration; are the arguments swapped?");
      }
      configuration.collectOwn(xml.attributes());
      while (xml.nextChildOf(XmlCursor.ROOT)) {
        configuration.collect(xml.element());
      }
    }
    return configuration;
  }

  /**
   * Parses a time as SUMO spells it: seconds, {@code h:m:s} or {@code d:h:m:s}.
   *
   * @throws IllegalArgumentException for any other text
   */
  public static double parseSeconds(String text) {
    double seconds = SumoTime.parseSeconds(text);
    if (Double.isNaN(seconds)) {
      throw new IllegalArgumentException("'" + text + "' must be " + SumoTime.SPELLINGS);
    }
    return seconds;
  }

  /** Returns each option's text by its name as the file spells it, such as {@code begin}. */
  public Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /**
   * Returns the files that an option lists, resolved against the configuration's folder. As in
   * SUMO, a name may hold variables, and {@code %20} for a space. The names of streams, such as
   * {@code NUL} and {@code stdout}, stay as they are.
   */
  public List<Path> files(String option) throws InputException {
    List<Path> files = new ArrayList<>();
    for (String listed : values.getOrDefault(option, "").split(",", -1)) {
      String name = listed.strip();
      try {
        if (STREAMS.contains(name)) {
          files.add(Path.of(name));
        } else if (!name.isEmpty()) {
          Path literal = file.resolveSibling(name);
          files.add(
              Files.exists(literal) ? literal : file.resolveSibling(decoded(withVariables(name))));
        }
      } catch (InvalidPathException e) {
        throw new InputException(file, "option " + option, "is no valid path: " + e.getReason());
      }
    }
    return files;
  }

  /**
   * Replaces each <code>${NAME}</code> by that environment variable, and a leading {@code ~/} by
   * the home folder, as SUMO does in an option's value. A variable that is not set stays.
   */
  public static String withVariables(String text) {
    String home = text.startsWith("~/") ? "${HOME}" + text.substring(1) : text;
    return VARIABLE
        .matcher(home)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    System.getenv().getOrDefault(found.group(1), found.group())));
  }

  private static String decoded(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException percentSignIsMeant) {
      return name;
    }
  }

  /** Our own flags are saved as attributes of the root, where duarouter passes over them. */
  private void collectOwn(List<String> attributes) {
    for (int i = 0; i < attributes.size(); i += 2) {
      if (attributes.get(i).startsWith("metis.")) {
        values.put(attributes.get(i).substring("metis.".length()), attributes.get(i + 1));
      }
    }
  }

  private void collect(XmlElement element) {
    String value = element.attribute("value", element.attribute("v", element.text()));
    if (!value.isEmpty()) {
      values.put(element.name(), value);
    }
    element.children().forEach(this::collect);
  }
}
