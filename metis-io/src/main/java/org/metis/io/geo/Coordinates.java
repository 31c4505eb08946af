package org.metis.io.geo;

import java.util.Optional;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.ProjCoordinate;
import org.metis.graph.Projection;
import org.metis.graph.RoadGraph;

/** Converts between WGS 84 longitude and latitude and a graph's metres. Thread-safe. */
public final class Coordinates {
  private static final String WGS84 = "+proj=longlat +datum=WGS84";

  private final Projection projection;
  private final CoordinateTransform toPlane;
  private final CoordinateTransform toEarth;

  private Coordinates(Projection projection) {
    this.projection = projection;
    var factory = new CRSFactory();
    CoordinateReferenceSystem earth = factory.createFromParameters("earth", WGS84);
    CoordinateReferenceSystem plane = factory.createFromParameters("map", projection.definition());
    toPlane = new BasicCoordinateTransform(earth, plane);
    toEarth = new BasicCoordinateTransform(plane, earth);
  }

  /** Returns a graph's coordinates, unless it has no projection or one that proj4j cannot read. */
  public static Optional<Coordinates> of(RoadGraph graph) {
    try {
      return graph.projection().map(Coordinates::new);
    } catch (RuntimeException unreadable) { // The parser of PROJ strings throws many kinds.
      return Optional.empty();
    }
  }

  /** Returns the system with an EPSG code, if it is known. Its own unit stands in for metres. */
  public static Optional<Coordinates> ofEpsg(String code) {
    try {
      String definition =
          code.equals("4326") // The usual code needs no search of the registry.
              ? WGS84
              : new CRSFactory().createFromName("EPSG:" + code).getParameterString();
      return Optional.of(new Coordinates(new Projection(definition, 0, 0)));
    } catch (RuntimeException unknown) {
      return Optional.empty();
    }
  }

  /** Returns the system of a PROJ string, if proj4j can read it. */
  public static Optional<Coordinates> ofDefinition(String definition) {
    try {
      return Optional.of(new Coordinates(new Projection(definition, 0, 0)));
    } catch (RuntimeException unreadable) {
      return Optional.empty();
    }
  }

  /** Returns a plane centred near a point, true in length to 0.1% within 280 km east or west. */
  public static Coordinates around(double longitude, double latitude) {
    String definition =
        "+proj=etmerc +lon_0=%s +lat_0=%s +k=1 +x_0=0 +y_0=0 +datum=WGS84 +units=m"
            .formatted(Math.round(longitude * 100) / 100.0, Math.round(latitude * 100) / 100.0);
    return new Coordinates(new Projection(definition, 0, 0));
  }

  /** Tells whether two numbers can be a longitude and a latitude. */
  public static boolean isOnEarth(double longitude, double latitude) {
    return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
  }

  /** Returns the projection, for a graph whose coordinates come from here. */
  public Projection projection() {
    return projection;
  }

  /**
   * Returns {@code x, y}, or NaNs where the projection does not reach. They are rounded to the
   * millimetre, which hides the last bits in which JDKs' sines differ.
   */
  public double[] toMetres(double longitude, double latitude) {
    if (!isOnEarth(longitude, latitude)) {
      return new double[] {Double.NaN, Double.NaN};
    }
    ProjCoordinate point = transform(toPlane, longitude, latitude);
    return new double[] {
      Math.rint((point.x + projection.offsetXMetres()) * 1e3) / 1e3,
      Math.rint((point.y + projection.offsetYMetres()) * 1e3) / 1e3
    };
  }

  /** Returns {@code longitude, latitude}, or NaNs where the projection does not reach. */
  public double[] toLonLat(double xMetres, double yMetres) {
    ProjCoordinate point =
        transform(
            toEarth, xMetres - projection.offsetXMetres(), yMetres - projection.offsetYMetres());
    return new double[] {point.x, point.y};
  }

  /** A transform keeps its working values in fields, so only one thread may use it at a time. */
  private synchronized ProjCoordinate transform(CoordinateTransform transform, double x, double y) {
    try {
      ProjCoordinate point = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
      return Double.isFinite(point.x + point.y) ? point : nowhere();
    } catch (RuntimeException outOfReach) { // Each projection has its own kind.
      return nowhere();
    }
  }

  private static ProjCoordinate nowhere() {
    return new ProjCoordinate(Double.NaN, Double.NaN);
  }
}
