package org.metis.adoption;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Outcome;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.assign.UnroutableTrip;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;

/**
 * A strategy that only a share of the trips follow. The others take their fastest route at free
 * flow, which the strategy sees as a fixed route, and so as traffic.
 *
 * <p>The run's seed draws the adopters from the trips that have no fixed route of their own. With
 * one seed, those who adopt at a lower share also adopt at every higher one. Immutable.
 */
public final class PartialAdoption implements AssignmentStrategy {
  /** Roughly the part of a run that the fastest routes take, for progress reports. */
  private static final double FASTEST_SHARE = 0.1;

  private final AssignmentStrategy strategy;
  private final double share;

  private PartialAdoption(AssignmentStrategy strategy, double share) {
    this.strategy = strategy;
    this.share = share;
  }

  /**
   * Returns the strategy as followed by this share of the trips, rounded to a whole trip. It keeps
   * the strategy's name and parameters.
   *
   * @throws IllegalArgumentException unless the share is 0 to 1
   */
  public static AssignmentStrategy of(AssignmentStrategy strategy, double share) {
    requireNonNull(strategy, "strategy");
    checkArgument(share >= 0 && share <= 1, "adoption must be 0 to 1, but was %s", share);
    return share == 1 ? strategy : new PartialAdoption(strategy, share);
  }

  @Override
  public Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
    List<Trip> trips = new ArrayList<>(demand.trips());
    int[] others = nonAdopters(trips, run);
    Demand theirs = demand.withTrips(Arrays.stream(others).mapToObj(trips::get).toList());
    List<Outcome> fastest =
        Assignment.cheapest(graph, theirs, run.phase(0, FASTEST_SHARE), EdgeWeights.freeFlow(graph))
            .outcomes();
    for (int i = 0; i < others.length; i++) {
      if (fastest.get(i) instanceof RoutedTrip routed && routed.route().size() > 0) {
        trips.set(others[i], routed.trip().withFixedRoute(routed.route().edgeIds()));
      }
    }
    Demand mixed = demand.withTrips(trips);
    List<Outcome> outcomes = strategy.assign(graph, mixed, run.phase(FASTEST_SHARE, 1)).outcomes();
    return Assignment.of(
        graph,
        demand,
        Streams.zip(demand.trips().stream(), outcomes.stream(), PartialAdoption::restore).toList());
  }

  @Override
  public String name() {
    return strategy.name();
  }

  @Override
  public String description() {
    return strategy.description();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return strategy.parameters();
  }

  @Override
  public AssignmentStrategy configured(ParameterValues values) {
    return of(strategy.configured(values), share);
  }

  /** Returns their positions in ascending order. */
  private int[] nonAdopters(List<Trip> trips, RunSettings run) {
    // With the run's own seed, adopters would all draw low numbers in the strategy too.
    RunSettings lottery = run.withSeed(~run.seed());
    double[] lots = trips.stream().mapToDouble(t -> lottery.randomFor(t).nextDouble()).toArray();
    int[] free =
        IntStream.range(0, trips.size()).filter(i -> trips.get(i).fixedRoute().isEmpty()).toArray();
    IntArrays.mergeSort(free, (a, b) -> Double.compare(lots[a], lots[b]));
    return Arrays.stream(free).skip(Math.round(share * free.length)).sorted().toArray();
  }

  private static Outcome restore(Trip original, Outcome outcome) {
    if (outcome instanceof RoutedTrip routed) {
      return new RoutedTrip(original, routed.route(), routed.arrivalSeconds());
    }
    var lost = (UnroutableTrip) outcome;
    return new UnroutableTrip(original, lost.cause(), lost.reason());
  }
}
