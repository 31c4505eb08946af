package org.metis.io.osm;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Looks up the values of tags. */
final class Tags {
  private static final Splitter VALUES = Splitter.on(';').trimResults();

  private Tags() {}

  /** Returns the values of a tag that may have several, or none for an empty text. */
  static List<String> values(String text) {
    if (text.indexOf(';') >= 0) {
      return VALUES.splitToList(text);
    }
    return text.isEmpty() ? List.of() : List.of(text.strip());
  }

  /** Tells whether a key has one of these among its values. */
  static boolean anyOf(Map<String, String> tags, String key, Set<String> wanted) {
    for (String value : values(tags.getOrDefault(key, ""))) {
      if (wanted.contains(value)) {
        return true;
      }
    }
    return false;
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

  /**
   * Returns the most specific value of a key such as {@code maxspeed} for a mode and a side, which
   * is {@code :forward}, {@code :backward} or empty.
   */
  static String forMode(Map<String, String> tags, String key, Mode mode, String side) {
    if (!hasSubkey(tags, key)) {
      return tags.getOrDefault(key, "");
    }
    for (String own : mode.keys) {
      String value = first(tags, key + ":" + own + side, key + ":" + own);
      if (!value.isEmpty()) {
        return value;
      }
    }
    return first(tags, key + side, key);
  }

  /** Few ways have any, and this is quicker than asking for each that there could be. */
  static boolean hasSubkey(Map<String, String> tags, String key) {
    for (String own : tags.keySet()) {
      if (own.length() > key.length() && own.startsWith(key)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a tag is there and does not say no. */
  static boolean isSet(Map<String, String> tags, String key) {
    return !tags.getOrDefault(key, "no").equals("no");
  }
}
