package org.metis.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.metis.assign.Assignment;
import org.metis.assign.Diagnosis;
import org.metis.assign.Outcome;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;

/** Routes trips one at a time, around the traffic that it has booked. Not thread-safe. */
public interface Planner {
  /**
   * Routes a trip and counts it as traffic.
   *
   * @param nowSeconds when it leaves: never before its departure, or the time of an earlier call
   * @return nothing if it has no route
   */
  Optional<Booking> book(Trip trip, double nowSeconds);

  /** Keeps later routes off an edge, or lets them on again. */
  void setClosed(int edge, boolean closed);

  /** Books a whole demand in order of departure. */
  default Assignment bookAll(RoadGraph graph, Demand demand, RunSettings run) {
    Diagnosis diagnosis = Diagnosis.on(graph);
    List<Outcome> outcomes = new ArrayList<>(demand.size());
    for (Trip trip : demand.trips()) {
      run.checkpoint((double) outcomes.size() / demand.size());
      Optional<Booking> booking = book(trip, trip.departureSeconds());
      outcomes.add(booking.isPresent() ? booking.get().routed() : diagnosis.explain(trip));
    }
    run.checkpoint(1);
    return Assignment.of(graph, demand, outcomes);
  }
}
