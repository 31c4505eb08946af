package org.metis.io.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder and the program that works in it. Closing it, or the end of the JVM, removes
 * both.
 */
final class Workspace implements AutoCloseable {
  private static final int POLL_MILLIS = 50;
  private static final int KEPT_CHARS = 1 << 14;

  private final Path folder;
  private final Thread cleaner = new Thread(this::clean, "metis-sumo-cleaner");
  private @Nullable Process process;
  private boolean cleaned;

  Workspace() throws IOException {
    folder = Files.createTempDirectory("metis-sumo-").toAbsolutePath();
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  Path folder() {
    return folder;
  }

  /**
   * Runs a program to its end, and returns the last of what it printed. Its output goes through a
   * pipe, so that it also dies, at its next word, if this JVM is killed outright.
   *
   * @param timeout how long it may neither print nor write to the folder
   * @param listener is told each piece of its output
   */
  String run(String name, ProcessBuilder command, Duration timeout, Consumer<String> listener)
      throws IOException {
    Process started = start(command.redirectErrorStream(true));
    var printed = new StringBuilder();
    try (InputStream out = started.getInputStream()) {
      started.getOutputStream().close();
      long activeNanos = System.nanoTime();
      long folderBytes = size(folder.toFile());
      for (boolean ended = false; !ended; ) {
        ended = started.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        String piece = new String(out.readNBytes(out.available()), UTF_8);
        listener.accept(piece);
        printed.append(piece).delete(0, Math.max(0, printed.length() - KEPT_CHARS));
        if (!piece.isEmpty()) {
          activeNanos = System.nanoTime();
        } else if (!ended && timeout.minusNanos(System.nanoTime() - activeNanos).isNegative()) {
          long bytes = size(folder.toFile());
          if (bytes == folderBytes) {
            throw new IOException(
                "%s made no progress for %s s and was stopped; if it needs longer, raise the timeout"
                    .formatted(name, timeout.toSeconds()));
          }
          folderBytes = bytes;
          activeNanos = System.nanoTime();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(name + " was interrupted");
    } catch (IOException e) {
      checkNotShuttingDown();
      throw e;
    }
    checkNotShuttingDown();
    if (started.exitValue() != 0) {
      throw new IOException(
          "%s failed with exit code %s: %s"
              .formatted(name, started.exitValue(), complaint(printed.toString())));
    }
    // SUMO takes a signal, such as a batch system's, for the end of the simulation, and exits with
    // 0.
    if (printed.indexOf("Interrupt signal received") >= 0) {
      throw new IOException(name + " was stopped by a signal before its end; run it again");
    }
    return printed.toString();
  }

  /** Returns the first errors in a program's output as one line, or else its last words. */
  static String complaint(String printed) {
    int error = printed.indexOf("Error:");
    List<String> lines =
        printed
            .substring(Math.max(0, error))
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.matches("(Step #|Quitting).*"))
            .toList();
    if (lines.isEmpty()) {
      return "it gave no reason";
    }
    return error < 0
        ? lines.get(lines.size() - 1)
        : String.join(" ", lines.subList(0, Math.min(3, lines.size()))).replace("Error: ", "");
  }

  @Override
  public void close() {
    clean();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private synchronized Process start(ProcessBuilder command) throws IOException {
    checkNotShuttingDown();
    process = command.start();
    return process;
  }

  /** The hook kills the program and closes its pipe, which must not pass for its own failure. */
  private synchronized void checkNotShuttingDown() throws InterruptedIOException {
    if (cleaned) {
      throw new InterruptedIOException("SUMO was stopped, because Java is shutting down");
    }
  }

  private synchronized void clean() {
    cleaned = true;
    if (process != null) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
      process = null;
    }
    delete(folder.toFile());
  }

  /** Unlike Files.walk, this bears with files that vanish meanwhile. */
  private static long size(File file) {
    long bytes = file.length();
    for (File child : children(file)) {
      bytes += size(child);
    }
    return bytes;
  }

  private static void delete(File file) {
    children(file).forEach(Workspace::delete);
    file.delete();
  }

  private static List<File> children(File file) {
    File[] children = file.listFiles();
    return children == null ? List.of() : List.of(children);
  }
}
