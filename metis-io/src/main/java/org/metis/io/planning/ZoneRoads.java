package org.metis.io.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.metis.graph.Access;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.ReadOptions;
import org.metis.io.place.Point;
import org.metis.io.place.Snap;
import org.metis.io.place.Snapper;
import org.metis.io.planning.ZoneFile.Feature;

/**
 * Finds the roads of zones. A polygon has those whose middle it holds. A centroid has those that
 * are nearer to it than to any other, as far out as its nearest neighbour.
 */
final class ZoneRoads {
  private static final ItemDistance APART =
      (one, other) -> ((Coordinate) one.getItem()).distance((Coordinate) other.getItem());

  private final RoadGraph graph;
  private final double snapMetres;
  private final Snapper snapper;
  private final Islands islands;
  private final STRtree roads = new STRtree();
  private final STRtree centroids = new STRtree();
  private final Envelope extent = new Envelope();

  private record Road(int edge, Coordinate middle) {}

  ZoneRoads(RoadGraph graph, List<Feature> features, ReadOptions options) {
    this.graph = graph;
    snapMetres = options.snapMetres();
    snapper = Snapper.on(graph).withMaxMetres(snapMetres);
    islands = Islands.of(graph, VehicleClass.PASSENGER);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double[] shape = graph.shape(edge);
      int i = (shape.length / 2 - 1) / 2 * 2;
      var middle = new Coordinate((shape[i] + shape[i + 2]) / 2, (shape[i + 1] + shape[i + 3]) / 2);
      if (middle.isValid()
          && graph.allowsStopping(edge)
          && graph.twinOf(edge) == edge
          && !graph.access(edge).equals(Access.NONE)) {
        roads.insert(new Envelope(middle), new Road(edge, middle));
        extent.expandToInclude(middle);
      }
    }
    extent.expandBy(snapMetres);
    for (Feature feature : features) {
      if (feature.shape().getDimension() == 0 && feature.shape().getCoordinate().isValid()) {
        centroids.insert(
            new Envelope(feature.shape().getCoordinate()), feature.shape().getCoordinate());
      }
    }
  }

  /**
   * Returns a zone's edges with their lengths as weights. If cars can use none of them to reach the
   * rest of the network, the nearest road is added.
   */
  Map<String, Double> of(List<Feature> features) {
    Set<Integer> edges = new TreeSet<>();
    List<Geometry> parts = new ArrayList<>();
    for (Feature feature : features) {
      for (int part = 0; part < feature.shape().getNumGeometries(); part++) {
        parts.add(feature.shape().getGeometryN(part));
      }
    }
    parts.removeIf(part -> part.isEmpty() || !part.getCoordinate().isValid());
    for (Geometry part : parts) {
      if (part instanceof Polygonal) {
        var inside = new IndexedPointInAreaLocator(part);
        collect(part.getEnvelopeInternal(), at -> inside.locate(at) != Location.EXTERIOR, edges);
      } else if (extent.contains(part.getCoordinate()) && !centroids.isEmpty()) {
        addAround(part.getCoordinate(), edges);
      }
    }
    if (!parts.isEmpty() && edges.stream().noneMatch(e -> islands.islandOf(e) == 0)) {
      Coordinate centre = parts.get(0).getEnvelopeInternal().centre();
      Snap snap =
          snapper.snap(
              Point.metres(centre.x, centre.y), VehicleClass.PASSENGER, Snapper.Role.WAYPOINT);
      snap.position().metresByEdge().keySet().forEach(id -> edges.add(graph.edgeIndex(id)));
    }
    Map<String, Double> weights = new LinkedHashMap<>();
    edges.forEach(edge -> weights.put(graph.edgeId(edge), graph.lengthMetres(edge)));
    return weights;
  }

  private void addAround(Coordinate centroid, Set<Integer> edges) {
    double reach = snapMetres;
    for (Object near : centroids.nearestNeighbour(new Envelope(centroid), centroid, APART, 2)) {
      reach = Math.max(reach, centroid.distance((Coordinate) near));
    }
    var box = new Envelope(centroid);
    box.expandBy(reach);
    double radius = reach;
    collect(box, at -> at.distance(centroid) <= Math.min(radius, metresToAnyCentroid(at)), edges);
  }

  private double metresToAnyCentroid(Coordinate at) {
    return at.distance((Coordinate) centroids.nearestNeighbour(new Envelope(at), at, APART));
  }

  private void collect(Envelope box, Predicate<Coordinate> belongs, Set<Integer> edges) {
    roads.query(
        box,
        item -> {
          if (item instanceof Road road && belongs.test(road.middle)) {
            edges.add(road.edge);
          }
        });
  }
}
