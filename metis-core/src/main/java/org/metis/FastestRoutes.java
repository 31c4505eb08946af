package org.metis;

import java.util.List;
import java.util.function.Consumer;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;

/** Routes trips at free flow a batch at a time, so that few routes are in memory at once. */
record FastestRoutes(RoadGraph graph, EdgeWeights freeFlow, int batchSize) {
  FastestRoutes(RoadGraph graph, int batchSize) {
    this(graph, EdgeWeights.freeFlow(graph).frozen(), batchSize);
  }

  void forEachBatch(List<Trip> trips, RunSettings run, Consumer<Assignment> action) {
    for (int from = 0; from < trips.size(); from += batchSize) {
      int to = Math.min(trips.size(), from + batchSize);
      RunSettings phase = run.phase((double) from / trips.size(), (double) to / trips.size());
      action.accept(
          Assignment.cheapest(graph, Demand.of(trips.subList(from, to)), phase, freeFlow));
    }
  }
}
