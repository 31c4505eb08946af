package org.metis.io.csv;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metis.io.csv.Source.Grid;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;

/**
 * Where in a file its table lies, and which of the rows there hold no data.
 *
 * @param headerRow the number of the header's row, or of the row above the data
 */
record Layout(Grid grid, int headerRow, Header header) {
  private static final int MOST_TITLE_ROWS = 100;
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt):?");

  /**
   * Finds the first row that passes for a header. One of numbers alone passes only if the user
   * named columns by number, and is data.
   */
  static Layout find(
      Path file, List<Grid> grids, ReadOptions options, Predicate<Header> isHeader, String wanted)
      throws IOException {
    List<String> widest = List.of();
    for (Grid grid : grids) {
      List<List<String>> rows = grid.firstRows();
      List<List<String>> below = new ArrayList<>(rows);
      below.removeIf(Layout::isFiller);
      int passed = 0;
      for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
        List<String> cells = rows.get(i);
        if (isFiller(cells)) {
          continue;
        }
        passed++;
        List<List<String>> data = withoutTotal(below.subList(passed, below.size()));
        if (isHeader.test(new Header(cells, data))) {
          noteOtherSheets(file, grid, grids, options);
          return cells.stream().allMatch(Layout::isNumber)
              ? new Layout(
                  grid,
                  i,
                  new Header(numbers(cells.size()), below.subList(passed - 1, below.size())))
              : new Layout(grid, i + 1, new Header(cells, data));
        }
        widest = cells.size() > widest.size() ? cells : widest;
      }
    }
    String first = Ascii.truncate(String.join(", ", widest), 120, "...");
    throw new InputException(
        file, "has no header with %s; its first full row is '%s'".formatted(wanted, first));
  }

  /** Tells whether a row is empty, or only a rule, a comment or the fence of a code block. */
  static boolean isFiller(List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      String cell = CellText.trim(cells.get(column));
      boolean isRemark = cell.startsWith("```") || (cell.startsWith("#") && cells.size() == 1);
      if (!cell.isEmpty() && !cell.equals("-") && !isRemark) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a row, if it is the last, sums up the others. */
  static boolean isTotal(List<String> cells) {
    return cells.stream()
        .map(CellText::trim)
        .filter(c -> !c.isEmpty())
        .limit(1)
        .anyMatch(Layout::isTotal);
  }

  static boolean isTotal(String label) {
    return TOTAL.matcher(label).matches();
  }

  private static boolean isNumber(String cell) {
    return !Double.isNaN(NumberStyle.parseUngrouped(CellText.trim(cell)));
  }

  private static List<String> numbers(int width) {
    return IntStream.rangeClosed(1, width).mapToObj(String::valueOf).toList();
  }

  private static List<List<String>> withoutTotal(List<List<String>> rows) {
    int last = rows.size() - 1;
    return last >= 0 && isTotal(rows.get(last)) ? rows.subList(0, last) : rows;
  }

  private static void noteOtherSheets(Path file, Grid read, List<Grid> all, ReadOptions options) {
    List<String> others =
        all.stream().map(Grid::sheet).filter(s -> !s.equals(read.sheet())).toList();
    if (!others.isEmpty()) {
      String note = "Of %s, sheet '%s' is read and not %.200s; --sheet names another.";
      options.notes().accept(note.formatted(file, read.sheet(), String.join(", ", others)));
    }
  }
}
