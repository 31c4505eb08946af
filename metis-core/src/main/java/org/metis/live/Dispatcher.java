package org.metis.live;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.metis.assign.Diagnosis;
import org.metis.assign.Outcome;
import org.metis.assign.Planner;
import org.metis.assign.RoutedTrip;
import org.metis.assign.Timeline;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.live.Journey.Tracking;
import org.metis.routing.Schedule;

/** The workings of a {@link FleetSession}, for one thread at a time. */
final class Dispatcher {
  static final int DEFAULT_MOST_BOOKINGS = 1_000_000;

  /** A smaller change in lateness is within any planner's error, and not worth a new booking. */
  private static final double WORTH_REBOOKING_SECONDS = 30;

  final RoadGraph graph;
  final RoadNews news;
  final Ledger ledger;
  ClockRules clock = new ClockRules();
  int mostBookings = DEFAULT_MOST_BOOKINGS;
  long requests;
  long refusals;

  private final Locator locator;
  private final Diagnosis diagnosis;

  Dispatcher(RoadGraph graph, Supplier<Planner> newPlanner, double maxDetour) {
    this.graph = graph;
    var roads = new RoadNews(graph);
    news = roads;
    ledger = new Ledger(() -> new Timeline(graph, newPlanner.get(), maxDetour, roads::conditions));
    locator = new Locator(graph, news, ledger);
    diagnosis = Diagnosis.on(graph);
  }

  /** Takes the caller's word for the time. */
  void advanceTo(double seconds) {
    checkArgument(
        seconds >= 0 && seconds <= 1e12, "the time must be 0 to 1e12 seconds, but was %s", seconds);
    boolean mayGoBack = clock.goesBack(now(), seconds);
    clock.isStated = true;
    setClock(mayGoBack ? seconds : Math.max(now(), seconds));
  }

  Outcome route(Trip trip) {
    requests++;
    refusals++; // Until it has a route.
    double departure = leavingSeconds(trip);
    for (Journey other : ledger.withId(trip.id())) {
      checkArgument(
          other.hasEnded()
              || departure < other.departureSeconds()
              || departure >= other.arrivalSeconds(),
          "trip '%s' is still under way; reroute it, cancel it or use another id",
          trip.id());
    }
    setClock(clock.afterRequest(now(), trip.departureSeconds()));
    checkState(
        ledger.journeys().size() < mostBookings,
        "trip '%s' is refused, as the session holds its limit of %s bookings; "
            + "move the clock on with advanceTo, cancel trips or raise the limit",
        trip.id(),
        mostBookings);
    Optional<Schedule> plan = plan(trip);
    if (plan.isPresent()) {
      refusals--;
      if (trip.departureSeconds() <= now()) {
        ledger.withId(trip.id()).stream()
            .filter(earlier -> earlier.departureSeconds() <= now())
            .forEach(earlier -> earlier.tracking = Tracking.REPLACED);
      }
      ledger.add(new Journey(plan.get()));
    }
    return outcome(trip, plan);
  }

  /** Returns the planner's answer for a trip's departure, or for now if that is past. */
  Optional<Schedule> plan(Trip trip) {
    double departure = leavingSeconds(trip);
    Timeline timeline =
        departure == now()
            ? ledger.present()
            : ledger.ahead(departure, Math.abs(departure - now()) > clock.horizonSeconds);
    return timeline.plan(
        departure == trip.departureSeconds() ? trip : trip.withDepartureSeconds(departure));
  }

  Outcome outcome(Trip trip, Optional<Schedule> plan) {
    return plan.isPresent()
        ? new RoutedTrip(trip, plan.get().route(), plan.get().arrivalSeconds())
        : diagnosis.explain(trip);
  }

  TripStatus report(String id, Position here, double seconds) {
    Journey journey = vehicle(id, seconds);
    Reports.apply(journey, here, seconds);
    if (Math.abs(journey.lateSeconds - journey.bookedLateSeconds) > WORTH_REBOOKING_SECONDS) {
      ledger.rebook(journey, journey.rebooked());
      journey.bookedLateSeconds = journey.lateSeconds;
    }
    return Reports.status(journey, seconds);
  }

