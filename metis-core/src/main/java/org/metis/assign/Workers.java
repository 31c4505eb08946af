package org.metis.assign;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shares numbered jobs among threads, the caller's too, and leaves none of them running. */
final class Workers {
  private final int jobCount;
  private final AtomicInteger nextJob = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private Workers(int jobCount) {
    this.jobCount = jobCount;
  }

  /** Runs every job on one of the workers, of which each thread makes its own. */
  static void run(int jobCount, RunSettings run, Supplier<IntConsumer> newWorker) {
    var workers = new Workers(jobCount);
    List<Thread> helpers = new ArrayList<>();
    try {
      for (int i = 1; i < Math.min(run.threads(), jobCount); i++) {
        var helper = new Thread(() -> workers.work(newWorker, job -> {}), "metis-worker-" + i);
        helper.start();
        helpers.add(helper);
      }
      workers.work(newWorker, job -> run.checkpoint((double) job / jobCount));
    } finally {
      workers.nextJob.set(jobCount);
      helpers.forEach(Uninterruptibles::joinUninterruptibly);
    }
    Throwable failure = workers.failure.get();
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
    }
    run.checkpoint(1);
  }

  private void work(Supplier<IntConsumer> newWorker, IntConsumer beforeJob) {
    try {
      IntConsumer worker = newWorker.get();
      for (int job = nextJob.getAndIncrement(); job < jobCount; job = nextJob.getAndIncrement()) {
        beforeJob.accept(job);
        worker.accept(job);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      nextJob.set(jobCount);
    }
  }
}
