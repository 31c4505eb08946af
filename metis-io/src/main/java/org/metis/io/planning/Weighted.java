package org.metis.io.planning;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Choices with relative weights. If all weights are 0, the choices are equally likely. */
public final class Weighted<T> {
  private final List<T> choices = new ArrayList<>();
  private final DoubleArrayList runningSums = new DoubleArrayList();
  private double sum;

  public void add(T choice, double weight) {
    sum += weight;
    choices.add(choice);
    runningSums.add(sum);
  }

  public boolean isEmpty() {
    return choices.isEmpty();
  }

  public T draw(RandomGenerator random) {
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
