package org.metis.io.place;

import org.metis.graph.RoadGraph;

/**
 * The spot on an edge that is nearest to a point.
 *
 * @param metres its distance from the point
 * @param share how far along the edge it lies, 0 to 1
 * @param east with {@code north}, the direction of travel there, as a vector of any length
 */
record Foot(int edge, double x, double y, double metres, double share, double east, double north) {
  static Foot of(RoadGraph graph, int edge, double x, double y) {
    double[] shape = graph.shape(edge);
    int nearest = 0;
    double nearestPart = 0;
    double leastSquare = Double.POSITIVE_INFINITY;
    double along = 0;
    double length = 0;
    for (int i = 0; i + 2 < shape.length; i += 2) {
      double dx = shape[i + 2] - shape[i];
      double dy = shape[i + 3] - shape[i + 1];
      double square = dx * dx + dy * dy;
      double part = square == 0 ? 0 : ((x - shape[i]) * dx + (y - shape[i + 1]) * dy) / square;
      part = Math.max(0, Math.min(1, part));
      double offX = shape[i] + part * dx - x;
      double offY = shape[i + 1] + part * dy - y;
      if (offX * offX + offY * offY < leastSquare) {
        leastSquare = offX * offX + offY * offY;
        nearest = i;
        nearestPart = part;
        along = length + part * Math.sqrt(square);
      }
      length += Math.sqrt(square);
    }
    double east = shape[nearest + 2] - shape[nearest];
    double north = shape[nearest + 3] - shape[nearest + 1];
    return new Foot(
        edge,
        shape[nearest] + nearestPart * east,
        shape[nearest + 1] + nearestPart * north,
        Math.sqrt(leastSquare),
        length == 0 ? 0 : along / length,
        east,
        north);
  }

  /** Returns how far the road's direction here is from a heading, 0 to 180. */
  double degreesOff(double headingDegrees) {
    double own = Math.toDegrees(StrictMath.atan2(east, north));
    return Math.abs(Math.IEEEremainder(own - headingDegrees, 360));
  }
}
