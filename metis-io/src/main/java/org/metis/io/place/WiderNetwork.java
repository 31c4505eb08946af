package org.metis.io.place;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/** The large islands of one vehicle class, and how each other edge is tied to them. Immutable. */
final class WiderNetwork {
  /** Smaller islands are taken for car parks and for scraps at the edge of an extract. */
  private static final int LEAST_EDGES = 400;

  /** The edges from which one can drive into the wider network. */
  final BitSet leadsOut;

  /** The edges to which one can drive from it. */
  final BitSet isReached;

  /** The edges that roads join to it, whether or not one may drive along them. */
  final BitSet isJoined;

  /** False for a network of motorways alone, where trips must start on those. */
  final boolean hasStreets;

  private final RoadGraph graph;
  private final BitSet core = new BitSet();

  private interface Step {
    boolean leads(int edge, int next);
  }

  WiderNetwork(RoadGraph graph, VehicleClass vehicleClass) {
    this.graph = graph;
    Islands islands = Islands.of(graph, vehicleClass);
    boolean streets = false;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int island = islands.islandOf(edge);
      if (island != RoadGraph.ABSENT) {
        core.set(edge, islands.edgeCount(island) >= Math.min(LEAST_EDGES, islands.edgeCount(0)));
        streets |= graph.allowsStopping(edge);
      }
    }
    hasStreets = streets;
    leadsOut = spread((edge, before) -> graph.mayTurn(before, edge, vehicleClass));
    isReached = spread((edge, next) -> graph.mayTurn(edge, next, vehicleClass));
    isJoined = spread((edge, next) -> graph.allowsStopping(next) || isOpen(next, vehicleClass));
  }

  /** A ferry or a tunnel that the class may not use joins nothing. */
  private boolean isOpen(int edge, VehicleClass vehicleClass) {
    return graph.access(edge).allows(vehicleClass);
  }

  /** Returns the core, and all that steps between edges with a common node lead to from it. */
  private BitSet spread(Step step) {
    BitSet reached = (BitSet) core.clone();
    var pending = new IntArrayList();
    // Most edges are in the core, so it is quicker to look for its rim from outside.
    for (int edge = core.nextClearBit(0);
        edge < graph.edgeCount();
        edge = core.nextClearBit(edge + 1)) {
      for (int neighbour : neighbours(edge)) {
        if (core.get(neighbour)) {
          pending.push(neighbour);
        }
      }
    }
    while (!pending.isEmpty()) {
      int edge = pending.popInt();
      for (int next : neighbours(edge)) {
        if (!reached.get(next) && step.leads(edge, next)) {
          reached.set(next);
          pending.push(next);
        }
      }
    }
    return reached;
  }

  private int[] neighbours(int edge) {
    var found = new IntArrayList();
    for (int node : new int[] {graph.fromNode(edge), graph.toNode(edge)}) {
      found.addElements(found.size(), graph.edgesEntering(node));
      found.addElements(found.size(), graph.edgesLeaving(node));
    }
    return found.toIntArray();
  }
}
