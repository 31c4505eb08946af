package org.metis.best;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.metis.assign.RunSettings;

/** Runs a few long jobs on a run's threads, while the calling thread reports and may cancel. */
final class SideBySide {
  private static final long POLL_MILLISECONDS = 100;

  private SideBySide() {}

  /**
   * Returns each item's result in order. A job gets settings for one thread, with the run's seed.
   */
  static <T, R> List<R> map(List<T> items, RunSettings run, BiFunction<T, RunSettings, R> job) {
    RunSettings own = RunSettings.defaults().withSeed(run.seed()).withThreads(1);
    List<Thread> threads = new ArrayList<>();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Math.min(run.threads(), items.size()),
            work -> {
              threads.add(new Thread(work, "metis-best-" + threads.size()));
              return threads.get(threads.size() - 1);
            });
    try {
      List<Future<R>> futures =
          items.stream().map(item -> pool.submit(() -> job.apply(item, own))).toList();
      List<R> results = new ArrayList<>();
      while (results.size() < items.size()) {
        run.checkpoint((double) results.size() / items.size());
        takeIfDone(futures.get(results.size()), results);
      }
      run.checkpoint(1);
      return results;
    } finally {
      pool.shutdownNow();
      threads.forEach(Uninterruptibles::joinUninterruptibly);
    }
  }

  private static <R> void takeIfDone(Future<R> future, List<R> results) {
    try {
      results.add(
          Uninterruptibles.getUninterruptibly(future, POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException stillRunning) {
      // The caller looks for a cancellation, and asks again.
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }
}
