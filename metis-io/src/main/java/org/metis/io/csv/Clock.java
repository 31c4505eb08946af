package org.metis.io.csv;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.InputException;

/**
 * Puts the times of all tables on one clock, which starts at the midnight before the earliest date.
 * Every time is {@linkplain #read read} before any is {@linkplain #seconds converted}.
 */
final class Clock {
  private static final double DAY_SECONDS = 86_400;
  private static final double SUSPECT_SPAN_SECONDS = 60;

  private final DoubleSummaryStatistics undated = new DoubleSummaryStatistics();
  private boolean hasFractions;
  private @Nullable Departure first;
  private @Nullable Departure earliestDayFirst;
  private @Nullable Departure earliestMonthFirst;
  private boolean dayFirstFits = true;
  private boolean monthFirstFits = true;
  private @Nullable InputException doubt;

  /** Reads the time in a cell, which must be of one kind with all earlier ones. */
  Departure read(Table table, int column) throws InputException {
    Departure time = Departure.read(table, column);
    first = first == null ? time : first;
    if (time.isDated() != first.isDated()
        || Double.isNaN(time.offsetSeconds()) != Double.isNaN(first.offsetSeconds())) {
      throw table.invalid(
          column, "differs from the first time in having a date or a zone; write all times alike");
    }
    if (!time.isDated()) {
      undated.accept(time.seconds());
      hasFractions |= time.seconds() % 1 != 0;
      return time;
    }
    dayFirstFits &= !Double.isNaN(time.dayFirst());
    monthFirstFits &= !Double.isNaN(time.monthFirst());
    if (!dayFirstFits && !monthFirstFits) {
      throw table.invalid(column, "has day and month in another order than earlier rows");
    }
    if (doubt == null
        && time.dayFirst() - first.dayFirst() != time.monthFirst() - first.monthFirst()) {
      doubt = table.invalid(column, "could have the day or the month first; write 2026-03-02");
    }
    earliestDayFirst = earlier(earliestDayFirst, time, true);
    earliestMonthFirst = earlier(earliestMonthFirst, time, false);
    return time;
  }

  /** Fails if the order of day and month matters and no date shows it. Else says what was done. */
  Optional<String> settle() throws InputException {
    if (doubt != null && dayFirstFits && monthFirstFits) {
      throw doubt;
    }
    double span = undated.getMax() - undated.getMin();
    if (hasFractions && span > 0 && span < SUSPECT_SPAN_SECONDS) {
      return Optional.of(
          "All trips depart within a minute. Plain numbers are seconds; if yours are hours or a"
              + " spreadsheet's days, save them as clock times or dates.");
    }
    return Optional.ofNullable(earliest())
        .map(time -> LocalDate.ofEpochDay((long) day(time, dayFirstFits)))
        .map(day -> "Times count in seconds from the start of the first day, " + day + ".");
  }

  double seconds(Departure time) {
    Departure earliest = earliest();
    if (earliest == null || !time.isDated()) {
      return time.seconds();
    }
    return (day(time, dayFirstFits) - day(earliest, dayFirstFits)) * DAY_SECONDS
        + (offset(earliest) - offset(time))
        + time.seconds();
  }

  private @Nullable Departure earliest() {
    return dayFirstFits ? earliestDayFirst : earliestMonthFirst;
  }

  private static Departure earlier(@Nullable Departure known, Departure time, boolean dayFirst) {
    return known == null || instant(time, dayFirst) < instant(known, dayFirst) ? time : known;
  }

  private static double instant(Departure time, boolean dayFirst) {
    return day(time, dayFirst) * DAY_SECONDS + time.seconds() - offset(time);
  }

  private static double day(Departure time, boolean dayFirst) {
    return dayFirst ? time.dayFirst() : time.monthFirst();
  }

  private static double offset(Departure time) {
    return Double.isNaN(time.offsetSeconds()) ? 0 : time.offsetSeconds();
  }
}
