package org.metis.io.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A table's column names, matched whatever their case, spaces and punctuation. */
public final class Header {
  /** The index of a column that the table does not have. */
  public static final int ABSENT = -1;

  /** Only the units that we assume may be dropped: "depart (min)" must not pass for seconds. */
  private static final Pattern NOISE =
      Pattern.compile("[(\\[](s|sec|seconds|deg|degrees|wgs ?84|h+:mm(:ss)?)[)\\]]|[^\\p{L}\\d]");

  private final List<String> names;
  private final List<String> keys;
  private final BitSet used = new BitSet();

  Header(List<String> cells) {
    names = cells.stream().map(CellText::trim).toList();
    keys = names.stream().map(Header::key).toList();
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

  /** Tells whether there is a column with one of these names. */
  public boolean has(String... wanted) {
    return List.of(wanted).stream().map(Header::key).anyMatch(keys::contains);
  }

  int width() {
    return names.size();
  }

  String name(int column) {
    return names.get(column);
  }

  /** Returns a column that was asked for and whose name recurs, or {@link #ABSENT}. */
  int repeated() {
    return used.stream().filter(c -> keys.lastIndexOf(keys.get(c)) != c).findFirst().orElse(ABSENT);
  }

  /** Returns the names of the columns that nobody has asked for. */
  List<String> unused() {
    List<String> unused = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      if (!used.get(column) && !keys.get(column).isEmpty()) {
        unused.add(names.get(column));
      }
    }
    return unused;
  }

  private static String key(String name) {
    // A Turkish spreadsheet writes "id" in capitals with a dotted I.
    String lower = name.replace('\u0130', 'i').toLowerCase(Locale.ROOT);
    return NOISE.matcher(lower).replaceAll("");
  }
}
