package org.metis.forecast;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** What reaches one turn in each bin, in whole numbers. */
final class TurnCounts {
  /** A predicted time is uncertain, so an arrival spreads over this many bins on either side. */
  static final int SPREAD = 2;

  /** One arrival's triangular weights add up to this. */
  static final int WEIGHT = (SPREAD + 1) * (SPREAD + 1);

  private static final int[] NONE_EXPECTED = {0};

  /** What is booked, from {@link #firstBin} on. */
  private int[] booked = IntArrays.EMPTY_ARRAY;

  private long firstBin;

  /** No bin has more booked than this. */
  private int mostBooked;

  /** What is expected, by bins from the present one. The last count holds for all later bins. */
  private int[] expected = NONE_EXPECTED;

  int booked(long bin) {
    long index = bin - firstBin;
    return index >= 0 && index < booked.length ? booked[(int) index] : 0;
  }

  int expected(int binAhead) {
    return expected[binAhead < expected.length ? binAhead : expected.length - 1];
  }

  int mostBooked() {
    return mostBooked;
  }

  int mostExpected() {
    return expected[expected.length - 1];
  }

  /** Tells whether nothing is expected, and nothing was ever booked from this bin on. */
  boolean endsBefore(long bin) {
    return firstBin + booked.length <= bin && mostExpected() == 0;
  }

  /** Counts an amount around one bin. Bins before the oldest are never read again. */
  void book(long centre, int amount, long oldestBin) {
    long from = Math.max(oldestBin, centre - SPREAD);
    long to = centre + SPREAD + 1;
    if (from < firstBin || to > firstBin + booked.length) {
      makeRoom(from, to, oldestBin);
    }
    for (long bin = from; bin < to; bin++) {
      int index = (int) (bin - firstBin);
      booked[index] += amount * weight((int) (bin - centre));
      mostBooked = Math.max(mostBooked, booked[index]);
    }
  }

  /** Counts an amount around every bin from this one on. */
  void expectFrom(int firstCentre, int amount) {
    int known = expected.length;
    if (known <= firstCentre + SPREAD) {
      expected = Arrays.copyOf(expected, firstCentre + SPREAD + 1);
      Arrays.fill(expected, known, expected.length, expected[known - 1]);
    }
    int sum = 0;
    for (int bin = firstCentre - SPREAD; bin < expected.length; bin++) {
      sum += weight(bin - firstCentre);
      if (bin >= 0) {
        expected[bin] += amount * sum;
      }
    }
  }

  private void makeRoom(long from, long to, long oldestBin) {
    long keptFrom = Math.max(oldestBin, firstBin);
    long keptTo = firstBin + booked.length;
    long first = keptFrom < keptTo ? Math.min(from, keptFrom) : from;
    int[] wider = new int[(int) (Math.max(to, keptTo) - first)];
    mostBooked = 0;
    for (long bin = keptFrom; bin < keptTo; bin++) {
      wider[(int) (bin - first)] = booked(bin);
      mostBooked = Math.max(mostBooked, booked(bin));
    }
    booked = wider;
    firstBin = first;
  }

  private static int weight(int binsOff) {
    return Math.max(0, SPREAD + 1 - Math.abs(binsOff));
  }
}
