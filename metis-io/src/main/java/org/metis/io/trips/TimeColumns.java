package org.metis.io.trips;

import static org.metis.io.trips.Moment.DAY_SECONDS;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metis.io.csv.Header;
import org.metis.io.csv.NumberStyle;
import org.metis.io.csv.Table;
import org.metis.io.csv.Word;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.TableFormat.DepartureUnit;
import org.metis.io.internal.Decimals;
import org.metis.io.trips.Column.Kind;

/** The columns that say when a row's trips leave, and the unit of those that hold plain numbers. */
final class TimeColumns {
  private static final String FORMS =
      "is not a time; write seconds, 7:30, 7:30:15 AM, 7:00-9:00 or 2026-03-02T07:30";
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?[\\d.,' \u00a0\u202f]*([eE][-+]?\\d+)?");
  private static final Pattern DATE_DIGITS = Pattern.compile("(20\\d{6})((?:\\d\\d){1,3})");
  private static final Pattern RANGE =
      Pattern.compile("(\\d+(?:\\.\\d+)?) *(?:[-\u2013_]|to) *(\\d+(?:\\.\\d+)?)");

  /** A spreadsheet's number for the first day of 1970. */
  private static final double SPREADSHEET_EPOCH_DAYS = 25_569;

  /** Models let a day run on past midnight. */
  private static final double LAST_HOUR = 30;

  /** So many trips do not leave within half a minute; so many numbers are not clocks by chance. */
  private static final int MANY_ROWS = 100;

  private static final int MANY_VALUES = 30;

  private final Table table;
  private final Roles roles;
  private final Clock clock;
  private final ReadOptions options;
  private final Column depart;
  private final int date;
  private final int minute;
  private final int end;
  private final boolean hasPeriods;
  private final @Nullable DepartureUnit unit;
  private final boolean hasWholeHours;
  private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();

  /** The numbers so far, for as long as all could be clock times without their colon. */
  private @Nullable IntSet clockLike = new IntOpenHashSet();

  /** Takes the column of departures, or else that of dates. */
  TimeColumns(Table table, Roles roles, Column depart, Clock clock, ReadOptions options) {
    this.table = table;
    this.roles = roles;
    this.depart = depart;
    this.clock = clock;
    this.options = options;
    date = roles.index(Role.DATE);
    minute = roles.index(Role.MINUTE);
    end = roles.index(Role.END);
    hasPeriods = roles.has(Role.COUNT);
    // Our own files of routes and trips count in seconds, however their numbers look.
    boolean isOurs = depart.label().equals("depart") && roles.has(Role.FROM_EDGE);
    unit =
        roles.has(Role.EDGES)
            ? DepartureUnit.SECONDS
            : options
                .tableFormat()
                .departureUnit()
                .or(() -> unitOf(depart).filter(found -> !isOurs || found == DepartureUnit.HHMM))
                .orElse(null);
    hasWholeHours =
        unit == DepartureUnit.HOURS
            && !hasPeriods
            && minute == Header.ABSENT
            && all(depart, v -> v % 1 == 0);
    if (depart.kind() == Kind.NUMBER && roles.has(Role.DEPART)) {
      String name = (unit == null ? DepartureUnit.SECONDS : unit).name().toLowerCase(Locale.ROOT);
      roles.explain(
          Role.DEPART,
          unit == DepartureUnit.UNIX
              ? "unix time, in UTC"
              : hasWholeHours ? "hours, each trip at a random time in its hour" : name);
    }
  }

  /** Tells whether numbers are dates: like 20260302, a spreadsheet's days, or Unix times. */
  static boolean holdsDates(Column column) {
    return all(column, TimeColumns::isUnix)
        || all(column, v -> v > 19_000_000 && v < 21_000_000 && v % 1 == 0)
        || (all(column, v -> v > SPREADSHEET_EPOCH_DAYS && v < 3 * SPREADSHEET_EPOCH_DAYS)
            && (column.has(Word.DATE) || isInDays(column)));
  }

  /** Returns the column whose dates need an order of day and month. */
  int datedColumn() {
    return date != Header.ABSENT ? date : depart.index();
  }

  /** Returns this row's departure, with its period if it has one. */
  Moment read() throws InputException {
    if (date == depart.index()) {
      return Moment.ofSeconds(0).on(day()).lasting(options.periodSeconds());
    }
    Moment start = time(depart.index());
    if (minute != Header.ABSENT) {
      start = Moment.ofSeconds(start.seconds() + 60 * amount(minute));
    }
    if (date != Header.ABSENT && !start.isDated()) {
      start = start.on(day());
    }
    Moment whole =
        end != Header.ABSENT ? start.until(time(end)) : hasWholeHours ? start.lasting(3600) : start;
    if (whole.lastsSeconds() < 0) {
      throw table.invalid(
          end != Header.ABSENT ? end : depart.index(), "ends the period before it begins");
    }
    return whole;
  }

  /** Takes the time of a row that is kept. */
  void keep(Moment time) throws InputException {
    clock.add(time, table, depart.index());
  }

  /** Refuses plain numbers that are unlikely to be seconds, and notes those that may not be. */
  void checkUnit() throws InputException {
    double most = numbers.getMax();
    if (unit != null || most <= 0) {
      return;
    }
    boolean areMany = numbers.getCount() >= MANY_ROWS && !roles.has(Role.FROM_EDGE);
    if (most <= LAST_HOUR && (areMany || (hasPeriods && numbers.getMin() > 0))) {
      throw unlikelySeconds("hours", "hours");
    }
    if (clockLike != null
        && clockLike.size() >= MANY_VALUES
        && most > 100
        && clockLike.intStream().anyMatch(value -> value % 50 != 0)) {
      throw unlikelySeconds("clock times such as 730", "hhmm");
    }
    boolean hasUsualName =
        depart.label().matches("(?i)(depart(ure)?|dep|start|pickup|begin)?.?(time)?");
    if (areMany && most <= LAST_HOUR * 60 && !hasUsualName) {
      throw unlikelySeconds("minutes", "minutes");
    }
    noteOtherUnits(most);
  }

  private void noteOtherUnits(double most) {
    boolean mayBeDays = most % 1 != 0 && most > numbers.getMin() && most - numbers.getMin() < 60;
    if (most <= LAST_HOUR || mayBeDays) {
      noteSeconds("a minute; if they are hours or a spreadsheet's days");
    } else if (most <= LAST_HOUR * 100 && numbers.getMin() >= 60) {
      noteSeconds("an hour; if they are minutes or clock times such as 730");
    }
  }

  private InputException unlikelySeconds(String look, String likelyUnit) {
    return new InputException(
        table.file(),
        "column " + depart.label(),
        "its numbers could be seconds, but look like %s; say which with --depart-unit %s or seconds"
            .formatted(look, likelyUnit));
  }

  private void noteSeconds(String doubt) {
    String note =
        "Plain numbers are seconds, so the times of %s all lie within %s, give --depart-unit.";
    options.notes().accept(note.formatted(table.file(), doubt));
  }

  private Moment time(int column) throws InputException {
    String cell = table.required(column);
    Moment time =
        depart.kind() == Kind.NUMBER && isPlain(cell)
            ? null
            : Moment.parse(cell, clock.order(), hasPeriods);
    if (time != null) {
      return time;
    }
    Matcher digits = DATE_DIGITS.matcher(cell);
    time =
        unit == null && digits.matches()
            ? Moment.parse(digits.group(1) + "t" + digits.group(2), clock.order(), false)
            : null;
    if (time != null) {
      return time;
    }
    Matcher range = RANGE.matcher(cell);
    if (range.matches()) {
      return inUnit(Double.parseDouble(range.group(1)), column)
          .until(inUnit(Double.parseDouble(range.group(2)), column));
    }
    if (!NUMBER.matcher(cell).matches()) {
      throw table.invalid(column, FORMS);
    }
    return inUnit(amount(column), column);
  }

  private double amount(int column) throws InputException {
    double value = table.requiredNumber(column);
    if (value < 0 || value > 1e14) {
      throw table.invalid(column, "must be 0 to 1e11 seconds");
    }
    return value;
  }

  private Moment inUnit(double value, int column) throws InputException {
    numbers.accept(value);
    clockLike = isClock(value) ? clockLike : null;
    if (clockLike != null) {
      clockLike.add((int) value);
    }
    if (unit == DepartureUnit.HHMM && !isClock(value)) {
      throw table.invalid(column, "is no clock time such as 730");
    }
    Moment time = convert(value, unit == null ? DepartureUnit.SECONDS : unit);
    if (Math.max(time.seconds(), time.isDated() ? time.instantSeconds() : 0) > 1e11) {
      throw table.invalid(column, "must be 0 to 1e11 seconds");
    }
    return time;
  }

  private static Moment convert(double value, DepartureUnit unit) {
    return switch (unit) {
      case SECONDS -> Moment.ofSeconds(value);
      case MINUTES -> Moment.ofSeconds(value * 60);
      case HOURS -> Moment.ofSeconds(value * 3600);
      case HHMM -> Moment.ofSeconds(Math.floor(value / 100) * 3600 + value % 100 * 60);
      case DAYS ->
          value > SPREADSHEET_EPOCH_DAYS
              ? Moment.ofInstant((value - SPREADSHEET_EPOCH_DAYS) * DAY_SECONDS)
              : Moment.ofSeconds(Math.rint(value * DAY_SECONDS * 1000) / 1000);
      case UNIX -> Moment.ofInstant(value < 1e11 ? value : value / 1000);
    };
  }

  /** From 2001 to 2033. Later ones would be taken for the digits of a date, such as 2024051407. */
  private static boolean isUnix(double value) {
    return (value >= 1e9 && value < 2e9) || (value >= 1e12 && value < 2e12);
  }

  private static boolean isClock(double value) {
    return value % 1 == 0 && value % 100 < 60 && value < LAST_HOUR * 100;
  }

  private double day() throws InputException {
    String cell = table.required(date);
    double number = isPlain(cell) ? NumberStyle.parseUngrouped(cell) : Double.NaN;
    if (number > SPREADSHEET_EPOCH_DAYS && number < 3 * SPREADSHEET_EPOCH_DAYS) {
      return Math.floor(number) - SPREADSHEET_EPOCH_DAYS;
    }
    Moment time =
        Moment.parse(Double.isNaN(number) ? cell : (long) number + " 0:00", clock.order(), false);
    if (time == null || !time.isDated()) {
      throw table.invalid(date, "is not a date, such as 2026-03-02");
    }
    return time.day();
  }

  /** Returns the unit that a column's name or its first values show. */
  private static Optional<DepartureUnit> unitOf(Column column) {
    record Rule(DepartureUnit unit, boolean holds) {}
    List<String> values = column.values();
    return List.of(
            new Rule(
                DepartureUnit.UNIX,
                all(column, TimeColumns::isUnix) || column.name().spells("unix", "epoch")),
            new Rule(
                DepartureUnit.HHMM,
                column.name().spells("hhmm")
                    || values.stream()
                        .limit(MANY_ROWS)
                        .anyMatch(v -> v.matches("0\\d{3}(\\D.*)?"))),
            new Rule(
                DepartureUnit.HOURS,
                column.has(Word.HOUR) || column.name().spells("h", "hours", "hrs")),
            new Rule(
                DepartureUnit.MINUTES,
                column.has(Word.MINUTE) || column.name().spells("minutes", "mins")),
            new Rule(
                DepartureUnit.SECONDS,
                column.name().spells("s", "sec", "secs", "second", "seconds")),
            new Rule(
                DepartureUnit.DAYS,
                isInDays(column) && (all(column, v -> v < 2) || holdsDates(column))))
        .stream()
        .filter(Rule::holds)
        .map(Rule::unit)
        .findFirst();
  }

  /** Fractions of a day have many decimals, and yet make whole seconds. */
  private static boolean isInDays(Column column) {
    return all(column, v -> Math.abs(Math.IEEEremainder(v * DAY_SECONDS, 1)) < 0.01)
        && column.values().stream().anyMatch(value -> value.matches(".*[.,]\\d{3,}[1-9]"));
  }

  private static boolean all(Column column, DoublePredicate test) {
    return column.kind() == Kind.NUMBER
        && column.values().stream()
            .mapToDouble(NumberStyle::parseUngrouped)
            .filter(v -> !Double.isNaN(v))
            .mapToObj(test::test)
            .reduce(Boolean::logicalAnd)
            .orElse(false);
  }

  private static boolean isPlain(String cell) {
    return !Double.isNaN(Decimals.parse(cell));
  }
}
