package org.metis.assign;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.metis.assign.Lookahead.Remainder;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;
import org.metis.routing.Schedule;

/**
 * Drives a {@link Planner}: it keeps the clock, holds routes to the cap on detours, and books each
 * schedule from its departure until an hour after its end. Batch runs and live sessions both work
 * through it, which is why they give the same routes. A strategy has no need of it.
 *
 * <p>Belongs to one thread.
 */
public final class Timeline {
  /** For how long after its end a trip stays booked, since a planner may look back on it. */
  public static final double MEMORY_SECONDS = 3600;

  private static final Comparator<Entry> BY_DUE_TIME =
      (a, b) ->
          a.dueSeconds != b.dueSeconds
              ? Double.compare(a.dueSeconds, b.dueSeconds)
              : Long.compare(a.number, b.number);

  private final RoadGraph graph;
  private final Planner planner;
  private final double maxDetour;
  private final Router router;
  private final EdgeWeights freeFlow;
  private final IdentityHashMap<Schedule, Entry> entries = new IdentityHashMap<>();
  private final NavigableSet<Entry> agenda = new TreeSet<>(BY_DUE_TIME);
  private long added;
  private double clockSeconds;

  /** A schedule that is due to be booked or, once it has a withdrawal, to be withdrawn. */
  private static final class Entry {
    final Schedule schedule;
    final long number;
    double dueSeconds;
    @Nullable Runnable withdrawal;

    Entry(Schedule schedule, long number) {
      this.schedule = schedule;
      this.number = number;
      dueSeconds = schedule.trip().departureSeconds();
    }
  }

  /**
   * Takes over a new planner, with the clock at 0.
   *
   * @param conditions gives the planner's router each trip's conditions
   */
  public Timeline(
      RoadGraph graph,
      Planner planner,
      double maxDetour,
      Function<Trip, RoadConditions> conditions) {
    this.graph = graph;
    this.planner = planner;
    this.maxDetour = OneTripAtATime.MAX_DETOUR.check(maxDetour);
    router = Router.on(graph, conditions);
    freeFlow = EdgeWeights.freeFlow(graph);
  }

  /** Returns the clock's time. */
  public double clockSeconds() {
    return clockSeconds;
  }

  /** Moves the clock on, and books and withdraws what is due by then. */
  public void advanceTo(double seconds) {
    checkArgument(seconds >= clockSeconds, "a timeline's clock goes back only by a restart");
    clockSeconds = seconds;
    planner.setClock(seconds);
    while (!agenda.isEmpty() && agenda.first().dueSeconds <= seconds) {
      Entry entry = agenda.first();
      if (entry.withdrawal != null) {
        remove(entry.schedule);
      } else {
        agenda.remove(entry);
        book(entry);
      }
    }
  }

  /** Drops all schedules, and sets the clock to any time. */
  public void restart(double seconds) {
    while (!agenda.isEmpty()) {
      remove(agenda.first().schedule);
    }
    clockSeconds = seconds;
    planner.setClock(seconds);
  }

  /**
   * Moves the clock to a trip's departure, and returns the planner's answer without booking it.
   *
   * @return nothing if the trip has no route
   */
  public Optional<Schedule> plan(Trip trip) {
    return plan(trip, planner::route);
  }

  private Optional<Schedule> plan(Trip trip, Remainder choice) {
    advanceTo(trip.departureSeconds());
    if (maxDetour == Double.POSITIVE_INFINITY) {
      return ask(new Request(trip, router, route -> true), choice, UnaryOperator.identity());
    }
    return router.cheapest(trip, freeFlow).flatMap(fastest -> planWithinCap(trip, choice, fastest));
  }

  /** Adds a schedule, which counts as traffic from the next move of the clock past its start. */
  public void add(Schedule schedule) {
    var entry = new Entry(schedule, added++);
    checkArgument(entries.putIfAbsent(schedule, entry) == null, "this schedule was added before");
    agenda.add(entry);
  }

  /** Takes this very schedule out, if it is still here. */
  public void remove(Schedule schedule) {
    Entry entry = entries.remove(schedule);
    if (entry != null) {
      agenda.remove(entry);
      if (entry.withdrawal != null) {
        entry.withdrawal.run();
      }
    }
  }

  /** Returns the planner's {@link Planner#latestSeconds}. */
  public double[] latestSeconds(Schedule schedule) {
    return planner.latestSeconds(schedule);
  }

  /** Returns the time from which a schedule no longer counts. */
  public double expirySeconds(Schedule schedule) {
    double end = schedule.arrivalSeconds();
    for (double seconds : planner.latestSeconds(schedule)) {
      end = Math.max(end, seconds);
    }
    return Math.nextUp(end + MEMORY_SECONDS);
  }

  /** Plans a trip and adds it, as a batch run does. */
  Optional<RoutedTrip> depart(Trip trip, Remainder choice) {
    Optional<Schedule> schedule = plan(trip, choice);
    schedule.ifPresent(this::add);
    return schedule.map(found -> new RoutedTrip(trip, found.route(), found.arrivalSeconds()));
  }

  private Optional<Schedule> planWithinCap(Trip trip, Remainder choice, Route fastest) {
    double limit = maxDetour * router.cost(trip, fastest, freeFlow);
    var request = new Request(trip, router, route -> router.cost(trip, route, freeFlow) <= limit);
    return ask(request, choice, route -> request.admits(route) ? route : fastest);
  }

  private Optional<Schedule> ask(
      Request request, Remainder choice, UnaryOperator<Route> withinCap) {
    Optional<Route> chosen = choice.route(request);
    chosen.ifPresent(route -> RouteCheck.require(graph, request.trip(), route));
    return chosen.map(withinCap).map(route -> planner.schedule(request, route));
  }

  private void book(Entry entry) {
    entry.dueSeconds = expirySeconds(entry.schedule);
    if (entry.dueSeconds <= clockSeconds) {
      entries.remove(entry.schedule);
    } else {
      entry.withdrawal = planner.book(entry.schedule);
      agenda.add(entry);
    }
  }
}
