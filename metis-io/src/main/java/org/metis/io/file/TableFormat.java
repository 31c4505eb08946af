package org.metis.io.file;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user states about tables of trips. All that is not stated is detected from their names
 * and values. Immutable: the {@code with} methods return changed copies.
 */
public final class TableFormat {
  /** States nothing. */
  public static final TableFormat DETECTED =
      new TableFormat(ImmutableMap.of(), null, null, null, null);

  private final ImmutableMap<String, String> columns;
  private final @Nullable DepartureUnit departureUnit;
  private final @Nullable DateOrder dateOrder;
  private final @Nullable Character decimalMark;
  private final @Nullable String sheet;

  /** What a time means that is given as a plain number. */
  public enum DepartureUnit {
    /** Seconds since midnight. */
    SECONDS,
    /** Minutes since midnight. */
    MINUTES,
    /** Hours since midnight. */
    HOURS,
    /** A clock time without its colon, such as 730 for 7:30. */
    HHMM,
    /** A spreadsheet's days: a fraction of a day, or a date that counts from 1900. */
    DAYS,
    /** Seconds or milliseconds since 1970, in UTC. */
    UNIX
  }

  /** How to read a date such as {@code 01/02/2026}. */
  public enum DateOrder {
    /** Day, month and year. */
    DMY,
    /** Month, day and year. */
    MDY
  }

  private TableFormat(
      ImmutableMap<String, String> columns,
      @Nullable DepartureUnit departureUnit,
      @Nullable DateOrder dateOrder,
      @Nullable Character decimalMark,
      @Nullable String sheet) {
    this.columns = columns;
    this.departureUnit = departureUnit;
    this.dateOrder = dateOrder;
    this.decimalMark = decimalMark;
    this.sheet = sheet;
  }

  /**
   * Returns a copy in which a role, such as {@code from_lon} or {@code count}, is played by the
   * column of this name or number, or by none if the name is empty.
   */
  public TableFormat withColumn(String role, String name) {
    ImmutableMap<String, String> more =
        ImmutableMap.<String, String>builder().putAll(columns).put(role, name).buildKeepingLast();
    return new TableFormat(more, departureUnit, dateOrder, decimalMark, sheet);
  }

  /** Returns a copy whose numeric times have this unit. */
  public TableFormat withDepartureUnit(DepartureUnit unit) {
    return new TableFormat(columns, requireNonNull(unit, "unit"), dateOrder, decimalMark, sheet);
  }

  /** Returns a copy whose dates have this order, unless they begin with the year. */
  public TableFormat withDateOrder(DateOrder order) {
    requireNonNull(order, "order");
    return new TableFormat(columns, departureUnit, order, decimalMark, sheet);
  }

  /** Returns a copy whose numbers have a point or a comma before their decimals. */
  public TableFormat withDecimalMark(char mark) {
    checkArgument(mark == '.' || mark == ',', "the decimal mark must be . or , but was %s", mark);
    return new TableFormat(columns, departureUnit, dateOrder, mark, sheet);
  }

  /** Returns a copy that takes this sheet of a workbook. */
  public TableFormat withSheet(String name) {
    requireNonNull(name, "name");
    return new TableFormat(columns, departureUnit, dateOrder, decimalMark, name);
  }

  /** Returns the columns that {@link #withColumn} named, by role. */
  public Map<String, String> columns() {
    return columns;
  }

  /** Returns what {@link #withDepartureUnit} set. */
  public Optional<DepartureUnit> departureUnit() {
    return Optional.ofNullable(departureUnit);
  }

  /** Returns what {@link #withDateOrder} set. */
  public Optional<DateOrder> dateOrder() {
    return Optional.ofNullable(dateOrder);
  }

  /** Returns what {@link #withDecimalMark} set. */
  public Optional<Character> decimalMark() {
    return Optional.ofNullable(decimalMark);
  }

  /** Returns what {@link #withSheet} set. */
  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }
}
