package org.metis.cli;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;

/**
 * A bar with the time left, on standard error. It shows only on a terminal, and only for slow work.
 */
final class Progress implements DoubleConsumer, AutoCloseable {
  private static final int WIDTH = 30;
  private static final long REDRAW_NANOS = 200_000_000;
  private static final String ERASE_LINE = "\r\033[K";

  private final String task;
  private final PrintWriter err;
  private final boolean onTerminal = onTerminal();
  private final long startNanos = System.nanoTime();
  private long drawnNanos = startNanos;

  Progress(String task, PrintWriter err) {
    this.task = task;
    this.err = err;
  }

  @Override
  public void accept(double share) {
    if (!onTerminal || share <= 0 || System.nanoTime() - drawnNanos < REDRAW_NANOS) {
      return;
    }
    drawnNanos = System.nanoTime();
    long secondsLeft = Math.round((drawnNanos - startNanos) / 1e9 * (1 - share) / share);
    int filled = (int) (Math.min(1, share) * WIDTH);
    String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
    err.printf(
        "%s%s [%s] %3.0f%%  %d:%02d left",
        ERASE_LINE, task, bar, 100 * share, secondsLeft / 60, secondsLeft % 60);
    err.flush();
  }

  @Override
  public void close() {
    if (drawnNanos != startNanos) {
      err.print(ERASE_LINE);
      err.flush();
    }
  }

  /** The launcher can tell. Java cannot ask about standard error, so its console must do. */
  private static boolean onTerminal() {
    String told = System.getProperty("metis.terminal");
    return told != null ? Boolean.parseBoolean(told) : hasConsole();
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
  private static boolean hasConsole() {
    return System.console() != null;
  }
}
