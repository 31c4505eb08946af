package org.metis.io.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.graph.Zone;
import org.metis.io.file.InputException;
import org.metis.io.file.MissingDetailException;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Coordinates;
import org.metis.io.geo.Snapper;
import org.metis.io.geo.Snapper.Role;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;

/** Turns the attributes that name places, as edges, junctions, zones or points, into places. */
final class Places {
  /** The attributes that can give one end of a trip. */
  enum End {
    ORIGIN("from", Role.ORIGIN),
    DESTINATION("to", Role.DESTINATION);

    final String edge;
    final String zone;
    final String junction;
    final String xy;
    final String lonLat;
    final Role role;

    End(String word, Role role) {
      edge = word;
      zone = word.concat("Taz");
      junction = word.concat("Junction");
      xy = word.concat("XY");
      lonLat = word.concat("LonLat");
      this.role = role;
    }
  }

  private final RoadGraph graph;
  private final ReadOptions options;
  private final @Nullable Place[] onEdges;
  private final Map<String, Place> zones = new HashMap<>();
  private @Nullable Snapper snapper;
  private @Nullable Coordinates coordinates;

  Places(RoadGraph graph, ReadOptions options) {
    this.graph = graph;
    this.options = options;
    onEdges = new Place[graph.edgeCount()];
    graph.zones().values().forEach(this::define);
  }

  void define(Zone zone) {
    zones.put(zone.id(), Place.zone(zone));
  }

  /** Returns the place on an edge, one object for all trips. */
  Place edge(String id) {
    int edge = graph.edgeIndex(id);
    if (edge == RoadGraph.ABSENT) {
      return Place.edge(id);
    }
    Place place = onEdges[edge];
    if (place == null) {
      place = Place.edge(graph.edgeId(edge));
      onEdges[edge] = place;
    }
    return place;
  }

  /** Returns an end of a trip, or null if no attribute gives it. */
  @Nullable Place end(XmlElement trip, End end, VehicleClass vehicleClass) throws InputException {
    String edge = trip.attribute(end.edge);
    if (edge != null && !(options.preferZones() && trip.has(end.zone))) {
      return edge(trip.required(end.edge).strip());
    }
    if (trip.has(end.zone)) {
      return zone(trip.required(end.zone));
    }
    if (trip.has(end.junction)) {
      return Place.node(trip.required(end.junction));
    }
    String attribute = trip.has(end.xy) ? end.xy : end.lonLat;
    return trip.has(attribute)
        ? point(trip, attribute, trip.required(attribute), vehicleClass, end.role)
        : null;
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
        vias.add(point(trip, attribute, point, vehicleClass, Role.WAYPOINT));
      }
    }
    return vias;
  }

  /** Says how far points were moved, if there were any. */
  void report() {
    if (snapper != null) {
      snapper.summary().ifPresent(options.notes());
    }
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

  private Place point(
      XmlElement trip, String attribute, String text, VehicleClass vehicleClass, Role role)
      throws InputException {
    String[] fields = text.split(",", -1);
    double[] point = {
      Decimals.parse(fields[0]), fields.length < 2 ? Double.NaN : Decimals.parse(fields[1])
    };
    if (Double.isNaN(point[0] + point[1]) || fields.length > 3) {
      throw trip.invalid(attribute, "two numbers with a comma between");
    }
    if (!options.detail()) {
      throw new MissingDetailException(trip.file(), "line " + trip.line());
    }
    if (!graph.hasCoordinates()) {
      throw trip.error("has " + attribute + ", but the network has no coordinates; name edges");
    }
    if (attribute.endsWith("LonLat")) {
      point = project(trip, attribute, point);
    }
    if (snapper == null) {
      snapper = new Snapper(graph, options.snapMetres());
    }
    return snapper.snap(point[0], point[1], vehicleClass, role).place();
  }

  private double[] project(XmlElement trip, String attribute, double[] lonLat)
      throws InputException {
    if (!Coordinates.isOnEarth(lonLat[0], lonLat[1])) {
      throw trip.invalid(attribute, "a longitude, then a latitude");
    }
    if (coordinates == null) {
      coordinates =
          Coordinates.of(graph)
              .orElseThrow(
                  () -> trip.error("has " + attribute + ", but the network has no projection"));
    }
    return coordinates.toMetres(lonLat[0], lonLat[1]);
  }
}
