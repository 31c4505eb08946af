package org.metis.assign;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A setting that a strategy declares, so that it can be listed, parsed and checked by name.
 * Immutable.
 *
 * @param <T> the type of its values
 */
public final class Parameter<T> {
  private final List<String> names;
  private final String description;
  private final T defaultValue;
  private final Kind<T> kind;

  private record Kind<T>(String range, Predicate<T> admits, Function<String, T> parser) {}

  private Parameter(List<String> names, String description, T defaultValue, Kind<T> kind) {
    this.names = List.copyOf(names);
    this.description = requireNonNull(description, "description");
    this.defaultValue = defaultValue;
    this.kind = kind;
    check(defaultValue);
  }

  /** Returns a number from {@code min} to {@code max}, inclusive. The latter may be infinite. */
  public static Parameter<Double> number(String name, double defaultValue, double min, double max) {
    String range =
        "at least " + text(min) + (max < Double.MAX_VALUE ? " and at most " + text(max) : "");
    // Infinity is a value only where it is the default, and so means "off".
    Predicate<Double> admits =
        value -> value >= min && value <= max && (Double.isFinite(value) || value == defaultValue);
    return new Parameter<>(
        List.of(name), "", defaultValue, new Kind<>(range, admits, Parameter::parseNumber));
  }

  /** Returns a number that is at least 0 and below 1. */
  public static Parameter<Double> fraction(String name, double defaultValue) {
    Predicate<Double> admits = value -> value >= 0 && value < 1;
    var kind = new Kind<>("at least 0 and below 1", admits, Parameter::parseNumber);
    return new Parameter<>(List.of(name), "", defaultValue, kind);
  }

  /** Returns a whole number from {@code min} to {@code max}, inclusive. */
  public static Parameter<Integer> integer(String name, int defaultValue, int min, int max) {
    String range = "a whole number from " + min + " to " + max;
    var kind = new Kind<Integer>(range, value -> value >= min && value <= max, Integer::valueOf);
    return new Parameter<>(List.of(name), "", defaultValue, kind);
  }

  /** Returns a choice among an enum's constants, spelt in lower case with hyphens. */
  public static <E extends Enum<E>> Parameter<E> choice(String name, E defaultValue) {
    Class<E> type = defaultValue.getDeclaringClass();
    String range =
        Arrays.stream(type.getEnumConstants())
            .map(Parameter::text)
            .collect(Collectors.joining(" or "));
    Function<String, E> parser =
        text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_'));
    return new Parameter<>(List.of(name), "", defaultValue, new Kind<>(range, any -> true, parser));
  }

  /** Returns a copy that answers to another name too, such as the paper's letter. */
  public Parameter<T> withAlias(String alias) {
    return new Parameter<>(
        Stream.concat(names.stream(), Stream.of(alias)).toList(), description, defaultValue, kind);
  }

  /** Returns a copy with a phrase that says what it does. */
  public Parameter<T> withDescription(String phrase) {
    return new Parameter<>(names, phrase, defaultValue, kind);
  }

  /** Returns the name. */
  public String name() {
    return names.get(0);
  }

  /** Returns the name, then the aliases. */
  public List<String> names() {
    return names;
  }

  /** Returns what it does, or an empty string. */
  public String description() {
    return description;
  }

  /** Returns the value that holds unless another is set. */
  public T defaultValue() {
    return defaultValue;
  }

  /** Returns the default as users would type it. Infinity is {@code off}. */
  public String defaultText() {
    return text(defaultValue);
  }

  /** Returns the legal values in words, such as "at least 1". */
  public String range() {
    return kind.range();
  }

  /**
   * Returns the value if it is legal.
   *
   * @throws IllegalArgumentException with the name, the range and the value, if it is not
   */
  public T check(T value) {
    if (!kind.admits().test(requireNonNull(value, name()))) {
      throw refusal(String.valueOf(value));
    }
    return value;
  }

  T parse(String text) {
    try {
      return check(kind.parser().apply(text.strip()));
    } catch (IllegalArgumentException e) {
      throw refusal("'" + text + "'");
    }
  }

  @Override
  public String toString() {
    return names.size() == 1
        ? name()
        : name() + " (" + String.join(", ", names.subList(1, names.size())) + ")";
  }

  private IllegalArgumentException refusal(String found) {
    return new IllegalArgumentException(this + " must be " + range() + ", but was " + found);
  }

  private static Double parseNumber(String text) {
    return text.equals("off") ? Double.POSITIVE_INFINITY : new BigDecimal(text).doubleValue();
  }

  private static String text(Object value) {
    if (value instanceof Double number) {
      return number.isInfinite()
          ? "off"
          : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
