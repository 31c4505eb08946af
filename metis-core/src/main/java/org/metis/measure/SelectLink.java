package org.metis.measure;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/**
 * Who uses a road: the trips that pass it, and the load that they put on every edge. Planners call
 * this a select link analysis. Immutable.
 */
public final class SelectLink {
  private final Assignment trips;
  private final EdgeLoads own;
  private final EdgeLoads all;

  private SelectLink(Assignment trips, EdgeLoads all) {
    this.trips = trips;
    this.all = all;
    own = EdgeLoads.of(trips);
  }

  /**
   * Selects the trips that pass any of these edges, such as a bridge's two directions, in time
   * linear in the routes. An edge stands for its {@linkplain RoadGraph#twinOf twins} too.
   *
   * @throws IllegalArgumentException if the graph lacks an edge
   */
  public static SelectLink of(Assignment assignment, int... edges) {
    RoadGraph graph = assignment.graph();
    boolean[] selected = new boolean[graph.edgeCount()];
    for (int edge : edges) {
      checkArgument(edge >= 0 && edge < selected.length, "there is no edge %s", edge);
      selected[edge] = true;
    }
    List<RoutedTrip> passing =
        assignment.routed().stream().filter(routed -> passes(routed.route(), selected)).toList();
    Demand demand = assignment.demand().withTrips(passing.stream().map(RoutedTrip::trip).toList());
    return new SelectLink(Assignment.of(graph, demand, passing), EdgeLoads.of(assignment));
  }

  /**
   * Returns the selected trips with their routes, which can be measured or written as any others.
   */
  public Assignment trips() {
    return trips;
  }

  /** Returns how many times the selected trips drive along an edge. */
  public int volume(int edge) {
    return own.volume(edge);
  }

  /** Returns the selected trips' part, 0 to 1, of all the traffic on an edge. */
  public double share(int edge) {
    return own.volume(edge) == 0 ? 0 : (double) own.volume(edge) / all.volume(edge);
  }

  /** Returns the edges that the selected trips use, the most used first. */
  public List<Integer> edges() {
    return IntStream.range(0, trips.graph().edgeCount())
        .filter(edge -> volume(edge) > 0)
        .boxed()
        .sorted(Comparator.comparingInt(this::volume).reversed())
        .toList();
  }

  private static boolean passes(Route route, boolean[] selected) {
    for (int i = 0; i < route.size(); i++) {
      if (selected[route.edge(i)] || selected[route.graph().twinOf(route.edge(i))]) {
        return true;
      }
    }
    return false;
  }
}
