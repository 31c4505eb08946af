package org.metis.io.osm;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whether a mode may pass a way or a node, from the freest answer to the strictest. */
enum Permission {
  OPEN,
  DESTINATION,
  CLOSED;

  private static final Set<String> OPENING = Set.of("yes", "permissive", "designated", "official");
  private static final Set<String> LOCAL = Set.of("destination", "customers");
  private static final Set<String> CLOSING =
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
          "psv",
          "use_sidepath",
          "dismount");
  private static final Pattern FEET =
      Pattern.compile("(\\d+) *(?:'|ft) *(?:(\\d+) *(?:\"|''|in))?");
  private static final Pattern AMOUNT = Pattern.compile("(\\d+(?:[.,]\\d+)?) *([a-z]*)");

  /** In metres or tonnes. */
  private static final Map<String, Double> UNITS =
      Map.of(
          "", 1.0, "m", 1.0, "cm", 0.01, "ft", 0.3048, "t", 1.0, "kg", 0.001, "st", 0.9072, "lbs",
          0.0004536);

  /**
   * Returns what the first of these keys that gives an answer says, or else the default.
   *
   * @param side {@code :forward}, {@code :backward} or empty
   */
  static Permission of(
      Map<String, String> tags, Mode mode, List<String> keys, String side, Permission otherwise) {
    for (String key : keys) {
      Permission found = side.isEmpty() ? null : of(tags.getOrDefault(key.concat(side), ""), mode);
      found = found != null ? found : of(tags.getOrDefault(key, ""), mode);
      if (found != null) {
        return found;
      }
    }
    return otherwise;
  }

  /** Of several values, the freest counts. */
  static @Nullable Permission of(String text, Mode mode) {
    Permission freest = null;
    for (String value : Tags.values(text)) {
      boolean delivers = mode.keys.contains("goods") || mode.keys.contains("hgv");
      if (OPENING.contains(value) || mode.ownKeys.contains(value)) {
        return OPEN;
      } else if (LOCAL.contains(value) || (delivers && value.equals("delivery"))) {
        freest = DESTINATION;
      } else if (freest == null && CLOSING.contains(value)) {
        freest = CLOSED;
      }
    }
    return freest;
  }

  /** Returns what limits on height, width, length and weight leave to a mode. */
  static Permission bySize(Map<String, String> tags, Mode mode, String side) {
    if (!limitsSize(tags)) {
      return OPEN;
    }
    return byLimit(tags, "maxheight", mode, side, mode.height)
        .and(byLimit(tags, "maxheight:physical", mode, side, mode.height))
        .and(byLimit(tags, "maxwidth", mode, side, mode.width))
        .and(byLimit(tags, "maxwidth:physical", mode, side, mode.width))
        .and(byLimit(tags, "maxlength", mode, side, mode.length))
        .and(byLimit(tags, "maxweight", mode, side, mode.weight))
        .and(byLimit(tags, "maxweightrating", mode, side, mode.weight));
  }

  /** Returns the stricter of two. */
  Permission and(Permission other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Few ways do, and one look at their keys spares seven searches for each mode. */
  private static boolean limitsSize(Map<String, String> tags) {
    for (String key : tags.keySet()) {
      if (key.startsWith("max") && !key.startsWith("maxspeed")) {
        return true;
      }
    }
    return false;
  }

  private static Permission byLimit(
      Map<String, String> tags, String key, Mode mode, String side, double own) {
    String limit = Tags.forMode(tags, key, mode, side);
    if (limit.isEmpty() || !(own > amount(limit))) {
      return OPEN;
    }
    String exception =
        Tags.first(tags, key + ":" + mode.keys.get(0) + ":conditional", key + ":conditional");
    boolean exemptsLocals = exception.matches("(none|no) *@.*(destination|delivery).*");
    return exemptsLocals ? DESTINATION : CLOSED;
  }

  /** Returns metres or tonnes, or NaN for a text such as "default" that gives no limit. */
  private static double amount(String text) {
    Matcher feet = FEET.matcher(text);
    if (feet.matches()) {
      double inches = feet.group(2) == null ? 0 : Double.parseDouble(feet.group(2));
      return 0.3048 * Double.parseDouble(feet.group(1)) + 0.0254 * inches;
    }
    Matcher number = AMOUNT.matcher(text);
    double amount =
        number.lookingAt()
            ? Double.parseDouble(number.group(1).replace(',', '.'))
                * UNITS.getOrDefault(number.group(2), Double.NaN)
            : Double.NaN;
    return amount > 0 ? amount : Double.NaN;
  }
}
