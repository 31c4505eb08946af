package org.metis.study;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** SUMO's own ways of routing, which a study shows beside our strategies. */
public enum SumoReference {
  /** SUMO's router, on empty roads. */
  DUAROUTER("", 0),
  /** The iterated equilibrium of {@code duaIterate.py}. */
  DUE("rounds", 12),
  /** Every vehicle carries a rerouting device, and sees the traffic as it is. */
  REROUTE("period", 60);

  private final String parameter;
  private final int standard;

  SumoReference(String parameter, int standard) {
    this.parameter = parameter;
    this.standard = standard;
  }

  public static Optional<SumoReference> named(String name) {
    return Arrays.stream(values()).filter(each -> each.toString().equals(name)).findFirst();
  }

  List<String> parameters() {
    return parameter.isEmpty() ? List.of() : List.of(parameter);
  }

  /** Returns the checked value of the one parameter: rounds, or seconds between reroutings. */
  int setting(Variant variant) {
    for (String key : variant.settings().keySet()) {
      checkArgument(
          key.equals(parameter), "'%s' has no parameter '%s', only %s", this, key, parameters());
    }
    String text = variant.settings().get(parameter);
    if (text == null) {
      return standard;
    }
    Integer value = Ints.tryParse(text);
    if (value == null || value < 1) {
      throw new IllegalArgumentException(
          "%s must be a whole number of at least 1, but was '%s'".formatted(parameter, text));
    }
    return value;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
