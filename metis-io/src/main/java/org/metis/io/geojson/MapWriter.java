package org.metis.io.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.file.WholeFile;
import org.metis.io.geo.Coordinates;
import org.metis.io.table.Column;

/** Writes a GeoJSON collection of lines along edges, one feature on each line of the file. */
public final class MapWriter {
  /** GeoJSON knows only degrees; GDAL, and so QGIS, takes this older member for anything else. */
  private static final String LOCAL_PLANE = "LOCAL_CS[\"Network plane\",UNIT[\"metre\",1]]";

  private final RoadGraph graph;
  private final @Nullable Coordinates coordinates;

  /** Each edge's points as JSON, since an edge recurs in thousands of routes. */
  private final String[] @Nullable [] points;

  private MapWriter(RoadGraph graph) {
    this.graph = graph;
    coordinates = Coordinates.of(graph).orElse(null);
    points = new String[graph.edgeCount()][];
  }

  /** Refuses a graph that cannot be drawn. */
  public static void checkDrawable(RoadGraph graph, Path file) throws InputException {
    if (!graph.hasCoordinates()) {
      throw new InputException(
          file, "cannot be a map, as the network's nodes lack coordinates; write a .csv file");
    }
  }

  /** Writes a feature for each row. A row of no edges has no geometry. */
  public static <T> void write(
      Path file, RoadGraph graph, List<Column<T>> columns, List<T> rows, Function<T, int[]> edges)
      throws IOException {
    checkDrawable(graph, file);
    var map = new MapWriter(graph);
    WholeFile.write(
        file,
        out -> {
          try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            map.begin(json);
            for (T row : rows) {
              json.writeStartObject();
              json.writeStringField("type", "Feature");
              json.writeObjectFieldStart("properties");
              for (Column<T> column : columns) {
                json.writeFieldName(column.name());
                writeValue(json, column.value().apply(row));
              }
              json.writeEndObject();
              map.writeGeometry(json, edges.apply(row));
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

  private void writeGeometry(JsonGenerator json, int[] edges) throws IOException {
    if (edges.length == 0) {
      json.writeNullField("geometry");
      return;
    }
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", "LineString");
    json.writeArrayFieldStart("coordinates");
    String last = "";
    for (int edge : edges) {
      String[] line = points(edge);
      for (int i = line[0].equals(last) ? 1 : 0; i < line.length; i++) {
        json.writeRawValue(line[i]);
      }
      last = line[line.length - 1];
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private String[] points(int edge) throws IOException {
    String[] line = points[edge];
    if (line == null) {
      double[] shape = graph.shape(edge);
      line = new String[shape.length / 2];
      for (int i = 0; i < line.length; i++) {
        line[i] = point(edge, shape[2 * i], shape[2 * i + 1]);
      }
      points[edge] = line;
    }
    return line;
  }

  private String point(int edge, double x, double y) throws IOException {
    double[] point = coordinates == null ? new double[] {x, y} : coordinates.toLonLat(x, y);
    if (Double.isNaN(point[0])) {
      throw new IOException("edge '" + graph.edgeId(edge) + "' lies outside the projection");
    }
    int decimals = coordinates == null ? 2 : 7;
    return "["
        + Column.rounded(point[0], decimals).toPlainString()
        + ","
        + Column.rounded(point[1], decimals).toPlainString()
        + "]";
  }
}
