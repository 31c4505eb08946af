package org.metis.traffic.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.graph.EdgeRule;
import org.metis.graph.Route;

/** One trip's way, and the account of its time and CO2. */
public final class Journey {
  static final int NO_STOP = Integer.MAX_VALUE;

  final Trip trip;
  Route route;
  double co2Milligrams;
  double waitingSeconds;
  @Nullable Mover mover;

  /** The position in the route of the next stop, or {@link #NO_STOP}. */
  int stopLeg = NO_STOP;

  private int stopIndex;
  private boolean hasLeft;
  private double arrivalSeconds = Double.NaN;

  /** A vehicle on the road. */
  public interface Mover {
    /** Returns the edge that it is on, or is about to enter from a junction. */
    int edge();

    /** Returns how far along that edge it is. */
    double metresAlong();

    /** Returns its speed. */
    double metresPerSecond();

    /** Gives it a new route, which starts with its edge. */
    void reroute(Route onward);
  }

  /** Makes a journey that has not begun. */
  public Journey(Trip trip, Route route) {
    this.trip = trip;
    this.route = route;
    findStop(0, 0);
  }

  /** Returns the trip. */
  public Trip trip() {
    return trip;
  }

  /** Returns the vehicle while it is on the road. */
  public @Nullable Mover mover() {
    return mover;
  }

  /** Ends the journey. */
  public void arrive(double seconds) {
    arrivalSeconds = seconds;
    hasLeft = true;
    mover = null;
  }

  /** Tells whether the journey has ended. */
  public boolean hasArrived() {
    return !Double.isNaN(arrivalSeconds);
  }

  /** Returns the time from the planned departure to the arrival, or else to the run's end. */
  public double seconds(double endSeconds) {
    return (hasArrived() ? arrivalSeconds : endSeconds) - trip.departureSeconds();
  }

  /** Returns the time spent standing in traffic or waiting to enter the road. */
  public double waitingSeconds(double endSeconds) {
    return hasLeft ? waitingSeconds : seconds(endSeconds);
  }

  /** Returns what it has emitted. */
  public double co2Milligrams() {
    return co2Milligrams;
  }

  void leave(Mover vehicle, double seconds) {
    if (!hasLeft) {
      waitingSeconds += seconds - trip.departureSeconds();
    }
    hasLeft = true;
    mover = vehicle;
  }

  Stop stop() {
    return trip.stops().get(stopIndex);
  }

  /** Ticks off the next stop. */
  void passStop() {
    double metres = stop().metres();
    stopIndex++;
    findStop(stopLeg, metres);
  }

  /** Keeps the route up to a position, and goes on from there along another. */
  void reroute(int leg, Route onward) {
    int[] edges = Arrays.copyOf(route.edges(), leg + onward.size());
    System.arraycopy(onward.edges(), 0, edges, leg, onward.size());
    route = Route.of(route.graph(), edges);
    if (stopLeg != leg) {
      findStop(leg + 1, 0);
    }
  }

  /**
   * Returns the most that the vehicle can and may drive on an edge, apart from the edge's limit.
   */
  double topMetresPerSecond(int edge, double nowSeconds) {
    double top = trip.vehicle().topSpeedMetresPerSecond();
    List<EdgeRule> rules = route.graph().rules(edge);
    for (int i = 0; i < rules.size(); i++) {
      EdgeRule rule = rules.get(i);
      if (rule.effect() == EdgeRule.Effect.SPEED_LIMIT
          && rule.holdsAt(nowSeconds)
          && rule.binds(trip.vehicle().vehicleClass(), trip.traits())) {
        top = Math.min(top, rule.value());
      }
    }
    return top;
  }

  /** Finds the first stop still to be made that lies on the route, from this point on. */
  private void findStop(int fromLeg, double fromMetres) {
    List<Stop> stops = trip.stops();
    for (; stopIndex < stops.size(); stopIndex++) {
      int edge = route.graph().edgeIndex(stop().edgeId());
      for (int leg = stop().metres() < fromMetres ? fromLeg + 1 : fromLeg;
          leg < route.size();
          leg++) {
        if (route.edge(leg) == edge) {
          stopLeg = leg;
          return;
        }
      }
    }
    stopLeg = NO_STOP;
  }
}
