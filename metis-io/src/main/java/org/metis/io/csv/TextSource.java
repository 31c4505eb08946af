package org.metis.io.csv;

import com.google.common.base.Throwables;
import com.google.common.primitives.Ints;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;

/** A table as text, in any common encoding and with any common separator. */
final class TextSource implements Source {
  private static final int SAMPLE_CHARACTERS = 1 << 18;
  private static final int MOST_COLUMNS = 16_384;

  private final Path file;
  private final ReadOptions options;
  private final BufferedReader text;

  TextSource(Path file, ReadOptions options) throws IOException {
    this.file = file;
    this.options = options;
    text = InputFiles.text(file, options);
  }

  @Override
  public List<Grid> grids() throws IOException {
    String sample = sample();
    return Stream.of(',', ';', '\t', '|').<Grid>map(mark -> new Separated(mark, sample)).toList();
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** Returns the first whole lines, and leaves them unread. */
  private String sample() throws IOException {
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

  private final class Separated implements Grid {
    private final char separator;
    private final String sample;

    Separated(char separator, String sample) {
      this.separator = separator;
      this.sample = sample;
    }

    @Override
    public String sheet() {
      return "";
    }

    @Override
    public char separator() {
      return separator;
    }

    @Override
    public List<List<String>> firstRows() {
      List<List<String>> rows = new ArrayList<>();
      try {
        parser().ofCsvRecord(sample).stream()
            .limit(SAMPLE_ROWS)
            .forEach(record -> rows.add(record.getFields()));
        return rows;
      } catch (CsvParseException tooManyColumns) {
        return rows; // If the header is among these, the row is named when its turn comes.
      }
    }

    @Override
    public Rows rows() {
      int most = Ints.saturatedCast(options.limit(Limit.VALUE_LENGTH));
      CsvRecordHandler handler =
          CsvRecordHandler.builder()
              .maxFields(MOST_COLUMNS)
              .maxRecordSize(Integer.MAX_VALUE) // No field may be longer, even for a moment.
              .maxFieldSize(most)
              .maxRecordSize(most)
              .build();
      Iterator<CsvRecord> records = parser().maxBufferSize(most).build(handler, text).iterator();
      return row -> {
        try {
          return records.hasNext() ? records.next().getFields() : null;
        } catch (UncheckedIOException | CsvParseException e) {
          if (Throwables.getRootCause(e) instanceof InputException fromStream) {
            throw fromStream;
          }
          throw new InputException(
              file,
              "row " + row,
              "has more than %s columns, or a length ".formatted(MOST_COLUMNS)
                  + InputFiles.beyond(Limit.VALUE_LENGTH, options));
        }
      };
    }

    private CsvReader.CsvReaderBuilder parser() {
      return CsvReader.builder().fieldSeparator(separator).skipEmptyLines(false);
    }
  }
}
