package org.metis.io.internal;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.zip.GZIPInputStream;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;

/** A file's bytes, unpacked if they are gzip, with every failure put in the user's words. */
final class UnpackedStream extends BlockStream {
  private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b};
  private static final int BUFFER_BYTES = 1 << 16;

  /** A file this small is harmless however well it packs. */
  private static final int SMALL_BYTES = 4096;

  private final Path file;
  private final ReadOptions options;
  private final LongSupplier storedBytes;
  private long givenBytes;

  private UnpackedStream(
      InputStream source, LongSupplier storedBytes, Path file, ReadOptions options) {
    super(source);
    this.storedBytes = storedBytes;
    this.file = file;
    this.options = options;
  }

  static InputStream open(Path file, ReadOptions options) throws IOException {
    var raw = new BufferedInputStream(Files.newInputStream(file));
    try {
      if (!Arrays.equals(InputFiles.peek(raw, GZIP_MAGIC.length), GZIP_MAGIC)) {
        return new UnpackedStream(raw, () -> Long.MAX_VALUE, file, options);
      }
      var gzip = new CountedGzip(raw);
      return new UnpackedStream(gzip, () -> gzip.storedBytes, file, options);
    } catch (IOException e) {
      raw.close();
      throw unreadable(file, e);
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws InputException {
    int count;
    try {
      count = source.read(into, offset, length);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    givenBytes += Math.max(0, count);
    long times = givenBytes / Math.max(SMALL_BYTES, storedBytes.getAsLong());
    if (times > options.limit(Limit.EXPANSION)) {
      throw new InputException(
          file,
          "unpacks to a multiple of its size that is "
              + InputFiles.beyond(Limit.EXPANSION, options));
    }
    return count;
  }

  private static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        file,
        cause instanceof EOFException
            ? "is cut off: its gzip data ends early; copy or make it again"
            : "is damaged or cannot be read: " + cause.getMessage());
  }

  /** Counts what it has consumed, so that a bomb is stopped at its start and not at its end. */
  private static final class CountedGzip extends GZIPInputStream {
    long storedBytes;

    CountedGzip(InputStream raw) throws IOException {
      super(raw, BUFFER_BYTES);
    }

    @Override
    protected void fill() throws IOException {
      super.fill();
      storedBytes += len;
    }
  }
}
