package org.metis.assign;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checked values for a strategy's parameters, as {@link Strategies#create} makes them. Immutable.
 */
public final class ParameterValues {
  private final Map<String, String> textByName = new HashMap<>();

  ParameterValues(AssignmentStrategy strategy, Map<String, String> settings) {
    settings.forEach(
        (key, text) -> {
          Parameter<?> parameter = find(strategy, key);
          parameter.parse(text);
          checkArgument(
              textByName.put(parameter.name(), text) == null, "%s is set twice", parameter);
        });
  }

  /** Returns the value that was set, or else the parameter's default. */
  public <T> T get(Parameter<T> parameter) {
    String text = textByName.get(parameter.name());
    return text == null ? parameter.defaultValue() : parameter.parse(text);
  }

  private static Parameter<?> find(AssignmentStrategy strategy, String key) {
    List<Parameter<?>> declared = strategy.parameters();
    for (Parameter<?> parameter : declared) {
      if (parameter.names().contains(key)) {
        return parameter;
      }
    }
    List<String> names = declared.stream().flatMap(each -> each.names().stream()).toList();
    throw new IllegalArgumentException(
        "strategy '%s' has no parameter '%s'; %s"
            .formatted(strategy.name(), key, Spelling.advice(key, names)));
  }
}
