package org.metis.traffic;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metis.assign.RunSettings;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.traffic.engine.Engine;
import org.metis.traffic.engine.Journey;
import org.metis.traffic.engine.Ledger;

/**
 * The {@link TrafficModel} in motion. Add trips, move the clock, see where vehicles are, and change
 * their routes or the roads, as a test of a dispatcher needs to. Not thread-safe.
 */
public final class TrafficRun {
  /** A run ends this long after the last departure, even if vehicles are still stuck. */
  private static final double HORIZON_SECONDS = 3 * 3600;

  private final RoadGraph graph;
  private final Ledger ledger = new Ledger(Estimate.INTERVAL_SECONDS);
  private final Engine engine;
  private final Map<String, Journey> journeys = new LinkedHashMap<>();
  private double nowSeconds;
  private double endSeconds;
  private boolean finished;

  /**
   * Where a vehicle is. One that is crossing a junction is at the start of the edge beyond.
   *
   * @param trip its trip
   * @param edge the edge that it is on
   * @param metres how far along that edge its front is
   * @param metresPerSecond its speed
   */
  public record Whereabouts(Trip trip, int edge, double metres, double metresPerSecond) {}

  private TrafficRun(RoadGraph graph, RunSettings settings) {
    this.graph = graph;
    engine = Engine.of(graph, ledger, settings);
  }

  /** Returns empty roads at time 0. Of the settings, the seed and the cancellation count. */
  public static TrafficRun on(RoadGraph graph, RunSettings settings) {
    return new TrafficRun(graph, settings);
  }

  /**
   * Adds a trip. If its departure has passed, it leaves as soon as it can.
   *
   * @throws IllegalArgumentException if its id is taken, or the route is of another graph
   */
  public void add(Trip trip, Route route) {
    checkUsable(route);
    var journey = new Journey(trip, route);
    checkArgument(
        journeys.putIfAbsent(trip.id(), journey) == null, "two trips have the id '%s'", trip.id());
    double leaves = Math.max(nowSeconds, trip.departureSeconds());
    for (Stop stop : trip.stops()) {
      leaves = stop.leaveSeconds(leaves);
    }
    endSeconds =
        Math.max(
            endSeconds,
            leaves + Math.max(HORIZON_SECONDS, 2 * trip.vehicle().freeFlowSeconds(route)));
    if (route.size() == 0) {
      journey.arrive(trip.departureSeconds());
    } else {
      engine.add(journey);
    }
  }

  /** Moves the traffic on to this time. A time that has passed changes nothing. */
  public void advanceTo(double seconds) {
    checkState(!finished, "the run has finished");
    checkArgument(Double.isFinite(seconds), "the time must be finite, but was %s", seconds);
    nowSeconds = Math.max(nowSeconds, seconds);
    engine.advanceTo(nowSeconds);
  }

  /** Returns the vehicles that are on the road now, in the order in which they were added. */
  public List<Whereabouts> vehicles() {
    List<Whereabouts> found = new ArrayList<>();
    for (Journey journey : journeys.values()) {
      Journey.Mover mover = journey.mover();
      if (mover != null) {
        found.add(
            new Whereabouts(
                journey.trip(), mover.edge(), mover.metresAlong(), mover.metresPerSecond()));
      }
    }
    return found;
  }

  /** Tells whether the trip with this id has ended. */
  public boolean hasArrived(String tripId) {
    return journey(tripId).hasArrived();
  }

  /**
   * Gives a vehicle that is on the road a new way onward.
   *
   * @throws IllegalArgumentException unless the route starts with the edge that it is on
   */
  public void reroute(String tripId, Route onward) {
    checkUsable(onward);
    Journey.Mover mover = journey(tripId).mover();
    checkArgument(mover != null, "trip '%s' is not on the road", tripId);
    checkArgument(
        onward.size() > 0 && onward.edge(0) == mover.edge(),
        "the new route of trip '%s' must start with edge '%s', where it is",
        tripId,
        graph.edgeId(mover.edge()));
    mover.reroute(onward);
  }

  /** Holds all vehicles on an edge to this speed from now on. An infinite one lifts the limit. */
  public void limitSpeed(int edge, double metresPerSecond) {
    checkArgument(edge >= 0 && edge < graph.edgeCount(), "there is no edge %s", edge);
    checkArgument(metresPerSecond > 0, "a speed must be above 0, but was %s", metresPerSecond);
    engine.limitSpeed(edge, metresPerSecond);
  }

  /**
   * Drives until all have arrived, or for three hours after the last departure, and ends the run.
   */
  public Estimate finish() {
    advanceTo(endSeconds);
    engine.closeAccounts();
    finished = true;
    return new Estimate(graph, journeys.values(), nowSeconds, ledger, engine.assumptions());
  }

  private Journey journey(String tripId) {
    Journey journey = journeys.get(tripId);
    checkArgument(journey != null, "there is no trip '%s'", tripId);
    return journey;
  }

  private void checkUsable(Route route) {
    checkState(!finished, "the run has finished");
    checkArgument(route.graph() == graph, "the route lies on another graph");
  }
}
