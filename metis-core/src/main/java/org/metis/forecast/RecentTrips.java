package org.metis.forecast;

import java.util.LinkedHashSet;
import java.util.Set;

/** The vehicles that left lately, each with the action that stops counting it. */
final class RecentTrips {
  private final Set<Entry> entries = new LinkedHashSet<>();

  private record Entry(double departureSeconds, Runnable uncount) {}

  /** Adds the latest vehicle, and returns the action that drops it early if it is still here. */
  Runnable add(double departureSeconds, Runnable uncount) {
    var entry = new Entry(departureSeconds, uncount);
    entries.add(entry);
    return () -> drop(entry);
  }

  /** Drops the vehicles that left before a time. */
  void dropBefore(double seconds) {
    while (earliestSeconds() < seconds) {
      drop(entries.iterator().next());
    }
  }

  /** Returns the earliest departure, or infinity if there is none. */
  double earliestSeconds() {
    return entries.isEmpty()
        ? Double.POSITIVE_INFINITY
        : entries.iterator().next().departureSeconds();
  }

  private void drop(Entry entry) {
    if (entries.remove(entry)) {
      entry.uncount().run();
    }
  }
}
