package org.metis.io.internal;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;

/** Text that fails on a line too long to hold in memory. */
final class BoundedLines extends Reader {
  private final Reader source;
  private final Path file;
  private final ReadOptions options;
  private long lineLength;

  BoundedLines(Reader source, Path file, ReadOptions options) {
    this.source = source;
    this.file = file;
    this.options = options;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = source.read(into, offset, length);
    for (int i = offset; i < offset + count; i++) {
      lineLength = into[i] == '\n' || into[i] == '\r' ? 0 : lineLength + 1;
    }
    if (lineLength > options.limit(Limit.VALUE_LENGTH)) {
      throw new InputException(
          file, "has a line whose length is " + InputFiles.beyond(Limit.VALUE_LENGTH, options));
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
