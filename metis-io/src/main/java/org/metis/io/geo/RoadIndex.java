package org.metis.io.geo;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.internal.Direction;

/** The roads open to one class, by position, and which of them connect to the wider network. */
final class RoadIndex {
  /** Smaller islands are taken for car parks and for scraps at the edge of an extract. */
  private static final int WIDER_NETWORK_EDGES = 400;

  private static final double FIRST_RADIUS_METRES = 50;

  /** Distances closer than this are equal, and the edge that came first wins. */
  private static final double TIE_METRES = 1e-6;

  final IntSet leadsOut;
  final IntSet isReached;
  private final RoadGraph graph;
  private final STRtree tree = new STRtree();

  RoadIndex(RoadGraph graph, VehicleClass vehicleClass) {
    this.graph = graph;
    Islands islands = Islands.of(graph, vehicleClass);
    var wider = new IntArrayList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int island = islands.islandOf(edge);
      if (island != RoadGraph.ABSENT) {
        if (islands.edgeCount(island) >= Math.min(WIDER_NETWORK_EDGES, islands.edgeCount(0))) {
          wider.add(edge);
        }
        insert(edge);
      }
    }
    leadsOut = Direction.UPSTREAM.reach(graph, vehicleClass, wider.toIntArray());
    isReached = Direction.DOWNSTREAM.reach(graph, vehicleClass, wider.toIntArray());
  }

  /** Returns the nearest of the wanted edges within a distance, or {@link RoadGraph#ABSENT}. */
  int nearest(Coordinate point, double maxMetres, IntPredicate wanted) {
    for (double radius = FIRST_RADIUS_METRES; ; radius *= 4) {
      int edge = within(point, Math.min(radius, maxMetres), wanted);
      if (edge != RoadGraph.ABSENT || radius >= maxMetres) {
        return edge;
      }
    }
  }

  /** Returns the distance to the nearest road, however far; infinite if there is none. */
  double metresToAnyRoad(Coordinate point) {
    if (tree.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    Object edge =
        tree.nearestNeighbour(
            new Envelope(point), point, (road, unused) -> metres(point, (Integer) road.getItem()));
    return edge == null ? Double.POSITIVE_INFINITY : metres(point, (Integer) edge);
  }

  double metres(Coordinate point, int edge) {
    double[] shape = graph.shape(edge);
    var from = new Coordinate();
    var to = new Coordinate();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 2; i < shape.length; i += 2) {
      from.x = shape[i - 2];
      from.y = shape[i - 1];
      to.x = shape[i];
      to.y = shape[i + 1];
      least = Math.min(least, Distance.pointToSegment(point, from, to));
    }
    return least;
  }

  private int within(Coordinate point, double radius, IntPredicate wanted) {
    var box = new Envelope(point);
    box.expandBy(radius);
    var candidates = new IntArrayList();
    tree.query(box, edge -> candidates.add(((Integer) edge).intValue()));
    candidates.sort(null);
    int best = RoadGraph.ABSENT;
    double least = radius + 2 * TIE_METRES;
    for (int i = 0; i < candidates.size(); i++) {
      int edge = candidates.getInt(i);
      double metres = wanted.test(edge) ? metres(point, edge) : Double.POSITIVE_INFINITY;
      if (metres < least - TIE_METRES) {
        best = edge;
        least = metres;
      }
    }
    return best;
  }

  private void insert(int edge) {
    double[] shape = graph.shape(edge);
    if (Double.isFinite(Coordinates.length(shape))) {
      var box = new Envelope();
      for (int i = 0; i < shape.length; i += 2) {
        box.expandToInclude(shape[i], shape[i + 1]);
      }
      tree.insert(box, edge);
    }
  }
}
