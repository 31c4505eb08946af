package org.metis.forecast;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The vehicles that left lately, each with the action that stops counting it. */
final class RecentTrips {
  private final NavigableSet<Entry> entries =
      new TreeSet<>(
          Comparator.comparingDouble(Entry::departureSeconds).thenComparingLong(Entry::number));
  private long added;
  private double earliestSeconds = Double.POSITIVE_INFINITY;

  private record Entry(double departureSeconds, long number, Runnable uncount) {}

  /** Adds a vehicle, and returns the action that drops it early if it is still here. */
  Runnable add(double departureSeconds, Runnable uncount) {
    var entry = new Entry(departureSeconds, added++, uncount);
    entries.add(entry);
    earliestSeconds = Math.min(earliestSeconds, departureSeconds);
    return () -> drop(entry);
  }

  /** Drops the vehicles that left before a time. */
  void dropBefore(double seconds) {
    while (earliestSeconds() < seconds) {
      drop(entries.first());
    }
  }

  /** Returns the earliest departure, or infinity if there is none. */
  double earliestSeconds() {
    return earliestSeconds;
  }

  private void drop(Entry entry) {
    if (entries.remove(entry)) {
      earliestSeconds =
          entries.isEmpty() ? Double.POSITIVE_INFINITY : entries.first().departureSeconds();
      entry.uncount().run();
    }
  }
}
