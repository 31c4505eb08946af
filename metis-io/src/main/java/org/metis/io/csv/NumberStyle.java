package org.metis.io.csv;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metis.io.file.TableFormat;
import org.metis.io.internal.Decimals;

/**
 * Reads numbers with either decimal mark. Only the likes of {@code 1,234} are in doubt: the table's
 * other numbers settle them, or else its separator does, or else they are refused.
 */
public final class NumberStyle {
  private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?([\\d,]*\\.|[\\d.]*,)\\d+");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([-+]?[1-9]\\d{0,2}([.,' \u00a0\u202f\u2019])\\d{3}(?:\\2\\d{3}){0,4})((?!\\2)[.,]\\d+)?");

  private static final Pattern ACCOUNTANTS_MINUS =
      Pattern.compile("^(?:\\(([\\d.,]+)\\)|([\\d.,]+)-)$");

  private final char usualMark;
  private final boolean isStated;
  private boolean sawPoint;
  private boolean sawComma;

  NumberStyle(char separator, TableFormat format) {
    usualMark = format.decimalMark().orElse(separator == ';' ? ',' : '.');
    isStated = format.decimalMark().isPresent();
  }

  /** Learns from a cell of a numeric column. */
  void observe(String cell) {
    int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    if (!isStated
        && mark >= 0
        && DECIMAL.matcher(cell).matches()
        && !DOUBTFUL.matcher(cell).matches()) {
      sawPoint |= cell.charAt(mark) == '.';
      sawComma |= cell.charAt(mark) == ',';
    }
  }

  /** Tells whether a cell could be read with a decimal mark or a thousands separator alike. */
  boolean isAmbiguous(String cell) {
    return !isStated
        && sawPoint == sawComma
        && cell.indexOf(usualMark) < 0
        && DOUBTFUL.matcher(cell).matches();
  }

  /** Returns a cell's number, or NaN. */
  double parse(String cell) {
    char mark = sawPoint == sawComma ? usualMark : sawPoint ? '.' : ',';
    double plain = parseUngrouped(cell);
    if (!Double.isNaN(plain) && (cell.indexOf(mark) >= 0 || !DOUBTFUL.matcher(cell).matches())) {
      return plain;
    }
    Matcher grouped = GROUPED.matcher(cell);
    if (!grouped.matches()) {
      return Double.NaN;
    }
    String fraction = grouped.group(3) == null ? "" : grouped.group(3);
    return parseUngrouped(grouped.group(1).replace(grouped.group(2), "") + fraction);
  }

  /** Returns the number in a cell that cannot hold thousands, such as a latitude, or NaN. */
  public static double parseUngrouped(String cell) {
    double value = Decimals.parse(cell.replace(',', '.'));
    if (!Double.isNaN(value) || cell.isEmpty()) {
      return value;
    }
    String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
    return Decimals.parse(ACCOUNTANTS_MINUS.matcher(plain).replaceFirst("-$1$2").replace(',', '.'));
  }
}
