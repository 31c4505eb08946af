package org.metis.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.place.Point;
import org.metis.io.place.Snapper;

/** Finds roads that look joined on a map but share no node, a common cause of islands. */
final class TouchingRoads {
  /** A lane's course lies half its width, some 1.6 m, beside the line between the nodes. */
  private static final double TOUCH_METRES = 2;

  private static final int NAMED = 5;

  private final RoadGraph graph;
  private final Islands islands;
  private final boolean hasShapes;
  private final Snapper roads;

  private TouchingRoads(RoadGraph graph, Islands islands, boolean hasShapes) {
    this.graph = graph;
    this.islands = islands;
    this.hasShapes = hasShapes;
    roads = Snapper.on(graph);
  }

  /** Prints the first few places where a class's islands touch. Without shapes only ends count. */
  static void print(
      RoadGraph graph, VehicleClass vehicleClass, boolean hasShapes, PrintWriter out) {
    Islands islands = Islands.of(graph, vehicleClass);
    if (!graph.hasCoordinates() || islands.count() < 2) {
      return;
    }
    List<String> touches = new TouchingRoads(graph, islands, hasShapes).find();
    if (!touches.isEmpty()) {
      out.printf(Locale.ROOT, "Roads that touch but share no node: %,d%n", touches.size());
      touches.stream().limit(NAMED).forEach(touch -> out.println("  " + touch));
    }
  }

  private List<String> find() {
    List<String> touches = new ArrayList<>();
    Set<List<Integer>> islandPairs = new HashSet<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      int[] own = openEdgesAt(node);
      for (int other : own.length == 0 ? own : edgesNear(node)) {
        int island = islands.islandOf(other);
        if (Arrays.stream(own)
            .noneMatch(edge -> islands.islandOf(edge) == island || meet(edge, other))) {
          int ownIsland = islands.islandOf(own[0]);
          if (islandPairs.add(List.of(Math.min(island, ownIsland), Math.max(island, ownIsland)))) {
            touches.add(describe(node, own[0], other));
          }
          break;
        }
      }
    }
    return touches;
  }

  private String describe(int node, int edge, int other) {
    return String.format(
        Locale.ROOT,
        "node '%s' of edge '%s' touches edge '%s' at %.1f,%.1f",
        graph.nodeId(node),
        graph.edgeId(edge),
        graph.edgeId(other),
        graph.xMetres(node),
        graph.yMetres(node));
  }

  private int[] openEdgesAt(int node) {
    return IntStream.concat(
            IntStream.of(graph.edgesEntering(node)), IntStream.of(graph.edgesLeaving(node)))
        .filter(edge -> islands.islandOf(edge) != RoadGraph.ABSENT)
        .toArray();
  }

  private int[] edgesNear(int node) {
    Point point = Point.metres(graph.xMetres(node), graph.yMetres(node));
    return Arrays.stream(roads.edgesNear(point, TOUCH_METRES))
        .filter(edge -> islands.islandOf(edge) != RoadGraph.ABSENT)
        .filter(e -> hasShapes || touch(node, graph.fromNode(e)) || touch(node, graph.toNode(e)))
        .toArray();
  }

  private boolean touch(int node, int other) {
    double east = graph.xMetres(other) - graph.xMetres(node);
    double north = graph.yMetres(other) - graph.yMetres(node);
    return east * east + north * north <= TOUCH_METRES * TOUCH_METRES;
  }

  private boolean meet(int edge, int other) {
    return IntStream.of(graph.fromNode(edge), graph.toNode(edge))
        .anyMatch(node -> node == graph.fromNode(other) || node == graph.toNode(other));
  }
}
