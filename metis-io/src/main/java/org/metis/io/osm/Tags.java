package org.metis.io.osm;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the tags of ways and nodes alike say about a car's right to pass. */
final class Tags {
  /** The most specific key comes first, and wins. */
  private static final List<String> CAR_KEYS =
      List.of("motorcar", "motor_vehicle", "vehicle", "access");

  private static final Set<String> OPEN =
      Set.of("yes", "permissive", "designated", "destination", "customers", "official");
  private static final Set<String> CLOSED =
      Set.of(
          "no",
          "private",
          "restricted",
          "military",
          "emergency",
          "agricultural",
          "forestry",
          "delivery",
          "permit",
          "bus",
          "psv");
  private static final Splitter VALUES = Splitter.on(';').trimResults();

  private Tags() {}

  /** Tells whether cars may pass, with the answer for tags that do not say. */
  static boolean admitCars(Map<String, String> tags, boolean otherwise) {
    for (String key : CAR_KEYS) {
      if (anyOf(tags, key, OPEN)) {
        return true;
      }
      if (anyOf(tags, key, CLOSED)) {
        return false;
      }
    }
    return otherwise;
  }

  /** Tells whether a key has one of these among its values. */
  static boolean anyOf(Map<String, String> tags, String key, Set<String> values) {
    String found = tags.get(key);
    return found != null && VALUES.splitToStream(found).anyMatch(values::contains);
  }

  /** Returns the value of the first of these keys that is there, or an empty string. */
  static String first(Map<String, String> tags, String... keys) {
    for (String key : keys) {
      String value = tags.get(key);
      if (value != null) {
        return value;
      }
    }
    return "";
  }
}
