package org.metis.io.place;

import org.metis.demand.Position;
import org.metis.graph.RoadGraph;

/**
 * Where a point went.
 *
 * @param position the end of a trip, on both directions of a two-way road. If no road is near
 *     enough, its place is an unknown one that says why
 * @param edge the nearest edge that will do, or {@link RoadGraph#ABSENT}
 * @param metresAlong how far from that edge's start the point now lies, or NaN
 * @param movedMetres how far the point moved, or else how far off the nearest road is
 */
public record Snap(Position position, int edge, double metresAlong, double movedMetres) {
  /** Tells whether a road was near enough. */
  public boolean isOnRoad() {
    return edge != RoadGraph.ABSENT;
  }
}
