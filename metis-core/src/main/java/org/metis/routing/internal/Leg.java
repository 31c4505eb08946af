package org.metis.routing.internal;

import java.util.Arrays;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;

/**
 * The part of a trip from one stage to the next. It starts on any edge of {@link #from} and ends on
 * any edge of {@link #to}, and may drive only a part of those two.
 */
public final class Leg {
  /** The edges on which the leg may start, in ascending order. The caller must not change them. */
  public final int[] from;

  /** The edges on which it may end, likewise. */
  public final int[] to;

  private final RoadGraph graph;
  private final Trip trip;
  private final boolean startsPartWay;
  private final boolean endsPartWay;

  Leg(RoadGraph graph, Trip trip, int[] from, int[] to, boolean atOrigin, boolean atDestination) {
    this.graph = graph;
    this.trip = trip;
    this.from = from;
    this.to = to;
    startsPartWay = atOrigin && !trip.start().metresByEdge().isEmpty();
    endsPartWay = atDestination && !trip.end().metresByEdge().isEmpty();
  }

  /** Tells whether the leg may stop short of the end of its last edge. */
  public boolean endsPartWay() {
    return endsPartWay;
  }

  /** Returns the share that is driven of an edge on which the leg starts. */
  public double firstShare(int edge) {
    return startsPartWay ? share(edge, startMetres(edge), graph.lengthMetres(edge)) : 1;
  }

  /** Returns the share that is driven of an edge on which the leg ends. */
  public double lastShare(int edge) {
    return endsPartWay ? share(edge, 0, endMetres(edge)) : 1;
  }

  /** Tells whether an edge of {@link #from} is a whole leg: the end lies on it, and not behind. */
  public boolean servesAlone(int edge) {
    return Arrays.binarySearch(to, edge) >= 0 && startMetres(edge) <= endMetres(edge);
  }

  /** Returns the share that is driven of an edge that {@linkplain #servesAlone serves alone}. */
  public double aloneShare(int edge) {
    return share(edge, startMetres(edge), endMetres(edge));
  }

  private double startMetres(int edge) {
    return startsPartWay ? trip.startMetres(graph, edge) : 0;
  }

  private double endMetres(int edge) {
    return endsPartWay ? trip.endMetres(graph, edge) : graph.lengthMetres(edge);
  }

  private double share(int edge, double fromMetres, double toMetres) {
    double length = graph.lengthMetres(edge);
    return length == 0 ? 1 : (toMetres - fromMetres) / length;
  }
}
