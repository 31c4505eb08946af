package org.metis.measure;

import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.graph.BprCurve;
import org.metis.graph.RoadGraph;

/** The traffic that an assignment puts on each edge, over its whole period. Immutable. */
public final class EdgeLoads {
  private final RoadGraph graph;
  private final int[] volumes;
  private final double periodHours;

  private EdgeLoads(Assignment assignment) {
    graph = assignment.graph();
    periodHours = assignment.demand().periodHours();
    volumes = new int[graph.edgeCount()];
    for (RoutedTrip routed : assignment.routed()) {
      for (int i = 0; i < routed.route().size(); i++) {
        volumes[routed.route().edge(i)]++;
      }
    }
  }

  /** Counts the vehicles on each edge, in time linear in the routes. */
  public static EdgeLoads of(Assignment assignment) {
    return new EdgeLoads(assignment);
  }

  /** Returns the graph whose edges are counted. */
  public RoadGraph graph() {
    return graph;
  }

  /** Returns how many times a vehicle drives along an edge. */
  public int volume(int edge) {
    return volumes[edge];
  }

  /** Returns the hourly volume over the capacity. A demand counts as an hour long at least. */
  public double volumeOverCapacity(int edge) {
    return volumes[edge] / periodHours / graph.capacityPerHour(edge);
  }

  /** Returns one vehicle's time along an edge under this load, by the edge's BPR curve. */
  public double bprSeconds(int edge) {
    BprCurve curve = graph.bprCurve(edge).orElse(BprCurve.STANDARD);
    return graph.freeFlowSeconds(edge) * curve.slowdown(volumeOverCapacity(edge));
  }
}
