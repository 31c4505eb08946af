package org.metis.live;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.metis.assign.OneTripAtATime;
import org.metis.assign.Outcome;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.routing.Schedule;

/**
 * A live session of any {@link OneTripAtATime} strategy, with all that a dispatcher needs: quotes,
 * scheduled trips, position reports, news of the roads, and snapshots. {@link LiveSession} gives
 * the rules on time, threads and memory.
 */
public final class FleetSession implements LiveSession {
  private static final int MOST_QUOTED_ROUTES = 10;

  private final String strategyName;
  private final Dispatcher dispatcher;
  private final Quotes quotes;

  /** Searches queue here first, since a monitor alone lets a busy thread overtake for ever. */
  private final Lock searchQueue = new ReentrantLock(true);

  private FleetSession(OneTripAtATime strategy, RoadGraph graph, Demand typical, RunSettings run) {
    // A lambda's name differs from one process to the next.
    strategyName = strategy.getClass().isHidden() ? "" : strategy.name();
    // Only the first planner is prepared while the caller watches.
    RunSettings unwatched = run.withProgress(share -> {}).withCancellation(() -> false);
    var settings = new AtomicReference<>(run);
    dispatcher =
        new Dispatcher(
            graph,
            () -> strategy.planner(graph, typical, settings.getAndSet(unwatched)),
            strategy.maxDetour());
    quotes = new Quotes(dispatcher, strategy.maxDetour());
  }

  /** Opens a session on empty roads, for a strategy that needs no typical demand. */
  public static FleetSession open(OneTripAtATime strategy, RoadGraph graph) {
    return open(strategy, graph, Demand.of(List.of()), RunSettings.defaults());
  }

  /**
   * Opens a session on empty roads.
   *
   * @param typical a demand such as yesterday's, from which METIS estimates K_road. Its trips do
   *     not count as traffic
   * @param run its seed serves the whole session, and the rest only the opening
   */
  public static FleetSession open(
      OneTripAtATime strategy, RoadGraph graph, Demand typical, RunSettings run) {
    return new FleetSession(
        requireNonNull(strategy, "strategy"),
        requireNonNull(graph, "graph"),
        requireNonNull(typical, "typical"),
        run);
  }

  /**
   * Sets how far past the clock a departure may lie and still count as leaving now. It is an hour
   * at first. If reports or {@link #advanceTo} keep the clock current, a minute is better.
   */
  public synchronized void setHorizonSeconds(double seconds) {
    checkArgument(seconds >= 0, "the horizon must be at least 0 seconds, but was %s", seconds);
    dispatcher.clock.horizonSeconds = seconds;
  }

  /** Sets how many {@linkplain SessionCounts#bookings bookings} it may hold: a million at first. */
  public synchronized void setMostBookings(int count) {
    checkArgument(count >= 1, "the limit on bookings must be at least 1, but was %s", count);
    dispatcher.mostBookings = count;
  }

  /** Says what time it is. A time before the clock's changes nothing. */
  public synchronized void advanceTo(double seconds) {
    dispatcher.advanceTo(seconds);
  }

  @Override
  public synchronized double clockSeconds() {
    return dispatcher.now();
  }

  @Override
  public Outcome route(Trip trip) {
    return inTurn(() -> dispatcher.route(trip));
  }

  /** Returns what {@link #route} would, but books nothing and leaves the clock alone. */
  public Outcome quote(Trip trip) {
    return inTurn(() -> dispatcher.outcome(trip, dispatcher.plan(trip)));
  }

  /**
   * Quotes several routes: first the one that {@link #route} would give, then others by arrival.
   * The others are at most 30% slower than the fastest on empty roads. To book one, route the trip
   * with it as its {@linkplain Trip#withFixedRoute fixed route}.
   *
   * @param mostRoutes 1 to 10
   * @return none if the trip has no route
   */
  public List<Schedule> quote(Trip trip, int mostRoutes) {
    checkArgument(
        mostRoutes >= 1 && mostRoutes <= MOST_QUOTED_ROUTES,
        "a quote has 1 to 10 routes, but %s were asked for",
        mostRoutes);
    return inTurn(() -> quotes.of(trip, mostRoutes));
  }

  /**
   * Returns a trip's route since it was last routed, with its length and the times now expected at
   * each edge and stop. There is none if the session does not know the trip, or has no route for
   * it.
   */
  public synchronized Optional<Schedule> schedule(String tripId) {
    return dispatcher
        .ledger
        .next(tripId)
        .filter(journey -> journey.tracking != Journey.Tracking.NO_ROUTE)
        .map(Journey::expected);
  }

  @Override
  public synchronized boolean cancel(String tripId) {
    Optional<Journey> journey = dispatcher.ledger.next(tripId);
    journey.ifPresent(dispatcher.ledger::remove);
    return journey.isPresent();
  }

