package org.metis.io.sumo;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/**
 * Tells whether a class can drive from one edge to another. Most pairs connect through the
 * mainland; an edge that does not has few others within reach, and those are remembered.
 */
final class Reach {
  private final RoadGraph graph;
  private final VehicleClass vehicleClass;
  private final IntSet toMainland;
  private final IntSet fromMainland;
  private final Int2ObjectOpenHashMap<IntSet> downstream = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectOpenHashMap<IntSet> upstream = new Int2ObjectOpenHashMap<>();

  Reach(RoadGraph graph, VehicleClass vehicleClass) {
    this.graph = graph;
    this.vehicleClass = vehicleClass;
    Islands islands = Islands.of(graph, vehicleClass);
    int[] mainland =
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> islands.islandOf(edge) == 0)
            .limit(1)
            .toArray();
    toMainland = spread(false, mainland);
    fromMainland = spread(true, mainland);
  }

  boolean connects(int from, int to) {
    if (!toMainland.contains(from)) {
      return downstream.computeIfAbsent(from, (int edge) -> spread(true, edge)).contains(to);
    }
    return fromMainland.contains(to)
        || upstream.computeIfAbsent(to, (int edge) -> spread(false, edge)).contains(from);
  }

  private IntSet spread(boolean forward, int... roots) {
    IntSet reached = new IntOpenHashSet(roots);
    var pending = new IntArrayList(roots);
    while (!pending.isEmpty()) {
      int edge = pending.popInt();
      int[] turns =
          forward
              ? IntStream.range(graph.firstTurn(edge), graph.firstTurn(edge + 1)).toArray()
              : graph.turnsInto(edge);
      for (int turn : turns) {
        int next = forward ? graph.toEdge(turn) : graph.fromEdge(turn);
        if (graph.turnAccess(turn).allows(vehicleClass) && reached.add(next)) {
          pending.push(next);
        }
      }
    }
    return reached;
  }
}
