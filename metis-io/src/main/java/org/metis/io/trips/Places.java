package org.metis.io.trips;

import com.google.common.base.Suppliers;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.metis.graph.RoadGraph;
import org.metis.io.csv.Word;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Coordinates;
import org.metis.io.geo.MovedPoints;
import org.metis.io.internal.Decimals;
import org.metis.io.place.Snapper;
import org.metis.io.planning.Zones;

/** What the ends of a run's tables can name: a graph's edges and nodes, zones, and points. */
final class Places {
  final RoadGraph graph;
  final Zones zones;
  final MovedPoints moved;
  private final ReadOptions options;
  private final Supplier<Boolean> isOnEarth;
  private final Supplier<Snapper> snapper;

  Places(RoadGraph graph, Zones zones, ReadOptions options) {
    this.graph = graph;
    this.zones = zones;
    this.options = options;
    isOnEarth =
        Suppliers.memoize(() -> graph.hasCoordinates() && Coordinates.of(graph).isPresent());
    snapper = Suppliers.memoize(() -> Snapper.on(graph).withMaxMetres(options.snapMetres()));
    moved = new MovedPoints(options.snapMetres());
  }

  boolean hasCoordinates() {
    return graph.hasCoordinates();
  }

  boolean isOnEarth() {
    return isOnEarth.get();
  }

  boolean hasZoneFile() {
    return options.zonesFile().isPresent();
  }

  Snapper snapper() {
    return snapper.get();
  }

  boolean isEdge(String id) {
    return graph.edgeIndex(id) != RoadGraph.ABSENT;
  }

  boolean isNode(String id) {
    return graph.nodeIndex(id) != RoadGraph.ABSENT;
  }

  /** Returns how many of a column's first values name something, of the kind that fits best. */
  int fit(Column column) {
    int ofZones = zones.fit(column.values());
    return hasZoneFile() && !column.has(Word.EDGE, Word.NODE)
        ? ofZones
        : Math.max(ofZones, Math.max(count(column, this::isEdge), count(column, this::isNode)));
  }

  /** Counts those of a column's first values that are known. */
  static int count(Column column, Predicate<String> known) {
    return (int)
        column.values().stream().filter(id -> known.test(Decimals.respelled(id, known))).count();
  }
}
