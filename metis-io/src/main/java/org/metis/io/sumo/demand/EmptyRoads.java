package org.metis.io.sumo.demand;

import java.util.Optional;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;

/** Finds the quickest ways with no traffic, for the choices that a reader must make. */
final class EmptyRoads {
  private final Router router;
  private final EdgeWeights freeFlow;

  EmptyRoads(RoadGraph graph) {
    router = Router.on(graph);
    freeFlow = EdgeWeights.freeFlow(graph);
  }

  Optional<Route> quickest(Trip trip) {
    return router.cheapest(trip, freeFlow);
  }
}
