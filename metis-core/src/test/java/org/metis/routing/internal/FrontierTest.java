package org.metis.routing.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FrontierTest {
  private final Frontier frontier = new Frontier();

  @Property(seed = "1", tries = 10)
  void theFloorIsJustBelowEveryKeyAndPopsAreNearIt(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    List<Double> keys = new ArrayList<>();
    var queued = new TreeSet<Double>();
    frontier.push(0, 1e300);
    frontier.clear();
    while (keys.size() < 3000 || !queued.isEmpty()) {
      if (queued.isEmpty() || (keys.size() < 3000 && random.nextInt(3) > 0)) {
        double key = Math.exp(random.nextDouble(30));
        frontier.push(keys.size(), key);
        keys.add(key);
        queued.add(key);
      } else {
        double least = queued.first();
        assertThat(frontier.floor()).isBetween(0.99 * least, least);
        double popped = keys.get(frontier.pop());
        assertThat(popped).isLessThan(1.01 * least);
        assertThat(queued.remove(popped)).isTrue();
      }
    }
    assertThat(frontier.floor()).isInfinite();
  }

  @Test
  void keysBeyondTheBucketsAreStillServed() {
    frontier.push(1, 1e300);
    frontier.push(2, 0.001);

    assertThat(frontier.floor()).isZero();
    assertThat(frontier.pop()).isEqualTo(2);
    assertThat(frontier.floor()).isBetween(1e18, 1e300);
    assertThat(frontier.pop()).isEqualTo(1);
  }

  @Test
  void aCrowdedBucketTurnsTheOrderExactUntilCleared() {
    for (int item = 0; item < 2000; item++) {
      frontier.push(item, 1e12 + item);
    }
    for (int item = 1999; item >= 2000 - 512; item--) {
      assertThat(frontier.floor()).isLessThan(1e12);
      assertThat(frontier.pop()).isEqualTo(item);
    }
    frontier.push(5000, 1e12 + 0.5);

    assertThat(frontier.floor()).isEqualTo(1e12);
    assertThat(List.of(frontier.pop(), frontier.pop(), frontier.pop())).containsExactly(0, 5000, 1);
    frontier.clear();
    frontier.push(1, 1e12 + 7);
    assertThat(frontier.floor()).isLessThan(1e12);
  }
}
