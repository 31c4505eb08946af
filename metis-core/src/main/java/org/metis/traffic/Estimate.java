package org.metis.traffic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.traffic.engine.Journey;
import org.metis.traffic.engine.Ledger;

/**
 * What the {@link TrafficModel} expects of an assignment: in total, by trip, and by edge and
 * interval. Vehicles that have not arrived at the end count with their time and CO2 so far.
 * Immutable.
 */
public final class Estimate {
  /** The length of an {@link EdgeInterval}. Intervals begin at its multiples. */
  public static final int INTERVAL_SECONDS = 300;

  private static final double MILLIGRAMS_PER_GRAM = 1e3;
  private static final double GRAMS_PER_TONNE = 1e6;

  private final RoadGraph graph;
  private final List<TripEstimate> trips;
  private final Ledger ledger;
  private final List<String> assumptions;
  private final int unfinished;
  private final double co2Grams;
  private final double seconds;
  private final double waitingSeconds;

  /**
   * How one trip went.
   *
   * @param trip the trip
   * @param seconds the time from its planned departure to its arrival, or to the end of the run
   * @param waitingSeconds the part of that for which it stood in traffic or waited to enter the
   *     road
   * @param co2Grams what it emitted
   * @param arrived whether it arrived before the end of the run
   */
  public record TripEstimate(
      Trip trip, double seconds, double waitingSeconds, double co2Grams, boolean arrived) {}

  /**
   * The traffic on one edge, and in the junction at its end, during one interval. Dividing {@code
   * waitingSeconds} by {@link #INTERVAL_SECONDS} gives the mean number of vehicles in its queue.
   *
   * @param beginSeconds when the interval begins
   * @param entered how many vehicles came onto the edge
   * @param vehicleSeconds the time that all vehicles together spent there
   * @param waitingSeconds the part of that for which they stood in traffic
   * @param co2Grams what they emitted there
   */
  public record EdgeInterval(
      double beginSeconds,
      int entered,
      double vehicleSeconds,
      double waitingSeconds,
      double co2Grams) {}

  /**
   * The first place where traffic locked up, so that a vehicle had to be {@linkplain #teleports
   * moved on}.
   *
   * @param node the junction at which that vehicle stood
   * @param beginSeconds when it came to a halt
   */
  public record Gridlock(int node, double beginSeconds) {}

  Estimate(
      RoadGraph graph,
      Collection<Journey> journeys,
      double endSeconds,
      Ledger ledger,
      List<String> assumptions) {
    this.graph = graph;
    this.ledger = ledger;
    this.assumptions = List.copyOf(assumptions);
    List<TripEstimate> all = new ArrayList<>(journeys.size());
    int underWay = 0;
    double grams = 0;
    double time = 0;
    double waiting = 0;
    for (Journey journey : journeys) {
      var one =
          new TripEstimate(
              journey.trip(),
              journey.seconds(endSeconds),
              journey.waitingSeconds(endSeconds),
              journey.co2Milligrams() / MILLIGRAMS_PER_GRAM,
              journey.hasArrived());
      all.add(one);
      underWay += one.arrived ? 0 : 1;
      grams += one.co2Grams;
      time += one.seconds;
      waiting += one.waitingSeconds;
    }
    trips = List.copyOf(all);
    unfinished = underWay;
    co2Grams = grams;
    seconds = time;
    waitingSeconds = waiting;
  }

  /** Returns the graph that the vehicles drove on. */
  public RoadGraph graph() {
    return graph;
  }

  /** Returns the number of vehicles, one for each trip that has a route. */
  public int vehicles() {
    return trips.size();
  }

  /** Returns how many had not arrived at the end of the run. */
  public int unfinished() {
    return unfinished;
  }

  /** Returns the CO2 that all emitted. */
  public double co2Tonnes() {
    return co2Grams / GRAMS_PER_TONNE;
  }

  /** Returns the mean time from planned departure to arrival, or 0 if there is no vehicle. */
  public double meanSeconds() {
    return seconds / Math.max(1, vehicles());
  }

  /** Returns the mean time for which a vehicle stood in traffic or waited to enter the road. */
  public double meanWaitingSeconds() {
    return waitingSeconds / Math.max(1, vehicles());
  }

  /**
   * Returns how often a vehicle that had stood at the head of its lane for two minutes was moved
   * on, as SUMO does. Where that happened to many, the figures are rough.
   */
  public int teleports() {
    return ledger.teleports();
  }

  /** Returns where traffic first locked up, if it ever did. */
  public Optional<Gridlock> gridlock() {
    return teleports() == 0
        ? Optional.empty()
        : Optional.of(
            new Gridlock(graph.toNode(ledger.firstStuckEdge()), ledger.firstStuckSeconds()));
  }

  /** Returns each trip's figures, in the order of the assignment's routed trips. */
  public List<TripEstimate> trips() {
    return trips;
  }

  /** Returns the intervals in which an edge had traffic, in order of time. */
  public List<EdgeInterval> intervals(int edge) {
    List<EdgeInterval> intervals = new ArrayList<>();
    for (Ledger.Tally tally : ledger.tallies(edge)) {
      intervals.add(
          new EdgeInterval(
              tally.beginSeconds(),
              tally.entered(),
              tally.vehicleSeconds(),
              tally.waitingSeconds(),
              tally.co2Milligrams() / MILLIGRAMS_PER_GRAM));
    }
    return intervals;
  }

  /** Returns what the model assumed because the input is silent, one sentence each. */
  public List<String> assumptions() {
    return assumptions;
  }

  @Override
  public String toString() {
    return "Estimate[%s vehicles, %s t of CO2, %s s a trip]"
        .formatted(vehicles(), (float) co2Tonnes(), (float) meanSeconds());
  }
}
