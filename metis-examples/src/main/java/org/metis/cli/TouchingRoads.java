package org.metis.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.STRtree;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/** Finds roads that look joined on a map but share no node, a common cause of islands. */
final class TouchingRoads {
  /** A lane's course lies half its width, some 1.6 m, beside the line between the nodes. */
  private static final double TOUCH_METRES = 2;

  private static final int NAMED = 5;
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private record Course(int edge, Geometry line) {}

  private final RoadGraph graph;
  private final Islands islands;
  private final STRtree courses = new STRtree();

  private TouchingRoads(RoadGraph graph, Islands islands, boolean hasShapes) {
    this.graph = graph;
    this.islands = islands;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (islands.islandOf(edge) != RoadGraph.ABSENT) {
        Geometry line = course(edge, hasShapes);
        courses.insert(line.getEnvelopeInternal(), new Course(edge, line));
      }
    }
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
    Point point = GEOMETRY.createPoint(position(node));
    var around = new Envelope(point.getCoordinate());
    around.expandBy(TOUCH_METRES);
    List<?> near = courses.query(around);
    return near.stream()
        .map(Course.class::cast)
        .filter(course -> course.line.isWithinDistance(point, TOUCH_METRES))
        .mapToInt(Course::edge)
        .sorted()
        .toArray();
  }

  private boolean meet(int edge, int other) {
    return IntStream.of(graph.fromNode(edge), graph.toNode(edge))
        .anyMatch(node -> node == graph.fromNode(other) || node == graph.toNode(other));
  }

  private Geometry course(int edge, boolean hasShapes) {
    List<Coordinate> points = new ArrayList<>(List.of(position(graph.fromNode(edge))));
    double[] shape = graph.shape(edge);
    for (int i = 0; i < shape.length; i += 2) {
      points.add(new Coordinate(shape[i], shape[i + 1]));
    }
    points.add(position(graph.toNode(edge)));
    Coordinate[] all = points.toArray(Coordinate[]::new);
    return hasShapes ? GEOMETRY.createLineString(all) : GEOMETRY.createMultiPointFromCoords(all);
  }

  private Coordinate position(int node) {
    return new Coordinate(graph.xMetres(node), graph.yMetres(node));
  }
}
