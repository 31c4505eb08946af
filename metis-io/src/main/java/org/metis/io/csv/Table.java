package org.metis.io.csv;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.ForeignFormats;

/**
 * Walks the rows of a table as people save them: as text or a workbook, with either decimal mark,
 * below a title, with empty rows, and above a total. Rows are numbered as a spreadsheet does.
 */
public final class Table implements Closeable {
  private final Path file;
  private final ReadOptions options;
  private final Source source;
  private final Layout layout;
  private final Source.Rows rows;
  private final NumberStyle numbers;
  private final BitSet filled = new BitSet();
  private List<String> cells = List.of();
  private int row;

  /** The next row with data is read early, to know which is the last. */
  private @Nullable List<String> ahead;

  private int rowAhead;

  private Table(Path file, ReadOptions options, Source source, Layout layout) throws IOException {
    this.file = file;
    this.options = options;
    this.source = source;
    this.layout = layout;
    rows = layout.grid().rows();
    numbers = new NumberStyle(layout.grid().separator(), options.tableFormat());
  }

  /**
   * Opens a table above its first row of data.
   *
   * @param isHeader tells the header from a title
   * @param expected names the columns that it looks for, for the message if there is none
   */
  public static Table open(
      Path file, ReadOptions options, Predicate<Header> isHeader, String expected)
      throws IOException {
    boolean isWorkbook = ForeignFormats.checkedHead(file, options).startsWith("PK\3\4");
    Source source = isWorkbook ? new WorkbookSource(file, options) : new TextSource(file, options);
    try {
      Layout layout = Layout.find(file, source.grids(), options, isHeader, expected);
      return new Table(file, options, source, layout);
    } catch (IOException e) {
      source.close();
      throw e;
    }
  }

  /** Tells whether a row's or a column's label says that it sums up the others. */
  public static boolean isTotal(String label) {
    return Layout.isTotal(label);
  }

  public Path file() {
    return file;
  }

  public Header header() {
    return layout.header();
  }

  public int row() {
    return row;
  }

  /** Finds a column as {@link Header#find} does, and learns the decimal mark from it. */
  public int findNumbers(String... names) {
    int column = header().find(names);
    learnNumbers(column);
    return column;
  }

  /** Learns the decimal mark from the first cells of a column of numbers. */
  public void learnNumbers(int column) {
    header().sample(column).forEach(numbers::observe);
  }

  /** Returns the names of the columns that nobody asked for, and that had a value in some row. */
  public List<String> unread() {
    return header().unused().filter(filled::get).mapToObj(header()::name).toList();
  }

  /** Moves to the next row with data, which must fit the header, and tells whether there is one. */
  public boolean next() throws IOException {
    boolean found = nextOfAnyWidth();
    if (found) {
      checkWidth();
    }
    return found;
  }

  /** Moves on as {@link #next} does, for a caller that goes on after a row that is too wide. */
  public boolean nextOfAnyWidth() throws IOException {
    if (rowAhead == 0) {
      checkNames();
      readAhead();
    }
    if (ahead == null) {
      return false;
    }
    cells = ahead;
    row = rowAhead;
    readAhead();
    checkQuotes();
    if (ahead == null && Layout.isTotal(cells)) {
      options.notes().accept("Row %s of %s is a total, and is left out.".formatted(row, file));
      return false;
    }
    for (int c = filled.nextClearBit(0); c < cells.size(); c = filled.nextClearBit(c + 1)) {
      filled.set(c, !cells.get(c).isBlank());
    }
    return true;
  }

  /** Fails if this row has values beyond the header's last column. */
  public void checkWidth() throws InputException {
    int width = header().width();
    if (cells.size() > width && !Layout.isFiller(cells.subList(width, cells.size()))) {
      throw error(
          "has %s cells under %s column names; put quotes round values that contain '%s'"
              .formatted(cells.size(), width, layout.grid().separator()));
    }
  }

  /** Returns a cell of this row, which is empty if the table has no such column. */
  public String text(int column) {
    return CellText.at(cells, column);
  }

