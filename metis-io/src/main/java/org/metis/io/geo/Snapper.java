package org.metis.io.geo;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.graph.Zone;

/**
 * Moves points to the nearest road that a vehicle can use, and keeps count of how far they moved. A
 * road that connects to the wider network is preferred to a nearer one that does not. The index for
 * a class is built when it is first needed. Not thread-safe.
 */
public final class Snapper {
  /** No two places on earth are farther apart, so a search need never look beyond. */
  private static final double FARTHEST_METRES = 4e7;

  private static final double ROAD_WIDTH_METRES = 20;

  private final RoadGraph graph;
  private final double maxMetres;
  private final Map<VehicleClass, RoadIndex> indexes = new EnumMap<>(VehicleClass.class);
  private final Map<VehicleClass, Int2ObjectOpenHashMap<Place>> roads =
      new EnumMap<>(VehicleClass.class);
  private final DoubleArrayList movedMetres = new DoubleArrayList();
  private int tooFar;

  /** What a trip does at a point. */
  public enum Role {
    /** It must be able to leave. */
    ORIGIN,
    /** It must be able to arrive and to leave. */
    WAYPOINT,
    /** It must be able to arrive. */
    DESTINATION
  }

  /**
   * Where a point went.
   *
   * @param edge the nearest edge, or {@link RoadGraph#ABSENT} if none is near enough
   * @param metres the distance to it, or else to the nearest road open to the class
   * @param place that edge, or else an unknown place that says how far the roads are
   */
  public record Snap(int edge, double metres, Place place) {}

  /** Makes a snapper that moves no point farther than this. */
  public Snapper(RoadGraph graph, double maxMetres) {
    this.graph = graph;
    this.maxMetres = Math.min(maxMetres, FARTHEST_METRES);
  }

  /** Moves a point, given in the graph's metres, to an edge. NaNs lie far from every road. */
  public Snap snap(double x, double y, VehicleClass vehicleClass, Role role) {
    RoadIndex index = index(vehicleClass);
    var point = new Coordinate(x, y);
    double nearestMetres = metresToAnyRoad(index, point);
    if (nearestMetres > maxMetres) {
      tooFar++;
      return new Snap(RoadGraph.ABSENT, nearestMetres, lost(nearestMetres, vehicleClass, role));
    }
    int edge = index.nearest(point, maxMetres, connected(index, role));
    if (edge == RoadGraph.ABSENT) {
      edge = index.nearest(point, maxMetres, any -> true);
    }
    double metres = index.metres(point, edge);
    movedMetres.add(metres);
    return new Snap(edge, metres, Place.edge(graph.edgeId(edge)));
  }

  /** Tells whether {@link #snap} would find an edge, without counting the point. */
  public boolean isNearRoad(double x, double y, VehicleClass vehicleClass) {
    return metresToAnyRoad(index(vehicleClass), new Coordinate(x, y)) <= maxMetres;
  }

  /**
   * Widens a snap on a two-way road to both directions, so that its trip need not start or end with
   * a turn round the block.
   */
  public Place eitherWay(Snap snap, VehicleClass vehicleClass) {
    if (snap.edge() == RoadGraph.ABSENT) {
      return snap.place();
    }
    return roads
        .computeIfAbsent(vehicleClass, unused -> new Int2ObjectOpenHashMap<>())
        .computeIfAbsent(snap.edge(), (int edge) -> road(edge, vehicleClass));
  }

  /**
   * Returns the edge that stands for a place in a file, or null if none does. No file defines the
   * zones of {@link #eitherWay}, so each is named after one of its two edges.
   */
  public static @Nullable String edgeOf(Place place) {
    if (place instanceof Place.InZone in
        && in.zone().sources().size() == 2
        && in.zone().sources().containsKey(in.zone().id())) {
      return in.zone().id();
    }
    return place instanceof Place.OnEdge on ? on.id() : null;
  }

  /** Returns a sentence on how far the points so far have moved, unless there were none. */
  public Optional<String> summary() {
    int count = movedMetres.size();
    movedMetres.sort(null);
    String moved =
        count == 0
            ? "No point was moved to a road"
            : String.format(
                Locale.ROOT,
                "Moved %,d points to roads: half by %,.0f m or less, the farthest by %,.0f m",
                count,
                movedMetres.getDouble((count - 1) / 2),
                movedMetres.getDouble(count - 1));
    String left =
        tooFar == 0
            ? "."
            : String.format(
                Locale.ROOT, "; points over %,.0f m from any road: %,d.", maxMetres, tooFar);
    return count + tooFar == 0 ? Optional.empty() : Optional.of(moved + left);
  }

  private Place road(int edge, VehicleClass vehicleClass) {
    double metres = graph.lengthMetres(edge);
    double[] shape = graph.shape(edge);
    int middle = (shape.length / 2 - 1) / 2 * 2;
    var onEdge =
        new Coordinate(
            (shape[middle] + shape[middle + 2]) / 2, (shape[middle + 1] + shape[middle + 3]) / 2);
    for (int back : graph.edgesLeaving(graph.toNode(edge))) {
      // Two roads may join the same nodes; the opposite lanes run within a road's width.
      if (back != edge
          && graph.toNode(back) == graph.fromNode(edge)
          && graph.access(back).allows(vehicleClass)
          && Math.abs(graph.lengthMetres(back) - metres) <= 0.1 * metres
          && index(vehicleClass).metres(onEdge, back) <= ROAD_WIDTH_METRES) {
        Map<String, Double> both = new LinkedHashMap<>();
        both.put(graph.edgeId(edge), 1.0);
        both.put(graph.edgeId(back), 1.0);
        return Place.zone(new Zone(graph.edgeId(Math.min(edge, back)), both, both));
      }
    }
    return Place.edge(graph.edgeId(edge));
  }

  private RoadIndex index(VehicleClass vehicleClass) {
    return indexes.computeIfAbsent(vehicleClass, found -> new RoadIndex(graph, found));
  }

  private static double metresToAnyRoad(RoadIndex index, Coordinate point) {
    return point.isValid() ? index.metresToAnyRoad(point) : Double.POSITIVE_INFINITY;
  }

  private static IntPredicate connected(RoadIndex index, Role role) {
    return edge ->
        (role == Role.DESTINATION || index.leadsOut.contains(edge))
            && (role == Role.ORIGIN || index.isReached.contains(edge));
  }

  private Place lost(double metres, VehicleClass vehicleClass, Role role) {
    return Place.unknown(
        String.format(
            Locale.ROOT,
            "its %s lies %s from the nearest road open to class %s, and may move %,.0f m at most",
            role.name().toLowerCase(Locale.ROOT),
            metres < FARTHEST_METRES ? String.format(Locale.ROOT, "%,.0f m", metres) : "far",
            vehicleClass.name().toLowerCase(Locale.ROOT),
            maxMetres));
  }
}
