package org.metis.io.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, or a property of a map's features.
 *
 * @param value gives a string, a {@link BigDecimal}, a list of strings, or null for none
 */
public record Column<T>(String name, Function<T, @Nullable Object> value) {
  /** Returns a column of numbers with at most this many decimals. Infinity counts as none. */
  static <T> Column<T> ofNumbers(String name, int decimals, ToDoubleFunction<T> number) {
    return new Column<>(
        name,
        row -> {
          double value = number.applyAsDouble(row);
          return Double.isFinite(value) ? rounded(value, decimals) : null;
        });
  }

  /** Rounds a finite number, to the same digits on every JDK. */
  public static BigDecimal rounded(double value, int decimals) {
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).stripTrailingZeros();
  }
}
