package org.metis.routing.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.PriorityQueue;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MinHeapTest {
  @Property(seed = "1", tries = 10)
  void agreesWithAPriorityQueue(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var heap = new MinHeap();
    var plain = new PriorityQueue<Integer>();
    for (int step = 0; step < 2000 || !plain.isEmpty(); step++) {
      if (plain.isEmpty() || (step < 2000 && random.nextInt(3) > 0)) {
        int key = random.nextInt(500);
        heap.push(key, key);
        plain.add(key);
      } else {
        assertThat(heap.minKey()).isEqualTo((double) plain.peek());
        assertThat(heap.pop()).isEqualTo(plain.remove());
      }
      assertThat(heap.isEmpty()).isEqualTo(plain.isEmpty());
    }
    assertThat(heap.minKey()).isInfinite();
  }
}
