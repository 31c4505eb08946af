package org.metis.baselines.equilibrium;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Outcome;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.demand.TripMatrix;
import org.metis.graph.RoadGraph;
import org.metis.measure.EdgeFlows;
import org.metis.measure.GeneralisedCost;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The static user equilibrium (Wardrop 1952), in which no driver has a cheaper route, or the system
 * optimum, in which the total cost is least. Edges slow down with their hourly volume by their BPR
 * curves. Trips with a fixed route count as traffic.
 *
 * <p>{@link #solve} gives the exact flows of a matrix. {@link #assign} gives routes to whole trips,
 * and logs the gap as it falls. Both use all the run's threads, with the same result on any number.
 * A round costs a search from each origin, and a dozen rounds usually do. Immutable.
 */
public final class Equilibrium implements AssignmentStrategy {
  private static final Parameter<Double> GAP =
      Parameter.number("gap", 1e-6, 1e-14, 1).withDescription("the relative gap at which it stops");
  private static final Parameter<Objective> OBJECTIVE =
      Parameter.choice("objective", Objective.USER)
          .withDescription("whether each driver's cost is least, or the total");
  private static final Parameter<Double> PER_KM = minutes("minutesPerKm", "a kilometre");
  private static final Parameter<Double> PER_MILE = minutes("minutesPerMile", "a mile");
  private static final Parameter<Double> PER_TOLL = minutes("minutesPerToll", "a toll of 1");

  /** Roughly the part of a run that solving takes, for progress reports. */
  private static final double SOLVING_SHARE = 0.9;

  private final double gap;
  private final Objective objective;
  private final GeneralisedCost cost;

  /** What is made least. */
  public enum Objective {
    /** Each driver's own cost, given the others' routes. */
    USER,
    /** The sum of all drivers' costs. */
    SYSTEM
  }

  /**
   * The solution for a matrix.
   *
   * @param flows each edge's volume, time and cost
   * @param relativeGap the gap reached. It is above the wanted one only if it had stopped falling
   * @param unroutable the cells that have no route, which the flows leave out
   */
  public record Solution(EdgeFlows flows, double relativeGap, List<TripMatrix.Cell> unroutable) {
    /** Copies the list. */
    public Solution {
      unroutable = List.copyOf(unroutable);
    }
  }

  /** Makes the user equilibrium in time alone, to a gap of 1e-6. */
  public Equilibrium() {
    this(GAP.defaultValue(), OBJECTIVE.defaultValue(), GeneralisedCost.TIME);
  }

  private Equilibrium(double gap, Objective objective, GeneralisedCost cost) {
    this.gap = GAP.check(gap);
    this.objective = OBJECTIVE.check(objective);
    this.cost = requireNonNull(cost, "cost");
  }

  /**
   * Returns a copy that stops at this relative gap, 1e-14 to 1. The gap is the share of the total
   * cost that drivers would save if each had its cheapest route at the present costs.
   */
  public Equilibrium withGap(double relativeGap) {
    return new Equilibrium(relativeGap, objective, cost);
  }

  /** Returns a copy with this objective. */
  public Equilibrium withObjective(Objective other) {
    return new Equilibrium(gap, other, cost);
  }

  /** Returns a copy in which distance and tolls count at these rates. */
  public Equilibrium withCost(GeneralisedCost other) {
    return new Equilibrium(gap, objective, other);
  }

  /** Solves for a matrix, whose counts need not be whole. */
  public Solution solve(RoadGraph graph, TripMatrix matrix, RunSettings run) {
    return solve(graph, matrix, run, unused -> {});
  }

  /** Solves for a matrix, and tells a listener the gap after each round, on the calling thread. */
  public Solution solve(
      RoadGraph graph, TripMatrix matrix, RunSettings run, DoubleConsumer gapListener) {
    var pairs = new Pairs(graph);
    List<TripMatrix.Cell> cells = matrix.cells();
    Pair[] pairOfCell = new Pair[cells.size()];
    for (int i = 0; i < pairOfCell.length; i++) {
      pairOfCell[i] = pairs.add(cells.get(i).trip(), cells.get(i).vehicles());
    }
    var loaded = new LoadedEdges(graph, matrix.periodHours(), cost, objective);
    double reached = new Solver(graph, pairs, loaded, run).solve(gap, gapListener);
    List<TripMatrix.Cell> unroutable = new ArrayList<>();
    for (int i = 0; i < pairOfCell.length; i++) {
      if (pairOfCell[i].paths.length == 0) {
        unroutable.add(cells.get(i));
      }
    }
    run.checkpoint(1);
    return new Solution(
        EdgeFlows.of(graph, loaded.volumes, matrix.periodHours(), cost), reached, unroutable);
  }

  @Override
  public Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
    var pairs = new Pairs(graph);
    List<Trip> trips = demand.trips();
    Pair[] pairOfTrip = new Pair[trips.size()];
    for (int i = 0; i < pairOfTrip.length; i++) {
      pairOfTrip[i] = pairs.add(trips.get(i), 1);
    }
    var loaded = new LoadedEdges(graph, demand.periodHours(), cost, objective);
    // Fetched here, so that listing the strategies does not start the logging.
    Logger log = LoggerFactory.getLogger(Equilibrium.class);
    double reached =
        new Solver(graph, pairs, loaded, run.phase(0, SOLVING_SHARE))
            .solve(gap, now -> log.info("Relative gap {}", brief(now)));
    if (reached > gap) {
      log.warn("The relative gap stopped falling at {}, above {}.", brief(reached), brief(gap));
    }
    WholeTrips.round(pairs.rows, graph.edgeCount());
    var dealer = new Dealer(EdgeFlows.of(graph, loaded.volumes, demand.periodHours(), cost));
    List<Outcome> outcomes = new ArrayList<>(trips.size());
    for (int i = 0; i < pairOfTrip.length; i++) {
      run.checkpoint(SOLVING_SHARE + (1 - SOLVING_SHARE) * i / pairOfTrip.length);
      outcomes.add(dealer.deal(trips.get(i), pairOfTrip[i]));
    }
    run.checkpoint(1);
    return Assignment.of(graph, demand, outcomes);
  }

  @Override
  public String description() {
    return "The static user equilibrium or system optimum, on roads slowed by their BPR curves.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(GAP, OBJECTIVE, PER_KM, PER_MILE, PER_TOLL);
  }

  @Override
  public Equilibrium configured(ParameterValues values) {
    return new Equilibrium(
        values.get(GAP),
        values.get(OBJECTIVE),
        GeneralisedCost.TIME
            .plusMinutesPerKm(values.get(PER_KM))
            .plusMinutesPerMile(values.get(PER_MILE))
            .plusMinutesPerToll(values.get(PER_TOLL)));
  }

  private static Parameter<Double> minutes(String name, String what) {
    return Parameter.number(name, 0, 0, 1e6).withDescription("what " + what + " is worth");
  }

  private static String brief(double relativeGap) {
    return String.format(Locale.ROOT, "%.2e", relativeGap);
  }
}
