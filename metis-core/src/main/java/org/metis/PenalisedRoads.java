package org.metis;

import static com.google.common.base.Preconditions.checkState;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.PriorityQueue;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Schedule;

/**
 * The paper's penalised network {@code H}, kept current by release events. Weights are derived from
 * whole counts, so they never drift.
 */
final class PenalisedRoads {
  private final RoadGraph graph;
  private final Penalisation penalisation;
  private final EdgeWeights weights;
  private final int[] vehicles;
  private final DoubleArrayList factorByCount = DoubleArrayList.of(1);
  private final PriorityQueue<Drive> underWay =
      new PriorityQueue<>((a, b) -> Double.compare(a.dueSeconds, b.dueSeconds));
  private double clockSeconds;

  PenalisedRoads(RoadGraph graph, Penalisation penalisation) {
    this.graph = graph;
    this.penalisation = penalisation;
    weights = EdgeWeights.freeFlow(graph);
    vehicles = new int[graph.edgeCount()];
  }

  /** Returns the weights at the clock's time. */
  EdgeWeights weights() {
    return weights;
  }

  void setClock(double seconds) {
    if (seconds < clockSeconds) {
      underWay.clear(); // All of them have been withdrawn.
    }
    clockSeconds = seconds;
    while (!underWay.isEmpty() && underWay.element().dueSeconds <= seconds) {
      Drive drive = underWay.remove();
      drive.releaseUntil(seconds);
      queue(drive);
    }
  }

  /** Counts a vehicle on what is left of its route, and returns the action that withdraws it. */
  Runnable add(Schedule schedule) {
    Route route = schedule.route();
    var drive = new Drive(route, schedule.trip().departureSeconds(), releaseSeconds(schedule));
    for (int i = 0; i < route.size(); i++) {
      count(route.edge(i), 1);
    }
    drive.releaseUntil(clockSeconds);
    queue(drive);
    return () -> drive.releaseUntil(Double.POSITIVE_INFINITY);
  }

  /** Returns the seconds after departure at which a vehicle stops counting on each of its edges. */
  double[] releaseSeconds(Schedule schedule) {
    double[] seconds = penalisation.releaseSeconds(schedule.route()).clone();
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] += schedule.lateSeconds(i);
    }
    return seconds;
  }

  private void queue(Drive drive) {
    if (drive.position < drive.route.size()) {
      drive.dueSeconds = firstMoment(drive.departureSeconds, drive.releaseSeconds[drive.position]);
      underWay.add(drive);
    }
  }

  /**
   * Returns the least {@code t} with {@code t - start >= wait}; their sum may be rounded off it.
   */
  private static double firstMoment(double start, double wait) {
    double moment = start + wait;
    return moment - start < wait ? Math.nextUp(moment) : moment;
  }

  private void count(int edge, int change) {
    vehicles[edge] += change;
    if (vehicles[edge] == factorByCount.size()) {
      double factor = penalisation.factor(vehicles[edge]);
      checkState(
          Double.isFinite(factor), "a penalisation's factor must be finite, but was %s", factor);
      factorByCount.add(factor);
    }
    double weight = graph.freeFlowSeconds(edge) * factorByCount.getDouble(vehicles[edge]);
    weights.set(edge, weight);
  }

  /** A vehicle that still counts on its route from {@link #position} on. */
  private final class Drive {
    private final Route route;
    private final double departureSeconds;
    private final double[] releaseSeconds;
    private int position;
    private double dueSeconds;

    Drive(Route route, double departureSeconds, double[] releaseSeconds) {
      this.route = route;
      this.departureSeconds = departureSeconds;
      this.releaseSeconds = releaseSeconds;
    }

    void releaseUntil(double seconds) {
      while (position < route.size() && seconds - departureSeconds >= releaseSeconds[position]) {
        count(route.edge(position++), -1);
      }
    }
  }
}
