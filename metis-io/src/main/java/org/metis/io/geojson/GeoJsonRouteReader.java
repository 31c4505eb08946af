package org.metis.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;
import org.metis.io.internal.JsonFiles;
import org.metis.io.table.RouteRows;

/** Reads a map of routes by its features' properties; the lines themselves are skipped. */
public final class GeoJsonRouteReader {
  /** What an id costs in memory beyond its letters. */
  private static final int ID_OVERHEAD_LETTERS = 32;

  private final Path file;
  private final RoadGraph graph;
  private final ReadOptions options;
  private final JsonParser json;
  private final List<Trip> trips = new ArrayList<>();

  private GeoJsonRouteReader(Path file, RoadGraph graph, ReadOptions options, JsonParser json) {
    this.file = file;
    this.graph = graph;
    this.options = options;
    this.json = json;
  }

  public static List<Trip> read(Path file, RoadGraph graph, ReadOptions options)
      throws IOException {
    List<Trip> trips = new ArrayList<>();
    JsonFiles.read(
        file,
        options,
        json -> trips.addAll(new GeoJsonRouteReader(file, graph, options, json).collection()));
    return trips;
  }

  private List<Trip> collection() throws IOException {
    json.nextToken();
    if (!seek("features") || json.currentToken() != JsonToken.START_ARRAY) {
      throw new InputException(file, "has no list of features; it must be a FeatureCollection");
    }
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (!seek("properties") || json.currentToken() != JsonToken.START_OBJECT) {
        throw error("has no properties");
      }
      if (trips.size() >= options.limit(Limit.TRIPS)) {
        throw error("the number of trips is " + InputFiles.beyond(Limit.TRIPS, options));
      }
      trips.add(trip());
      skipRest();
    }
    skipRest();
    if (json.nextToken() != null) {
      throw new InputException(file, "goes on after its FeatureCollection; keep one in a file");
    }
    return trips;
  }

  private Trip trip() throws IOException {
    String id = "";
    String vehicleClass = "";
    double depart = Double.NaN;
    double topSpeed = Double.NaN;
    double startMetres = Double.NaN;
    double endMetres = Double.NaN;
    List<String> edges = null;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      switch (name) {
        case "id" -> id = json.getValueAsString("");
        case "vclass" -> vehicleClass = json.getValueAsString("");
        case "depart" -> depart = number();
        case "top_speed_m_s" -> topSpeed = number();
        case "start_offset_m" -> startMetres = number();
        case "end_offset_m" -> endMetres = number();
        case "edges" -> edges = edges();
        default -> {}
      }
      json.skipChildren();
    }
    if (edges == null || id.isEmpty() || Double.isNaN(depart)) {
      throw error(
          "is no route, which has the properties id, depart in seconds and edges; GeoJSON is read only as routes that METIS wrote, so give trips as a CSV table, and zones with --zones");
    }
    try {
      Trip trip =
          RouteRows.trip(
              id, depart, RouteRows.vehicle(vehicleClass, topSpeed), edges, options.reroute());
      return RouteRows.withOffsets(trip, startMetres, endMetres);
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  private double number() throws IOException {
    return json.currentToken().isNumeric() ? json.getDoubleValue() : Double.NaN;
  }

  private List<String> edges() throws IOException {
    List<String> ids = new ArrayList<>();
    long letters = 0;
    boolean isList = json.currentToken() == JsonToken.START_ARRAY;
    while (isList && json.nextToken().isScalarValue()) {
      String id = json.getText();
      int edge = graph.edgeIndex(id);
      ids.add(edge == RoadGraph.ABSENT ? id : graph.edgeId(edge)); // One string for all routes.
      letters += id.length() + ID_OVERHEAD_LETTERS;
      if (letters > options.limit(Limit.VALUE_LENGTH)) {
        throw error("its route's length is " + InputFiles.beyond(Limit.VALUE_LENGTH, options));
      }
    }
    if (json.currentToken() != JsonToken.END_ARRAY) {
      throw error("its edges must be a list of ids");
    }
    return ids;
  }

  /** From the start of an object, moves to a member's value, and tells whether there is one. */
  private boolean seek(String member) throws IOException {
    boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
    while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
      boolean found = json.currentName().equals(member);
      json.nextToken();
      if (found) {
        return true;
      }
      json.skipChildren();
    }
    return false;
  }

  private void skipRest() throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      json.nextToken();
      json.skipChildren();
    }
  }

  private InputException error(String problem) {
    return new InputException(file, "feature " + (trips.size() + 1), problem);
  }
}
