package org.metis.forecast;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.routing.Schedule;

/**
 * Queues that outgrow their edge. The part of a vehicle's predicted wait that does not fit the edge
 * is spent on the edges before it, where it holds up those who share its lane but turn elsewhere.
 */
final class Spillback {
  /** Keeps the counts from overflowing. */
  private static final double MOST_SECONDS = 1000;

  private final RoadGraph graph;
  private final Survey survey;

  /** For each turn, the seconds a second for which vehicles stand before it for want of room. */
  final ArrivalRates standing;

  Spillback(RoadGraph graph, Survey survey, ArrivalRates.Listener listener) {
    this.graph = graph;
    this.survey = survey;
    standing = new ArrivalRates(graph.turnCount(), listener);
  }

  /** Counts a vehicle that takes these turns, and returns its withdrawal. */
  Runnable add(Schedule schedule, int[] turns) {
    Trip trip = schedule.trip();
    // Neither a halt nor a measured time tells of a queue at a turn.
    if (!trip.stops().isEmpty() || graph.hasMeasuredTimes()) {
      return () -> {};
    }
    double sluggishness = Math.max(0, Car.sluggishness(trip.dynamics()));
    var held = new IntArrayList();
    var seconds = new IntArrayList();
    var atSeconds = new DoubleArrayList();
    double carried = 0;
    double drainSeconds = 0;
    for (int i = turns.length - 1; i > 0; i--) {
      Turn turn = survey.turn(turns[i]);
      double wait =
          schedule.predictedSeconds(i + 1)
              - schedule.predictedSeconds(i)
              - (turn.emptySeconds + turn.stopSeconds + sluggishness * turn.pullingSeconds);
      if (wait > 0) {
        int edge = graph.toEdge(turn.id);
        double slowdown = trip.vehicle().slowdown(graph, edge) / trip.dynamics().speedFactor();
        wait -= Math.max(0, slowdown - 1) * graph.freeFlowSeconds(edge);
      }
      // A queue moves up as fast as the slowest turn ahead of it drains.
      drainSeconds = Math.max(carried > 0 ? drainSeconds : 0, turn.drainSeconds);
      double fits = turn.storedCars * drainSeconds * Integer.bitCount(turn.laneBits);
      carried = Math.max(0, carried + Math.max(0, wait) - fits);
      if (carried >= 1) {
        held.add(turns[i - 1]);
        seconds.add((int) Math.min(MOST_SECONDS, carried));
        atSeconds.add(schedule.endSeconds(i - 1));
      }
    }
    if (held.isEmpty()) {
      return () -> {};
    }
    Collections.reverse(held);
    Collections.reverse(seconds);
    Collections.reverse(atSeconds);
    return standing.add(
        held.toIntArray(),
        atSeconds.toDoubleArray(),
        trip.departureSeconds(),
        seconds.toIntArray());
  }

  /** Delays the turns of a junction that share a lane with one that leads onto a full edge. */
  void holdUp(Junction junction, int binAhead, Service[] services) {
    if (standing.loadedCount() == 0) {
      return;
    }
    for (Turn blocked : junction.turns) {
      double flow = services[blocked.place].flow;
      TurnCounts counts = flow > 0 ? standing.counts(blocked.id) : null;
      if (counts != null) {
        double cars = Car.PARTS * standing.perSecond(counts, binAhead);
        double room = blocked.storedCars * Integer.bitCount(blocked.laneBits);
        holdUpBehind(blocked, Math.min(cars, room) / flow, services);
      }
    }
  }

  /** The blocked turn's own vehicles pay for their wait where the queue begins. */
  private static void holdUpBehind(Turn blocked, double waitSeconds, Service[] services) {
    for (Turn turn : blocked.junction.turns) {
      if (turn.place != blocked.place && turn.approach == blocked.approach) {
        double sharedLanes = Integer.bitCount(turn.laneBits & blocked.laneBits);
        double wait = waitSeconds * sharedLanes / Integer.bitCount(turn.laneBits);
        services[turn.place].seconds += wait;
        services[turn.place].cost += wait;
      }
    }
  }
}
