package org.metis.io.sumo;

import java.util.Locale;
import org.metis.io.internal.Decimals;

/** Times as SUMO spells them. */
public final class SumoTime {
  /** What {@link #parseSeconds} takes, in words for a message. */
  public static final String SPELLINGS = "a time of 0 or more, such as 90.5, 7:30:00 or 1:07:30:00";

  private static final double LATEST_SECONDS = 1e12;
  private static final int[] FIELD_SECONDS = {86_400, 3600, 60, 1};

  private SumoTime() {}

  /** Parses seconds, {@code h:m:s} or {@code d:h:m:s}. Returns NaN for anything else. */
  public static double parseSeconds(String text) {
    double seconds = text.indexOf(':') < 0 ? Decimals.parse(text) : parseClock(text.split(":", -1));
    return seconds >= 0 && seconds <= LATEST_SECONDS ? seconds : Double.NaN;
  }

  /** Spells a time in seconds, to SUMO's resolution of a millisecond. */
  public static String format(double seconds) {
    double rounded = Math.rint(seconds * 1000);
    if (!(rounded >= 0 && seconds <= LATEST_SECONDS) || rounded % 1000 == 0) {
      return Decimals.format(rounded / 1000);
    }
    // Every vehicle has a time, and whole numbers are spelled many times faster than fractions.
    long millis = (long) rounded;
    int decimals = millis % 100 == 0 ? 1 : millis % 10 == 0 ? 2 : 3;
    return millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1, 1 + decimals);
  }

  /** Spells a time as {@code hh:mm:ss}, with days before it and a fraction after it if need be. */
  public static String formatClock(double seconds) {
    long millis = Math.round(seconds * 1000);
    long whole = millis / 1000;
    String clock =
        String.format(
            Locale.ROOT, "%02d:%02d:%02d", whole / 3600 % 24, whole / 60 % 60, whole % 60);
    String days = whole < FIELD_SECONDS[0] ? "" : whole / FIELD_SECONDS[0] + ":";
    return days + clock + Decimals.format(millis % 1000 / 1000.0).substring(1);
  }

  private static double parseClock(String[] fields) {
    if (fields.length != 3 && fields.length != 4) {
      return Double.NaN;
    }
    double seconds = 0;
    for (int i = 0; i < fields.length; i++) {
      double field = fields[i].startsWith("-") ? Double.NaN : Decimals.parse(fields[i]);
      seconds += field * FIELD_SECONDS[FIELD_SECONDS.length - fields.length + i];
    }
    return seconds;
  }
}
