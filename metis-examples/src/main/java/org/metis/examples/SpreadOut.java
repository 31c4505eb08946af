package org.metis.examples;

import java.util.Optional;
import org.metis.assign.OneTripAtATime;
import org.metis.assign.Planner;
import org.metis.assign.Request;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Schedule;

/** Makes a road 1% dearer for each booked trip that takes it, so that later trips spread out. */
public record SpreadOut() implements OneTripAtATime {
  @Override
  public Planner planner(RoadGraph graph, Demand typical, RunSettings run) {
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    int[] booked = new int[graph.edgeCount()];
    return new Planner() {
      @Override
      public Optional<Route> route(Request request) {
        return request.router().cheapest(request.trip(), weights);
      }

      @Override
      public Runnable book(Schedule schedule) {
        count(schedule.route(), 1);
        return () -> count(schedule.route(), -1);
      }

      // Weights follow from whole counts, so a withdrawal leaves no rounding behind.
      private void count(Route route, int change) {
        for (int edge : route.edges()) {
          booked[edge] += change;
          weights.set(edge, graph.freeFlowSeconds(edge) * (1 + 0.01 * booked[edge]));
        }
      }
    };
  }
}
