package org.metis.io.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The units in which planners give the speeds of links. */
public enum SpeedUnit {
  /** Kilometres an hour. */
  KILOMETRES_PER_HOUR("km/h", 1000, 3600, "(k|kms?|kilomet(er|re)s?)(p|per)?(h|hr|hour)"),
  /** Miles an hour. */
  MILES_PER_HOUR("mph", 1609.344, 3600, "mph|(mi|miles?)(p|per)?(h|hr|hour)"),
  /** Metres a second. */
  METRES_PER_SECOND("m/s", 1, 1, "(m|met(er|re)s?)(p|per)?(s|sec|second)"),
  /** Feet a second. */
  FEET_PER_SECOND("ft/s", 0.3048, 1, "(f|ft|foot|feet)(p|per)?(s|sec|second)");

  private final String symbol;
  private final double metres;
  private final double seconds;
  private final String spellings;

  SpeedUnit(String symbol, double metres, double seconds, String spellings) {
    this.symbol = symbol;
    this.metres = metres;
    this.seconds = seconds;
    this.spellings = spellings;
  }

  /** Returns the unit of a name such as {@code kph}, {@code m/s} or {@code miles per hour}. */
  public static Optional<SpeedUnit> named(String name) {
    String letters = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    return Arrays.stream(values()).filter(unit -> letters.matches(unit.spellings)).findFirst();
  }

  /** Converts a speed in this unit. */
  public double toMetresPerSecond(double speed) {
    return speed * metres / seconds;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
