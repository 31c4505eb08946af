package org.metis.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.routing.internal.Costs;
import org.metis.routing.internal.Digraph;
import org.metis.routing.internal.Landmarks;
import org.metis.routing.internal.Leg;
import org.metis.routing.internal.Potential;
import org.metis.routing.internal.Terminals;

/**
 * The digraph that timed searches run on, for one vehicle class. Its vertices are the edges, and
 * its arcs the turns that the class may take, each labelled with its turn.
 */
final class TurnGraph {
  final Digraph forward;
  private final Digraph backward;
  private final @Nullable Landmarks landmarks;

  /** The class must be admitted to some edge. Without least costs, searches go unguided. */
  TurnGraph(RoadGraph graph, VehicleClass vehicleClass, double @Nullable [] leastCosts) {
    int[] turns =
        IntStream.range(0, graph.turnCount())
            .filter(turn -> graph.turnAccess(turn).allows(vehicleClass))
            .toArray();
    forward =
        new Digraph(
            graph.edgeCount(),
            Arrays.stream(turns).map(graph::fromEdge).toArray(),
            Arrays.stream(turns).map(graph::toEdge).toArray(),
            turns);
    backward = forward.reversed();
    landmarks =
        leastCosts == null
            ? null
            : new Landmarks(
                forward,
                backward,
                new Costs(leastCosts),
                Islands.of(graph, vehicleClass).firstEdge(0));
  }

  /** Returns bounds on the cost from each edge's end to the end of a leg. */
  Potential towards(Leg leg) {
    if (landmarks == null) {
      return Potential.NONE;
    }
    var goals = new Terminals();
    for (int edge : leg.to) {
      if (leg.endsPartWay()) {
        // Only the way up to the start of the last edge is sure to be driven.
        for (int arc = backward.firstArc(edge); arc < backward.firstArc(edge + 1); arc++) {
          goals.add(backward.head(arc), edge, 0);
        }
      } else {
        goals.add(edge, edge, 0);
      }
    }
    return landmarks.towards(goals);
  }
}
