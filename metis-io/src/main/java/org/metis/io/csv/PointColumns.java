package org.metis.io.csv;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.csv.End.Part;
import org.metis.io.file.InputException;
import org.metis.io.geo.Coordinates;
import org.metis.io.geo.Snapper;
import org.metis.io.geo.Snapper.Snap;

/** Two columns that give one end of each trip as a point: in degrees, or in the graph's metres. */
final class PointColumns {
  /** So many rows show whether columns are swapped. */
  private static final int ROWS_TRIED = 200;

  private final Table table;
  private final Snapper snapper;
  private final End end;
  private final int east;
  private final int north;
  private final @Nullable Coordinates degrees;

  private PointColumns(
      Table table, Snapper snapper, End end, int east, int north, @Nullable Coordinates degrees) {
    this.table = table;
    this.snapper = snapper;
    this.end = end;
    this.east = east;
    this.north = north;
    this.degrees = degrees;
  }

  /** Finds the columns, if there are any that the graph can use or the table cannot do without. */
  static Optional<PointColumns> find(
      Table table, End end, RoadGraph graph, Snapper snapper, boolean needed)
      throws InputException {
    Header header = table.header();
    boolean inDegrees = header.has(end.names(Part.LON)) && header.has(end.names(Part.LAT));
    if (!inDegrees && !(header.has(end.names(Part.X)) && header.has(end.names(Part.Y)))) {
      return Optional.empty();
    }
    Coordinates coordinates = Coordinates.of(graph).orElse(null);
    if (!graph.hasCoordinates() || (inDegrees && coordinates == null)) {
      if (!needed) {
        return Optional.empty();
      }
      throw new InputException(
          table.file(),
          "gives points, but the network has no known place on earth; give edges, nodes or zones");
    }
    int east = table.findNumbers(end.names(inDegrees ? Part.LON : Part.X));
    int north = table.findNumbers(end.names(inDegrees ? Part.LAT : Part.Y));
    var columns = new PointColumns(table, snapper, end, east, north, coordinates);
    return Optional.of(
        columns.holdsDegrees(inDegrees)
            ? columns
            : new PointColumns(table, snapper, end, east, north, null));
  }

  boolean isFilled() {
    return !table.text(east).isEmpty();
  }

  /** Returns where this row's point goes. */
  Snap snap(VehicleClass vehicleClass) throws InputException {
    if (degrees == null) {
      return snapper.snap(
          table.requiredNumber(east), table.requiredNumber(north), vehicleClass, end.role);
    }
    double longitude = angle(east);
    double latitude = angle(north);
    double[] metres = degrees.toMetres(longitude, latitude);
    Snap snap = snapper.snap(metres[0], metres[1], vehicleClass, end.role);
    if (snap.place() instanceof Place.Unknown lost && isNearRoad(latitude, longitude)) {
      String hint = lost.reason() + "; its longitude and latitude seem to be swapped";
      return new Snap(snap.edge(), snap.metres(), Place.unknown(hint));
    }
    if (!Coordinates.isOnEarth(longitude, latitude)) {
      throw table.invalid(
          Math.abs(longitude) > 180 ? east : north,
          "is out of range; give WGS 84 degrees, or name the columns x and y for metres");
    }
    return snap;
  }

  private double angle(int column) throws InputException {
    double value = NumberStyle.parseUngrouped(table.required(column));
    if (Double.isNaN(value)) {
      throw table.invalid(column, "is not a number of degrees, such as -51.2177");
    }
    return value;
  }

  /** Tells whether the columns hold degrees, as those named x and y often do. Refuses a swap. */
  private boolean holdsDegrees(boolean namedSo) throws InputException {
    List<String> easts = table.sample(east);
    List<String> norths = table.sample(north);
    int asGiven = 0;
    int swapped = 0;
    for (int i = 0; i < Math.min(ROWS_TRIED, easts.size()); i++) {
      double x = NumberStyle.parseUngrouped(easts.get(i));
      double y = NumberStyle.parseUngrouped(norths.get(i));
      if (isNearRoad(x, y)) {
        asGiven++;
      } else if (isNearRoad(y, x)) {
        swapped++;
      }
    }
    if (swapped > asGiven) {
      throw new InputException(
          table.file(),
          "columns %s and %s".formatted(table.header().name(east), table.header().name(north)),
          "longitude and latitude are swapped: the points lie on the network only when read the"
              + " other way round; swap the two names");
    }
    return namedSo || asGiven > 0;
  }

  private boolean isNearRoad(double first, double second) {
    if (degrees == null) {
      return false;
    }
    double[] metres = degrees.toMetres(first, second);
    return snapper.isNearRoad(metres[0], metres[1], VehicleClass.PASSENGER);
  }
}
