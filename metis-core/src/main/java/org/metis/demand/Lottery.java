package org.metis.demand;

import static com.google.common.base.Preconditions.checkState;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Draws among choices in proportion to their weights, as one does to give a trip an edge of its
 * zone. If all weights are 0, the choices are equally likely. Not thread-safe while it grows.
 *
 * @param <T> the type of the choices
 */
public final class Lottery<T> {
  private final List<T> choices = new ArrayList<>();
  private final DoubleArrayList runningSums = new DoubleArrayList();
  private double sum;

  /** Makes a lottery with no choices yet. */
  public Lottery() {}

  /** Returns a lottery among these choices. */
  public static <T> Lottery<T> of(List<T> choices, ToDoubleFunction<T> weight) {
    var lottery = new Lottery<T>();
    for (T choice : choices) {
      lottery.add(choice, weight.applyAsDouble(choice));
    }
    return lottery;
  }

  /** Adds a choice with a weight of 0 or more. */
  public void add(T choice, double weight) {
    if (!(weight >= 0)) {
      throw new IllegalArgumentException(
          "the weight of %s must be at least 0, but was %s".formatted(choice, weight));
    }
    sum += weight;
    choices.add(choice);
    runningSums.add(sum);
  }

  /** Tells whether there is nothing to draw. */
  public boolean isEmpty() {
    return choices.isEmpty();
  }

  /** Draws a choice, in time logarithmic in their number. */
  public T draw(RandomGenerator random) {
    checkState(!isEmpty(), "there is nothing to draw");
    if (sum == 0) {
      return choices.get(random.nextInt(choices.size()));
    }
    double ticket = random.nextDouble() * sum;
    int low = 0;
    int high = choices.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (runningSums.getDouble(middle) > ticket) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return choices.get(low);
  }
}
