package org.metis.io.sumo;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Choices with relative weights. If all weights are 0, the choices are equally likely. */
final class Weighted<T> {
  private final List<T> choices = new ArrayList<>();
  private final DoubleArrayList runningSums = new DoubleArrayList();
  private double sum;

  void add(T choice, double weight) {
    sum += weight;
    choices.add(choice);
    runningSums.add(sum);
  }

  boolean isEmpty() {
    return choices.isEmpty();
  }

  T draw(RandomGenerator random) {
    if (sum == 0) {
      return choices.get(random.nextInt(choices.size()));
    }
    double point = random.nextDouble() * sum;
    int low = 0;
    int high = choices.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (runningSums.getDouble(middle) > point) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return choices.get(low);
  }
}
