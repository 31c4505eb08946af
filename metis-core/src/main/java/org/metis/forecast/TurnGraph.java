package org.metis.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.routing.internal.Costs;
import org.metis.routing.internal.Digraph;
import org.metis.routing.internal.Landmarks;
import org.metis.routing.internal.Potential;
import org.metis.routing.internal.Terminals;

/** What one vehicle class searches: edges as vertices, its turns as arcs, and bounds on cost. */
final class TurnGraph {
  /** Each arc's label is its turn. */
  final Digraph arcs;

  private final Landmarks landmarks;

  /** The class must be admitted to some edge. */
  TurnGraph(RoadGraph graph, VehicleClass vehicleClass, double[] emptyCosts) {
    int[] turns =
        IntStream.range(0, graph.turnCount())
            .filter(turn -> graph.turnAccess(turn).allows(vehicleClass))
            .toArray();
    arcs =
        new Digraph(
            graph.edgeCount(),
            Arrays.stream(turns).map(graph::fromEdge).toArray(),
            Arrays.stream(turns).map(graph::toEdge).toArray(),
            turns);
    int mainlandEdge = Islands.of(graph, vehicleClass).firstEdge(0);
    landmarks =
        new Landmarks(arcs, arcs.reversed(), new Costs(emptyCosts, null, null), mainlandEdge);
  }

  /** Returns bounds on the cost from each edge's end to the end of the nearest of these edges. */
  Potential towards(int[] edges) {
    var goals = new Terminals();
    for (int edge : edges) {
      goals.add(edge, edge, 0);
    }
    return landmarks.towards(goals);
  }
}
