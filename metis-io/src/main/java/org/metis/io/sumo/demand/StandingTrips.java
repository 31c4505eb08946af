package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;

/** Trips that end at the node or in the zone where they start. */
public final class StandingTrips {
  private StandingTrips() {}

  /**
   * SUMO has no route of no edges, so a trip that stays at its node or in its zone drives the
   * shortest edge there that is open to it.
   */
  public static Optional<String> edgeToStayOn(RoadGraph graph, Trip trip) {
    IntStream edges = IntStream.empty();
    if (trip.origin() instanceof Place.InZone in) {
      List<String> ids = new ArrayList<>(in.zone().sources().keySet());
      ids.addAll(in.zone().sinks().keySet());
      edges = ids.stream().mapToInt(graph::edgeIndex).filter(edge -> edge != RoadGraph.ABSENT);
    } else if (trip.origin() instanceof Place.AtNode at
        && graph.nodeIndex(at.id()) != RoadGraph.ABSENT) {
      int node = graph.nodeIndex(at.id());
      edges =
          IntStream.concat(
              IntStream.of(graph.edgesLeaving(node)), IntStream.of(graph.edgesEntering(node)));
    }
    return edges
        .filter(edge -> graph.access(edge).allows(trip.vehicle().vehicleClass()))
        .boxed()
        .min(Comparator.comparingDouble(graph::lengthMetres))
        .map(graph::edgeId);
  }
}
