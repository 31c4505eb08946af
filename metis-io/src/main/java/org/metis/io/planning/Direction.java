package org.metis.io.planning;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/** With the traffic or against it. */
enum Direction {
  DOWNSTREAM,
  UPSTREAM;

  /** Returns these edges and all that lie this way from them for a class. */
  IntSet reach(RoadGraph graph, VehicleClass vehicleClass, int... roots) {
    boolean down = this == DOWNSTREAM;
    IntSet reached = new IntOpenHashSet(roots);
    var pending = new IntArrayList(roots);
    while (!pending.isEmpty()) {
      int edge = pending.popInt();
      for (int next :
          down
              ? graph.edgesLeaving(graph.toNode(edge))
              : graph.edgesEntering(graph.fromNode(edge))) {
        boolean joined =
            down
                ? graph.mayTurn(edge, next, vehicleClass)
                : graph.mayTurn(next, edge, vehicleClass);
        if (joined && reached.add(next)) {
          pending.push(next);
        }
      }
    }
    return reached;
  }
}
