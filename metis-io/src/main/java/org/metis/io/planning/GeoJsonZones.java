package org.metis.io.planning;

import static org.metis.io.planning.ZoneFile.SHAPES;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Coordinates;
import org.metis.io.internal.JsonFiles;
import org.metis.io.planning.ZoneFile.Feature;
import org.metis.io.planning.ZoneFile.Features;

/** Reads the polygons and points of a GeoJSON FeatureCollection, holding one feature at a time. */
final class GeoJsonZones {
  private final Path file;
  private final List<Feature> features = new ArrayList<>();
  private @Nullable Coordinates system;
  private int count;

  private GeoJsonZones(Path file) {
    this.file = file;
  }

  static Features read(Path file, ReadOptions options) throws IOException {
    var reader = new GeoJsonZones(file);
    JsonFiles.read(file, options, reader::collection);
    int others = reader.count - reader.features.size();
    if (others > 0) {
      options
          .notes()
          .accept(
              "Features of %s with no polygon or point, which are left out: %s."
                  .formatted(file, others));
    }
    return new Features(reader.features, reader.system);
  }

  private void collection(JsonParser json) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw new InputException(file, "must be a GeoJSON FeatureCollection");
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String member = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY && member.equals("features")) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          count++;
          add(object(value(json)));
        }
      } else if (member.equals("crs")) {
        system = system(String.valueOf(object(object(value(json)).get("properties")).get("name")));
      } else {
        json.skipChildren();
      }
    }
  }

  /** Older files name their system, as in {@code urn:ogc:def:crs:EPSG::2263}. */
  private @Nullable Coordinates system(String name) throws InputException {
    if (!name.contains("EPSG")) {
      return null;
    }
    return Coordinates.ofEpsg(name.substring(name.lastIndexOf(':') + 1))
        .orElseThrow(
            () ->
                new InputException(
                    file, "its crs '%.60s' is unknown; save it in WGS 84".formatted(name)));
  }

  private void add(Map<?, ?> feature) throws InputException {
    Map<String, String> properties = new LinkedHashMap<>();
    if (feature.get("id") instanceof String id) {
      properties.put("id", id);
    }
    object(feature.get("properties"))
        .forEach(
            (name, value) -> {
              if (value instanceof String text) {
                properties.put(name.toString(), text.strip());
              }
            });
    List<Geometry> parts = new ArrayList<>();
    try {
      addParts(object(feature.get("geometry")), parts);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(
          file, "feature " + count, "its coordinates make no point or polygon");
    }
    if (!parts.isEmpty()) {
      features.add(new Feature(properties, SHAPES.buildGeometry(parts)));
    }
  }

  private static void addParts(Map<?, ?> geometry, List<Geometry> parts) {
    List<?> coordinates = list(geometry.get("coordinates"));
    switch (String.valueOf(geometry.get("type"))) {
      case "Point" -> parts.add(SHAPES.createPoint(coordinate(coordinates)));
      case "MultiPoint" ->
          coordinates.forEach(point -> parts.add(SHAPES.createPoint(coordinate(point))));
      case "Polygon" -> parts.add(polygon(coordinates));
      case "MultiPolygon" -> coordinates.forEach(rings -> parts.add(polygon(list(rings))));
      case "GeometryCollection" ->
          list(geometry.get("geometries")).forEach(part -> addParts(object(part), parts));
      default -> {}
    }
  }

  private static Geometry polygon(List<?> rings) {
    LinearRing[] holes = rings.stream().skip(1).map(GeoJsonZones::ring).toArray(LinearRing[]::new);
    return SHAPES.createPolygon(ring(rings.get(0)), holes);
  }

  private static LinearRing ring(Object points) {
    var ring = new CoordinateList();
    list(points).forEach(point -> ring.add(coordinate(point), true));
    ring.add(ring.getCoordinate(0).copy(), false);
    return SHAPES.createLinearRing(ring.toCoordinateArray());
  }

  private static Coordinate coordinate(Object pair) {
    List<?> numbers = list(pair);
    return new Coordinate(
        Double.parseDouble(String.valueOf(numbers.get(0))),
        Double.parseDouble(String.valueOf(numbers.get(1))));
  }

  /** Reads the value at the current token as a map, a list or its text, which is empty for null. */
  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return items;
    }
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> members = new LinkedHashMap<>();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        members.put(name, value(json));
      }
      return members;
    }
    return json.getValueAsString("");
  }

  private static Map<?, ?> object(@Nullable Object value) {
    return value instanceof Map<?, ?> members ? members : Map.of();
  }

  private static List<?> list(@Nullable Object value) {
    return value instanceof List<?> items ? items : List.of();
  }
}
