package org.metis.io.file;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/**
 * Writes a file whole or not at all, so that a failure or a kill leaves an earlier one as it was.
 */
public final class WholeFile {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Set<Path> STANDARD_OUTPUT =
      Set.of(Path.of("/dev/stdout"), Path.of("/dev/fd/1"), Path.of("/proc/self/fd/1"));

  private WholeFile() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the bytes to a buffered stream, which it may close. */
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes beside the file, then moves the result into place. A name that ends in {@code .gz} is
   * compressed. A link is followed. A device, a pipe and standard output are written to directly.
   *
   * @throws IOException with a message of one line that names the file
   */
  public static void write(Path file, Content content) throws IOException {
    checkWritable(file);
    try {
      if (isStandardOutput(file)) {
        fill(standardOutput(), file, content);
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        fill(Files.newOutputStream(file), file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, file, content);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new IOException(file + ": cannot be written: " + cause, e);
    }
  }

  /** Fails as {@link #write} would for a bad path, so that a caller can check before long work. */
  public static void checkWritable(Path file) throws InputException {
    if (isStandardOutput(file)) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InputException(file, "is a folder; name a file to write");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(file, "cannot be written: create the folder " + folder + " first");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new InputException(file, "cannot be written: permission denied");
    }
  }

  /** Returns whether the path names this process's standard output, as {@code /dev/stdout} does. */
  public static boolean isStandardOutput(Path file) {
    return STANDARD_OUTPUT.contains(file);
  }

  /** Opening it by name would overwrite a file that the shell appends to. */
  private static OutputStream standardOutput() {
    return new FileOutputStream(FileDescriptor.out) {
      @Override
      public void close() {
        // It belongs to the process.
      }
    };
  }

  private static void replace(Path target, Path named, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path partial = target.resolveSibling(".metis-" + unique + ".part");
    try {
      Files.createFile(partial);
      if (partial.getFileSystem().equals(FileSystems.getDefault())) {
        partial.toFile().deleteOnExit(); // Ctrl-C skips the finally block.
      }
      PosixFileAttributeView earlier =
          Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (earlier != null && Files.exists(target)) {
        Files.setPosixFilePermissions(partial, earlier.readAttributes().permissions());
      }
      fill(Files.newOutputStream(partial), named, content);
      try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
        written.force(false);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void fill(OutputStream raw, Path named, Content content) throws IOException {
    try (raw;
        OutputStream out =
            new BufferedOutputStream(
                named.toString().endsWith(".gz") ? new GZIPOutputStream(raw, BUFFER_BYTES) : raw,
                BUFFER_BYTES)) {
      content.writeTo(out);
    }
  }
}
