package org.metis.io.place;

import static com.google.common.base.Preconditions.checkArgument;

/** A point on earth or on a graph's plane, and perhaps the way that a vehicle there faces. */
public final class Point {
  final double east;
  final double north;
  final boolean isInDegrees;
  final double headingDegrees;

  private Point(double east, double north, boolean isInDegrees, double headingDegrees) {
    this.east = east;
    this.north = north;
    this.isInDegrees = isInDegrees;
    this.headingDegrees = headingDegrees;
  }

  /** Returns a point in WGS 84 degrees. One that is not on earth lies far from every road. */
  public static Point lonLat(double longitude, double latitude) {
    return new Point(longitude, latitude, true, Double.NaN);
  }

  /** Returns a point in a graph's own metres. */
  public static Point metres(double x, double y) {
    return new Point(x, y, false, Double.NaN);
  }

  /**
   * Returns a copy for a vehicle that is on the road and faces this way, clockwise from north. It
   * goes to an edge that runs within 60° of that way, which may be a motorway or a tunnel.
   */
  public Point withHeadingDegrees(double degrees) {
    checkArgument(Double.isFinite(degrees), "a heading must be finite, but was %s", degrees);
    return new Point(east, north, isInDegrees, degrees);
  }

  @Override
  public String toString() {
    return east + "," + north;
  }
}
