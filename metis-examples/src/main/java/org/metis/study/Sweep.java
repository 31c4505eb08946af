package org.metis.study;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The values to try for a parameter.
 *
 * @param strategy whose parameter it is, or empty for every strategy that has it
 */
public record Sweep(String strategy, String key, List<String> values) {
  private static final Pattern FORM = Pattern.compile("(?:([^=]+)\\.)?([^.=]+)=(.+)");

  /** Parses {@code metis.p=0.01,0.025} or {@code k=2,3}. */
  public static Sweep parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    checkArgument(parts.matches(), "a sweep looks like metis.p=0.01,0.025, but was '%s'", text);
    List<String> values =
        Splitter.on(',').trimResults().splitToStream(parts.group(3)).distinct().toList();
    return new Sweep(parts.group(1) == null ? "" : parts.group(1), parts.group(2), values);
  }

  /** Returns each variant with each value. */
  List<Variant> spread(List<Variant> variants) {
    return variants.stream()
        .flatMap(variant -> values.stream().map(value -> variant.with(key, value)))
        .toList();
  }
}
