package org.metis.bench;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.List;

/** What the caller picks from a list by a property, such as {@code -Dplaces=mantes,baltimore}. */
final class Choice {
  private Choice() {}

  /** Returns the names that a property lists, or all if it lists none. */
  static List<String> among(List<String> all, String property) {
    List<String> named =
        Splitter.on(',').omitEmptyStrings().splitToList(System.getProperty(property, ""));
    checkArgument(all.containsAll(named), "the %s are %s, but not all of %s", property, all, named);
    return named.isEmpty() ? all : all.stream().filter(named::contains).toList();
  }
}
