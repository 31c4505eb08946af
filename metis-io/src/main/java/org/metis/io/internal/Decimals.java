package org.metis.io.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;

/** Numbers as files spell them, in any locale. */
public final class Decimals {
  /** So many digits, and their power of ten, are exact doubles: one division rounds rightly. */
  private static final int EXACT_DIGITS = 15;

  private Decimals() {}

  /** Returns the finite number in a text such as {@code -1.5} or {@code 2e3}, or else NaN. */
  public static double parse(String text) {
    return parse(text, 0, text.length());
  }

  /** Parses a stretch of a text, the end exclusive, without copying it. */
  public static double parse(String text, int start, int end) {
    boolean negative = start < end && text.charAt(start) == '-';
    long digits = 0;
    int count = 0;
    long scale = 0;
    for (int i = negative ? start + 1 : start; i < end; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && count++ < EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        return parseUnusual(text.substring(start, end));
      }
    }
    double value = count == 0 ? Double.NaN : (double) digits / (double) Math.max(1, scale);
    return negative ? -value : value;
  }

  /** Returns the shortest plain spelling, such as {@code 12} or {@code 0.001}. */
  public static String format(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /**
   * Returns an id as it is known. Tools that take ids for numbers write 7 as 7.0 or 7E+00, which is
   * undone, or done, if need be.
   */
  public static String respelled(String id, Predicate<String> known) {
    double value = known.test(id) ? Double.NaN : parse(id);
    if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
      for (String spelling : List.of(format(value), format(value) + ".0")) {
        if (known.test(spelling)) {
          return spelling;
        }
      }
    }
    return id;
  }

  private static double parseUnusual(String text) {
    // Java would also take "1d", "1f" and hexadecimal.
    if (!text.strip().chars().allMatch(c -> "0123456789+-.eE".indexOf(c) >= 0)) {
      return Double.NaN;
    }
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
