package org.metis.forecast;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import org.jspecify.annotations.Nullable;

/**
 * The forecast itself: how much will reach each turn in each bin of time. That is what the booked
 * vehicles bring, plus those yet to leave, who are expected to drive as the recent ones did. Counts
 * are whole numbers, so a withdrawal is exact. Only turns with traffic take memory.
 */
final class ArrivalRates {
  static final int BIN_SECONDS = 120;

  /** The bins before the present one that are kept, for the queues that they left. */
  static final int PAST_BINS = 24;

  /** The bins of past departures that stand for the future ones, with the present one. */
  private static final int RECENT_BINS = 6;

  /** The first few departures do not yet tell how many will follow. */
  private static final double LEAST_RECENT_BINS = 2;

  /** Nothing is counted further ahead than six hours. */
  private static final int LAST_BIN = 180;

  private static final double RATE_PER_COUNT = 1.0 / (Car.PARTS * TurnCounts.WEIGHT * BIN_SECONDS);

  private final @Nullable TurnCounts[] ofTurn;

  /** The turns that have counts, the one longest unchecked first. */
  private final IntArrayFIFOQueue loaded = new IntArrayFIFOQueue();

  private final RecentTrips recent = new RecentTrips();
  private final Listener listener;
  private long nowBin;
  private double binStartSeconds;

  /** How many vehicles will leave in each later bin, for each recent one. */
  private double expectedShare = 1 / LEAST_RECENT_BINS;

  private int era;

  /** Hears of each turn whose rates a vehicle changes. */
  interface Listener {
    void changed(int turn, int firstBinAhead);
  }

  /** A vehicle's turns, the bins from its departure's to each, and the parts that it brings. */
  private static final class Visits {
    final int[] turns;
    final short[] leads;
    final long departureBin;
    private final int[] parts;

    Visits(int[] turns, short[] leads, int[] parts, long departureBin) {
      this.turns = turns;
      this.leads = leads;
      this.parts = parts;
      this.departureBin = departureBin;
    }

    int partsAt(int i) {
      return parts[parts.length == 1 ? 0 : i];
    }
  }

  ArrivalRates(int turnCount, Listener listener) {
    ofTurn = new TurnCounts[turnCount];
    this.listener = listener;
  }

  /** Returns the bin of a time, counted from the present one. */
  int binAhead(double seconds) {
    return binsIn(seconds - binStartSeconds);
  }

  /** Returns a number that changes whenever all rates do, which the listener is not told. */
  int era() {
    return era;
  }

  /** Returns a turn's counts, or nothing if it has no traffic. */
  @Nullable TurnCounts counts(int turn) {
    return ofTurn[turn];
  }

  /** Returns the cars a second that reach a turn in a bin, which may be a past one. */
  double perSecond(TurnCounts counts, int binAhead) {
    int booked = counts.booked(nowBin + binAhead);
    if (binAhead < 0) {
      return booked * RATE_PER_COUNT;
    }
    // On average, half of the present bin's vehicles are yet to leave.
    double expected = 0.5 * ((double) counts.expected(binAhead) + counts.expected(binAhead + 1));
    return (booked + expected * expectedShare) * RATE_PER_COUNT;
  }

  /** Returns a rate that no bin of a turn exceeds. */
  double peakPerSecond(TurnCounts counts) {
    return (counts.mostBooked() + counts.mostExpected() * expectedShare) * RATE_PER_COUNT;
  }

  /** Returns how many turns take memory. */
  int loadedCount() {
    return loaded.size();
  }

  /** Moves the present on. */
  void advanceTo(double nowSeconds) {
    long bin = (long) nowSeconds / BIN_SECONDS;
    if (bin > nowBin) {
      nowBin = bin;
      binStartSeconds = (double) bin * BIN_SECONDS;
      recent.dropBefore(binStartSeconds - (RECENT_BINS - 1) * BIN_SECONDS);
      era++;
      rescale();
    }
  }

  /**
   * Counts a vehicle that reaches these turns at these times, and returns its withdrawal.
   *
   * @param parts what it brings to each turn, or one amount for all
   */
  Runnable add(int[] turns, double[] atSeconds, double departureSeconds, int... parts) {
    // Checking more turns than it loads keeps the idle ones from piling up.
    releaseIdle(turns.length + 2);
    long departureBin = (long) departureSeconds / BIN_SECONDS;
    double departureBinSeconds = (double) departureBin * BIN_SECONDS;
    short[] leads = new short[turns.length];
    for (int i = 0; i < leads.length; i++) {
      leads[i] = (short) binsIn(atSeconds[i] - departureBinSeconds);
    }
    var visits = new Visits(turns, leads, parts, departureBin);
    countBooked(visits, 1);
    if (nowBin - departureBin >= RECENT_BINS) {
      return () -> countBooked(visits, -1);
    }
    countExpected(visits, 1);
    Runnable unexpect = recent.add(departureBinSeconds, () -> countExpected(visits, -1));
    rescale();
    return () -> {
      countBooked(visits, -1);
      unexpect.run();
      rescale();
    };
  }

  private static int binsIn(double seconds) {
    int bins = (int) (seconds * (1.0 / BIN_SECONDS));
    return bins < 0 ? 0 : bins < LAST_BIN ? bins : LAST_BIN;
  }

  /** The recent departures span fewer bins when a demand has only just begun. */
  private void rescale() {
    double bins = (binStartSeconds - recent.earliestSeconds()) / BIN_SECONDS + 0.5;
    double share = 1 / Math.max(LEAST_RECENT_BINS, bins);
    if (share != expectedShare) {
      expectedShare = share;
      era++;
    }
  }

  private void countBooked(Visits visits, int sign) {
    long oldestBin = nowBin - PAST_BINS;
    for (int i = 0; i < visits.turns.length && visits.leads[i] < LAST_BIN; i++) {
      long centre = visits.departureBin + visits.leads[i];
      if (centre + TurnCounts.SPREAD >= oldestBin) {
        open(visits.turns[i], (int) (centre - nowBin))
            .book(centre, sign * visits.partsAt(i), oldestBin);
      }
    }
  }

  /** Counts a like vehicle as leaving in every later bin. */
  private void countExpected(Visits visits, int sign) {
    for (int i = 0; i < visits.turns.length && visits.leads[i] < LAST_BIN; i++) {
      open(visits.turns[i], visits.leads[i])
          .expectFrom(visits.leads[i] + 1, sign * visits.partsAt(i));
    }
  }

  /** Returns a turn's counts for a change around a bin, and perhaps after it. */
  private TurnCounts open(int turn, int centreAhead) {
    listener.changed(turn, centreAhead - TurnCounts.SPREAD);
    TurnCounts counts = ofTurn[turn];
    if (counts == null) {
      counts = new TurnCounts();
      ofTurn[turn] = counts;
      loaded.enqueue(turn);
    }
    return counts;
  }

  private void releaseIdle(int mostChecked) {
    for (int left = Math.min(mostChecked, loaded.size()); left > 0; left--) {
      int turn = loaded.dequeueInt();
      if (requireNonNull(ofTurn[turn]).endsBefore(nowBin - PAST_BINS)) {
        ofTurn[turn] = null;
      } else {
        loaded.enqueue(turn);
      }
    }
  }
}
