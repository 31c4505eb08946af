package org.metis.routing;

import java.util.Arrays;

/** The changes made to one trip's {@link Factors}, in order. */
final class FactorChanges {
  /** For each change, the edge and then the bits of its factor. */
  private long[] pairs = {};

  private int length;

  void add(int edge, double factor) {
    if (length == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * length + 1024);
    }
    pairs[length++] = edge;
    pairs[length++] = Double.doubleToRawLongBits(factor);
  }

  int size() {
    return length / 2;
  }

  int edge(int change) {
    return (int) pairs[2 * change];
  }

  boolean startsWith(FactorChanges other) {
    return other.length <= length
        && Arrays.equals(pairs, 0, other.length, other.pairs, 0, other.length);
  }

  FactorChanges copy() {
    var copy = new FactorChanges();
    copy.pairs = Arrays.copyOf(pairs, length);
    copy.length = length;
    return copy;
  }

  void clear() {
    length = 0;
  }
}
