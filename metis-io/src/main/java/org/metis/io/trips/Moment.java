package org.metis.io.trips;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metis.io.csv.NumberStyle;
import org.metis.io.file.TableFormat.DateOrder;

/**
 * The time in a cell. Each part but the seconds is NaN where the cell does not give it.
 *
 * @param day counted from 1970
 * @param seconds since the midnight of that day
 * @param offsetSeconds how far its time zone is ahead of UTC
 * @param lastsSeconds the length of a range such as {@code 7:00-9:00}
 */
record Moment(double day, double seconds, double offsetSeconds, double lastsSeconds) {
  static final double DAY_SECONDS = 86_400;

  private static final int MOST_LETTERS = 60;
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final String THEN = "(?:t|:|,? +|$)";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";

  /** Each has the three parts of a date as a, b and c. */
  private static final List<Pattern> DATES =
      List.of(
          Pattern.compile(WEEKDAY + "(?<a>\\d{1,4})([-/.])(?<b>\\d\\d?)\\2(?<c>\\d{1,4})" + THEN),
          Pattern.compile(
              WEEKDAY + "(?<a>\\d{1,4})[-/. ]*(?<b>[a-z]{3,9})[-/., ]*(?<c>\\d{1,4})" + THEN),
          Pattern.compile(WEEKDAY + "(?<b>[a-z]{3,9})\\.? (?<a>\\d\\d?),? (?<c>\\d{4})" + THEN),
          Pattern.compile("(?<a>\\d{4})(?<b>\\d\\d)(?<c>\\d\\d)[t ]"));

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<h>\\d{1,3})(?:[:h](?<m>[0-5]\\d)(?::(?<s>[0-5]\\d(?:[.,]\\d+)?))?|h)?"
              + " *(?:(?<half>[ap])\\.? ?m\\.?)? *(?<zone>z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern RANGE =
      Pattern.compile("(\\d[^-]*?) *(?:[-\u2013_]|to) *(\\d[^-]*)");

  static Moment ofSeconds(double seconds) {
    return new Moment(Double.NaN, seconds, Double.NaN, Double.NaN);
  }

  /** Returns the moment this many seconds after the start of 1970, to the millisecond. */
  static Moment ofInstant(double seconds) {
    double millis = Math.rint(seconds * 1000);
    double day = Math.floor(millis / (DAY_SECONDS * 1000));
    return ofSeconds((millis - day * DAY_SECONDS * 1000) / 1000).on(day);
  }

  /**
   * Reads a date, a clock time, both, or a range. Anything else, a plain number too, gives null.
   *
   * @param hasPeriods whether {@code 07:00-09:00} after a date is a range, and not a time zone
   */
  static @Nullable Moment parse(String cell, DateOrder order, boolean hasPeriods) {
    if (cell.length() > MOST_LETTERS) {
      return null;
    }
    String text = cell.toLowerCase(Locale.ROOT).replace('\u202f', ' ').replace('\u00a0', ' ');
    try {
      for (Pattern form : DATES) {
        Matcher date = form.matcher(text);
        if (date.lookingAt()) {
          String rest = text.substring(date.end());
          boolean mayBeRange = hasPeriods && !date.group().endsWith("t");
          Moment time =
              rest.isEmpty() ? ofSeconds(0) : timeOfDay(withColons(rest), mayBeRange, true);
          return time == null ? null : time.on(day(date, order));
        }
      }
      return timeOfDay(text.length() == 9 ? withColons(text) : text, true, false);
    } catch (DateTimeException noSuchDayOrHour) {
      return null;
    }
  }

  boolean isDated() {
    return !Double.isNaN(day);
  }

  Moment on(double otherDay) {
    return new Moment(otherDay, seconds, offsetSeconds, lastsSeconds);
  }

  Moment lasting(double otherSeconds) {
    return new Moment(day, seconds, offsetSeconds, otherSeconds);
  }

  /** Returns the range to a later moment. A clock time that is earlier is on the next day. */
  Moment until(Moment end) {
    if (isDated() && end.isDated()) {
      return lasting(end.instantSeconds() - instantSeconds());
    }
    double lasts = end.seconds - seconds;
    return lasting(
        lasts < 0 && end.seconds <= DAY_SECONDS / 2 && seconds >= DAY_SECONDS / 2
            ? lasts + DAY_SECONDS
            : lasts);
  }

  /** Returns the seconds since 1970, taking a time with no zone as UTC. */
  double instantSeconds() {
    return day * DAY_SECONDS + seconds - (Double.isNaN(offsetSeconds) ? 0 : offsetSeconds);
  }

  /** Spells out 073000, and DTALite's period 0700_0900. */
  private static String withColons(String time) {
    boolean isCompact = time.indexOf(':') < 0 && time.matches("\\d{4}((\\d\\d)?z?|_\\d{4})");
    return isCompact ? time.replaceAll("(\\d\\d)(?=\\d)", "$1:") : time;
  }

  private static @Nullable Moment timeOfDay(String text, boolean mayBeRange, boolean afterDate) {
    Matcher range = RANGE.matcher(text);
    if (mayBeRange && range.matches()) {
      Matcher start = CLOCK.matcher(range.group(1));
      Matcher end = CLOCK.matcher(range.group(2));
      // A time with seconds and then a part without them is a time and its zone.
      if (start.matches()
          && end.matches()
          && isClock(end)
          && (start.group("s") == null || end.group("s") != null)) {
        Moment until = clock(end, end.group("half"));
        Moment from =
            clock(start, start.group("half") != null ? start.group("half") : end.group("half"));
        boolean wasMorning =
            start.group("half") == null
                && end.group("half") != null
                && from.seconds > until.seconds;
        return (wasMorning ? clock(start, "a") : from).until(until);
      }
    }
    Matcher time = CLOCK.matcher(text);
    return time.matches() && (afterDate || isClock(time)) ? clock(time, time.group("half")) : null;
  }

  private static boolean isClock(Matcher time) {
    return time.group("m") != null || time.group("half") != null || time.group().endsWith("h");
  }

  private static Moment clock(Matcher time, @Nullable String half) {
    double hours = number(time, "h");
    if (half != null) {
      if (hours > 12) {
        throw new DateTimeException("no such hour");
      }
      hours = hours % 12 + (half.equals("p") ? 12 : 0);
    }
    String zone = time.group("zone");
    double offset =
        zone == null
            ? Double.NaN
            : Character.isLetter(zone.charAt(0)) ? 0 : ZoneOffset.of(zone).getTotalSeconds();
    return new Moment(
        Double.NaN, hours * 3600 + number(time, "m") * 60 + number(time, "s"), offset, Double.NaN);
  }

  private static double day(Matcher date, DateOrder order) {
    int a = (int) number(date, "a");
    int c = (int) number(date, "c");
    boolean isNamed = Character.isLetter(date.group("b").charAt(0));
    int b = isNamed ? 1 + MONTHS.indexOf(date.group("b").substring(0, 3)) : (int) number(date, "b");
    if (date.group("a").length() == 4) {
      return (double) LocalDate.of(a, b, c).toEpochDay();
    }
    if (date.group("c").length() % 2 != 0) {
      throw new DateTimeException("no such year");
    }
    // Those who write dates with points put the day first.
    boolean monthFirst = order == DateOrder.MDY && !isNamed && !date.group().contains(".");
    int year = c < 100 ? 2000 + c : c;
    return (double) (monthFirst ? LocalDate.of(year, a, b) : LocalDate.of(year, b, a)).toEpochDay();
  }

  private static double number(Matcher time, String group) {
    String digits = time.group(group);
    return digits == null ? 0 : NumberStyle.parseUngrouped(digits);
  }
}
