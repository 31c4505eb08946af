package org.metis.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One row of the table of duarouter's options, from which the command's flags, the meaning of
 * configurations and the manual all come. Immutable.
 */
public final class DuarouterOption {
  /** What an option's value is. */
  public enum Type {
    /** True or false. */
    SWITCH,
    /** A whole number. */
    INTEGER,
    /** Any number. */
    NUMBER,
    /** Seconds, or {@code h:m:s}. */
    TIME,
    /** A word, or a list of words. */
    TEXT,
    /** Files to read, with commas between. */
    INPUT,
    /** A file to write. */
    OUTPUT
  }

  /** What becomes of an option here. */
  public enum Support {
    /** It does what it does in duarouter. */
    HONOURED,
    /** It is accepted, since it cannot change the output. */
    HARMLESS,
    /** Any value but the default is an error. */
    REFUSED
  }

  private static final List<DuarouterOption> ALL = readTable();
  private static final Map<String, DuarouterOption> BY_NAME = byName();

  private final List<String> names;
  private final Type type;
  private final String defaultText;
  private final Support support;
  private final String explanation;

  private DuarouterOption(List<String> cells) {
    names = Splitter.on(' ').omitEmptyStrings().splitToList(String.join(" ", cells.subList(0, 2)));
    type = Type.valueOf(cells.get(2));
    defaultText = cells.get(3);
    support = Support.valueOf(cells.get(4));
    explanation = cells.get(5);
  }

  /** Returns every option of duarouter 1.27. */
  public static List<DuarouterOption> all() {
    return ALL;
  }

  /** Finds an option by its name or a synonym, without dashes. */
  public static Optional<DuarouterOption> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** Returns the name, without dashes. */
  public String name() {
    return names.get(0);
  }

  /** Returns the name and then its synonyms. */
  public List<String> names() {
    return names;
  }

  /** Returns what its value is. */
  public Type type() {
    return type;
  }

  /** Returns duarouter's default, which is empty if it has none. */
  public String defaultText() {
    return defaultText;
  }

  /** Returns what becomes of it here. */
  public Support support() {
    return support;
  }

  /** Returns what it does, or why it is harmless or refused, in whole sentences. */
  public String explanation() {
    return explanation;
  }

  @Override
  public String toString() {
    return "--" + name();
  }

  private static List<DuarouterOption> readTable() {
    try (InputStream in = DuarouterOption.class.getResourceAsStream("duarouter-options.txt")) {
      List<DuarouterOption> options = new ArrayList<>();
      String table = new String(requireNonNull(in).readAllBytes(), UTF_8);
      for (String line : Splitter.on('\n').trimResults().omitEmptyStrings().split(table)) {
        if (!line.startsWith("#")) {
          options.add(new DuarouterOption(Splitter.on('|').splitToList(line)));
        }
      }
      return List.copyOf(options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, DuarouterOption> byName() {
    Map<String, DuarouterOption> byName = new HashMap<>();
    for (DuarouterOption option : ALL) {
      for (String name : option.names) {
        byName.put(name, option);
      }
    }
    return byName;
  }
}
