package org.metis.io.geo;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/** Lines on a plane, given as {@code x0, y0, x1, y1, ...}. */
public final class Lines {
  private Lines() {}

  public static double length(double... line) {
    double length = 0;
    for (int i = 2; i < line.length; i += 2) {
      length += segment(line, i);
    }
    return length;
  }

  /** Returns a line from its other end. */
  public static double[] reversed(double[] line) {
    double[] reversed = new double[line.length];
    for (int i = 0; i < line.length; i += 2) {
      System.arraycopy(line, i, reversed, line.length - 2 - i, 2);
    }
    return reversed;
  }

  /** Returns what a trip drives of the edge at a position of its route: two points or more. */
  public static double[] driven(Trip trip, Route route, int position) {
    RoadGraph graph = route.graph();
    int edge = route.edge(position);
    double share = trip.drivenShare(route, position);
    if (share == 1) {
      return graph.shape(edge);
    }
    double from = position == 0 ? trip.startMetres(graph, edge) / graph.lengthMetres(edge) : 0;
    double[] line = graph.shape(edge);
    return part(line, from * length(line), (from + share) * length(line));
  }

  private static double[] part(double[] line, double fromMetres, double toMetres) {
    var part = new DoubleArrayList();
    double before = 0;
    for (int i = 2; i < line.length; i += 2) {
      double after = before + segment(line, i);
      boolean isLast = toMetres <= after || i + 2 == line.length;
      if (part.isEmpty() && (fromMetres < after || isLast)) {
        addBetween(line, i, fromMetres - before, part);
      }
      if (isLast) {
        addBetween(line, i, toMetres - before, part);
        break;
      }
      if (!part.isEmpty()) {
        part.addElements(part.size(), line, i, 2);
      }
      before = after;
    }
    return part.toDoubleArray();
  }

  /** Adds the point this far along the segment that ends at an index. */
  private static void addBetween(double[] line, int end, double metres, DoubleArrayList points) {
    double share = metres <= 0 ? 0 : Math.min(1, metres / segment(line, end));
    points.add(line[end - 2] + share * (line[end] - line[end - 2]));
    points.add(line[end - 1] + share * (line[end + 1] - line[end - 1]));
  }

  private static double segment(double[] line, int end) {
    double dx = line[end] - line[end - 2];
    double dy = line[end + 1] - line[end - 1];
    return Math.sqrt(dx * dx + dy * dy);
  }
}
