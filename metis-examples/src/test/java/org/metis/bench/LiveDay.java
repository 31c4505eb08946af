package org.metis.bench;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.metis.Metis;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.forecast.Forecast;
import org.metis.generate.DemandGenerator;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;
import org.metis.live.LiveSession;

/**
 * Feeds each kind of session a generated day of requests, and prints how long they took and how
 * much memory the session held after every third hour. Arguments: the city's side (40), and the
 * trips an hour (6000).
 */
public final class LiveDay {
  private static final int HOURS = 24;

  private final RoadGraph city;
  private final int tripsPerHour;

  private LiveDay(RoadGraph city, int tripsPerHour) {
    this.city = city;
    this.tripsPerHour = tripsPerHour;
  }

  /** Runs the day for both strategies. */
  public static void main(String[] args) {
    RoadGraph city = GeneratedCity.of(args.length > 0 ? Integer.parseInt(args[0]) : 40, 1);
    var day = new LiveDay(city, args.length > 1 ? Integer.parseInt(args[1]) : 6000);
    System.out.println(city + ", " + HOURS * day.tripsPerHour + " requests");
    day.run("forecast", () -> new Forecast().openSession(city));
    day.run("metis", () -> new Metis().openSession(city, Demand.of(day.hour(HOURS))));
  }

  private void run(String name, Supplier<LiveSession> open) {
    hour(0).forEach(open.get()::route); // Warms the compiler up.
    long[] nanos = new long[HOURS * tripsPerHour];
    long idleBytes = heldBytes();
    LiveSession session = open.get();
    var megabytes = new StringBuilder();
    int served = 0;
    for (int hour = 0; hour < HOURS; hour++) {
      for (Trip trip : hour(hour)) {
        long start = System.nanoTime();
        session.route(trip);
        nanos[served++] = System.nanoTime() - start;
      }
      if (hour % 3 == 2) {
        megabytes.append(String.format(Locale.ROOT, " %.1f", (heldBytes() - idleBytes) / 1e6));
      }
    }
    Reference.reachabilityFence(session);
    Arrays.sort(nanos);
    double median = nanos[served / 2] / 1e6;
    double tail = nanos[served / 100 * 99] / 1e6;
    System.out.printf(
        Locale.ROOT,
        "%s: median %.3f ms, 99th percentile %.3f ms (%.1f times); MB held:%s%n",
        name,
        median,
        tail,
        tail / median,
        megabytes);
  }

  /** Makes an hour's trips only when they are due, so that the rest of the day takes no memory. */
  private List<Trip> hour(int hour) {
    return DemandGenerator.defaults()
        .withPeriodSeconds(3600.0 * hour, 3600.0 * (hour + 1))
        .generate(city, tripsPerHour, hour)
        .trips()
        .stream()
        .map(trip -> trip.withId(hour + "/" + trip.id()))
        .toList();
  }

  private static long heldBytes() {
    long least = Long.MAX_VALUE;
    // The serial collector leaves some garbage in place on three passes out of four.
    for (int pass = 0; pass < 4; pass++) {
      ManagementFactory.getMemoryMXBean().gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }
}
