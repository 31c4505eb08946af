package org.metis.io.trips;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.metis.io.csv.ColumnName;
import org.metis.io.csv.Header;
import org.metis.io.csv.Word;
import org.metis.io.file.TableFormat.DateOrder;

/**
 * A column as the rules see it.
 *
 * @param values its first values, without the missing ones
 */
record Column(int index, String label, ColumnName name, List<String> values, Kind kind) {
  private static final int VALUES_JUDGED = 100;
  private static final Pattern MISSING = Pattern.compile("(?i)|nan?|n/a|#n/a|null|none|\\\\n|-");
  private static final Pattern NUMBER =
      Pattern.compile("[-+\u2212]?[\\d.,' \u00a0\u202f]+([eE][-+]?\\d+)?");

  /** What most of a column's values are, from the most to the least likely to be a departure. */
  enum Kind {
    DATE_AND_TIME,
    CLOCK,
    NUMBER,
    TEXT,
    DATE,
    EMPTY
  }

  static Column of(Header header, int index) {
    ColumnName name = ColumnName.of(header.name(index));
    List<String> values = header.sample(index).stream().filter(cell -> !isMissing(cell)).toList();
    Multiset<Kind> kinds = EnumMultiset.create(Kind.class);
    for (int i = 0; i < values.size(); i += 1 + values.size() / VALUES_JUDGED) {
      kinds.add(kindOf(values.get(i), name));
    }
    Kind usual =
        kinds.isEmpty()
            ? Kind.EMPTY
            : Collections.max(kinds.elementSet(), Comparator.comparingInt(kinds::count));
    boolean someHaveTimes = usual == Kind.DATE && kinds.contains(Kind.DATE_AND_TIME);
    return new Column(
        index, header.name(index), name, values, someHaveTimes ? Kind.DATE_AND_TIME : usual);
  }

  /** Tells whether a cell is empty, or says so as R, pandas and databases do. */
  static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.matcher(cell).matches();
  }

  boolean has(Word... any) {
    return name.has(any);
  }

  boolean holdsTimes() {
    return kind == Kind.DATE_AND_TIME || kind == Kind.CLOCK;
  }

  long distinctValues() {
    return values.stream().distinct().count();
  }

  private static Kind kindOf(String value, ColumnName name) {
    Moment time = Moment.parse(value, DateOrder.DMY, true);
    time = time != null ? time : Moment.parse(value, DateOrder.MDY, true);
    if (time == null) {
      return NUMBER.matcher(value).matches() ? Kind.NUMBER : Kind.TEXT;
    }
    if (!time.isDated()) {
      return Kind.CLOCK;
    }
    // Databases write a date as its midnight.
    boolean showsTime = time.seconds() > 0 || (name.has(Word.TIME) && value.contains(":"));
    return showsTime ? Kind.DATE_AND_TIME : Kind.DATE;
  }
}
