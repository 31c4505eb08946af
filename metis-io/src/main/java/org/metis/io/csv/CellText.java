package org.metis.io.csv;

import com.google.common.base.Splitter;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts any text, or list of ids, in a cell so that it comes back the same and is never run. */
public final class CellText {
  private static final String FORMULA_STARTS = "=+-@";

  /** Ids of reverse edges, like {@code -4711#0}, which other tools must be able to match. */
  private static final Pattern NO_FORMULA = Pattern.compile("-\\d+(#[-\\d#~ ]*)?");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\\s\"]");
  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();

  private CellText() {}

  /** Puts an apostrophe before what a spreadsheet would run, or a reader would trim. */
  static String guard(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** Undoes {@link #guard}, and trims what was not guarded. */
  static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : trim(cell);
  }

  /** Returns a word from a fixed list, such as a unit, in the one spelling that the list has. */
  public static String keyword(String cell) {
    String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
  }

  /** Returns a row's cell, which is empty if the row has no such column. */
  static String at(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? unguard(cells.get(column)) : "";
  }

  /** Joins ids with spaces. One that has a space itself is quoted as in CSV. */
  static String join(List<?> ids) {
    return ids.stream()
        .map(Object::toString)
        .map(id -> NEEDS_QUOTES.matcher(id).find() ? '"' + id.replace("\"", "\"\"") + '"' : id)
        .collect(Collectors.joining(" "));
  }

  /** Undoes {@link #join}. */
  public static List<String> split(String text) {
    if (text.indexOf('"') < 0) {
      return WORDS.splitToList(text);
    }
    return CsvReader.builder().fieldSeparator(' ').ofCsvRecord(text).stream()
        .map(CsvRecord::getFields)
        .flatMap(List::stream)
        .filter(id -> !id.isEmpty())
        .toList();
  }

  /** Trims spaces, among them the non-breaking ones that come with pasted text. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char letter) {
    return letter <= ' ' || Character.isSpaceChar(letter);
  }

  private static boolean needsGuard(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\'') {
      start++;
    }
    String rest = text.substring(start);
    return !rest.isEmpty()
        && (trim(rest).length() < rest.length()
            || (FORMULA_STARTS.indexOf(rest.charAt(0)) >= 0
                && !NO_FORMULA.matcher(rest).matches()));
  }
}
