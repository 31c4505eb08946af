package org.metis.routing.internal;

import java.util.Arrays;

/**
 * A four-way heap of ints by double keys. It has no decrease-key: a search pushes a vertex again
 * and skips the stale entry.
 */
public final class MinHeap {
  private double[] keys = new double[256];
  private int[] items = new int[256];
  private int size;

  /** Tells whether nothing is queued. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns the least key, or infinity if the heap is empty. */
  public double minKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  /** Empties the heap. */
  public void clear() {
    size = 0;
  }

  /** Queues an item. */
  public void push(int item, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && keys[(hole - 1) >> 2] > key) {
      int parent = (hole - 1) >> 2;
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }

  /** Removes and returns the item with the least key. */
  public int pop() {
    int top = items[0];
    double key = keys[--size];
    int hole = 0;
    for (int first = 1; first < size; first = 4 * hole + 1) {
      int least = first;
      for (int child = first + 1; child < Math.min(first + 4, size); child++) {
        if (keys[child] < keys[least]) {
          least = child;
        }
      }
      if (keys[least] >= key) {
        break;
      }
      keys[hole] = keys[least];
      items[hole] = items[least];
      hole = least;
    }
    keys[hole] = key;
    items[hole] = items[size];
    return top;
  }
}
