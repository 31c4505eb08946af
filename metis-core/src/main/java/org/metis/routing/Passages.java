package org.metis.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.metis.graph.RoadGraph;

/**
 * When one trip can expect to pass each node. A {@link TripSearch} needs one cost for each edge, so
 * where conditions change with time it prices an edge at the time noted here for the edge's start.
 */
final class Passages {
  private static final double UNKNOWN = -1;

  private final RoadGraph graph;
  private final double[] secondsAtNode;
  private final IntArrayList noted = new IntArrayList();

  /** Nodes that the search did not reach lie further off than the destination. */
  private double elsewhereSeconds;

  Passages(RoadGraph graph) {
    this.graph = graph;
    secondsAtNode = new double[graph.nodeCount()];
    Arrays.fill(secondsAtNode, UNKNOWN);
  }

  /** Notes a time, unless the node has one. */
  void noteFirst(int node, double seconds) {
    if (secondsAtNode[node] == UNKNOWN) {
      secondsAtNode[node] = seconds;
      noted.add(node);
    }
  }

  /** Notes the times along the cheapest route, in place of any others at its nodes. */
  void noteCheapest(Schedule schedule) {
    for (int i = schedule.route().size() - 1; i >= 0; i--) {
      int node = graph.fromNode(schedule.route().edge(i));
      noteFirst(node, 0);
      secondsAtNode[node] = schedule.startSeconds(i);
    }
    elsewhereSeconds = schedule.arrivalSeconds();
  }

  double entrySeconds(int edge) {
    double seconds = secondsAtNode[graph.fromNode(edge)];
    return seconds == UNKNOWN ? elsewhereSeconds : seconds;
  }

  void clear() {
    while (!noted.isEmpty()) {
      secondsAtNode[noted.popInt()] = UNKNOWN;
    }
  }
}
