package org.metis.io.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import com.google.common.io.ByteStreams;
import com.google.common.math.LongMath;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.InputFiles;

/** The sheets of an {@code .xlsx} workbook, with each cell as the text that a CSV would hold. */
final class WorkbookSource implements Source {

  private static final int MOST_ROWS = 1 << 20;

  /** What in a cell's format is quoted, escaped, a colour or a locale, and so shows no time. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|general");

  private final Path file;
  private final ReadOptions options;
  private final ReadableWorkbook workbook;

  WorkbookSource(Path file, ReadOptions options) throws IOException {
    this.file = file;
    this.options = options;
    checkExpansion(file, options);
    try {
      var withFormats =
          new ReadingOptions(/* withCellFormat= */ true, /* cellInErrorIfParseError= */ true);
      workbook = new ReadableWorkbook(file.toFile(), withFormats);
    } catch (IOException | RuntimeException e) { // The library throws many kinds.
      throw damaged(file);
    }
  }

  /** Returns the sheet that the user named, or else the visible ones. */
  @Override
  public List<Grid> grids() throws InputException {
    String wanted = options.tableFormat().sheet().orElse(null);
    List<Grid> grids =
        workbook
            .getSheets()
            .filter(
                sheet ->
                    wanted == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : wanted.equalsIgnoreCase(sheet.getName()))
            .<Grid>map(SheetGrid::new)
            .toList();
    if (grids.isEmpty()) {
      throw new InputException(
          file,
          "has no %s; give --sheet one of %.200s"
              .formatted(
                  wanted == null ? "visible sheet" : "sheet '" + wanted + "'",
                  workbook.getSheets().map(Sheet::getName).toList()));
    }
    return grids;
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  /** The sizes that an archive declares may be false, so its parts are unpacked once to count. */
  private static void checkExpansion(Path file, ReadOptions options) throws IOException {
    long room = LongMath.saturatedMultiply(Files.size(file), options.limit(Limit.EXPANSION));
    try (var zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      for (ZipEntry part : zip.stream().toList()) {
        try (InputStream in = zip.getInputStream(part)) {
          room -= ByteStreams.exhaust(ByteStreams.limit(in, room));
        }
      }
    } catch (IOException e) {
      throw damaged(file);
    }
    if (room == 0) {
      throw new InputException(
          file,
          "unpacks to a multiple of its size that is "
              + InputFiles.beyond(Limit.EXPANSION, options));
    }
  }

  private static InputException damaged(Path file) {
    return new InputException(file, "is a damaged workbook; save it again, or the sheet as CSV");
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || !(cell.getValue() instanceof BigDecimal number)) {
      return cell == null
          ? ""
          : Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    }
    String format = Objects.toString(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT);
    String shown = LITERALS.matcher(format).replaceAll("");
    double value = number.doubleValue();
    boolean hasDate = shown.contains("d") || shown.contains("y");
    if (!(hasDate || shown.contains("h") || shown.contains("s")) || value < 0 || value > 1e6) {
      return Decimals.format(value);
    }
    Duration time = Duration.ofMillis(Math.round(value * 86_400_000));
    // A cell may hide its date, but no trip leaves so many days after midnight.
    boolean isDated = hasDate ? time.toDays() > 0 : time.toDays() > 366;
    LocalDate dayZero =
        workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%02d.%03d",
        isDated ? dayZero.plusDays(time.toDays()) + " " : "",
        isDated ? time.toHoursPart() : time.toHours(),
        time.toMinutesPart(),
        time.toSecondsPart(),
        time.toMillisPart());
  }

  private final class SheetGrid implements Grid {
    private final Sheet sheet;

    SheetGrid(Sheet sheet) {
      this.sheet = sheet;
    }

    @Override
    public String sheet() {
      return sheet.getName();
    }

    @Override
    public char separator() {
      return ',';
    }

    @Override
    public List<List<String>> firstRows() throws IOException {
      List<List<String>> first = new ArrayList<>();
      Rows rows = rows();
      for (List<String> cells = rows.next(1);
          cells != null && first.size() < SAMPLE_ROWS;
          cells = rows.next(first.size() + 1)) {
        first.add(cells);
      }
      return first;
    }

    @Override
    public Rows rows() throws InputException {
      PeekingIterator<Row> stored;
      try {
        stored = Iterators.peekingIterator(sheet.openStream().iterator());
      } catch (IOException | RuntimeException e) {
        throw damaged(file);
      }
      return row -> {
        try {
          if (!stored.hasNext()) {
            return null;
          }
          Row next = requireNonNull(stored.peek());
          if (next.getRowNum() > row && row < MOST_ROWS) {
            return List.of(); // Empty rows are not stored.
          }
          stored.next();
          return next.stream().map(cell -> text(cell)).toList();
        } catch (RuntimeException e) {
          throw damaged(file);
        }
      };
    }
  }
}
