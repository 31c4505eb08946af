package org.metis.io.csv;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Throwables;
import com.google.common.primitives.Ints;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;

/**
 * Walks the rows of a table as people save them: in any common encoding, with any common separator
 * and decimal mark, below a title, and with empty rows. Rows are numbered as a spreadsheet does.
 */
public final class Table implements Closeable {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int SAMPLE_CHARACTERS = 1 << 18;
  private static final int MOST_TITLE_ROWS = 100;
  private static final int MOST_COLUMNS = 16_384;

  private final Path file;
  private final ReadOptions options;
  private final BufferedReader text;
  private final Layout layout;
  private final NumberStyle numbers;
  private final Iterator<CsvRecord> records;
  private List<String> cells = List.of();
  private int row;

  /** Where the header is, and the first rows below it. */
  private record Layout(char separator, int row, Header header, List<List<String>> sample) {}

  private Table(Path file, ReadOptions options, BufferedReader text, Layout layout) {
    this.file = file;
    this.options = options;
    this.text = text;
    this.layout = layout;
    numbers = new NumberStyle(layout.separator);
    int most = Ints.saturatedCast(options.limit(Limit.VALUE_LENGTH));
    CsvRecordHandler handler =
        CsvRecordHandler.builder()
            .maxFields(MOST_COLUMNS)
            .maxRecordSize(Integer.MAX_VALUE) // No field may be longer, even for a moment.
            .maxFieldSize(most)
            .maxRecordSize(most)
            .build();
    records = parser(layout.separator).maxBufferSize(most).build(handler, text).iterator();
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
    BufferedReader text = InputFiles.text(file, options);
    try {
      return new Table(file, options, text, layout(file, sample(text), isHeader, expected));
    } catch (IOException e) {
      text.close();
      throw e;
    }
  }

  public Header header() {
    return layout.header;
  }

  /** Finds a column as {@link Header#find} does, and learns the decimal mark from it. */
  public int findNumbers(String... names) {
    int column = header().find(names);
    sample(column).forEach(numbers::observe);
    return column;
  }

  /** Moves to the next row that is not empty, and tells whether there is one. */
  public boolean next() throws InputException {
    if (row == 0 && header().repeated() != Header.ABSENT) {
      throw new InputException(
          file,
          "row " + layout.row,
          "two columns are named '%s'; rename one".formatted(header().name(header().repeated())));
    }
    try {
      while (records.hasNext()) {
        cells = records.next().getFields();
        if (++row > layout.row && !isBlank(cells)) {
          checkShape();
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException | CsvParseException e) {
      if (Throwables.getRootCause(e) instanceof InputException fromStream) {
        throw fromStream;
      }
      throw new InputException(
          file,
          "row " + (row + 1),
          "has more than %s columns, or a length ".formatted(MOST_COLUMNS)
              + InputFiles.beyond(Limit.VALUE_LENGTH, options));
    }
  }

  /** Returns a cell of this row, which is empty if the table has no such column. */
  public String text(int column) {
    return cell(cells, column);
  }

  /** Returns an id. Tools that take ids for numbers write 7 as 7.0, which is undone if need be. */
  public String id(int column, Predicate<String> known) {
    String id = text(column);
    String whole = id.endsWith(".0") ? id.substring(0, id.length() - 2) : id;
    return !known.test(id) && known.test(whole) ? whole : id;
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
          column, "could have decimals or thousands; save numbers without thousands separators");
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
    return new InputException(file, place(column), problem);
  }

  /** Returns an error about this row. */
  public InputException error(String problem) {
    return new InputException(file, "row " + row, problem);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  Path file() {
    return file;
  }

  int row() {
    return row;
  }

  String place(int column) {
    return "row " + row + ", column " + header().name(column);
  }

  /** Returns a column's cells in the first rows, for what must be decided before reading them. */
  List<String> sample(int column) {
    return layout.sample.stream().map(early -> cell(early, column)).toList();
  }

  private void checkShape() throws InputException {
    int width = header().width();
    if (cells.size() > width && !isBlank(cells.subList(width, cells.size()))) {
      throw error(
          "has %s cells under %s column names; put quotes round values that contain '%s'"
              .formatted(cells.size(), width, layout.separator));
    }
    for (int column = 0; column < Math.min(width, cells.size()); column++) {
      String cell = cells.get(column);
      int lineEnd = cell.indexOf('\n');
      if (lineEnd >= 0
          && CharMatcher.is(layout.separator).countIn(cell.substring(lineEnd)) >= width - 1) {
        throw error(column, "opens a quote that swallows the next row; close or remove it");
      }
    }
  }

  private static String cell(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? CellText.unguard(cells.get(column)) : "";
  }

  private static boolean isBlank(List<String> cells) {
    return cells.stream().allMatch(cell -> CellText.trim(cell).isEmpty());
  }

  private static CsvReader.CsvReaderBuilder parser(char separator) {
    return CsvReader.builder().fieldSeparator(separator).skipEmptyLines(false);
  }

  /** Returns the first whole lines, and leaves them unread. */
  private static String sample(BufferedReader text) throws IOException {
    char[] letters = new char[SAMPLE_CHARACTERS];
    text.mark(letters.length + 1);
    int count = 0;
    for (int read = 0; read >= 0 && count < letters.length; ) {
      read = text.read(letters, count, letters.length - count);
      count += Math.max(0, read);
    }
    text.reset();
    String sample = new String(letters, 0, count);
    int lineEnd = Math.max(sample.lastIndexOf('\n'), sample.lastIndexOf('\r'));
    return count < letters.length || lineEnd < 0 ? sample : sample.substring(0, lineEnd);
  }

  private static Layout layout(Path file, String sample, Predicate<Header> isHeader, String wanted)
      throws InputException {
    List<String> widest = List.of();
    for (char separator : SEPARATORS) {
      List<List<String>> rows = rows(sample, separator);
      for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
        if (isHeader.test(new Header(rows.get(i)))) {
          var header = new Header(rows.get(i));
          return new Layout(separator, i + 1, header, rows.subList(i + 1, rows.size()));
        }
        widest = rows.get(i).size() > widest.size() ? rows.get(i) : widest;
      }
    }
    throw new InputException(
        file,
        "has no header with %s; its first full row is '%s'"
            .formatted(wanted, Ascii.truncate(String.join(", ", widest), 120, "...")));
  }

  private static List<List<String>> rows(String sample, char separator) {
    List<List<String>> rows = new ArrayList<>();
    try {
      parser(separator).ofCsvRecord(sample).forEach(record -> rows.add(record.getFields()));
      return rows;
    } catch (CsvParseException tooManyColumns) {
      return rows; // If the header is among these, the row is named when its turn comes.
    }
  }
}
