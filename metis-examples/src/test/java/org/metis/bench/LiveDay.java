package org.metis.bench;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.metis.Metis;
import org.metis.assign.OneTripAtATime;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.forecast.Forecast;
import org.metis.generate.DemandGenerator;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;
import org.metis.live.FleetSession;
import org.metis.live.TripStatus;
import org.metis.routing.Schedule;

/**
 * Feeds each kind of session a generated day from four threads, with 20 reports for each trip, from
 * vehicles that take 0.9 to 1.4 times their predicted time. It prints what the calls cost, and the
 * memory held after every third hour. Arguments: the city's side (40), and the trips an hour
 * (6000).
 */
public final class LiveDay {
  private static final int HOURS = 24;
  private static final int THREADS = 4;
  private static final int REPORTS = 20;

  /** The threads wait for each other after each such span, as real time would make them. */
  private static final double STEP_SECONDS = 30;

  private static final ThreadMXBean CLOCKS = ManagementFactory.getThreadMXBean();

  private final RoadGraph city;
  private final int tripsPerHour;

  private record Report(double seconds, String id, Position here, boolean isLast) {}

  private LiveDay(RoadGraph city, int tripsPerHour) {
    this.city = city;
    this.tripsPerHour = tripsPerHour;
  }

  /** Runs the day for both strategies. */
  public static void main(String[] args) throws Exception {
    RoadGraph city = GeneratedCity.of(args.length > 0 ? Integer.parseInt(args[0]) : 40, 1);
    var day = new LiveDay(city, args.length > 1 ? Integer.parseInt(args[1]) : 6000);
    System.out.println(city + ", " + HOURS * day.tripsPerHour + " trips");
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (OneTripAtATime strategy : List.of(new Forecast(), new Metis())) {
        day.run(strategy, 1, pool); // Warms the compiler up.
        System.out.println(day.run(strategy, HOURS, pool));
      }
    } finally {
      pool.shutdown();
    }
  }

  private String run(OneTripAtATime strategy, int hours, ExecutorService pool) throws Exception {
    List<Caller> callers = new ArrayList<>();
    while (callers.size() < THREADS) {
      callers.add(new Caller(callers.size(), hours * tripsPerHour / THREADS + hours));
    }
    Demand typical = Demand.of(hour(HOURS));
    long idleBytes = heldBytes();
    FleetSession session = FleetSession.open(strategy, city, typical, RunSettings.defaults());
    var megabytes = new StringBuilder();
    for (int hour = 0; hour < hours + 2; hour++) {
      List<Trip> trips = hour < hours ? hour(hour) : List.of();
      for (double start = 3600.0 * hour; start < 3600.0 * (hour + 1); start += STEP_SECONDS) {
        double until = start + STEP_SECONDS;
        List<Callable<Boolean>> step =
            callers.stream()
                .map(c -> (Callable<Boolean>) () -> c.call(session, trips, until))
                .toList();
        for (Future<Boolean> done : pool.invokeAll(step)) {
          done.get();
        }
      }
      callers.forEach(Caller::startHour);
      if (hour % 3 == 2 && hour < hours) {
        megabytes.append(String.format(Locale.ROOT, " %.1f", (heldBytes() - idleBytes) / 1e6));
      }
    }
    return summary(strategy.name(), callers, session) + "\n  MB held:" + megabytes;
  }

  private static String summary(String name, List<Caller> callers, FleetSession session) {
    long[] worked =
        callers.stream().flatMapToLong(c -> c.workNanos.longStream()).sorted().toArray();
    long[] taken = callers.stream().flatMapToLong(c -> c.wallNanos.longStream()).sorted().toArray();
    double route = Arrays.stream(worked).average().orElseThrow();
    double report =
        (double) callers.stream().mapToLong(c -> c.reportNanos).sum()
            / callers.stream().mapToLong(c -> c.reports).sum();
    return String.format(
        Locale.ROOT,
        "%s: %d booked, %d arrived, %d left under way%n"
            + "  mean processor time: a route %.1f µs, a report %.1f µs (%.3f of a route)%n"
            + "  a route's processor time: %s%n"
            + "  with the wait for other threads: %s",
        name,
        callers.stream().mapToLong(c -> c.booked).sum(),
        callers.stream().mapToLong(c -> c.arrived).sum(),
        session.counts().underWay(),
        route / 1e3,
        report / 1e3,
        report / route,
        spread(worked),
        spread(taken));
  }

  private static String spread(long[] sortedNanos) {
    double median = sortedNanos[sortedNanos.length / 2] / 1e6;
    double tail = sortedNanos[sortedNanos.length / 100 * 99] / 1e6;
    return String.format(
        Locale.ROOT,
        "median %.3f ms, 99th percentile %.3f ms (%.1f times)",
        median,
        tail,
        tail / median);
  }

  /** One thread's share of the fleet: every fourth trip, and its reports. */
  private final class Caller {
    final LongArrayList workNanos;
    final LongArrayList wallNanos;
    long reportNanos;
    long reports;
    long booked;
    long arrived;
    private final int number;
    private final SplittableRandom random;
    private final PriorityQueue<Report> due =
        new PriorityQueue<>(Comparator.comparingDouble(Report::seconds));
    private int nextTrip;

    Caller(int number, int tripCount) {
      this.number = number;
      random = new SplittableRandom(number);
      workNanos = new LongArrayList(tripCount);
      wallNanos = new LongArrayList(tripCount);
      nextTrip = number;
    }

    void startHour() {
      nextTrip = number;
    }

    boolean call(FleetSession session, List<Trip> trips, double untilSeconds) {
      for (; nextTrip < trips.size(); nextTrip += THREADS) {
        Trip trip = trips.get(nextTrip);
        if (trip.departureSeconds() >= untilSeconds) {
          break;
        }
        reportUntil(session, trip.departureSeconds());
        long work = CLOCKS.getCurrentThreadCpuTime();
        long wall = System.nanoTime();
        boolean isRouted = session.route(trip) instanceof RoutedTrip;
        wallNanos.add(System.nanoTime() - wall);
        workNanos.add(CLOCKS.getCurrentThreadCpuTime() - work);
        if (isRouted) {
          booked++;
          queueReports(session.schedule(trip.id()).orElseThrow());
        }
      }
      reportUntil(session, untilSeconds);
      return true;
    }

    private void reportUntil(FleetSession session, double seconds) {
      List<Report> batch = new ArrayList<>();
      while (!due.isEmpty() && due.element().seconds < seconds) {
        batch.add(due.remove());
      }
      long start = CLOCKS.getCurrentThreadCpuTime();
      for (Report report : batch) {
        TripStatus status = session.report(report.id, report.here, report.seconds);
        arrived += report.isLast && status.state() == TripStatus.State.ARRIVED ? 1 : 0;
      }
      reportNanos += CLOCKS.getCurrentThreadCpuTime() - start;
      reports += batch.size();
    }

    private void queueReports(Schedule plan) {
      double departure = plan.trip().departureSeconds();
      double pace = 0.9 + 0.5 * random.nextDouble();
      int at = 0;
      for (int n = 1; n <= REPORTS; n++) {
        double elapsed = (plan.arrivalSeconds() - departure) * n / REPORTS;
        while (at < plan.route().size() - 1 && plan.endSeconds(at) < departure + elapsed) {
          at++;
        }
        int edge = plan.route().edge(at);
        double start = plan.startSeconds(at);
        double share = (departure + elapsed - start) / (plan.endSeconds(at) - start);
        Position here = Position.on(city.edgeId(edge), share * city.lengthMetres(edge));
        due.add(new Report(departure + pace * elapsed, plan.trip().id(), here, n == REPORTS));
      }
    }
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
