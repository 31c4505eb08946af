package org.metis.assign;

import com.google.common.base.CaseFormat;
import java.util.List;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;

/**
 * A way to give every trip of a demand a route. Only {@link #assign(RoadGraph, Demand,
 * RunSettings)} must be written, usually with one of {@link Assignment}'s loops.
 *
 * <p>A strategy is immutable, and gives the same routes for the same input and seed on any number
 * of threads. To be found by name, it has a public constructor without arguments that sets its
 * defaults, and is declared as a {@link java.util.ServiceLoader} provider of this interface.
 */
@FunctionalInterface
public interface AssignmentStrategy {
  /**
   * Assigns a demand. A trip without a route is part of the result, never an exception.
   *
   * @throws java.util.concurrent.CancellationException if the run is cancelled
   */
  Assignment assign(RoadGraph graph, Demand demand, RunSettings run);

  /** Assigns a demand with {@link RunSettings#defaults}. */
  default Assignment assign(RoadGraph graph, Demand demand) {
    return assign(graph, demand, RunSettings.defaults());
  }

  /** Returns the name that users call it by. Class {@code MyIdea} is {@code my-idea} by default. */
  default String name() {
    return CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, getClass().getSimpleName());
  }

  /** Returns one sentence for a list of strategies. */
  default String description() {
    return "";
  }

  /** Returns what can be set by name. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /** Returns this strategy with all its {@link #parameters} set to these checked values. */
  default AssignmentStrategy configured(ParameterValues values) {
    return this;
  }
}
