package org.metis.cli;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Passes things on in order, but on a thread of its own, so that their maker need not wait. */
final class WriteBehind<T> {
  private static final int BATCH_SIZE = 256;

  private final Consumer<T> writer;
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private List<T> batch = new ArrayList<>(BATCH_SIZE);
  private CompletableFuture<?> underWay = CompletableFuture.completedFuture(true);

  private WriteBehind(Consumer<T> writer) {
    this.writer = writer;
  }

  /**
   * Runs a maker on the calling thread, and returns when the writer has had all that it made. A
   * failure of either ends both, and is thrown here once the writer is no longer in use.
   */
  static <T> void run(Consumer<Consumer<T>> maker, Consumer<T> writer) {
    var behind = new WriteBehind<>(writer);
    try {
      maker.accept(behind::add);
      behind.handOver();
      behind.awaitBatch();
    } finally {
      behind.thread.shutdown();
      Uninterruptibles.awaitTerminationUninterruptibly(behind.thread);
    }
  }

  private void add(T item) {
    batch.add(item);
    if (batch.size() == BATCH_SIZE) {
      handOver();
    }
  }

  /** Only one batch is under way, so a slow disk holds the maker back and memory stays level. */
  private void handOver() {
    awaitBatch();
    List<T> full = batch;
    batch = new ArrayList<>(BATCH_SIZE);
    underWay = CompletableFuture.runAsync(() -> full.forEach(writer), thread);
  }

  private void awaitBatch() {
    try {
      underWay.join();
    } catch (CompletionException e) {
      if (e.getCause() != null) {
        Throwables.throwIfUnchecked(e.getCause());
      }
      throw e;
    }
  }
}
