package org.metis.assign;

import java.util.List;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;

/** A strategy under another cap on detours, with its own name and parameters. */
record Capped(OneTripAtATime strategy, double maxDetour) implements OneTripAtATime {
  @Override
  public Planner planner(RoadGraph graph, Demand typical, RunSettings run) {
    return strategy.planner(graph, typical, run);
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
    AssignmentStrategy other = strategy.configured(values);
    return other instanceof OneTripAtATime stepwise && !parameters().contains(MAX_DETOUR)
        ? stepwise.withMaxDetour(maxDetour)
        : other;
  }
}
