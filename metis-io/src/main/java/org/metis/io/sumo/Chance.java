package org.metis.io.sumo;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Chance that depends only on a seed and a name, and so not on the order of the files. */
public final class Chance {
  private Chance() {}

  public static RandomGenerator of(long seed, String name) {
    long state = seed;
    for (int i = 0; i < name.length(); i++) {
      state = new SplittableRandom(state + name.charAt(i)).nextLong();
    }
    return new SplittableRandom(state);
  }
}
