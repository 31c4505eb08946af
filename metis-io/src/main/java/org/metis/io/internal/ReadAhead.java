package org.metis.io.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Takes the parts of a file from their source on a thread of its own, a few ahead of their use. */
final class ReadAhead<T> implements AutoCloseable {
  private static final int PARTS_AHEAD = 8;

  private final ExecutorService thread = Executors.newSingleThreadExecutor(ReadAhead::newThread);
  private final Queue<Future<T>> ordered = new ArrayDeque<>();
  private final Callable<T> source;

  /** Takes over a source, which is asked beyond its end too. */
  ReadAhead(Supplier<T> source) {
    this.source = source::get;
  }

  T next() {
    while (ordered.size() <= PARTS_AHEAD) {
      ordered.add(thread.submit(source));
    }
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(ordered.remove()));
    } catch (ExecutionException e) {
      if (e.getCause() != null) {
        Throwables.throwIfUnchecked(e.getCause());
      }
      throw new IllegalStateException(e);
    }
  }

  /** Returns once the source is no longer in use. */
  @Override
  public void close() {
    ordered.forEach(part -> part.cancel(/* mayInterruptIfRunning= */ false));
    thread.shutdown();
    Uninterruptibles.awaitTerminationUninterruptibly(thread);
  }

  private static Thread newThread(Runnable work) {
    var thread = new Thread(work, "metis-reader");
    thread.setDaemon(true);
    return thread;
  }
}
