package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.graph.Zone;
import org.metis.io.file.InputException;
import org.metis.io.file.MissingDetailException;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Coordinates;
import org.metis.io.geo.MovedPoints;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;
import org.metis.io.place.Point;
import org.metis.io.place.Snap;
import org.metis.io.place.Snapper;
import org.metis.io.place.Snapper.Role;
import org.metis.io.sumo.Values;

/** Turns the attributes that name places, as edges, junctions, zones or points, into places. */
public final class Places {
  /** The attributes that can give one end of a trip. */
  public enum End {
    ORIGIN("from", "departPos", Role.ORIGIN),
    DESTINATION("to", "arrivalPos", Role.DESTINATION);

    public final String edge;
    public final String zone;
    public final String junction;
    public final String xy;
    public final String lonLat;
    public final String position;
    final Role role;

    End(String word, String position, Role role) {
      edge = word;
      zone = word.concat("Taz");
      junction = word.concat("Junction");
      xy = word.concat("XY");
      lonLat = word.concat("LonLat");
      this.position = position;
      this.role = role;
    }
  }

  private final RoadGraph graph;
  private final ReadOptions options;
  private final @Nullable Position[] onEdges;
  private final Map<String, Place> zones = new HashMap<>();
  private final MovedPoints moved;
  private @Nullable Snapper snapper;

  Places(RoadGraph graph, ReadOptions options) {
    this.graph = graph;
    this.options = options;
    onEdges = new Position[graph.edgeCount()];
    moved = new MovedPoints(options.snapMetres());
    graph.zones().values().forEach(this::define);
  }

  void define(Zone zone) {
    zones.put(zone.id(), Place.zone(zone));
  }

  Place edge(String id) {
    return wholeEdge(id).place();
  }

  /** Returns an edge as an end, one object for all trips. */
  Position wholeEdge(String id) {
    int edge = graph.edgeIndex(id);
    if (edge == RoadGraph.ABSENT) {
      return Position.of(Place.edge(id));
    }
    Position position = onEdges[edge];
    if (position == null) {
      position = Position.of(Place.edge(graph.edgeId(edge)));
      onEdges[edge] = position;
    }
    return position;
  }

  /** Returns an end of a trip, or null if no attribute gives it. */
  @Nullable Position end(XmlElement trip, End end, VehicleClass vehicleClass)
      throws InputException {
    String edge = trip.attribute(end.edge);
    if (edge != null && !(options.preferZones() && trip.has(end.zone))) {
      return wholeEdge(trip.required(end.edge).strip());
    }
    if (trip.has(end.zone)) {
      return Position.of(zone(trip.required(end.zone)));
    }
    if (trip.has(end.junction)) {
      return Position.of(Place.node(trip.required(end.junction)));
    }
    String attribute = trip.has(end.xy) ? end.xy : end.lonLat;
    if (!trip.has(attribute)) {
      return null;
    }
    Snap snap = snap(trip, attribute, trip.required(attribute), vehicleClass, end.role);
    return wantsJunction(snap) ? Position.of(junction(snap)) : snap.position();
  }

  /** Returns the places that a trip must pass between its ends. */
  List<Place> vias(XmlElement trip, VehicleClass vehicleClass) throws InputException {
    List<Place> vias = new ArrayList<>();
    for (String id : Values.words(trip.attribute("via", ""))) {
      vias.add(edge(id));
    }
    for (String id : Values.words(trip.attribute("viaJunctions", ""))) {
      vias.add(Place.node(id));
    }
    for (String attribute : List.of("viaXY", "viaLonLat")) {
      for (String point : Values.words(trip.attribute(attribute, ""))) {
        Snap snap = snap(trip, attribute, point, vehicleClass, Role.WAYPOINT);
        if (!snap.isOnRoad()) {
          vias.add(snap.position().place());
        } else {
          vias.add(wantsJunction(snap) ? junction(snap) : edge(graph.edgeId(snap.edge())));
        }
      }
    }
    return vias;
  }

  /** Moves a point to a road. It is in degrees if the attribute's name ends in LonLat or lat. */
  Snap snap(XmlElement owner, String attribute, String text, VehicleClass vehicleClass, Role role)
      throws InputException {
    String[] fields = text.split(",", -1);
    double x = Decimals.parse(fields[0]);
    double y = fields.length < 2 ? Double.NaN : Decimals.parse(fields[1]);
    if (Double.isNaN(x + y) || fields.length > 3) {
      throw owner.invalid(attribute, "two numbers with a comma between");
    }
    if (!options.detail()) {
      throw new MissingDetailException(owner.file(), "line " + owner.line());
    }
    if (!graph.hasCoordinates()) {
      throw owner.error("has " + attribute + ", but the network has no coordinates; name edges");
    }
    boolean degrees = attribute.endsWith("LonLat") || attribute.equals("lat");
    if (degrees && !Coordinates.isOnEarth(x, y)) {
      throw owner.invalid(attribute, "a longitude, then a latitude");
    }
    if (snapper == null) {
      snapper = Snapper.on(graph).withMaxMetres(options.snapMetres());
    }
    Snap snap;
    try {
      snap = snapper.snap(degrees ? Point.lonLat(x, y) : Point.metres(x, y), vehicleClass, role);
    } catch (IllegalArgumentException e) {
      throw owner.error("has " + attribute + ", but the network has no projection");
    }
    moved.add(snap.isOnRoad(), snap.movedMetres());
    return snap;
  }

  /** Says how far points were moved, if there were any. */
  void report() {
    moved.summary().ifPresent(options.notes());
  }

  private boolean wantsJunction(Snap snap) {
    return snap.isOnRoad() && options.duarouter().isOn("mapmatch.junctions");
  }

  private Place junction(Snap snap) {
    int edge = snap.edge();
    boolean nearStart = snap.metresAlong() < graph.lengthMetres(edge) / 2;
    return Place.node(graph.nodeId(nearStart ? graph.fromNode(edge) : graph.toNode(edge)));
  }

  /** A junction serves as a zone, as under duarouter's {@code --junction-taz}. */
  private Place zone(String id) {
    Place zone = zones.get(id);
    if (zone != null) {
      return zone;
    }
    return graph.nodeIndex(id) != RoadGraph.ABSENT
        ? Place.node(id)
        : Place.unknown("no file defines zone '" + id + "'; give the additional file");
  }
}
