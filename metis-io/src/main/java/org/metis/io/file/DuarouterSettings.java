package org.metis.io.file;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Range;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.metis.io.file.DuarouterOption.Support;

/**
 * Values for duarouter's options, under its own names, for the readers and the writer of SUMO's
 * files: {@code DuarouterSettings.NONE.with("repair", "true")}. What {@link ReadOptions} has a
 * method for, such as the begin, is set there. Immutable.
 */
public final class DuarouterSettings {
  /** No option is given. */
  public static final DuarouterSettings NONE = new DuarouterSettings(Map.of());

  private static final Set<String> TRUE = Set.of("true", "yes", "on", "1", "x", "t");
  private static final Set<String> FALSE = Set.of("false", "no", "off", "0", "-", "f");

  private static final Range<Double> NOT_NEGATIVE = Range.closed(0.0, 1e6);
  private static final Map<String, Range<Double>> RANGES =
      Map.ofEntries(
          Map.entry("precision", Range.closed(0.0, 17.0)),
          Map.entry("precision.geo", Range.closed(0.0, 17.0)),
          Map.entry("max-alternatives", Range.closed(1.0, 1e6)),
          Map.entry("weights.minor-penalty", NOT_NEGATIVE),
          Map.entry("weights.tls-penalty", NOT_NEGATIVE),
          Map.entry("weights.turnaround-penalty", NOT_NEGATIVE),
          Map.entry("weights.priority-factor", NOT_NEGATIVE),
          Map.entry("weights.random-factor", Range.closed(1.0, 1e6)),
          Map.entry("scale", NOT_NEGATIVE),
          Map.entry("gawron.beta", Range.closed(0.0, 1.0)),
          Map.entry("keep-route-probability", Range.closed(0.0, 1.0)));

  private final Map<String, String> values;

  private DuarouterSettings(Map<String, String> values) {
    this.values = values;
  }

  /**
   * Returns true or false for each word that SUMO takes so, such as {@code yes} and {@code off}.
   *
   * @throws IllegalArgumentException for any other word
   */
  public static boolean parseSwitch(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    checkArgument(
        TRUE.contains(lower) || FALSE.contains(lower), "'%s' must be true or false", word);
    return TRUE.contains(lower);
  }

  /**
   * Returns a copy in which an option has this value.
   *
   * @throws IllegalArgumentException if the option is unknown or refused, or the value does not fit
   */
  public DuarouterSettings with(String name, String value) {
    DuarouterOption option = option(name);
    String plain = normalised(option, value);
    // Whether an option for persons matters is known only when the demand has been read.
    checkArgument(
        option.support() != Support.REFUSED
            || isForPersons(option)
            || plain.equals(normalised(option, option.defaultText())),
        "%s is not supported. %s",
        option,
        option.explanation());
    checkRange(option, plain);
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(option.name(), plain);
    var settings = new DuarouterSettings(changed);
    checkArgument(
        !settings.isOn("keep-flows") || settings.number("scale") == 1,
        "--scale cannot change the flows that --keep-flows keeps; give it to SUMO");
    return settings;
  }

  /** Tells whether an option was given, even if with its default. */
  public boolean has(String name) {
    return values.containsKey(option(name).name());
  }

  /** Returns an option's value, or duarouter's default. */
  public String text(String name) {
    DuarouterOption option = option(name);
    return values.getOrDefault(option.name(), option.defaultText());
  }

  /** Tells whether a switch is on. */
  public boolean isOn(String name) {
    return text(name).equals("true");
  }

  /** Returns the value of an option that is a number, or duarouter's default. */
  public double number(String name) {
    return Double.parseDouble(text(name));
  }

  /**
   * Tells whether any option of route choice is given. A vehicle's given routes and its new one are
   * then alternatives, among which it chooses as in duarouter.
   */
  public boolean choosesRoutes() {
    return hasAnyOf("Route choice:");
  }

  /** Tells whether junctions cost what they do in duarouter, since an option for that is given. */
  public boolean chargesForJunctions() {
    return hasAnyOf("Junction times:") && !isOn("no-internal-links");
  }

  /**
   * Refuses the options for routing persons, for a demand in which they would matter.
   *
   * @throws IllegalArgumentException if one has another value than its default
   */
  public void checkNoneForPersons() {
    values.forEach(
        (name, value) -> {
          DuarouterOption option = option(name);
          checkArgument(
              !isForPersons(option) || value.equals(normalised(option, option.defaultText())),
              "%s is not supported. %s",
              option,
              option.explanation());
        });
  }

  @Override
  public String toString() {
    return values.toString();
  }

  private static void checkRange(DuarouterOption option, String value) {
    Range<Double> range = RANGES.get(option.name());
    checkArgument(
        range == null || range.contains(Double.parseDouble(value)),
        "%s must lie in %s, but was %s",
        option,
        range,
        value);
    checkArgument(
        !option.name().equals("route-choice-method") || value.matches("gawron|logit"),
        "%s must be gawron or logit, but was '%s'",
        option,
        value);
  }

  /** The table marks the options of a topic by the first words of their explanation. */
  private boolean hasAnyOf(String topic) {
    return values.keySet().stream().anyMatch(name -> option(name).explanation().startsWith(topic));
  }

  private static boolean isForPersons(DuarouterOption option) {
    return option.name().startsWith("persontrip.") || option.name().startsWith("taxi.");
  }

  private static DuarouterOption option(String name) {
    DuarouterOption option = DuarouterOption.named(name).orElse(null);
    if (option == null) {
      throw new IllegalArgumentException("duarouter has no option '" + name + "'");
    }
    return option;
  }

  /** Spells a value in one way, so that it can be compared with the default. */
  private static String normalised(DuarouterOption option, String value) {
    try {
      return switch (option.type()) {
        case SWITCH -> String.valueOf(parseSwitch(value));
        case INTEGER -> String.valueOf(Long.parseLong(value));
        case NUMBER -> {
          checkArgument(
              Double.isFinite(Double.parseDouble(value)) || option.name().startsWith("mapmatch"));
          yield String.valueOf(Double.parseDouble(value));
        }
        default -> value;
      };
    } catch (IllegalArgumentException e) {
      String expected =
          option.type() == DuarouterOption.Type.SWITCH
              ? "true or false"
              : option.type() == DuarouterOption.Type.INTEGER ? "a whole number" : "a number";
      throw new IllegalArgumentException(
          "%s must be %s, but was '%s'".formatted(option, expected, value), e);
    }
  }
}
