package org.metis.io.csv;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metis.io.file.InputException;

/**
 * A cell's time. Of a date like {@code 01/02/2026} both readings are kept, for {@link Clock} to
 * choose between. Days count from 1970, and are NaN where there is no date or no such reading.
 *
 * @param seconds since the midnight of its own day, if it has one
 * @param offsetSeconds how far its time zone is ahead of UTC, or NaN
 */
record Departure(double seconds, double dayFirst, double monthFirst, double offsetSeconds) {
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?<a>\\d{1,4})(?<mark>[-/.])(?<b>\\d\\d?)\\k<mark>(?<c>\\d{1,4})(?:t|,? +|$))?"
              + "(?:(?<h>\\d{1,3})(?:[:h](?<m>[0-5]\\d)(?::(?<s>[0-5]\\d(?:[.,]\\d+)?))?)?"
              + " *(?:(?<half>[ap])\\.? ?m\\.?)?)?"
              + " *(?<zone>z|utc|[-+]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,' ]*(e[-+]?\\d+)?");
  private static final String FORMS =
      "is not a time; write seconds, 7:30, 7:30:15 AM or 2026-03-02T07:30";

  static Departure ofSeconds(double seconds) {
    return new Departure(seconds, Double.NaN, Double.NaN, Double.NaN);
  }

  /** Reads the time in a cell of the table's current row. */
  static Departure read(Table table, int column) throws InputException {
    String cell = table.required(column).toLowerCase(Locale.ROOT);
    cell = cell.replace('\u202f', ' ').replace('\u00a0', ' ');
    Matcher time = TIME.matcher(cell);
    boolean matches = time.matches();
    if (matches && (time.group("a") != null || time.group("m") != null || isHalfDay(time))) {
      try {
        return parse(time);
      } catch (DateTimeException e) {
        throw table.invalid(column, FORMS);
      }
    }
    if (!NUMBER.matcher(cell).matches()) {
      throw table.invalid(column, FORMS);
    }
    double seconds = table.requiredNumber(column);
    if (seconds < 0 || seconds > 1e11) {
      throw table.invalid(column, "must be 0 to 1e11 seconds");
    }
    return ofSeconds(seconds);
  }

  boolean isDated() {
    return !Double.isNaN(dayFirst) || !Double.isNaN(monthFirst);
  }

  private static boolean isHalfDay(Matcher time) {
    return time.group("half") != null;
  }

  private static Departure parse(Matcher time) {
    double hours = number(time, "h");
    if (isHalfDay(time)) {
      if (hours > 12) {
        throw new DateTimeException("no such hour");
      }
      hours = hours % 12 + (time.group("half").equals("p") ? 12 : 0);
    }
    double seconds = hours * 3600 + number(time, "m") * 60 + number(time, "s");
    if (time.group("a") == null) {
      return ofSeconds(seconds);
    }
    int a = (int) number(time, "a");
    int b = (int) number(time, "b");
    int c = (int) number(time, "c");
    boolean yearFirst = time.group("a").length() == 4;
    int year = c < 100 ? 2000 + c : c;
    double dayFirst = yearFirst ? day(a, b, c) : day(year, b, a);
    double monthFirst = yearFirst || time.group("mark").equals(".") ? dayFirst : day(year, a, b);
    var departure = new Departure(seconds, dayFirst, monthFirst, offset(time));
    if (!departure.isDated()) {
      throw new DateTimeException("no such day");
    }
    return departure;
  }

  private static double offset(Matcher time) {
    String zone = time.group("zone");
    if (zone == null) {
      return Double.NaN;
    }
    return Character.isLetter(zone.charAt(0)) ? 0 : ZoneOffset.of(zone).getTotalSeconds();
  }

  private static double day(int year, int month, int day) {
    try {
      return (double) LocalDate.of(year, month, day).toEpochDay();
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static double number(Matcher time, String group) {
    return time.group(group) == null ? 0 : NumberStyle.parseUngrouped(time.group(group));
  }
}
