package org.metis.assign;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.metis.assign.Lookahead.Remainder;
import org.metis.demand.Trip;

/**
 * Runs a planner's {@link Lookahead}s on the next trips of a batch run. The planner's thread never
 * waits, so a helper that has lost its core holds nothing up. Helpers sleep when they are far
 * enough ahead.
 */
final class TripsAhead implements AutoCloseable {
  private static final int WINDOW = 16;
  private static final int MOST_IDLE_TURNS = 256;

  /** More threads than this would only wait for the planner's. */
  private static final int MOST_THREADS = 4;

  private record Begun(int index, Remainder remainder) {}

  private final Planner planner;
  private final List<Trip> trips;
  private final List<Thread> helpers = new ArrayList<>();
  private final AtomicReferenceArray<@Nullable Begun> begun = new AtomicReferenceArray<>(WINDOW);
  private final AtomicInteger firstUnclaimed = new AtomicInteger();
  private @Nullable Lookahead own;

  /** The index of the trip that the planner takes next. */
  private volatile int turn;

  private volatile @Nullable Throwable failure;

  TripsAhead(Planner planner, List<Trip> trips) {
    this.planner = planner;
    this.trips = trips;
  }

  /** Starts the helpers, if there are threads to spare and the planner has work for them. */
  void start(int threads) {
    int count = Math.min(Math.min(threads, MOST_THREADS), trips.size());
    own = count > 1 ? planner.lookahead().orElse(null) : null;
    for (int i = 1; own != null && i < count; i++) {
      Lookahead lookahead = planner.lookahead().orElseThrow();
      var helper = new Thread(() -> help(lookahead), "metis-lookahead-" + i);
      helpers.add(helper);
      helper.start();
    }
  }

  /** Returns what routes the next trip. While a helper is busy with it, this begins later ones. */
  Remainder next() {
    int index = turn;
    Remainder remainder = planner::route;
    if (own != null && !firstUnclaimed.compareAndSet(index, index + 1)) {
      Begun found = begun.get(index % WINDOW);
      while ((found == null || found.index != index) && beginAnother(own)) {
        found = begun.get(index % WINDOW);
      }
      if (found != null && found.index == index) {
        remainder = found.remainder;
      }
    }
    turn = index + 1;
    // A lookahead may follow the planner's bookings, which would pile up if it were never used.
    if (own != null && index % MOST_IDLE_TURNS == 0) {
      beginAnother(own);
    }
    // Waking a thread is dear, so a helper sleeps until there are several trips for it.
    if (firstUnclaimed.get() - index <= WINDOW / 2) {
      helpers.forEach(LockSupport::unpark);
    }
    return remainder;
  }

  /** Ends the helpers, and throws what any of them threw. */
  @Override
  public void close() {
    firstUnclaimed.set(trips.size());
    helpers.forEach(LockSupport::unpark);
    helpers.forEach(Uninterruptibles::joinUninterruptibly);
    Throwable thrown = failure;
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }

  private void help(Lookahead lookahead) {
    try {
      while (firstUnclaimed.get() < trips.size()) {
        if (!beginAnother(lookahead) && firstUnclaimed.get() < trips.size()) {
          LockSupport.park(this);
        }
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  /** Begins the first trip that no thread has, and tells whether the window held one. */
  private boolean beginAnother(Lookahead lookahead) {
    int index;
    do {
      index = firstUnclaimed.get();
      if (index >= trips.size() || index - turn >= WINDOW) {
        return false;
      }
    } while (!firstUnclaimed.compareAndSet(index, index + 1));
    var result = new Begun(index, lookahead.begin(trips.get(index)));
    if (index >= turn) {
      begun.set(index % WINDOW, result);
    }
    return true;
  }
}
