package org.metis.io.sumo.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;

/** Cuts out of a route what only leads back to where it has been: {@code remove-loops}. */
final class Loops {
  private Loops() {}

  /** Returns the route without its loops, but with every edge that the trip must call at. */
  static int[] removed(RoadGraph graph, int[] route, Trip trip) {
    IntSet needed = new IntOpenHashSet();
    trip.waypoints().forEach(id -> needed.add(graph.edgeIndex(id)));
    trip.stops().forEach(stop -> needed.add(graph.edgeIndex(stop.edgeId())));
    var edges = new IntArrayList();
    for (int edge : route) {
      int before = edges.lastIndexOf(edge);
      if (before >= 0 && isSpare(edges.subList(before, edges.size()), needed)) {
        edges.size(before);
      }
      edges.add(edge);
    }
    // A round trip would lose all its edges.
    if (graph.fromNode(edges.getInt(0)) == graph.toNode(edges.topInt())) {
      return edges.toIntArray();
    }
    for (int i = edges.size() - 1; i > 0; i--) {
      if (graph.fromNode(edges.getInt(i)) == graph.fromNode(edges.getInt(0))
          && isSpare(edges.subList(0, i), needed)) {
        edges.removeElements(0, i);
        break;
      }
    }
    for (int i = 0; i + 1 < edges.size(); i++) {
      if (graph.toNode(edges.getInt(i)) == graph.toNode(edges.topInt())
          && isSpare(edges.subList(i + 1, edges.size()), needed)) {
        edges.size(i + 1);
      }
    }
    return edges.toIntArray();
  }

  private static boolean isSpare(IntList edges, IntSet needed) {
    return edges.intStream().noneMatch(needed::contains);
  }
}
