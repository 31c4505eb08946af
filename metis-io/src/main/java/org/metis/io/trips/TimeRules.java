package org.metis.io.trips;

import static java.util.Comparator.comparing;
import static org.metis.io.csv.Word.DATE;
import static org.metis.io.csv.Word.DAY;
import static org.metis.io.csv.Word.DEPART;
import static org.metis.io.csv.Word.HOUR;
import static org.metis.io.csv.Word.MEASURE;
import static org.metis.io.csv.Word.MINUTE;
import static org.metis.io.csv.Word.PERIOD;
import static org.metis.io.csv.Word.RECORD;
import static org.metis.io.csv.Word.START;
import static org.metis.io.csv.Word.TIME;
import static org.metis.io.csv.Word.UNIT;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.io.csv.Word;
import org.metis.io.file.InputException;
import org.metis.io.trips.Column.Kind;
import org.metis.io.trips.End.Naming;

/** Finds the columns that say when trips leave. */
final class TimeRules {
  private static final Word[] PLAIN = {
    Word.FROM, Word.TO, START, Word.END, DEPART, TIME, HOUR, MINUTE, PERIOD, DATE, DAY, UNIT,
    Word.HOME
  };

  /** The likeliest departure first. */
  private static final Comparator<Column> ORDER =
      comparing((Column c) -> !c.label().equals("depart"))
          .thenComparing(c -> endOf(c) == null)
          .thenComparing(Column::kind)
          .thenComparingInt(c -> c.name().wordsBeside(PLAIN))
          .thenComparing(c -> !c.has(DEPART))
          .thenComparing(c -> !c.has(TIME))
          .thenComparing(c -> !c.has(HOUR));

  private TimeRules() {}

  /** Finds the departure, and the minute and the date if they stand apart. */
  static void findDeparture(Roles roles) throws InputException {
    roles.choose(Role.DEPART, roles.free(TimeRules::isDeparture), ORDER);
    Column depart = roles.column(Role.DEPART).orElse(null);
    if (depart != null && depart.has(HOUR) && depart.kind() == Kind.NUMBER) {
      List<Column> minutes =
          roles.free(
              c ->
                  c.has(MINUTE)
                      && endOf(c) == endOf(depart)
                      && c.name().wordsBeside(PLAIN) == 0
                      && !c.has(TIME));
      roles.choose(Role.MINUTE, minutes, ORDER);
    }
    if (depart == null || depart.kind() != Kind.DATE_AND_TIME) {
      roles.choose(Role.DATE, roles.free(TimeRules::isDate), ORDER);
    }
  }

  /** Finds the end of each count's period, and refuses a table whose times might be missed. */
  static void finish(Roles roles) throws InputException {
    if (roles.has(Role.COUNT) && roles.has(Role.DEPART)) {
      List<Column> ends =
          roles.free(c -> c.has(Word.END, Word.TO) && !c.has(Word.ARRIVE) && isTime(c));
      roles.choose(Role.END, ends, ORDER);
    }
    List<Column> unsure =
        roles.free(
            c ->
                (c.holdsTimes() || c.has(TIME, HOUR, PERIOD, DEPART))
                    && !c.has(MEASURE, RECORD)
                    && c.distinctValues() > 1);
    roles.doubt(Role.DEPART, unsure, "the departures, which must be numbers, clock times or dates");
    if (roles
        .column(Role.DEPART)
        .filter(c -> c.kind() == Kind.DATE_AND_TIME || TimeColumns.holdsDates(c))
        .isEmpty()) {
      List<Column> days =
          roles.free(
              c ->
                  c.has(DATE, DAY)
                      && endOf(c) != End.TO
                      && c.name().wordsBeside(DATE, DAY, START, DEPART, MEASURE) == 0
                      && c.distinctValues() > 1);
      roles.doubt(Role.DATE, days, "several days, which need whole dates to be kept apart");
    }
  }

  private static boolean isDeparture(Column column) {
    if (endOf(column) == End.TO || !isTime(column)) {
      return false;
    }
    // With no word for the start, only a plain "time" or "hour" is not as likely a duration.
    return column.holdsTimes()
        || endOf(column) == End.FROM
        || String.join(" ", column.name().spellings())
            .matches(
                "(date )?(t|time|datetime|timestamp|hour|hr|hora)( stamp| of day)?( s| sec| seconds| hhmm| unix| epoch)?");
  }

  private static boolean isTime(Column column) {
    if (column.has(MEASURE, RECORD) || column.kind() == Kind.DATE) {
      return false;
    }
    boolean isBare = column.has(START, DEPART, Word.END) && column.name().wordsBeside(PLAIN) == 0;
    boolean isLabel = column.has(DATE, DAY, PERIOD) && !column.has(TIME, HOUR);
    return column.holdsTimes() || (!isLabel && (isBare || column.has(TIME, HOUR)));
  }

  private static boolean isDate(Column column) {
    boolean isNumbered = column.has(DATE) && TimeColumns.holdsDates(column);
    return endOf(column) != End.TO
        && !column.has(RECORD)
        && (column.kind() == Kind.DATE || isNumbered);
  }

  private static @Nullable End endOf(Column column) {
    return Naming.TRAVEL.endOf(column.name());
  }
}
