package org.metis.io.planning;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/**
 * Tells whether a class can drive from one edge to another. Most pairs connect through the
 * mainland; an edge that does not has few others within reach, and those are remembered.
 */
public final class Reach {
  private final RoadGraph graph;
  private final VehicleClass vehicleClass;
  private final IntSet toMainland;
  private final IntSet fromMainland;
  private final Int2ObjectOpenHashMap<IntSet> downstream = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectOpenHashMap<IntSet> upstream = new Int2ObjectOpenHashMap<>();

  public Reach(RoadGraph graph, VehicleClass vehicleClass) {
    this.graph = graph;
    this.vehicleClass = vehicleClass;
    Islands islands = Islands.of(graph, vehicleClass);
    int[] mainland = islands.count() == 0 ? new int[0] : new int[] {islands.firstEdge(0)};
    toMainland = Direction.UPSTREAM.reach(graph, vehicleClass, mainland);
    fromMainland = Direction.DOWNSTREAM.reach(graph, vehicleClass, mainland);
  }

  public boolean connects(int from, int to) {
    if (!toMainland.contains(from)) {
      return downstream
          .computeIfAbsent(
              from, (int edge) -> Direction.DOWNSTREAM.reach(graph, vehicleClass, edge))
          .contains(to);
    }
    return fromMainland.contains(to)
        || upstream
            .computeIfAbsent(to, (int edge) -> Direction.UPSTREAM.reach(graph, vehicleClass, edge))
            .contains(from);
  }
}
