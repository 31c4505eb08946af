package org.metis.assign;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.metis.demand.Trip;

/**
 * What every strategy is told besides its own parameters: seed, threads, progress and cancellation.
 * Only the seed can change the routes. Immutable.
 */
public final class RunSettings {
  private final long seed;
  private final int threads;
  private final DoubleConsumer progress;
  private final BooleanSupplier cancelled;

  private RunSettings(long seed, int threads, DoubleConsumer progress, BooleanSupplier cancelled) {
    this.seed = seed;
    this.threads = threads;
    this.progress = requireNonNull(progress, "progress");
    this.cancelled = requireNonNull(cancelled, "cancellation");
  }

  /** Returns seed 0, a thread for each core, and no listener. */
  public static RunSettings defaults() {
    return new RunSettings(0, Runtime.getRuntime().availableProcessors(), share -> {}, () -> false);
  }

  /** Returns a copy with this seed. */
  public RunSettings withSeed(long other) {
    return new RunSettings(other, threads, progress, cancelled);
  }

  /** Returns a copy that uses at most this many threads, the caller's included. */
  public RunSettings withThreads(int count) {
    checkArgument(count >= 1, "threads must be at least 1, but was %s", count);
    return new RunSettings(seed, count, progress, cancelled);
  }

  /** Returns a copy that tells a listener the share done, 0 to 1, often, on the calling thread. */
  public RunSettings withProgress(DoubleConsumer listener) {
    return new RunSettings(seed, threads, listener, cancelled);
  }

  /**
   * Returns a copy whose run ends in a {@link CancellationException} soon after the flag turns
   * true. Interrupting the calling thread does the same. The flag is read on the calling thread.
   */
  public RunSettings withCancellation(BooleanSupplier flag) {
    return new RunSettings(seed, threads, progress, flag);
  }

  /** Returns a copy for one phase of a run, whose progress fills this stretch of the whole. */
  public RunSettings phase(double fromShare, double toShare) {
    return withProgress(
        share -> progress.accept(Math.min(toShare, fromShare * (1 - share) + toShare * share)));
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the most threads that a strategy may use. */
  public int threads() {
    return threads;
  }

  /**
   * Returns a new generator that depends only on the seed and the trip's id, so that a trip draws
   * the same numbers on any thread. Its uniform draws are the same on every JDK; its Gaussian and
   * exponential ones may not be.
   */
  public RandomGenerator randomFor(Trip trip) {
    long state = new SplittableRandom(seed).nextLong();
    for (int i = 0; i < trip.id().length(); i++) {
      state = HashCommon.murmurHash3(state + trip.id().charAt(i));
    }
    return new SplittableRandom(state);
  }

  /**
   * Runs the jobs numbered from 0 on the run's threads, the caller's too, and returns when all are
   * done. It reports progress and obeys cancellation. On one thread the jobs run in order.
   *
   * @param newWorker is called once on each thread, for what runs that thread's jobs
   */
  public void inParallel(int jobCount, Supplier<IntConsumer> newWorker) {
    Workers.run(jobCount, this, newWorker);
  }

  /**
   * Reports the share done, 0 to 1. Only a strategy with a loop of its own need call this: the
   * loops of {@link Assignment} do.
   *
   * @throws CancellationException if the run is cancelled or this thread is interrupted
   */
  public void checkpoint(double shareDone) {
    if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the assignment was cancelled");
    }
    progress.accept(shareDone);
  }
}
