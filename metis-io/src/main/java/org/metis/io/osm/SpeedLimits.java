package org.metis.io.osm;

import com.google.common.base.Splitter;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads speed limits, which may be numbers or the name of a country's rule. */
final class SpeedLimits {
  private static final double WALKING_KMH = 5;
  private static final double KMH_PER_MPH = 1.609344;
  private static final Pattern NUMBER = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?) *(mph|knots)?");
  private static final Pattern ZONE = Pattern.compile("([a-z-]+):(?:zone:?)?(\\d\\d)(?: *(mph))?");
  private static final Pattern CLOCK = Pattern.compile("\\d{1,4}(:\\d\\d){0,2}");

  /** The keys that name a rule where {@code maxspeed} gives no number. */
  private static final List<String> RULE_KEYS =
      List.of("maxspeed:type", "zone:maxspeed", "source:maxspeed", "zone:traffic");

  /**
   * Each row has a rule, its usual km/h, and then other limits with the countries that have them.
   * The figures are from the OpenStreetMap wiki's "Default speed limits" and OSRM's car profile.
   */
  private static final String RULES =
      """
      urban 50 | 30 be-bru | 40 ar ph | 48.28032 gb | 60 by ru za | 70 in uz
      rural 90 | 70 be-bru be-vlg in se | 80 ca-on ch dk fr ie nl no ph rs | 96.56064 gb \
      | 100 at au br de nz uz za | 110 ar
      trunk 110 | 80 dk | 90 es | 100 at ch nl pt ro rs | 120 pl
      motorroad 110 | 80 dk | 100 at ch nl pt rs | 120 bg lt
      expressway 110 | 120 pl
      motorway 130 | 100 jp ph | 110 by no ru se | 112.65408 gb | 140 bg pl \
      | 120 be be-bru be-vlg be-wal ch cn es ie in pt rs tr za
      living_street 20 | 5 at hr no se | 7 de | 10 nz rs si | 15 dk nl
      bicycle_road 30
      nsl_restricted 48.28032
      nsl_single 96.56064
      national 96.56064
      nsl_dual 112.65408
      walk 5
      none 130
      """;

  private static final Map<String, Double> KMH_BY_RULE = table();

  private SpeedLimits() {}

  /** Returns a mode's limit in km/h on one side of a way, or 0 if the tags give none. */
  static double of(Map<String, String> tags, Mode mode, String side) {
    double limit = kilometresPerHour(Tags.forMode(tags, "maxspeed", mode, side));
    for (int i = 0; limit == 0 && i < RULE_KEYS.size(); i++) {
      String rule = Tags.first(tags, RULE_KEYS.get(i) + side, RULE_KEYS.get(i));
      limit = rule.contains(":") ? kilometresPerHour(rule) : 0;
    }
    return limit;
  }

  /** Returns the time of a crossing, given as mm, hh:mm, hh:mm:ss or in ISO 8601, or else 0. */
  static double durationSeconds(String text) {
    if (CLOCK.matcher(text).matches()) {
      List<String> parts = Splitter.on(':').splitToList(text);
      double seconds = 0;
      for (String part : parts) {
        seconds = 60 * seconds + Integer.parseInt(part);
      }
      return parts.size() == 3 ? seconds : 60 * seconds;
    }
    try {
      return text.isEmpty() ? 0 : Math.max(0, Duration.parse(text).toSeconds());
    } catch (DateTimeParseException unreadable) {
      return 0;
    }
  }

  /** Of several limits, the first counts. One below walking pace is taken for a slip. */
  private static double kilometresPerHour(String text) {
    if (text.isEmpty()) {
      return 0;
    }
    Matcher number = NUMBER.matcher(text);
    if (number.lookingAt()) {
      double unit =
          number.group(2) == null ? 1 : number.group(2).equals("mph") ? KMH_PER_MPH : 1.852;
      double limit = Double.parseDouble(number.group(1)) * unit;
      return limit >= WALKING_KMH ? limit : 0;
    }
    String rule = Tags.values(text).get(0).toLowerCase(Locale.ROOT).replaceFirst("^uk:", "gb:");
    Matcher zone = ZONE.matcher(rule);
    if (zone.matches()) {
      boolean inMiles = zone.group(3) != null || zone.group(1).matches("(gb|us)(-.*)?");
      return Double.parseDouble(zone.group(2)) * (inMiles ? KMH_PER_MPH : 1);
    }
    double usual = KMH_BY_RULE.getOrDefault(rule.substring(rule.indexOf(':') + 1), 0.0);
    return KMH_BY_RULE.getOrDefault(rule, usual);
  }

  private static Map<String, Double> table() {
    Map<String, Double> limits = new HashMap<>();
    Splitter words = Splitter.on(' ').omitEmptyStrings();
    for (String row : Splitter.on('\n').omitEmptyStrings().split(RULES)) {
      List<String> cells = Splitter.on('|').splitToList(row);
      List<String> rule = words.splitToList(cells.get(0));
      limits.put(rule.get(0), Double.parseDouble(rule.get(1)));
      for (String cell : cells.subList(1, cells.size())) {
        List<String> exception = words.splitToList(cell);
        for (String country : exception.subList(1, exception.size())) {
          limits.put(country + ":" + rule.get(0), Double.parseDouble(exception.get(0)));
        }
      }
    }
    return limits;
  }
}
