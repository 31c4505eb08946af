package org.metis.forecast;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/** Finds where a route drives round to pass a junction again, though it need not. */
final class Loops {
  private Loops() {}

  /**
   * Returns the turn by which a route leaves a junction for the second time, if the vehicle was
   * free to take that exit the first time, or else {@link RoadGraph#ABSENT}.
   */
  static int needlessTurn(Trip trip, Route route) {
    if (!trip.fixedRoute().isEmpty()) {
      return RoadGraph.ABSENT;
    }
    RoadGraph graph = route.graph();
    var firstPass = new Int2IntOpenHashMap(route.size());
    firstPass.defaultReturnValue(-1);
    int waypoint = 0;
    for (int i = 0; i + 1 < route.size(); i++) {
      int edge = route.edge(i);
      while (waypoint < trip.waypoints().size()
          && trip.waypoints().get(waypoint).equals(graph.edgeId(edge))) {
        waypoint++;
        firstPass.clear();
      }
      int before = firstPass.putIfAbsent(graph.toNode(edge), i);
      int exit = route.edge(i + 1);
      if (before >= 0
          && graph.mayTurn(route.edge(before), exit, trip.vehicle().vehicleClass())
          && graph.penaltySeconds(graph.turnBetween(route.edge(before), exit)) == 0) {
        return graph.turnBetween(edge, exit);
      }
    }
    return RoadGraph.ABSENT;
  }
}
