package org.metis.assign;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.metis.demand.Demand;
import org.metis.demand.RoadConditions;
import org.metis.graph.RoadGraph;

/**
 * A strategy that routes each trip once, in order of departure, and may learn from those before it.
 * Only {@link #planner} must be written. Batch runs, live sessions, partial adoption, the cap on
 * detours and predicted arrivals all come with it.
 */
public interface OneTripAtATime extends AssignmentStrategy {
  /** The cap on detours, for a strategy that lists it among parameters of its own. */
  Parameter<Double> MAX_DETOUR =
      Parameter.number("maxDetour", Double.POSITIVE_INFINITY, 1, Double.POSITIVE_INFINITY)
          .withDescription("the most that a route may take, as a multiple of the fastest");

  /**
   * Returns a new planner on empty roads. A run asks for one, and a session for up to three.
   *
   * @param typical trips to prepare by, which are not traffic: in a batch run the demand itself,
   *     and in a session one such as yesterday's, or none
   * @param run the source of chance. Its threads and progress serve only the preparation
   */
  Planner planner(RoadGraph graph, Demand typical, RunSettings run);

  /**
   * Returns the most that a route may take on empty roads, as a multiple of the trip's fastest. By
   * default it is infinite.
   */
  default double maxDetour() {
    return MAX_DETOUR.defaultValue();
  }

  /**
   * Returns this strategy with another {@link #maxDetour}.
   *
   * @throws IllegalArgumentException if it is below 1
   */
  default OneTripAtATime withMaxDetour(double multiple) {
    return MAX_DETOUR.check(multiple) == maxDetour() ? this : new Capped(this, multiple);
  }

  @Override
  default Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
    List<Outcome> outcomes = new ArrayList<>(demand.size());
    assign(graph, demand, run, outcomes::add);
    return Assignment.of(graph, demand, outcomes);
  }

  /**
   * Assigns a demand, and hands over each outcome as soon as it is made, in the demand's order and
   * on the calling thread. Only the routes of the trips that still count as traffic stay in memory.
   */
  default void assign(RoadGraph graph, Demand demand, RunSettings run, Consumer<Outcome> each) {
    double preparingShare = 0.05;
    Planner planner = planner(graph, demand, run.phase(0, preparingShare));
    var timeline = new Timeline(graph, planner, maxDetour(), t -> RoadConditions.of(graph, t));
    try (var ahead = new TripsAhead(planner, demand.trips())) {
      ahead.start(run.threads());
      Assignment.forEachTrip(
          graph,
          demand,
          run.phase(preparingShare, 1).withThreads(1),
          () -> trip -> timeline.depart(trip, ahead.next()),
          (outcome, index) -> each.accept(outcome));
    }
  }

  /** Returns the cap on detours alone. */
  @Override
  default List<Parameter<?>> parameters() {
    return List.of(MAX_DETOUR);
  }

  /** Sets the cap on detours. */
  @Override
  default AssignmentStrategy configured(ParameterValues values) {
    return parameters().contains(MAX_DETOUR) ? withMaxDetour(values.get(MAX_DETOUR)) : this;
  }
}
