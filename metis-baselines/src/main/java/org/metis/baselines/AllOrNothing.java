package org.metis.baselines;

import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;

/** AON: every trip takes its fastest route on empty roads. Costs one guided search a trip. */
public record AllOrNothing() implements AssignmentStrategy {
  @Override
  public Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
    return Assignment.cheapest(graph, demand, run, EdgeWeights.freeFlow(graph));
  }

  @Override
  public String name() {
    return "aon";
  }

  @Override
  public String description() {
    return "All or nothing: every trip takes its fastest route on empty roads.";
  }
}
