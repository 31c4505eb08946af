package org.metis.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/** A value that changes in steps over time, and is 0 wherever none was set. */
final class Timeline {
  /** From {@code starts[i]} until the next start, the value is {@code values[i]}. */
  private final DoubleArrayList starts;

  private final DoubleArrayList values;

  Timeline() {
    starts = new DoubleArrayList();
    values = new DoubleArrayList();
  }

  Timeline(Timeline other) {
    starts = new DoubleArrayList(other.starts);
    values = new DoubleArrayList(other.values);
  }

  /** Sets the value of an interval, in place of any that it had. */
  void set(double fromSeconds, double untilSeconds, double value) {
    double afterwards = at(untilSeconds);
    int first = stepsUpTo(Math.nextDown(fromSeconds));
    int end = stepsUpTo(untilSeconds);
    starts.removeElements(first, end);
    values.removeElements(first, end);
    // Adding 0 turns -0 into 0, which a binary search tells apart.
    starts.addElements(first, new double[] {fromSeconds + 0.0, untilSeconds + 0.0});
    values.addElements(first, new double[] {value, afterwards});
  }

  double at(double seconds) {
    int steps = stepsUpTo(seconds);
    return steps == 0 ? 0 : values.getDouble(steps - 1);
  }

  double[] changes() {
    return starts.toDoubleArray();
  }

  private int stepsUpTo(double seconds) {
    int found = Arrays.binarySearch(starts.elements(), 0, starts.size(), seconds + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
