package org.metis.measure;

import java.util.ArrayList;
import java.util.List;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;

/**
 * How far routes are from the user equilibrium: the share of their total cost that drivers would
 * save if each had its cheapest route, at the costs that these routes cause by the edges' BPR
 * curves. It is 0 at equilibrium, and below 1.
 */
public final class RelativeGap {
  private RelativeGap() {}

  /** Between which places a route's rivals run. */
  public enum Ends {
    /** Those of its trip. A trip from a route file starts and ends on the route's own edges. */
    EDGES,
    /** As {@link #EDGES}, but the node before a first edge and after a last, as in a matrix. */
    NODES
  }

  /**
   * Returns the gap. Each route is set against the cheapest between the same ends and through the
   * same waypoints, even if it was fixed. Costs a search for each trip, or for each pair of nodes
   * or zones, on all the run's threads.
   */
  public static double of(Assignment assignment, GeneralisedCost cost, Ends ends, RunSettings run) {
    RoadGraph graph = assignment.graph();
    EdgeWeights weights = EdgeFlows.of(assignment, cost).weights();
    List<RoutedTrip> taken = assignment.routed();
    List<Trip> freed = new ArrayList<>(taken.size());
    for (RoutedTrip routed : taken) {
      Trip trip = routed.trip().withoutFixedRoute();
      freed.add(ends == Ends.NODES ? betweenNodes(trip, graph) : trip);
    }
    Assignment cheapest = Assignment.cheapest(graph, Demand.of(freed), run, weights);
    Router router = Router.on(graph);
    double paid = 0;
    double excess = 0;
    for (int i = 0; i < taken.size(); i++) {
      double own = router.cost(freed.get(i), taken.get(i).route(), weights);
      if (Double.isFinite(own) && cheapest.outcomes().get(i) instanceof RoutedTrip best) {
        paid += own;
        excess += Math.max(0, own - router.cost(freed.get(i), best.route(), weights));
      }
    }
    return paid > 0 ? excess / paid : 0;
  }

  private static Trip betweenNodes(Trip trip, RoadGraph graph) {
    int first = wholeEdge(trip.start(), graph);
    int last = wholeEdge(trip.end(), graph);
    Trip widened =
        first == RoadGraph.ABSENT ? trip : trip.withStart(at(graph.fromNode(first), graph));
    return last == RoadGraph.ABSENT ? widened : widened.withEnd(at(graph.toNode(last), graph));
  }

  private static int wholeEdge(Position end, RoadGraph graph) {
    return end.metresByEdge().isEmpty() && end.place() instanceof Place.OnEdge on
        ? graph.edgeIndex(on.id())
        : RoadGraph.ABSENT;
  }

  private static Position at(int node, RoadGraph graph) {
    return Position.of(Place.node(graph.nodeId(node)));
  }
}
