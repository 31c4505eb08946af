package org.metis.baselines;

import java.util.random.RandomGenerator;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;
import org.metis.routing.RouteGenerator;
import org.metis.routing.RouteSelector;

/**
 * A route generator that is a strategy too: each trip takes one of its free-flow alternatives,
 * uniformly at random, whatever the other trips do. As a generator it also serves one trip alone,
 * and {@link org.metis.Metis#withGenerator}.
 */
public interface AlternativeRouting extends AssignmentStrategy, RouteGenerator {
  @Override
  default Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
    EdgeWeights freeFlow = EdgeWeights.freeFlow(graph);
    return Assignment.inParallel(
        graph,
        demand,
        run,
        (router, trip) -> {
          RandomGenerator random = run.randomFor(trip);
          return router
              .search(trip, freeFlow)
              .map(search -> RouteSelector.random().select(alternatives(search, random), random));
        });
  }
}
