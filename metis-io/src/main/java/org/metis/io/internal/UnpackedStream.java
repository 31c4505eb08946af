package org.metis.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;

/**
 * A file's bytes, unpacked if they are gzip, bzip2 or a zip of one file, with every failure put in
 * the user's words.
 */
final class UnpackedStream extends BlockStream {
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
    // Counting what has been consumed stops a bomb at its start and not at its end.
    var stored = new CountingInputStream(Files.newInputStream(file));
    var raw = new BufferedInputStream(stored);
    try {
      String magic = new String(InputFiles.peek(raw, 6), ISO_8859_1);
      List<ZipEntry> entries = magic.startsWith("PK\3\4") ? InputFiles.zipped(file) : List.of();
      if (entries.size() == 1) {
        raw.close();
        long size = Files.size(file);
        return new UnpackedStream(unzip(file, entries.get(0)), () -> size, file, options);
      }
      InputStream source = raw;
      if (magic.startsWith("\u001f\u008b")) {
        source = new GZIPInputStream(raw, BUFFER_BYTES);
      } else if (magic.startsWith("BZh") && magic.endsWith("1A")) {
        source = Bzip2.open(raw);
      }
      return new UnpackedStream(source, stored::getCount, file, options);
    } catch (IOException e) {
      raw.close();
      throw e instanceof InputException ? e : unreadable(file, e);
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

  private static InputStream unzip(Path file, ZipEntry entry) throws IOException {
    var zip = new ZipFile(file.toFile(), ISO_8859_1);
    return new BufferedInputStream(zip.getInputStream(entry)) {
      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }

  private static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        file,
        cause instanceof EOFException
                || String.valueOf(cause.getMessage()).matches(".* (end|END) .*")
            ? "is cut off: its packed data ends early; copy or make it again"
            : "is damaged or cannot be read: " + cause.getMessage());
  }

  /** Stands apart so that the library's jars are opened only for a file that needs them. */
  private static final class Bzip2 {
    private Bzip2() {}

    static InputStream open(InputStream raw) throws IOException {
      // Parallel packers write many streams, one after the other.
      return new BZip2CompressorInputStream(raw, /* decompressConcatenated= */ true);
    }
  }
}
