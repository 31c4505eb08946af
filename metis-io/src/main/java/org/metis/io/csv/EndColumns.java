package org.metis.io.csv;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.csv.End.Part;
import org.metis.io.file.InputException;
import org.metis.io.geo.Snapper;
import org.metis.io.geo.Snapper.Snap;
import org.metis.io.planning.Zones;

/**
 * The columns that give one end of each trip. The most exact that a row fills in counts: an edge, a
 * node, a point, and last a zone.
 */
final class EndColumns {
  private final Table table;
  private final RoadGraph graph;
  private final Zones zones;
  private final Snapper snapper;
  private final Map<Part, Integer> ids = new EnumMap<>(Part.class);
  private final @Nullable PointColumns points;

  /** A row's end, and the id or the snapped point that it came from. */
  record Found(Place place, String id, @Nullable Snap snap) {}

  EndColumns(Table table, End end, RoadGraph graph, Zones zones, Snapper snapper)
      throws InputException {
    this.table = table;
    this.graph = graph;
    this.zones = zones;
    this.snapper = snapper;
    for (Part part : List.of(Part.EDGE, Part.NODE, Part.ZONE)) {
      if (table.header().has(end.names(part))) {
        ids.put(part, table.header().find(end.names(part)));
      }
    }
    points = PointColumns.find(table, end, graph, snapper, ids.isEmpty()).orElse(null);
    if (ids.isEmpty() && points == null) {
      int column = table.header().find(end.bareNames());
      ids.put(kindOf(column), column);
    }
  }

  Found read(VehicleClass vehicleClass) throws InputException {
    String edge = id(Part.EDGE, this::isEdge);
    String node = id(Part.NODE, this::isNode);
    String zone = id(Part.ZONE, id -> zones.defines(id) || isNode(id));
    if (!edge.isEmpty()) {
      return new Found(Place.edge(edge), edge, null);
    }
    if (!node.isEmpty()) {
      return new Found(Place.node(node), node, null);
    }
    if (points != null && (zone.isEmpty() || points.isFilled())) {
      Snap snap = points.snap(vehicleClass);
      return new Found(snapper.eitherWay(snap, vehicleClass), "", snap);
    }
    if (zone.isEmpty()) {
      table.required(ids.values().iterator().next());
    }
    return new Found(zones.place(zone), zone, null);
  }

  private String id(Part part, Predicate<String> known) {
    Integer column = ids.get(part);
    return column == null ? "" : table.id(column, known);
  }

  private boolean isEdge(String id) {
    return graph.edgeIndex(id) != RoadGraph.ABSENT;
  }

  private boolean isNode(String id) {
    return graph.nodeIndex(id) != RoadGraph.ABSENT;
  }

  /** Works out from its first values what a column named just "from" or "origin" holds. */
  private Part kindOf(int column) throws InputException {
    long edges = count(column, this::isEdge);
    long nodes = count(column, this::isNode);
    long areas = Math.max(nodes, count(column, zones::defines));
    if (edges == areas && edges > 0) {
      String name = table.header().name(column);
      throw new InputException(
          table.file(),
          "column " + name,
          "its ids fit edges and nodes or zones alike; name it %s_edge, %s_node or %s_zone"
              .formatted(name, name, name));
    }
    if (edges >= areas) {
      return Part.EDGE;
    }
    return count(column, zones::defines) * 2 > areas ? Part.ZONE : Part.NODE;
  }

  private long count(int column, Predicate<String> known) {
    return table.sample(column).stream().filter(known).count();
  }
}
