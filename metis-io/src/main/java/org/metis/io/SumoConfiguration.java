package org.metis.io;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlCursor;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.SumoTime;

/** The options in a {@code .sumocfg} or {@code .duarcfg} file. Immutable. */
public final class SumoConfiguration {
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

  /** Returns the files that an option lists, resolved against the configuration's folder. */
  public List<Path> files(String option) throws InputException {
    List<Path> files = new ArrayList<>();
    for (String name : values.getOrDefault(option, "").split(",", -1)) {
      try {
        if (!name.isBlank()) {
          files.add(file.resolveSibling(name.strip()));
        }
      } catch (InvalidPathException e) {
        throw new InputException(file, "option " + option, "is no valid path: " + e.getReason());
      }
    }
    return files;
  }

  private void collect(XmlElement element) {
    String value = element.attribute("value", element.attribute("v", element.text()));
    if (!value.isEmpty()) {
      values.put(element.name(), value);
    }
    element.children().forEach(this::collect);
  }
}
