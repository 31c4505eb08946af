package org.metis.io.tntp;

import com.google.common.base.Splitter;
import java.util.List;
import org.metis.graph.BprCurve;
import org.metis.io.file.InputException;
import org.metis.io.planning.Survey;

/**
 * A row of a network file, in the file's units.
 *
 * @param time infinite where the file gives none
 */
record Link(String from, String to, double capacity, double length, double time, BprCurve curve)
    implements Survey.Span {
  private static final int COLUMNS = 7;
  private static final int TIME_COLUMN = 4;
  private static final Splitter CELLS = Splitter.on('\t').trimResults().limit(COLUMNS + 1);

  static Link read(TntpLines lines) throws InputException {
    List<String> words = CELLS.splitToList(lines.line());
    // Only tabs can show an empty cell; elsewhere files mix them with spaces.
    boolean timeIsEmpty =
        words.size() > COLUMNS
            && words.indexOf("") == TIME_COLUMN
            && words.subList(0, COLUMNS).lastIndexOf("") == TIME_COLUMN;
    if (!timeIsEmpty) {
      words = TntpLines.WORDS.limit(COLUMNS + 1).splitToList(lines.line());
    }
    if (words.size() < COLUMNS) {
      throw lines.error(
          "a link needs from, to, capacity, length, time, B and power, but there are %s values"
              .formatted(words.size()));
    }
    String time = words.get(TIME_COLUMN);
    return new Link(
        lines.node(words.get(0)),
        lines.node(words.get(1)),
        amount(lines, words.get(2), "the capacity"),
        amount(lines, words.get(3), "the length"),
        time.isEmpty() || time.equalsIgnoreCase("inf")
            ? Double.POSITIVE_INFINITY
            : amount(lines, time, "the free-flow time"),
        new BprCurve(amount(lines, words.get(5), "B"), amount(lines, words.get(6), "the power")));
  }

  boolean hasTime() {
    return Double.isFinite(time);
  }

  private static double amount(TntpLines lines, String word, String name) throws InputException {
    double value = lines.number(word, name);
    if (value < 0 || value > 1e100) {
      throw lines.error(name + " must be 0 to 1e100, but is " + value);
    }
    return value;
  }
}
