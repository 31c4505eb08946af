package org.metis.io.trips;

import java.io.IOException;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.io.csv.Table;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.TableFormat.DateOrder;

/**
 * Puts the times of all tables on one clock, which starts at the midnight before the earliest date.
 * Every time is {@linkplain #add added} before any is {@linkplain #seconds converted}.
 */
final class Clock {
  private static final String WHICH_ORDER =
      "could have the day or the month first; say which with --date-order dmy or mdy";

  private final ReadOptions options;
  private final DoubleSummaryStatistics days = new DoubleSummaryStatistics();
  private @Nullable DateOrder order;

  /** The one date so far that can be read in two ways, which does no harm while it is alone. */
  private @Nullable Moment unsure;

  private DateOrder assumed = DateOrder.DMY;
  private @Nullable Moment first;
  private @Nullable Moment earliest;

  Clock(ReadOptions options) {
    this.options = options;
    order = options.tableFormat().dateOrder().orElse(null);
  }

  DateOrder order() {
    return order != null ? order : assumed;
  }

  /** Tells whether the order of day and month is still unknown, and a date like this needs it. */
  boolean needsOrder(String cell) {
    Moment dayFirst = Moment.parse(cell, DateOrder.DMY, false);
    Moment monthFirst = Moment.parse(cell, DateOrder.MDY, false);
    boolean isSlashed = cell.matches("\\D*\\d\\d?[-/]\\d\\d?[-/].*");
    return order == null && isSlashed && (dayFirst != null || monthFirst != null);
  }

  /** Reads a table up to the first date that shows the order. Fails if none does and it matters. */
  void findOrder(Table table, int column) throws IOException {
    boolean wasAssumed = unsure != null;
    InputException doubt = null;
    while (table.nextOfAnyWidth()) {
      Moment dayFirst = Moment.parse(table.text(column), DateOrder.DMY, false);
      Moment monthFirst = Moment.parse(table.text(column), DateOrder.MDY, false);
      if ((dayFirst == null) != (monthFirst == null)) {
        order = dayFirst == null ? DateOrder.MDY : DateOrder.DMY;
        if (wasAssumed && order != assumed) {
          throw table.invalid(column, "follows a table whose dates " + WHICH_ORDER);
        }
        return;
      }
      if (dayFirst != null && monthFirst != null && dayFirst.isDated()) {
        if (unsure == null) {
          unsure = dayFirst;
          assumed =
              options.date().filter(d -> d.toEpochDay() == (long) monthFirst.day()).isPresent()
                  ? DateOrder.MDY
                  : DateOrder.DMY;
        } else if (doubt == null && dayFirst.day() != unsure.day()) {
          doubt = table.invalid(column, WHICH_ORDER);
        }
      }
    }
    if (doubt != null) {
      throw doubt;
    }
  }

  /** Tells whether a time falls on the day that the user wants, if there is one. */
  boolean isWanted(Moment time) {
    if (time.isDated()) {
      days.accept(time.day());
    }
    return options.date().isEmpty()
        || !time.isDated()
        || (long) time.day() == options.date().get().toEpochDay();
  }

  /** Takes the time of a row that is kept, which must be of one kind with all earlier ones. */
  void add(Moment time, Table table, int column) throws InputException {
    first = first == null ? time : first;
    if (time.isDated() != first.isDated()
        || (time.isDated()
            && Double.isNaN(time.offsetSeconds()) != Double.isNaN(first.offsetSeconds()))) {
      throw table.invalid(
          column, "differs from the first time in having a date or a zone; write all times alike");
    }
    if (time.isDated() && (earliest == null || time.instantSeconds() < earliest.instantSeconds())) {
      earliest = time;
    }
  }

  double seconds(Moment time) {
    if (earliest == null || !time.isDated()) {
      return time.seconds();
    }
    double offsets = earliest.offsetSeconds() - time.offsetSeconds();
    return (time.day() - earliest.day()) * Moment.DAY_SECONDS
        + (Double.isNaN(offsets) ? 0 : offsets)
        + time.seconds();
  }

  boolean hasDates() {
    return days.getCount() > 0;
  }

  /** Returns the first and the last date of all rows, kept or not. */
  String span() {
    return !hasDates()
        ? "it has no dates"
        : "its dates run from %s to %s".formatted(date(days.getMin()), date(days.getMax()));
  }

  Optional<String> summary() {
    if (earliest == null) {
      return Optional.empty();
    }
    String start =
        "Times count in seconds from the start of the first day, " + date(earliest.day()) + ".";
    long count = (long) (days.getMax() - days.getMin()) + 1;
    return Optional.of(
        count > 2 && options.date().isEmpty()
            ? start + String.format(Locale.ROOT, " They span %,d days; --date keeps one.", count)
            : start);
  }

  private static LocalDate date(double day) {
    return LocalDate.ofEpochDay((long) day);
  }
}
