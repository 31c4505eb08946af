package org.metis.study;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A strategy with some parameters set: one row of a study.
 *
 * @param strategy its name
 * @param settings the values as the user typed them, in the order given
 */
public record Variant(String strategy, ImmutableMap<String, String> settings) {
  /** The setting that every strategy takes: the share of trips that follow it. */
  public static final String ADOPTION = "adoption";

  public static Variant of(String strategy) {
    return new Variant(strategy, ImmutableMap.of());
  }

  Variant with(String key, String value) {
    return new Variant(
        strategy,
        ImmutableMap.<String, String>builder().putAll(settings).put(key, value).buildOrThrow());
  }

  /** Returns the settings, such as {@code p=0.025 s=2}. */
  public String settingsText() {
    return settings.entrySet().stream().map(Map.Entry::toString).collect(Collectors.joining(" "));
  }

  @Override
  public String toString() {
    return (strategy + " " + settingsText()).strip();
  }
}
