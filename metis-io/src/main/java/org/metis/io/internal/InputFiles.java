package org.metis.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;

/** The one place where input is opened. Packing and encodings go by content, never by name. */
public final class InputFiles {
  private static final int HEAD_BYTES = 8192;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private InputFiles() {}

  /** Opens a file's bytes, buffered and unpacked. Reading fails only by InputException. */
  public static InputStream open(Path file, ReadOptions options) throws IOException {
    checkReadable(file);
    var in = new BufferedInputStream(UnpackedStream.open(file, options));
    try {
      if (peek(in, 1).length == 0) {
        throw new InputException(file, "is empty");
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /**
   * Opens text in UTF-8 or UTF-16, less its byte-order mark. Other text is taken as Windows-1252,
   * with a note. Reading fails on a line beyond {@link Limit#VALUE_LENGTH}.
   */
  public static BufferedReader text(Path file, ReadOptions options) throws IOException {
    return new BufferedReader(new BoundedLines(unboundedText(file, options), file, options));
  }

  /** Opens text as {@link #text} does, for a parser that has limits of its own and no lines. */
  public static BufferedReader unboundedText(Path file, ReadOptions options) throws IOException {
    Charset charset = charsetOf(file, options);
    var reader = new BufferedReader(new InputStreamReader(open(file, options), charset));
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }

  /** Returns the first few thousand characters, less leading space, to tell formats apart. */
  public static String head(Path file, ReadOptions options) throws IOException {
    try (InputStream in = open(file, options)) {
      byte[] bytes = in.readNBytes(HEAD_BYTES);
      String head = new String(bytes, unicodeForm(bytes));
      return head.substring(head.charAt(0) == BYTE_ORDER_MARK ? 1 : 0).stripLeading();
    }
  }

  /** Returns the files in a zip archive, less the folders and what macOS adds. */
  public static List<ZipEntry> zipped(Path file) throws IOException {
    try (var zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      return zip.stream()
          .filter(entry -> !entry.getName().matches("__MACOSX/.*|.*\\.DS_Store|.*/"))
          .map(ZipEntry.class::cast)
          .toList();
    } catch (ZipException | EOFException e) {
      throw new InputException(
          file,
          "is a cut-off or damaged archive or workbook; copy it again, or save the sheet as CSV");
    }
  }

  /** Returns the end of a message about an exceeded limit, which says how to raise it. */
  public static String beyond(Limit limit, ReadOptions options) {
    return "over the limit of %s; if that is meant, raise it with --limit %s=N"
        .formatted(options.limit(limit), limit);
  }

  /** Fails as {@link #open} would for a bad path, so that a caller can check before long work. */
  public static void checkReadable(Path file) throws InputException {
    if (!Files.exists(file)) {
      throw new InputException(file, "there is no such file");
    }
    if (Files.isDirectory(file)) {
      throw new InputException(file, "is a folder; name a file in it");
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(file, "is a pipe or a device; save its content to a file first");
    }
    if (!Files.isReadable(file)) {
      throw new InputException(file, "cannot be read: permission denied");
    }
  }

  private static Charset charsetOf(Path file, ReadOptions options) throws IOException {
    try (InputStream in = open(file, options)) {
      Charset form = unicodeForm(peek(in, 2));
      if (form.equals(UTF_8)) {
        new InputStreamReader(in, UTF_8.newDecoder()).transferTo(Writer.nullWriter());
      }
      return form;
    } catch (CharacterCodingException e) {
      options.notes().accept(file + " is not UTF-8, so it was read as Windows-1252 (Latin-1).");
      return Charset.forName("windows-1252");
    }
  }

  /** Our formats begin with an ASCII character, so unmarked UTF-16 shows by its zero byte. */
  private static Charset unicodeForm(byte[] head) {
    if (head.length < 2) {
      return UTF_8;
    }
    if (head[0] == 0 || (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF)) {
      return UTF_16BE;
    }
    return head[1] == 0 || (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) ? UTF_16LE : UTF_8;
  }

  static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return bytes;
  }
}
