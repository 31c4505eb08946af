package org.metis.forecast;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The forecast itself: how many vehicles will reach each turn in each bin of time from now. That is
 * the vehicles already booked, plus those yet to leave, who are expected to drive as the recent
 * ones did. Counts are whole numbers, so a withdrawal is exact. Only turns with traffic take
 * memory.
 *
 * <p>A turn catches up with the clock when it is next used. Moving all at once would make the first
 * request of each bin ten times as slow as the others.
 */
final class ArrivalRates {
  private static final int BIN_SECONDS = 120;

  /** The bins of past departures that stand for the future ones. */
  private static final int RECENT_BINS = 6;

  /** Nothing is counted further ahead than six hours. */
  private static final int LAST_BIN = 180;

  private static final double RATE_PER_COUNT =
      1.0 / (TurnCounts.WEIGHT * RECENT_BINS * BIN_SECONDS);

  private final @Nullable TurnCounts[] ofTurn;

  /** The turns that have counts, the one longest unchecked first. */
  private final IntArrayFIFOQueue loaded = new IntArrayFIFOQueue();

  private final RecentTrips recent = new RecentTrips();
  private final IntConsumer onChange;
  private long nowBin;
  private double binStartSeconds;

  /** Tells a listener each turn whose rates a vehicle changes. */
  ArrivalRates(int turnCount, IntConsumer onChange) {
    ofTurn = new TurnCounts[turnCount];
    this.onChange = onChange;
  }

  /** Returns the bin of a time, counted from the present one. */
  int binAhead(double seconds) {
    return binsIn(seconds - binStartSeconds);
  }

  /** Returns the vehicles a second that reach a turn in a bin. */
  double perSecond(int turn, int binAhead) {
    TurnCounts counts = current(turn);
    return counts == null ? 0 : counts.at(binAhead) * RATE_PER_COUNT;
  }

  /** Returns how many turns take memory. */
  int loadedCount() {
    return loaded.size();
  }

  /** Moves the present on, and tells whether a new bin has begun, which changes all rates. */
  boolean advanceTo(double nowSeconds) {
    long bin = (long) nowSeconds / BIN_SECONDS;
    if (bin <= nowBin) {
      return false;
    }
    nowBin = bin;
    binStartSeconds = (double) bin * BIN_SECONDS;
    recent.dropBefore(binStartSeconds - (RECENT_BINS - 1) * BIN_SECONDS);
    return true;
  }

  /** Counts a vehicle that reaches these turns at these times, and returns its withdrawal. */
  Runnable add(int[] turns, double[] atSeconds, double departureSeconds) {
    // Checking more turns than it loads keeps the idle ones from piling up.
    releaseIdle(2 * turns.length);
    long departureBin = (long) departureSeconds / BIN_SECONDS;
    double departureBinSeconds = (double) departureBin * BIN_SECONDS;
    int[] leads = new int[turns.length];
    Arrays.setAll(leads, i -> binsIn(atSeconds[i] - departureBinSeconds));
    countBooked(turns, leads, binsSince(departureBin), 1);
    Runnable unexpect =
        binsSince(departureBin) < RECENT_BINS
            ? expect(turns, leads, departureBinSeconds)
            : () -> {};
    return () -> {
      countBooked(turns, leads, binsSince(departureBin), -1);
      unexpect.run();
    };
  }

  private static int binsIn(double seconds) {
    return Math.min(LAST_BIN, (int) (seconds * (1.0 / BIN_SECONDS)));
  }

  private int binsSince(long bin) {
    return (int) Math.min(nowBin - bin, 2 * LAST_BIN);
  }

  private Runnable expect(int[] turns, int[] leads, double departureBinSeconds) {
    countExpected(turns, leads, 1);
    return recent.add(departureBinSeconds, () -> countExpected(turns, leads, -1));
  }

  private void countBooked(int[] turns, int[] leads, int binsSince, int sign) {
    for (int i = 0; i < turns.length && leads[i] < LAST_BIN; i++) {
      int centre = leads[i] - binsSince;
      if (centre + TurnCounts.SPREAD >= 0) {
        open(turns[i]).book(centre, sign * RECENT_BINS);
      }
    }
  }

  /** Counts a fraction of a like vehicle leaving in every later bin. */
  private void countExpected(int[] turns, int[] leads, int sign) {
    for (int i = 0; i < turns.length && leads[i] < LAST_BIN; i++) {
      open(turns[i]).expectFrom(leads[i] + 1, sign);
    }
  }

  /** Returns a turn's counts for a change. */
  private TurnCounts open(int turn) {
    onChange.accept(turn);
    TurnCounts counts = ofTurn[turn];
    if (counts == null) {
      counts = new TurnCounts();
      ofTurn[turn] = counts;
      loaded.enqueue(turn);
    }
    counts.advanceTo(nowBin);
    return counts;
  }

  private @Nullable TurnCounts current(int turn) {
    TurnCounts counts = ofTurn[turn];
    if (counts != null) {
      counts.advanceTo(nowBin);
    }
    return counts;
  }

  private void releaseIdle(int mostChecked) {
    for (int left = Math.min(mostChecked, loaded.size()); left > 0; left--) {
      int turn = loaded.dequeueInt();
      if (requireNonNull(current(turn)).isEmpty()) {
        ofTurn[turn] = null;
      } else {
        loaded.enqueue(turn);
      }
    }
  }
}
