package org.metis.io.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.assign.RoutedTrip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.io.file.InputException;
import org.metis.io.file.WholeFile;
import org.metis.io.geo.Coordinates;
import org.metis.io.geo.Lines;
import org.metis.io.table.Column;
import org.metis.io.table.Columns;

/** Writes a GeoJSON collection of lines along edges, one feature on each line of the file. */
public final class MapWriter {
  /** GeoJSON knows only degrees; GDAL, and so QGIS, takes this older member for anything else. */
  private static final String LOCAL_PLANE = "LOCAL_CS[\"Network plane\",UNIT[\"metre\",1]]";

  private final RoadGraph graph;
  private final @Nullable Coordinates coordinates;

  /** Each edge's points, kept since an edge recurs in thousands of routes. */
  private final Vertex[] @Nullable [] points;

  /** A point in the file's units, and as JSON. */
  private record Vertex(double east, double north, String json) {}

  private interface Drawing<T> {
    List<Vertex> line(T row) throws IOException;
  }

  private MapWriter(RoadGraph graph) {
    this.graph = graph;
    coordinates = Coordinates.of(graph).orElse(null);
    points = new Vertex[graph.edgeCount()][];
  }

  /** Refuses a graph that cannot be drawn. */
  public static void checkDrawable(RoadGraph graph, Path file) throws InputException {
    if (!graph.hasCoordinates()) {
      throw new InputException(
          file, "cannot be a map, as the network's nodes lack coordinates; write a .csv file");
    }
  }

  /** Writes the line that each trip drives. A route of no edges has no geometry. */
  public static void writeRoutes(Path file, RoadGraph graph, List<RoutedTrip> routes)
      throws IOException {
    var map = new MapWriter(graph);
    map.write(file, Columns.ofRoutes(routes), routes, map::line);
  }

  /** Writes a feature for each of these edges. */
  public static void writeEdges(
      Path file, RoadGraph graph, List<Column<Integer>> columns, List<Integer> edges)
      throws IOException {
    var map = new MapWriter(graph);
    map.write(file, columns, edges, edge -> List.of(map.points(edge)));
  }

  private <T> void write(Path file, List<Column<T>> columns, List<T> rows, Drawing<T> drawing)
      throws IOException {
    checkDrawable(graph, file);
    WholeFile.write(
        file,
        out -> {
          try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            begin(json);
            for (T row : rows) {
              json.writeStartObject();
              json.writeStringField("type", "Feature");
              json.writeObjectFieldStart("properties");
              for (Column<T> column : columns) {
                json.writeFieldName(column.name());
                writeValue(json, column.value().apply(row));
              }
              json.writeEndObject();
              writeGeometry(json, drawing.line(row));
              json.writeEndObject();
              json.writeRaw('\n');
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
          }
        });
  }

  private void begin(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    if (coordinates == null) {
      json.writeObjectFieldStart("crs");
      json.writeStringField("type", "name");
      json.writeObjectFieldStart("properties");
      json.writeStringField("name", LOCAL_PLANE);
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeArrayFieldStart("features");
    json.writeRaw('\n');
  }

  private static void writeValue(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof BigDecimal number) {
      json.writeNumber(number.toPlainString());
    } else if (value instanceof List<?> ids) {
      json.writeStartArray();
      for (Object id : ids) {
        json.writeString(id.toString());
      }
      json.writeEndArray();
    } else {
      json.writeString((String) value);
    }
  }

  private void writeGeometry(JsonGenerator json, List<Vertex> line) throws IOException {
    if (line.isEmpty()) {
      json.writeNullField("geometry");
      return;
    }
    List<List<Vertex>> parts = coordinates == null ? List.of(line) : cutAtAntimeridian(line);
    boolean isCut = parts.size() > 1;
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", isCut ? "MultiLineString" : "LineString");
    json.writeFieldName("coordinates");
    if (isCut) {
      json.writeStartArray();
    }
    for (List<Vertex> part : parts) {
      json.writeStartArray();
      for (Vertex vertex : part) {
        json.writeRawValue(vertex.json);
      }
      json.writeEndArray();
    }
    if (isCut) {
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  /** Maps would draw a step from 179° to -179° round the earth (RFC 7946, section 3.1.9). */
  private List<List<Vertex>> cutAtAntimeridian(List<Vertex> line) {
    List<List<Vertex>> parts = new ArrayList<>(1);
    List<Vertex> part = new ArrayList<>(line.size());
    Vertex last = line.get(0);
    for (Vertex next : line) {
      if (Math.abs(next.east - last.east) > 180) {
        double border = Math.copySign(180, last.east);
        double step = next.east + 2 * border - last.east;
        double share = step == 0 ? 0 : (border - last.east) / step;
        double north = last.north + share * (next.north - last.north);
        part.add(vertex(border, north));
        parts.add(part);
        part = new ArrayList<>(List.of(vertex(-border, north)));
      }
      part.add(next);
      last = next;
    }
    parts.add(part);
    return parts;
  }

  private List<Vertex> line(RoutedTrip routed) throws IOException {
    Route route = routed.route();
    List<Vertex> line = new ArrayList<>();
    for (int position = 0; position < route.size(); position++) {
      int edge = route.edge(position);
      Vertex[] part =
          routed.trip().drivenShare(route, position) == 1
              ? points(edge)
              : points(edge, Lines.driven(routed.trip(), route, position));
      boolean joins = position > 0 && part[0].json.equals(line.get(line.size() - 1).json);
      for (int i = joins ? 1 : 0; i < part.length; i++) {
        line.add(part[i]);
      }
    }
    return line;
  }

  private Vertex[] points(int edge) throws IOException {
    Vertex[] line = points[edge];
    if (line == null) {
      line = points(edge, graph.shape(edge));
      points[edge] = line;
    }
    return line;
  }

  private Vertex[] points(int edge, double[] shape) throws IOException {
    Vertex[] line = new Vertex[shape.length / 2];
    for (int i = 0; i < line.length; i++) {
      double x = shape[2 * i];
      double y = shape[2 * i + 1];
      double[] point = coordinates == null ? new double[] {x, y} : coordinates.toLonLat(x, y);
      if (Double.isNaN(point[0])) {
        throw new IOException("edge '" + graph.edgeId(edge) + "' lies outside the projection");
      }
      line[i] = vertex(point[0], point[1]);
    }
    return line;
  }

  private Vertex vertex(double east, double north) {
    int decimals = coordinates == null ? 2 : 7;
    String first = Column.rounded(east, decimals).toPlainString();
    String second = Column.rounded(north, decimals).toPlainString();
    return new Vertex(east, north, "[" + first + "," + second + "]");
  }
}
