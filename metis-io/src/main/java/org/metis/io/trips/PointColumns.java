package org.metis.io.trips;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.graph.VehicleClass;
import org.metis.io.csv.NumberStyle;
import org.metis.io.csv.Table;
import org.metis.io.csv.Word;
import org.metis.io.file.InputException;
import org.metis.io.geo.Coordinates;
import org.metis.io.place.Point;
import org.metis.io.place.Snap;

/** The columns that give one end of each trip as a point: in degrees, or in the graph's metres. */
final class PointColumns {
  /** So many rows show whether columns are swapped. */
  private static final int ROWS_TRIED = 200;

  private static final Pattern PAIR =
      Pattern.compile("(?i)(?:point)?[ (\\[]*(-?\\d+\\.\\d+)[,; ]+(-?\\d+\\.\\d+)[ )\\]]*");

  private final Table table;
  private final Places places;
  private final End end;

  /** These are the same column if a cell holds both numbers. */
  private final Column east;

  private final Column north;
  private final boolean inDegrees;
  private final boolean northFirst;

  private PointColumns(
      Table table, Places places, End end, Column east, Column north, boolean namedDegrees)
      throws InputException {
    this.table = table;
    this.places = places;
    this.end = end;
    this.east = east;
    this.north = north;
    List<String> easts = table.header().sample(east.index());
    List<String> norths = table.header().sample(north.index());
    int asGiven = 0;
    int swapped = 0;
    for (int i = 0; i < easts.size() && places.isOnEarth(); i += 1 + easts.size() / ROWS_TRIED) {
      double x = angle(easts.get(i), 1);
      double y = angle(norths.get(i), 2);
      if (isNearRoad(x, y)) {
        asGiven++;
      } else if (isNearRoad(y, x)) {
        swapped++;
      }
    }
    northFirst = swapped > asGiven;
    inDegrees = namedDegrees || asGiven + swapped > 0;
    if (northFirst && !isOneCell()) {
      throw new InputException(
          table.file(),
          "columns %s and %s".formatted(east.label(), north.label()),
          "longitude and latitude are swapped: the points lie on the network only when read the"
              + " other way round; swap the two names, or give %s %s"
                  .formatted(
                      Roles.flag(end.role(Word.LON), north), Roles.flag(end.role(Word.LAT), east)));
    }
  }

  /** Finds the columns, if there are any that the graph can use or the table cannot do without. */
  static Optional<PointColumns> find(
      Table table, Roles roles, End end, Places places, boolean needed) throws InputException {
    Optional<Column> east = first(roles, end, Word.LON, Word.X);
    Optional<Column> north = first(roles, end, Word.LAT, Word.Y);
    if (east.isEmpty() || north.isEmpty()) {
      return Optional.empty();
    }
    boolean namedDegrees = roles.has(end.role(Word.LON));
    if (namedDegrees ? !places.isOnEarth() : !places.hasCoordinates()) {
      if (needed) {
        throw new InputException(
            table.file(),
            "gives points, but the network has no known place on earth; give edges, nodes or zones");
      }
      Stream.of(Word.LON, Word.LAT, Word.X, Word.Y, Word.POINT).map(end::role).forEach(roles::drop);
      return Optional.empty();
    }

    var points = new PointColumns(table, places, end, east.get(), north.get(), namedDegrees);
    roles.explain(end.role(Word.X), points.inDegrees ? "degrees" : "the network's metres");
    roles.explain(
        end.role(Word.POINT),
        !points.inDegrees
            ? "the network's metres"
            : points.northFirst ? "latitude first" : "longitude first");
    return Optional.of(points);
  }

  /**
   * Tells whether a cell holds a point, such as {@code POINT (10.1 50.2)} or {@code 50.2, 10.1}.
   */
  static boolean isPair(String cell) {
    return PAIR.matcher(cell).matches();
  }

  boolean isFilled() {
    return !Column.isMissing(table.text(east.index()));
  }

  /** Returns where this row's point goes. */
  Position snap(VehicleClass vehicleClass) throws InputException {
    double x = coordinate(east, northFirst ? 2 : 1);
    double y = coordinate(north, northFirst ? 1 : 2);
    Snap snap =
        places
            .snapper()
            .snap(inDegrees ? Point.lonLat(x, y) : Point.metres(x, y), vehicleClass, end.snapRole);
    Position position = snap.position();
    if (inDegrees && position.place() instanceof Place.Unknown lost && isNearRoad(y, x)) {
      position =
          Position.of(
              Place.unknown(lost.reason() + "; its longitude and latitude seem to be swapped"));
    } else if (inDegrees && !Coordinates.isOnEarth(x, y)) {
      throw table.invalid(
          (Math.abs(x) > 180 ? east : north).index(),
          "is out of range; give WGS 84 degrees, or name the columns x and y for metres");
    }
    places.moved.add(snap.isOnRoad(), snap.movedMetres());
    return position;
  }

  private static Optional<Column> first(Roles roles, End end, Word inDegrees, Word inAnyUnit) {
    return Stream.of(inDegrees, inAnyUnit, Word.POINT)
        .flatMap(part -> roles.column(end.role(part)).stream())
        .findFirst();
  }

  private boolean isOneCell() {
    return east.index() == north.index();
  }

  private double coordinate(Column column, int placeInPair) throws InputException {
    if (!inDegrees && !isOneCell()) {
      return table.requiredNumber(column.index());
    }
    double value = angle(table.required(column.index()), placeInPair);
    if (Double.isNaN(value)) {
      throw table.invalid(
          column.index(),
          isOneCell()
              ? "is not a point, such as POINT (-51.2177 -30.0346)"
              : "is not a number of degrees, such as -51.2177");
    }
    return value;
  }

  private double angle(String cell, int placeInPair) {
    if (!isOneCell()) {
      return NumberStyle.parseUngrouped(cell);
    }
    Matcher pair = PAIR.matcher(cell);
    return pair.matches() ? Double.parseDouble(pair.group(placeInPair)) : Double.NaN;
  }

  private boolean isNearRoad(double first, double second) {
    return places
        .snapper()
        .snap(Point.lonLat(first, second), VehicleClass.PASSENGER, end.snapRole)
        .isOnRoad();
  }
}