  Outcome reroute(String id, Position here, double seconds) {
    Journey journey = vehicle(id, seconds);
    return replan(journey, locator.trailTo(journey, here), seconds);
  }

  List<Outcome> reroute(List<String> ids) {
    List<Outcome> outcomes = new ArrayList<>();
    for (String id : ids) {
      Journey first = ledger.next(id).orElse(null);
      for (Journey journey : ledger.withId(id)) {
        // A vehicle's later trips stand, unless the news concerns them too.
        if (!journey.isOverAt(now()) && (journey.equals(first) || locator.meetsAnyNews(journey))) {
          double seconds = Math.max(now(), journey.departureSeconds());
          outcomes.add(replan(journey, locator.believedTrail(journey), seconds));
        }
      }
    }
    return outcomes;
  }

  /** Adds a closure or a speed, and returns the vehicles that it concerns. */
  List<String> announce(RoadNews.Item item) {
    news.add(item);
    return ledger.journeys().stream()
        .filter(journey -> !journey.isOverAt(now()) && locator.meets(journey, item))
        .sorted(Comparator.comparingDouble(Journey::arrivalSeconds).thenComparing(Journey::id))
        .map(Journey::id)
        .distinct()
        .toList();
  }

  SessionCounts counts() {
    int underWay = 0;
    int scheduled = 0;
    for (Journey journey : ledger.journeys()) {
      if (journey.departureSeconds() > now()) {
        scheduled++;
      } else if (!journey.isOverAt(now())) {
        underWay++;
      }
    }
    return new SessionCounts(underWay, scheduled, ledger.journeys().size(), requests, refusals);
  }

  double now() {
    return ledger.clockSeconds();
  }

  private double leavingSeconds(Trip trip) {
    double departure = trip.departureSeconds();
    return clock.goesBack(now(), departure) ? departure : Math.max(now(), departure);
  }

  private void setClock(double seconds) {
    ledger.setClock(seconds);
    if (clock.isSettled()) {
      news.dropEndedBy(seconds);
    }
  }

  /** Moves the clock to the time of a vehicle's call, and returns its trip. */
  private Journey vehicle(String id, double seconds) {
    Journey known = ledger.current(id).orElseThrow(() -> unknown(id));
    if (seconds > known.heardSeconds && seconds <= 1e12) {
      // However long it was silent, it is not forgotten by the move that its own call makes.
      known.heardSeconds = Math.max(known.heardSeconds, seconds - Timeline.MEMORY_SECONDS);
    }
    advanceTo(seconds);
    return ledger.current(id).orElseThrow(() -> unknown(id));
  }

  private Outcome replan(Journey journey, Trail trail, double departureSeconds) {
    requests++;
    Trip rest = trail.rest(departureSeconds);
    Schedule driven = trail.driven();
    Schedule before = journey.booked;
    ledger.rebook(journey, driven);
    Optional<Schedule> plan;
    try {
      plan = plan(rest);
    } finally {
      ledger.rebook(journey, before);
    }
    Schedule booked = plan.map(trail::followedBy).orElse(driven);
    if (plan.isEmpty()) {
      refusals++;
    }
    Trip waiting = rest.withDepartureSeconds(Math.max(now(), departureSeconds));
    journey.follow(plan.orElseGet(() -> Schedule.of(waiting, Route.of(graph), new double[0])));
    if (plan.isEmpty()) {
      journey.tracking = Tracking.NO_ROUTE;
    }
    ledger.rebook(journey, booked);
    return outcome(rest, plan);
  }

  private static IllegalArgumentException unknown(String id) {
    return new IllegalArgumentException(
        "trip '%s' was never routed, was cancelled or arrived long ago; route it anew"
            .formatted(id));
  }
}
