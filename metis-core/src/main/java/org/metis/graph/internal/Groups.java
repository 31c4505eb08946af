package org.metis.graph.internal;

import java.util.Arrays;

/** The numbers {@code 0..n-1} grouped by a key, in compressed sparse rows. Immutable. */
public final class Groups {
  private final int[] first;
  private final int[] members;

  /** Groups each index of {@code keys} under its key, keeping their order. */
  public Groups(int keyCount, int[] keys) {
    first = new int[keyCount + 1];
    for (int key : keys) {
      first[key + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      first[key + 1] += first[key];
    }
    members = new int[keys.length];
    int[] next = Arrays.copyOf(first, keyCount);
    for (int member = 0; member < keys.length; member++) {
      members[next[keys[member]]++] = member;
    }
  }

  /** Returns the position where a key's members begin, which is where the previous key's end. */
  public int first(int key) {
    return first[key];
  }

  /** Returns the member at a position. */
  public int member(int position) {
    return members[position];
  }

  /** Returns a key's members in a new array. */
  public int[] of(int key) {
    return Arrays.copyOfRange(members, first[key], first[key + 1]);
  }
}
