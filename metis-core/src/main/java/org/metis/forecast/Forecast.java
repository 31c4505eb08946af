package org.metis.forecast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.metis.assign.Assignment;
import org.metis.assign.OneTripAtATime;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.assign.Planner;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.live.FleetSession;
import org.metis.live.LiveSession;

/**
 * Assigns each trip once, in order of departure, by the price of each turn at the time it is
 * reached: signals, giving way, queues, fuel, and the delay that the vehicle causes to others.
 * Every route comes with its predicted arrival. Nothing needs tuning to a city.
 *
 * <p>On a network whose edges have their own {@link org.metis.graph.BprCurve}, it prices edges by
 * those curves instead, and aims at the least total time.
 *
 * <p>A trip costs one guided search, on the calling thread. No seed matters. Immutable.
 */
public final class Forecast implements OneTripAtATime {
  private static final Parameter<Objective> OBJECTIVE =
      Parameter.choice("objective", Objective.TIME_AND_FUEL).withDescription("what routes save");

  private final Objective objective;
  private final double maxDetour;

  /** What routes save, for all vehicles together. */
  public enum Objective {
    /** Time, and the fuel that goes into regaining speed and into drag. */
    TIME_AND_FUEL,
    /** Time alone. */
    TIME
  }

  /** Makes the strategy that saves time and fuel, with no cap on detours. */
  public Forecast() {
    this(OBJECTIVE.defaultValue(), MAX_DETOUR.defaultValue());
  }

  private Forecast(Objective objective, double maxDetour) {
    this.objective = objective;
    this.maxDetour = maxDetour;
  }

  /** Returns a copy with this objective. */
  public Forecast withObjective(Objective other) {
    return new Forecast(requireNonNull(other, "objective"), maxDetour);
  }

  /**
   * Returns a copy that caps each route's free-flow time at this multiple of the trip's fastest.
   *
   * @throws IllegalArgumentException if it is below 1
   */
  @Override
  public Forecast withMaxDetour(double multiple) {
    return new Forecast(objective, MAX_DETOUR.check(multiple));
  }

  @Override
  public Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
    return OneTripAtATime.super.assign(graph, demand, run);
  }

  /** Opens a live session on empty roads. {@link FleetSession#open} gives it with all its calls. */
  public LiveSession openSession(RoadGraph graph) {
    return FleetSession.open(this, graph);
  }

  @Override
  public String description() {
    return "Prices each turn at the time it is reached: signals, giving way, queues and fuel.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(OBJECTIVE, MAX_DETOUR);
  }

  @Override
  public Forecast configured(ParameterValues values) {
    return new Forecast(values.get(OBJECTIVE), values.get(MAX_DETOUR));
  }

  @Override
  public double maxDetour() {
    return maxDetour;
  }

  @Override
  public Planner planner(RoadGraph graph, Demand typical, RunSettings run) {
    boolean hasCurves =
        IntStream.range(0, graph.edgeCount()).anyMatch(edge -> graph.bprCurve(edge).isPresent());
    if (hasCurves) {
      return new ForecastPlanner(graph, () -> new LinkTraffic(graph));
    }
    var survey = new Survey(graph, objective);
    return new ForecastPlanner(graph, () -> new JunctionTraffic(graph, survey));
  }
}
