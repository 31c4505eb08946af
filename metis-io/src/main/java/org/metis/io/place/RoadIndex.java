package org.metis.io.place;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.metis.graph.RoadGraph;

/** A graph's edges and shores by position. Immutable. */
final class RoadIndex {
  private static final double FIRST_RADIUS_METRES = 50;

  /** Distances closer than this are equal, and the edge that came first wins. */
  private static final double TIE_METRES = 1e-6;

  private final RoadGraph graph;
  private final STRtree roads = new STRtree();
  private final STRtree shores = new STRtree();

  RoadIndex(RoadGraph graph) {
    this.graph = graph;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      insert(edge);
    }
    for (double[] line : graph.shores()) {
      for (int i = 2; i < line.length; i += 2) {
        var segment = new LineSegment(line[i - 2], line[i - 1], line[i], line[i + 1]);
        shores.insert(new Envelope(segment.p0, segment.p1), segment);
      }
    }
    roads.build();
    shores.build();
  }

  /** Returns the nearest wanted foot within a distance, or null. */
  @Nullable Foot nearest(double x, double y, double maxMetres, Predicate<Foot> wanted) {
    for (double radius = FIRST_RADIUS_METRES; ; radius *= 4) {
      Foot best = null;
      double least = Math.min(radius, maxMetres) + 2 * TIE_METRES;
      for (int edge : around(x, y, Math.min(radius, maxMetres))) {
        Foot foot = Foot.of(graph, edge, x, y);
        if (foot.metres() < least - TIE_METRES && wanted.test(foot)) {
          best = foot;
          least = foot.metres();
        }
      }
      if (best != null || radius >= maxMetres) {
        return best;
      }
    }
  }

  /** Returns the distance to the nearest road, however far; infinite if there is none. */
  double metresToAnyRoad(double x, double y) {
    Object edge =
        roads.isEmpty()
            ? null
            : roads.nearestNeighbour(
                new Envelope(x, x, y, y),
                RoadGraph.ABSENT,
                (road, unused) -> Foot.of(graph, (Integer) road.getItem(), x, y).metres());
    return edge == null ? Double.POSITIVE_INFINITY : Foot.of(graph, (Integer) edge, x, y).metres();
  }

  /** Returns, in order, the edges whose bounds come within a distance of a point. */
  int[] around(double x, double y, double metres) {
    var found = new IntArrayList();
    roads.query(
        new Envelope(x - metres, x + metres, y - metres, y + metres),
        edge -> found.add(((Integer) edge).intValue()));
    found.sort(null);
    return found.toIntArray();
  }

  boolean knowsWater() {
    return !shores.isEmpty();
  }

  /** Tells whether the way from a point to its foot crosses two shores, and so some water. */
  boolean crossesWater(double x, double y, Foot foot) {
    var from = new Coordinate(x, y);
    var to = new Coordinate(foot.x(), foot.y());
    var crossing = new RobustLineIntersector();
    int crossed = 0;
    for (Object near : shores.query(new Envelope(from, to))) {
      LineSegment shore = (LineSegment) near;
      crossing.computeIntersection(from, to, shore.p0, shore.p1);
      // A way through a corner meets two segments, and must count once.
      if (crossing.hasIntersection() && !crossing.isIntersection(shore.p1)) {
        crossed++;
      }
    }
    return crossed >= 2;
  }

  private void insert(int edge) {
    double[] shape = graph.shape(edge);
    var box = new Envelope();
    for (int i = 0; i < shape.length; i += 2) {
      if (Double.isNaN(shape[i])) {
        return;
      }
      box.expandToInclude(shape[i], shape[i + 1]);
    }
    for (int node : new int[] {graph.fromNode(edge), graph.toNode(edge)}) {
      if (!Double.isNaN(graph.xMetres(node))) {
        box.expandToInclude(graph.xMetres(node), graph.yMetres(node));
      }
    }
    roads.insert(box, edge);
  }
}
