package org.metis.routing.internal;

import java.util.Arrays;

/**
 * The queue of a search that may settle a vertex twice, and so needs keys only roughly in order.
 * Keys within 1% of each other share a bucket, picked by the leading bits of the double, which
 * makes push and pop a few instructions with no hard-to-predict branch.
 *
 * <p>If one huge weight crowds all keys into a bucket, rough order would mean endless repeats. The
 * queue then falls back on an exact heap until it is cleared.
 */
public final class Frontier {
  private static final int FRACTION_BITS = 7;
  private static final int SHIFT = 52 - FRACTION_BITS;
  private static final int BUCKETS = 64 << FRACTION_BITS;
  private static final long LOWEST = Double.doubleToRawLongBits(0.25) >> SHIFT;

  /** How many pops in a row from one bucket count as a crowd. */
  private static final int CROWD = 512;

  /** Each bucket is a linked stack of entries. Entry 0 is unused, and ends the stacks. */
  private final int[] top = new int[BUCKETS];

  private final long[] occupied = new long[BUCKETS / Long.SIZE];
  private int[] below = new int[1024];
  private int[] items = new int[1024];
  private double[] keys = new double[1024];
  private int entries = 1;

  /** No bucket before this one is occupied. */
  private int current = BUCKETS - 1;

  private int popsFromCurrent;
  private final MinHeap exact = new MinHeap();
  private boolean crowded;

  /** Queues an item. */
  public void push(int item, double key) {
    if (crowded) {
      exact.push(item, key);
      return;
    }
    if (entries == items.length) {
      below = Arrays.copyOf(below, 2 * entries);
      items = Arrays.copyOf(items, 2 * entries);
      keys = Arrays.copyOf(keys, 2 * entries);
    }
    int bucket = (int) ((Double.doubleToRawLongBits(key) >> SHIFT) - LOWEST);
    bucket = Math.max(0, Math.min(BUCKETS - 1, bucket));
    current = Math.min(current, bucket);
    items[entries] = item;
    keys[entries] = key;
    below[entries] = top[bucket];
    top[bucket] = entries++;
    occupied[bucket >> 6] |= 1L << bucket;
  }

  /** Returns a value that no queued key is below: infinity if there is none. Call before a pop. */
  public double floor() {
    if (crowded) {
      return exact.minKey();
    }
    if (top[current] == 0 && !advance()) {
      return Double.POSITIVE_INFINITY;
    }
    return current == 0 ? 0 : Double.longBitsToDouble((current + LOWEST) << SHIFT);
  }

  /** Removes and returns an item whose key is near the least. */
  public int pop() {
    if (crowded) {
      return exact.pop();
    }
    int entry = top[current];
    top[current] = below[entry];
    if (++popsFromCurrent == CROWD) {
      crowded = true;
      for (; advance(); top[current] = below[top[current]]) {
        exact.push(items[top[current]], keys[top[current]]);
      }
    }
    return items[entry];
  }

  /** Removes all items. */
  public void clear() {
    while (advance()) {
      top[current] = 0;
    }
    entries = 1;
    exact.clear();
    crowded = false;
  }

  /** Moves to the first bucket that has an entry, and tells whether there is one. */
  private boolean advance() {
    popsFromCurrent = 0;
    for (int word = current >> 6; word < occupied.length; word++) {
      for (; occupied[word] != 0; occupied[word] &= occupied[word] - 1) {
        current = word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word]);
        if (top[current] != 0) {
          return true;
        }
      }
    }
    current = BUCKETS - 1;
    return false;
  }
}
