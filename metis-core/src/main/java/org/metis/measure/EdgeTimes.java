package org.metis.measure;

import java.util.Arrays;
import org.metis.demand.Emissions;
import org.metis.demand.Place;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.traffic.Estimate;

/** One car's time and CO2 on each edge in some state of traffic, for a {@link Skim}. Immutable. */
public final class EdgeTimes {
  /** Some networks have times in no real unit. No car emits as if it were faster than this. */
  private static final double MOST_METRES_PER_SECOND = 50;

  final RoadGraph graph;

  /** The time of day whose rules and measured times hold. */
  final double clockSeconds;

  private final double[] seconds;
  private final double[] co2Grams;

  private EdgeTimes(RoadGraph graph, double clockSeconds) {
    this.graph = graph;
    this.clockSeconds = clockSeconds;
    Place nowhere = Place.unknown("");
    RoadConditions car = RoadConditions.of(graph, Trip.of("car", clockSeconds, nowhere, nowhere));
    seconds = new double[graph.edgeCount()];
    co2Grams = new double[graph.edgeCount()];
    Arrays.setAll(seconds, edge -> car.seconds(edge, clockSeconds));
    Arrays.setAll(co2Grams, this::steadyGrams);
  }

  /**
   * Returns the times on empty roads, with the CO2 of a steady speed.
   *
   * @param clockSeconds the time of day, which matters if the graph has measured times or rules
   *     that change
   */
  public static EdgeTimes atFreeFlow(RoadGraph graph, double clockSeconds) {
    return new EdgeTimes(graph, clockSeconds);
  }

  /** Returns the times under flows, by the edges' BPR curves, with the CO2 of a steady speed. */
  public static EdgeTimes under(EdgeFlows flows, double clockSeconds) {
    var times = new EdgeTimes(flows.graph(), clockSeconds);
    for (int edge = 0; edge < times.seconds.length; edge++) {
      times.seconds[edge] = Math.max(times.seconds[edge], flows.seconds(edge));
      times.co2Grams[edge] = times.steadyGrams(edge);
    }
    return times;
  }

  /**
   * Returns the traffic model's times and CO2, with its queues and junctions: the mean over all
   * vehicles that entered each edge. An edge that none entered is at free flow.
   */
  public static EdgeTimes under(Estimate estimate, double clockSeconds) {
    var times = new EdgeTimes(estimate.graph(), clockSeconds);
    for (int edge = 0; edge < times.seconds.length; edge++) {
      int vehicles = 0;
      double vehicleSeconds = 0;
      double grams = 0;
      for (Estimate.EdgeInterval interval : estimate.intervals(edge)) {
        vehicles += interval.entered();
        vehicleSeconds += interval.vehicleSeconds();
        grams += interval.co2Grams();
      }
      // Trips that drive only a part of an edge can pull its mean below what the whole takes.
      if (vehicles > 0 && vehicleSeconds / vehicles >= times.seconds[edge]) {
        times.seconds[edge] = vehicleSeconds / vehicles;
        times.co2Grams[edge] = grams / vehicles;
      }
    }
    return times;
  }

  /** Returns the time along an edge. */
  public double seconds(int edge) {
    return seconds[edge];
  }

  /** Returns what a car emits along an edge. */
  public double co2Grams(int edge) {
    return co2Grams[edge];
  }

  private double steadyGrams(int edge) {
    double metres = graph.lengthMetres(edge);
    // A connector takes no time, but its length must still be driven.
    double driving =
        seconds[edge] == 0
            ? metres / graph.speedMetresPerSecond(edge)
            : Math.max(seconds[edge], metres / MOST_METRES_PER_SECOND);
    return driving == 0
        ? 0
        : driving * Emissions.CAR.co2MilligramsPerSecond(metres / driving, 0) / 1000;
  }
}