  /**
   * Says where a vehicle is, and moves the clock on to that time. The vehicle's traffic shifts with
   * it, and its route stays. It has arrived when it reports its destination, or a point within 25 m
   * of the end of its route. A report from before the vehicle's last one changes nothing.
   *
   * @throws IllegalArgumentException if the session does not know the trip
   */
  public synchronized TripStatus report(String tripId, Position here, double nowSeconds) {
    return dispatcher.report(tripId, requireNonNull(here, "here"), nowSeconds);
  }

  @Override
  public Outcome reroute(String tripId, Place here, double nowSeconds) {
    return reroute(tripId, Position.of(here), nowSeconds);
  }

  /** Reroutes a vehicle as the other form does, from a point along an edge. */
  public Outcome reroute(String tripId, Position here, double nowSeconds) {
    return inTurn(() -> dispatcher.reroute(tripId, requireNonNull(here, "here"), nowSeconds));
  }

  /**
   * Reroutes vehicles in the order given, each around the new routes of those before it. Each goes
   * on from its last report, or from where it is expected if it has sent none. One that is caught
   * on a closed edge goes on from the end of it, and a scheduled trip is planned again for its
   * time.
   *
   * @return an outcome for each trip, but none for those that are over or unknown
   */
  public List<Outcome> reroute(List<String> tripIds) {
    return inTurn(() -> dispatcher.reroute(tripIds));
  }

  @Override
  public List<String> closeRoad(String edgeId) {
    return closeRoad(edgeId, 0, Double.POSITIVE_INFINITY);
  }

  /**
   * Closes an edge to those who would enter it from one time until just before another. A route may
   * wait for it to open, if that is quicker than any way round.
   *
   * @return the ids of the trips that may be on the edge in that time, soonest arrival first
   * @throws IllegalArgumentException if the graph has no such edge, or the times are out of order
   */
  public synchronized List<String> closeRoad(
      String edgeId, double fromSeconds, double untilSeconds) {
    int edge = dispatcher.news.edge(edgeId);
    return dispatcher.announce(new RoadNews.Item(edge, 0, fromSeconds, untilSeconds));
  }

  @Override
  public synchronized void reopenRoad(String edgeId) {
    dispatcher.news.reopen(dispatcher.news.edge(edgeId));
  }

  /**
   * Says how fast traffic moves on an edge, in place of any earlier observation. It holds for those
   * who enter the edge before it expires. A speed above the edge's limit counts as the limit.
   *
   * @return the ids of the trips that may be on the edge by then, soonest arrival first
   * @throws IllegalArgumentException if the graph has no such edge, the speed is not above 0, or
   *     the expiry is not after the clock's time
   */
  public synchronized List<String> observeSpeed(
      String edgeId, double metresPerSecond, double untilSeconds) {
    int edge = dispatcher.news.edge(edgeId);
    checkArgument(
        metresPerSecond > 0 && Double.isFinite(metresPerSecond),
        "the speed on edge '%s' must be above 0, but was %s; where nothing moves, close the road",
        edgeId,
        metresPerSecond);
    checkArgument(
        untilSeconds > dispatcher.now(),
        "the speed on edge '%s' expires at %s s, which is not after the clock's %s s",
        edgeId,
        untilSeconds,
        dispatcher.now());
    return dispatcher.announce(new RoadNews.Item(edge, metresPerSecond, 0, untilSeconds));
  }

  /** Returns the figures for monitoring, in time linear in the bookings. */
  public synchronized SessionCounts counts() {
    return dispatcher.counts();
  }

  /**
   * Writes a snapshot of all that the session knows, but for the trips' attachments. The stream is
   * flushed and left open, and other calls do not wait for it.
   */
  public void save(OutputStream out) throws IOException {
    byte[] snapshot;
    synchronized (this) {
      snapshot = Snapshot.of(dispatcher, strategyName);
    }
    out.write(snapshot);
    out.flush();
  }

  /**
   * Replaces all that the session knows by a snapshot. If it was opened with the same parameters,
   * typical demand and seed as the one that was saved, it then answers as that one would have.
   *
   * @throws IOException with the cause, if the snapshot is cut, altered, of a later version, or
   *     from another network or strategy. The session is then unchanged
   */
  public void restore(InputStream in) throws IOException {
    byte[] body = Snapshot.body(in);
    synchronized (this) {
      Snapshot.restore(body, dispatcher, strategyName);
    }
  }

  private <T> T inTurn(Supplier<T> search) {
    searchQueue.lock();
    try {
      synchronized (this) {
        return search.get();
      }
    } finally {
      searchQueue.unlock();
    }
  }
}
