package org.metis.forecast;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The forecast itself: how many vehicles will reach each turn in each bin of time from now. That is
 * the vehicles already booked, plus those yet to leave, who are expected to drive as the recent
 * ones did. Counts are whole numbers, so a withdrawal is exact. Only turns with traffic take
 * memory.
 */
final class ArrivalRates {
  private static final int BIN_SECONDS = 120;

  /** A predicted time is uncertain, so an arrival spreads over this many bins on either side. */
  private static final int SPREAD = 2;

  /** The bins of past departures that stand for the future ones. */
  private static final int RECENT_BINS = 6;

  /** Nothing is counted further ahead than six hours. */
  private static final int LAST_BIN = 180;

  /** One vehicle's triangular weights add up to this. */
  private static final int WEIGHT = (SPREAD + 1) * (SPREAD + 1);

  private static final double RATE_PER_COUNT = 1.0 / (WEIGHT * RECENT_BINS * BIN_SECONDS);

  /** Per turn and bin from now: the count of all vehicles, and the part that is booked. */
  private final int[] @Nullable [] all;

  private final int[] @Nullable [] booked;
  private final IntOpenHashSet loaded = new IntOpenHashSet();
  private final RecentTrips recent = new RecentTrips();
  private final IntConsumer onChange;
  private long nowBin;
  private double binStartSeconds;

  /** Tells a listener each turn whose rates change. */
  ArrivalRates(int turnCount, IntConsumer onChange) {
    all = new int[turnCount][];
    booked = new int[turnCount][];
    this.onChange = onChange;
  }

  /** Returns the bin of a time, counted from the present one. */
  int binAhead(double seconds) {
    return Math.min(LAST_BIN, (int) ((seconds - binStartSeconds) * (1.0 / BIN_SECONDS)));
  }

  /** Returns the vehicles a second that reach a turn in a bin. */
  double perSecond(int turn, int binAhead) {
    int[] counts = all[turn];
    return counts == null ? 0 : counts[Math.min(binAhead, counts.length - 1)] * RATE_PER_COUNT;
  }

  void advanceTo(double nowSeconds) {
    long bin = (long) nowSeconds / BIN_SECONDS;
    if (bin > nowBin) {
      int passed = (int) Math.min(bin - nowBin, 2 * LAST_BIN);
      nowBin = bin;
      binStartSeconds = (double) bin * BIN_SECONDS;
      recent.dropBefore(binStartSeconds - (RECENT_BINS - 1) * BIN_SECONDS);
      for (int turn : loaded.toIntArray()) {
        shift(turn, passed);
      }
    }
  }

  /** Counts a vehicle that reaches these turns at these times, and returns its withdrawal. */
  Runnable add(int[] turns, double[] atSeconds) {
    int[] leads = new int[turns.length];
    Arrays.setAll(leads, i -> binAhead(atSeconds[i]));
    long departureBin = nowBin;
    countBooked(turns, leads, 0, 1);
    countExpected(turns, leads, 1);
    Runnable unexpect = recent.add(binStartSeconds, () -> countExpected(turns, leads, -1));
    return () -> {
      countBooked(turns, leads, (int) Math.min(nowBin - departureBin, 2 * LAST_BIN), -1);
      unexpect.run();
    };
  }

  private void countBooked(int[] turns, int[] leads, int binsSince, int sign) {
    for (int i = 0; i < turns.length && leads[i] < LAST_BIN; i++) {
      int centre = leads[i] - binsSince;
      if (centre + SPREAD >= 0) {
        int[] counts = open(turns[i], centre);
        int[] part = booked[turns[i]];
        for (int bin = Math.max(0, centre - SPREAD); bin <= centre + SPREAD; bin++) {
          int change = sign * RECENT_BINS * weight(bin - centre);
          counts[bin] += change;
          part[bin] += change;
        }
      }
    }
  }

  /** Counts a fraction of a like vehicle leaving in every later bin. */
  private void countExpected(int[] turns, int[] leads, int sign) {
    for (int i = 0; i < turns.length && leads[i] < LAST_BIN; i++) {
      int[] counts = open(turns[i], leads[i]);
      int centre = leads[i] + 1;
      int sum = 0;
      for (int bin = centre - SPREAD; bin < counts.length; bin++) {
        sum += weight(bin - centre);
        if (bin >= 0) {
          counts[bin] += sign * sum;
        }
      }
    }
  }

  private static int weight(int binsOff) {
    return Math.max(0, SPREAD + 1 - Math.abs(binsOff));
  }

  /** Returns a turn's counts for a change around a bin. The last count holds for all later bins. */
  private int[] open(int turn, int centre) {
    onChange.accept(turn);
    int length = centre + SPREAD + 2;
    int[] counts = all[turn];
    if (counts == null) {
      loaded.add(turn);
      all[turn] = new int[length];
      booked[turn] = new int[length];
    } else if (counts.length < length) {
      all[turn] = Arrays.copyOf(counts, length);
      Arrays.fill(all[turn], counts.length, length, counts[counts.length - 1]);
      booked[turn] = Arrays.copyOf(booked[turn], length);
    }
    return all[turn];
  }

  /** Moves booked vehicles nearer. Expected ones keep their distance from the present. */
  private void shift(int turn, int passed) {
    onChange.accept(turn);
    int[] counts = all[turn];
    int[] part = booked[turn];
    int any = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      int moved = bin + passed < part.length ? part[bin + passed] : 0;
      counts[bin] += moved - part[bin];
      part[bin] = moved;
      any |= counts[bin];
    }
    if (any == 0) {
      loaded.remove(turn);
      all[turn] = null;
      booked[turn] = null;
    }
  }
}
