package org.metis.forecast;

import java.util.Arrays;

/**
 * The vehicles that reach one turn, in whole fractions of a vehicle, for each bin ahead. The last
 * count holds for all later bins.
 */
final class TurnCounts {
  /** A predicted time is uncertain, so an arrival spreads over this many bins on either side. */
  static final int SPREAD = 2;

  /** One vehicle's triangular weights add up to this. */
  static final int WEIGHT = (SPREAD + 1) * (SPREAD + 1);

  private int[] all = {0};

  /** The part of each count that is booked. The rest is expected. */
  private int[] booked = {0};

  /** The bin that was the present when the counts were last moved. */
  private long firstBin;

  int at(int binAhead) {
    return all[Math.min(binAhead, all.length - 1)];
  }

  boolean isEmpty() {
    for (int count : all) {
      if (count != 0) {
        return false;
      }
    }
    return true;
  }

  /** Moves booked vehicles nearer. Expected ones keep their distance from the present. */
  void advanceTo(long nowBin) {
    long passed = nowBin - firstBin;
    if (passed > 0) {
      firstBin = nowBin;
      for (int bin = 0; bin < all.length; bin++) {
        int moved = passed < booked.length - bin ? booked[bin + (int) passed] : 0;
        all[bin] += moved - booked[bin];
        booked[bin] = moved;
      }
    }
  }

  /** Counts arrivals around one bin, which may lie a little in the past. */
  void book(int centre, int arrivals) {
    reach(centre);
    for (int bin = Math.max(0, centre - SPREAD); bin <= centre + SPREAD; bin++) {
      int change = arrivals * weight(bin - centre);
      all[bin] += change;
      booked[bin] += change;
    }
  }

  /** Counts arrivals around every bin from this one on. */
  void expectFrom(int firstCentre, int arrivals) {
    reach(firstCentre - 1);
    int sum = 0;
    for (int bin = firstCentre - SPREAD; bin < all.length; bin++) {
      sum += weight(bin - firstCentre);
      if (bin >= 0) {
        all[bin] += arrivals * sum;
      }
    }
  }

  /** Makes room for a spread around a bin, and for the steady count after it. */
  private void reach(int centre) {
    int known = all.length;
    int length = centre + SPREAD + 2;
    if (known < length) {
      all = Arrays.copyOf(all, length);
      Arrays.fill(all, known, length, all[known - 1]);
      booked = Arrays.copyOf(booked, length);
    }
  }

  private static int weight(int binsOff) {
    return Math.max(0, SPREAD + 1 - Math.abs(binsOff));
  }
}
