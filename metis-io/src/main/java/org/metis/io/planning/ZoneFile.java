package org.metis.io.planning;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.metis.graph.RoadGraph;
import org.metis.io.csv.ColumnName;
import org.metis.io.csv.Header;
import org.metis.io.csv.NumberStyle;
import org.metis.io.csv.Table;
import org.metis.io.csv.Word;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.TableFormat;
import org.metis.io.geo.Coordinates;
import org.metis.io.internal.ForeignFormats;
import org.metis.io.internal.InputFiles;
import org.metis.io.internal.JsonFiles;

/** Reads a file of zones: GeoJSON, or a table of centroids or of shapes in well-known text. */
public final class ZoneFile {
  /** The roles that a user may give to its columns: the id, and the two coordinates. */
  public static final Set<String> ROLES = Set.of("zone", "zone_x", "zone_y");

  static final GeometryFactory SHAPES = new GeometryFactory();

  private static final String EXPECTED =
      "an id and a place, such as zone, lon and lat (--column zone_x=NAME --column zone_y=NAME names others)";

  private ZoneFile() {}

  /** A zone, or a part of one, with all its properties, since any may turn out to be its id. */
  record Feature(Map<String, String> properties, Geometry shape) {}

  /** A file's features as it gives them, and their reference system if it names one. */
  record Features(List<Feature> all, @Nullable Coordinates system) {}

  /** Returns the features, with their shapes in the graph's metres. */
  static List<Feature> read(Path file, RoadGraph graph, ReadOptions options) throws IOException {
    ForeignFormats.checkedHead(file, options);
    String head = InputFiles.head(file, options);
    if (head.startsWith("<")) {
      throw new InputException(
          file, "is XML; give SUMO's zones with -a, and others as GeoJSON or a table");
    }
    Features features =
        JsonFiles.looksLikeJson(head) ? GeoJsonZones.read(file, options) : table(file, options);
    if (features.all.isEmpty()) {
      throw new InputException(file, "has no polygons or points");
    }
    Coordinates earth = graph.hasCoordinates() ? Coordinates.of(graph).orElse(null) : null;
    Coordinates system = features.system;
    if (earth == null && (system != null || !graph.hasCoordinates())) {
      throw new InputException(
          file, "cannot be laid over a network that has no known place on earth");
    }
    boolean inDegrees =
        features.all.stream()
            .map(f -> f.shape.getCoordinate())
            .allMatch(c -> Coordinates.isOnEarth(c.x, c.y));
    if (earth != null && (system != null || inDegrees)) {
      CoordinateFilter project =
          c -> {
            double[] degrees = system == null ? new double[] {c.x, c.y} : system.toLonLat(c.x, c.y);
            double[] metres = earth.toMetres(degrees[0], degrees[1]);
            c.x = metres[0];
            c.y = metres[1];
          };
      for (Feature feature : features.all) {
        feature.shape.apply(project);
        feature.shape.geometryChanged();
      }
    }
    return features.all;
  }

  private static Features table(Path file, ReadOptions options) throws IOException {
    TableFormat format = options.tableFormat();
    ReadOptions anySheet = options.toBuilder().tableFormat(TableFormat.DETECTED).build();
    List<Feature> features = new ArrayList<>();
    try (Table table = Table.open(file, anySheet, header -> hasPlaces(header, format), EXPECTED)) {
      Header header = table.header();
      int x = east(header, format);
      int y = north(header, format);
      int wkt = wkt(header);
      while (table.next()) {
        Map<String, String> properties = new LinkedHashMap<>();
        IntStream.range(0, header.width())
            .filter(column -> column != x && column != y && column != wkt)
            .forEach(column -> properties.put(header.name(column), table.text(column)));
        Geometry shape =
            wkt != Header.ABSENT
                ? shape(table, wkt)
                : SHAPES.createPoint(new Coordinate(coordinate(table, x), coordinate(table, y)));
        if (!shape.isEmpty()) {
          features.add(new Feature(properties, shape));
        }
      }
    }
    return new Features(features, null);
  }

  private static boolean hasPlaces(Header header, TableFormat format) {
    int x = east(header, format);
    int y = north(header, format);
    return wkt(header) != Header.ABSENT || (x != y && Math.min(x, y) != Header.ABSENT);
  }

  private static int east(Header header, TableFormat format) {
    return axis(header, format.columns().get("zone_x"), Word.LON, Word.X, "intptlon");
  }

  private static int north(Header header, TableFormat format) {
    return axis(header, format.columns().get("zone_y"), Word.LAT, Word.Y, "intptlat");
  }

  /** The census's name is the one that its gazetteers give to a zone's inner point. */
  private static int axis(
      Header header, @Nullable String stated, Word degrees, Word other, String census) {
    if (stated != null) {
      return header.named(stated);
    }
    return IntStream.range(0, header.width())
        .boxed()
        .filter(
            c ->
                ColumnName.of(header.name(c)).has(degrees, other)
                    || header.name(c).matches("(?i)" + census + ".*"))
        .min(comparingInt(c -> ColumnName.of(header.name(c)).has(degrees) ? 0 : 1))
        .orElse(Header.ABSENT);
  }

  private static int wkt(Header header) {
    return IntStream.range(0, header.width())
        .filter(
            c ->
                ColumnName.of(header.name(c)).has(Word.POINT)
                    || header.name(c).equalsIgnoreCase("boundary"))
        .filter(
            c ->
                header.sample(c).stream()
                    .limit(10)
                    .anyMatch(v -> v.matches("(?is)(MULTI)?(POLYGON|POINT).*")))
        .findFirst()
        .orElse(Header.ABSENT);
  }

  private static double coordinate(Table table, int column) throws InputException {
    double value = NumberStyle.parseUngrouped(table.required(column));
    return Double.isNaN(value) ? table.requiredNumber(column) : value;
  }

  private static Geometry shape(Table table, int column) throws InputException {
    try {
      return new WKTReader(SHAPES).read(table.required(column));
    } catch (ParseException | IllegalArgumentException e) {
      throw table.invalid(column, "is not a shape such as POINT (10 50) or POLYGON ((...))");
    }
  }
}
