package org.metis.bench;

import java.util.stream.IntStream;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/** The part of a graph and its trips that the peers are given: cars, from edge to edge. */
final class CarTurns {
  private CarTurns() {}

  static int[] onward(RoadGraph graph, int edge) {
    return IntStream.range(graph.firstTurn(edge), graph.firstTurn(edge + 1))
        .filter(turn -> graph.turnAccess(turn).allows(VehicleClass.PASSENGER))
        .map(graph::toEdge)
        .toArray();
  }

  static int edge(RoadGraph graph, Place place) {
    return graph.edgeIndex(((Place.OnEdge) place).id());
  }
}
