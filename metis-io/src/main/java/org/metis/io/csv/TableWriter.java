package org.metis.io.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.io.file.WholeFile;
import org.metis.io.internal.Feed;
import org.metis.io.table.Column;

/** Writes CSV in UTF-8, with commas and decimal points. */
public final class TableWriter {
  /** Spreadsheets in many countries split at these too. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteNonEmpty(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
      };

  private TableWriter() {}

  public static <T> void write(Path file, List<Column<T>> columns, List<T> rows)
      throws IOException {
    write(file, columns, Feed.of(rows));
  }

  public static <T> void write(Path file, List<Column<T>> columns, Feed<T> rows)
      throws IOException {
    WholeFile.write(
        file,
        out -> {
          try (CsvWriter csv =
              CsvWriter.builder()
                  .lineDelimiter(LineDelimiter.LF)
                  .quoteStrategy(OTHER_SEPARATORS)
                  .build(out)) {
            writeRecord(csv, columns.stream().map(Column::name).toArray(String[]::new));
            String[] cells = new String[columns.size()];
            rows.into(
                row -> {
                  for (int i = 0; i < cells.length; i++) {
                    cells[i] = text(columns.get(i).value().apply(row));
                  }
                  writeRecord(csv, cells);
                });
          }
        });
  }

  private static void writeRecord(CsvWriter csv, String[] cells) throws IOException {
    try {
      csv.writeRecord(cells);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    if (value instanceof List<?> ids) {
      return CellText.guard(CellText.join(ids));
    }
    return value == null ? "" : CellText.guard(value.toString());
  }
}
