package org.metis.bench;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Runs rivals in turn, round after round, and prints each one's median beside the first one's. */
final class Race {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);

  private final String title;
  private final Map<String, Callable<Double>> rivals = new LinkedHashMap<>();

  Race(String title) {
    this.title = title;
  }

  static double seconds(Callable<?> work) throws Exception {
    System.gc();
    long start = System.nanoTime();
    work.call();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Adds a rival, which returns its own time in seconds, so that it can leave out its set-up. */
  Race add(String name, Callable<Double> rival) {
    rivals.put(name, rival);
    return this;
  }

  /** Rivals that take seconds, not minutes, get three times the rounds. */
  void runQuick() throws Exception {
    run(3 * ROUNDS);
  }

  /** Returns the medians by name. */
  Map<String, Double> run() throws Exception {
    return run(ROUNDS);
  }

  private Map<String, Double> run(int rounds) throws Exception {
    Map<String, List<Double>> times = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (var rival : rivals.entrySet()) {
        times
            .computeIfAbsent(rival.getKey(), name -> new ArrayList<>())
            .add(rival.getValue().call());
      }
    }
    double first = Quantiles.median().compute(times.values().iterator().next());
    System.out.println(title);
    Map<String, Double> medians = new LinkedHashMap<>();
    times.forEach(
        (name, seconds) -> {
          double median = Quantiles.median().compute(seconds);
          medians.put(name, median);
          List<String> each = seconds.stream().map(s -> "%.2f".formatted(s)).toList();
          System.out.printf("  %-34s %8.2f s %7.2f x  %s%n", name, median, median / first, each);
        });
    return medians;
  }
}
