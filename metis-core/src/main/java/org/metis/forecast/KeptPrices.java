package org.metis.forecast;

import java.util.Arrays;
import org.metis.routing.Price;

/**
 * The prices of each junction that has had traffic, for a few bins. A search reads millions, so a
 * junction's are in one array: a stamp for each slot, and then each slot's times and costs.
 */
final class KeptPrices {
  /** For how many bins a junction keeps its prices. A power of two. */
  private static final int SLOTS = 4;

  /** A stamp's low bits hold the bin, and the rest the era. */
  private static final int BIN_BITS = 8;

  private static final int BIN_MASK = (1 << BIN_BITS) - 1;

  /** Its bin is beyond the last. */
  private static final int STALE = -1;

  private static final int[] NONE = {};

  /** By turn: its junction's array, and its place among the junction's turns. */
  private final int[][] ofTurn;

  private final int[] places;

  KeptPrices(int turnCount) {
    ofTurn = new int[turnCount][];
    Arrays.fill(ofTurn, NONE);
    places = new int[turnCount];
  }

  /** Tells whether a turn's junction has been opened. */
  boolean has(int turn) {
    return ofTurn[turn].length > 0;
  }

  /** Makes room for a junction's prices. */
  void open(Junction junction) {
    int[] kept = new int[SLOTS + 2 * SLOTS * junction.turns.length];
    Arrays.fill(kept, 0, SLOTS, STALE);
    for (Turn turn : junction.turns) {
      ofTurn[turn.id] = kept;
      places[turn.id] = turn.place;
    }
  }

  /** Tells whether a turn's price in a bin was stored in this era, and not forgotten since. */
  boolean isFresh(int turn, int bin, int era) {
    return ofTurn[turn][bin & (SLOTS - 1)] == (era << BIN_BITS | bin);
  }

  void read(int turn, int bin, Price price) {
    int[] kept = ofTurn[turn];
    int at = start(kept, bin) + 2 * places[turn];
    price.set(Float.intBitsToFloat(kept[at]), Float.intBitsToFloat(kept[at + 1]));
  }

  /** Stores the prices of a junction's turns, which are given by their places. */
  void store(Junction junction, int bin, int era, Service[] services) {
    int[] kept = ofTurn[junction.turns[0].id];
    kept[bin & (SLOTS - 1)] = era << BIN_BITS | bin;
    int at = start(kept, bin);
    for (Turn turn : junction.turns) {
      float cost = (float) services[turn.place].cost;
      kept[at++] = Float.floatToRawIntBits((float) services[turn.place].seconds);
      // Traffic may lengthen a turn's green, but the search needs a bound.
      kept[at++] = Float.floatToRawIntBits(cost > turn.emptyCost ? cost : turn.emptyCost);
    }
  }

  /** Forgets the prices of a turn's junction from a bin on. */
  void forget(int turn, int firstBin) {
    int[] kept = ofTurn[turn];
    for (int slot = 0; slot < SLOTS; slot++) {
      kept[slot] = (kept[slot] & BIN_MASK) >= firstBin ? STALE : kept[slot];
    }
  }

  private static int start(int[] kept, int bin) {
    return SLOTS + (bin & (SLOTS - 1)) * ((kept.length - SLOTS) / SLOTS);
  }
}
