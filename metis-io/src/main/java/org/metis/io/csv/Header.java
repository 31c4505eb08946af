package org.metis.io.csv;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table's column names, matched whatever their case, spaces and punctuation, and the first rows
 * below them, for what must be decided before reading.
 */
public final class Header {
  /** The index of a column that the table does not have. */
  public static final int ABSENT = -1;

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");

  private final List<String> names;
  private final List<String> keys;
  private final List<List<String>> firstRows;
  private final BitSet used = new BitSet();

  Header(List<String> cells, List<List<String>> firstRows) {
    names = cells.stream().map(CellText::trim).toList();
    keys = names.stream().map(Header::key).toList();
    this.firstRows = firstRows;
  }

  /** Returns the column with the first of these names that is there, or {@link #ABSENT}. */
  public int find(String... wanted) {
    for (String name : wanted) {
      int column = keys.indexOf(key(name));
      if (column != ABSENT) {
        used.set(column);
        return column;
      }
    }
    return ABSENT;
  }

  /** Returns the column that a user means by a name, or by a number from 1, or {@link #ABSENT}. */
  public int named(String name) {
    int column = names.contains(name) ? names.indexOf(name) : keys.indexOf(key(name));
    if (column == ABSENT && name.matches("[1-9]\\d{0,4}") && Integer.parseInt(name) <= width()) {
      return Integer.parseInt(name) - 1;
    }
    return column;
  }

  /** Tells whether there is a column with one of these names. */
  public boolean has(String... wanted) {
    return List.of(wanted).stream().map(Header::key).anyMatch(keys::contains);
  }

  public int width() {
    return names.size();
  }

  public String name(int column) {
    return names.get(column);
  }

  /** Returns a column's cells in the first rows, the empty ones too. */
  public List<String> sample(int column) {
    return firstRows.stream().map(cells -> CellText.at(cells, column)).toList();
  }

  /** Returns a column that was asked for and whose name recurs, or {@link #ABSENT}. */
  int repeated() {
    return used.stream().filter(c -> keys.lastIndexOf(keys.get(c)) != c).findFirst().orElse(ABSENT);
  }

  /** Returns the named columns that nobody has asked {@link #find} for. */
  IntStream unused() {
    return IntStream.range(0, width()).filter(c -> !used.get(c) && !keys.get(c).isEmpty());
  }

  private static String key(String name) {
    // A Turkish spreadsheet writes "id" in capitals with a dotted I.
    return PUNCTUATION.matcher(name.replace('\u0130', 'i').toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
