package org.metis.generate;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Draws items in proportion to their weights, of which one at least is above 0. */
final class Lottery<T> {
  private final List<T> items;
  private final double[] weightUpTo;

  Lottery(List<T> items, ToDoubleFunction<T> weight) {
    this.items = items;
    weightUpTo = new double[items.size()];
    double sum = 0;
    for (int i = 0; i < weightUpTo.length; i++) {
      sum += weight.applyAsDouble(items.get(i));
      weightUpTo[i] = sum;
    }
  }

  T draw(SplittableRandom random) {
    int low = 0;
    int high = weightUpTo.length - 1;
    double ticket = random.nextDouble() * weightUpTo[high];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (weightUpTo[middle] > ticket) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return items.get(low);
  }
}
