package org.metis.io.trips;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.graph.VehicleClass;
import org.metis.io.csv.Header;
import org.metis.io.csv.Table;
import org.metis.io.csv.Word;
import org.metis.io.file.InputException;

/**
 * The columns that give one end of each trip. The most exact that a row fills in counts: an edge, a
 * node, a point, and last a zone.
 */
final class EndColumns {
  private final Table table;
  private final Places places;
  private final int edge;
  private final int node;
  private final int zone;
  private final @Nullable PointColumns points;

  /** A row's end, and the id that it came from, which is empty for a point. */
  record Found(Position position, String id) {}

  EndColumns(Table table, Roles roles, End end, Places places) throws InputException {
    this.table = table;
    this.places = places;
    Column bare = roles.column(end.role()).orElse(null);
    Word kind = bare == null ? Word.FILLER : kindOf(bare, roles, end);
    edge = roles.index(kind == Word.EDGE ? end.role() : end.role(Word.EDGE));
    node = roles.index(kind == Word.NODE ? end.role() : end.role(Word.NODE));
    Role zoneRole = kind == Word.ZONE ? end.role() : end.role(Word.ZONE);
    zone = roles.index(zoneRole);
    boolean hasIds = Math.max(edge, Math.max(node, zone)) != Header.ABSENT;
    points = PointColumns.find(table, roles, end, places, !hasIds).orElse(null);
    if (!hasIds && points == null) {
      throw new InputException(
          table.file(),
          "has no column for the trips' %s; name it with --column %s=NAME, or both %s and %s"
              .formatted(
                  end == End.FROM ? "origins" : "destinations",
                  end.role(),
                  end.role(Word.LON),
                  end.role(Word.LAT)));
    }
    if (kind != Word.FILLER) {
      roles.explain(
          end.role(), kind == Word.EDGE ? "edges" : kind == Word.NODE ? "nodes" : "zones");
    }
    Column zones = roles.column(zoneRole).orElse(null);
    if (zones != null) {
      places.zones.identifyBy(zones.values(), zones.name());
      if (places.zones.fit(zones.values()) == 0
          && !places.hasZoneFile()
          && Places.count(zones, places::isNode) > 0) {
        roles.explain(zoneRole, "the nodes of these ids");
      }
    }
  }

  Found read(VehicleClass vehicleClass) throws InputException {
    String id = table.id(edge, places::isEdge);
    if (isGiven(id, places.isEdge(id))) {
      return new Found(Position.of(Place.edge(id)), id);
    }
    id = table.id(node, places::isNode);
    if (isGiven(id, places.isNode(id))) {
      return new Found(Position.of(places.isNode(id) ? Place.node(id) : noNode(id)), id);
    }
    id = table.id(zone, known -> places.zones.defines(known) || places.isNode(known));
    boolean hasZone = isGiven(id, places.zones.defines(id));
    if (points != null && (!hasZone || points.isFilled())) {
      return new Found(points.snap(vehicleClass), "");
    }
    if (!hasZone) {
      int column =
          List.of(edge, node, zone).stream()
              .filter(c -> c != Header.ABSENT)
              .findFirst()
              .orElseThrow();
      table.required(column);
      throw table.invalid(column, "stands for a missing value; fill it in, or delete the row");
    }
    return new Found(Position.of(places.zones.place(id)), id);
  }

  private static boolean isGiven(String id, boolean isKnown) {
    return !id.isEmpty() && (isKnown || !Column.isMissing(id));
  }

  private static Place noNode(String id) {
    return Place.unknown(
        "the network has no node '%s'; a map's node inside a road is no junction, so give its longitude and latitude"
            .formatted(id));
  }

  /** Works out from its first values what a column named just "from" or "origin" holds. */
  private Word kindOf(Column column, Roles roles, End end) throws InputException {
    int zones = places.zones.fit(column.values());
    int nodes = Places.count(column, places::isNode);
    int edges = Places.count(column, places::isEdge);
    int areas = Math.max(nodes, zones);
    if (places.hasZoneFile() || Math.max(areas, edges) == 0) {
      return Word.ZONE;
    }
    // Matrices and names such as "area" speak of districts, whose numbers edges may have too.
    boolean isDistrict = roles.has(Role.COUNT) || column.has(Word.PLACE);
    if (edges == areas && !isDistrict) {
      throw new InputException(
          table.file(),
          "column " + column.label(),
          "its ids fit edges and nodes or zones alike; say which with %s, or %s or %s"
              .formatted(
                  Roles.flag(end.role(Word.EDGE), column),
                  end.role(Word.NODE),
                  end.role(Word.ZONE)));
    }
    if (edges > areas && !column.has(Word.PLACE)) {
      return Word.EDGE;
    }
    return zones * 2 > areas || areas == 0 ? Word.ZONE : Word.NODE;
  }
}
