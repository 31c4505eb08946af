package org.metis.io.csv;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
  private static final String PLAIN_UNITS = "|-|s|sec|hh:mm(:ss)?|deg|\u00b0|%|\\$|trips|veh(/h)?";
  private static final String TELLING_UNITS = "h|min|m|km|mi|ft|m/s|km/h|mph";
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt):?");

  /** Finds the first row that passes for a header. */
  static Layout find(
      Path file, List<Grid> grids, ReadOptions options, Predicate<Header> isHeader, String wanted)
      throws IOException {
    List<String> widest = List.of();
    for (Grid grid : grids) {
      List<List<String>> rows = grid.firstRows();
      int[] filled = IntStream.range(0, rows.size()).filter(i -> !isFiller(rows.get(i))).toArray();
      List<List<String>> data = withoutTotal(Arrays.stream(filled).mapToObj(rows::get).toList());
      for (int i = 0; i < Math.min(data.size(), MOST_TITLE_ROWS); i++) {
        List<String> cells = data.get(i);
        List<List<String>> below = data.subList(i + 1, data.size());
        if (!isTitle(cells, below) && isHeader.test(new Header(cells, below))) {
          noteOtherSheets(file, grid, grids, options);
          if (cells.stream().allMatch(Layout::isNumber)) {
            // Such a row passes only if the user named columns by their numbers, and so is data.
            return new Layout(
                grid, filled[i], new Header(numbers(cells.size()), data.subList(i, data.size())));
          }
          return below.size() > 1 && isUnits(below.get(0))
              ? new Layout(
                  grid,
                  filled[i + 1] + 1,
                  new Header(withUnits(cells, below.get(0)), below.subList(1, below.size())))
              : new Layout(grid, filled[i] + 1, new Header(cells, below));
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

  /** A row such as "From 1 May, to 31 May" fills far fewer cells than the rows of data do. */
  private static boolean isTitle(List<String> cells, List<List<String>> below) {
    return !below.isEmpty() && 2 * countFilled(cells) <= countFilled(below.get(below.size() / 2));
  }

  private static long countFilled(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }

  private static boolean isUnits(List<String> cells) {
    return cells.stream()
        .map(Layout::bare)
        .allMatch(cell -> cell.matches(PLAIN_UNITS + "|" + TELLING_UNITS));
  }

  /** Adds a unit to its column's name where it could differ from what we would assume. */
  private static List<String> withUnits(List<String> names, List<String> units) {
    return IntStream.range(0, names.size())
        .mapToObj(
            column -> {
              String name = names.get(column);
              String unit = bare(CellText.at(units, column));
              return unit.matches(TELLING_UNITS)
                      && !ColumnName.of(name).spells(unit)
                      && !name.endsWith(unit.replace('/', '_'))
                  ? name + " (" + unit + ")"
                  : name;
            })
        .toList();
  }

  private static String bare(String unit) {
    return CharMatcher.anyOf("()[] ").trimFrom(unit).toLowerCase(Locale.ROOT);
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