  /** Returns an id, in the spelling that is known if it is a whole number. */
  public String id(int column, Predicate<String> known) {
    return column == Header.ABSENT ? "" : Decimals.respelled(text(column), known);
  }

  /** Returns a cell that must not be empty. */
  public String required(int column) throws InputException {
    String cell = text(column);
    if (cell.isEmpty()) {
      throw error(column, "is empty; fill it in, or delete the row");
    }
    return cell;
  }

  /** Returns a cell's number, or NaN if it is empty or says "NaN". */
  public double number(int column) throws InputException {
    String cell = text(column);
    if (cell.isEmpty() || cell.equalsIgnoreCase("nan")) {
      return Double.NaN;
    }
    if (numbers.isAmbiguous(cell)) {
      throw invalid(
          column,
          "could have decimals or thousands; say which with --decimal-mark . or --decimal-mark ,");
    }
    double value = numbers.parse(cell);
    if (Double.isNaN(value)) {
      throw invalid(column, "is not a number, such as 12.5");
    }
    return value;
  }

  /** Returns a cell's number, which must be there. */
  public double requiredNumber(int column) throws InputException {
    required(column);
    double value = number(column);
    if (Double.isNaN(value)) {
      throw invalid(column, "is not a number, such as 12.5");
    }
    return value;
  }

  /** Returns an error about a cell, whose sentence begins with its value. */
  public InputException invalid(int column, String problem) {
    return error(column, "'" + Ascii.truncate(text(column), 60, "...") + "' " + problem);
  }

  /** Returns an error about a cell. */
  public InputException error(int column, String problem) {
    return new InputException(file, "row " + row + ", column " + header().name(column), problem);
  }

  /** Returns an error about this row. */
  public InputException error(String problem) {
    return new InputException(file, "row " + row, problem);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private void readAhead() throws IOException {
    do {
      ahead = rows.next(++rowAhead);
    } while (ahead != null
        && (rowAhead <= layout.headerRow() || Layout.isFiller(ahead) || repeatsHeader(ahead)));
  }

  /** Files that were joined end to end have their header more than once. */
  private boolean repeatsHeader(List<String> other) {
    return other.size() == header().width()
        && CellText.at(other, 0).equals(header().name(0))
        && !header().name(0).equals("1")
        && IntStream.range(1, other.size())
            .allMatch(c -> CellText.at(other, c).equals(header().name(c)));
  }

  private void checkNames() throws InputException {
    int repeated = header().repeated();
    if (repeated != Header.ABSENT) {
      throw new InputException(
          file,
          "row " + layout.headerRow(),
          "two columns are named '%s'; rename one".formatted(header().name(repeated)));
    }
  }

  /** A cell may run over lines. But if its lines look like rows, a quote was left open. */
  private void checkQuotes() throws InputException {
    boolean isText = layout.grid().sheet().isEmpty();
    for (int column = 0; isText && column < Math.min(header().width(), cells.size()); column++) {
      String cell = cells.get(column);
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) && holdsTwoRows()) {
        throw error(column, "opens a quote that swallows the next row; close or remove it");
      }
    }
  }

  private boolean holdsTwoRows() {
    char separator = layout.grid().separator();
    List<List<String>> lines =
        String.join(String.valueOf(separator), cells)
            .lines()
            .filter(line -> !line.isBlank())
            .limit(2)
            .map(Splitter.on(separator).trimResults()::splitToList)
            .toList();
    int width = header().width();
    if (lines.size() < 2 || lines.get(1).size() < width) {
      return false;
    }
    long unlike =
        IntStream.range(0, Math.min(width, lines.get(0).size()))
            .filter(c -> isNumeric(lines.get(0).get(c)) != isNumeric(lines.get(1).get(c)))
            .count();
    return cells.size() < width || (lines.get(0).size() >= width && unlike <= width / 4);
  }

  private static boolean isNumeric(String cell) {
    return cell.matches("-?\\d.*");
  }
}
