package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

/** A node of a graph under construction, from {@link RoadGraphBuilder#node}. */
public final class NodeSpec {
  final String id;
  final int index;
  double x = Double.NaN;
  double y = Double.NaN;
  boolean onlyListedTurns;

  NodeSpec(String id, int index) {
    this.id = requireNonNull(id, "a node's id");
    this.index = index;
  }

  /** Places the node on a plane, in metres. */
  public NodeSpec at(double xMetres, double yMetres) {
    checkArgument(
        Double.isFinite(xMetres) && Double.isFinite(yMetres),
        "node '%s' needs finite coordinates, but they were %s, %s",
        id,
        xMetres,
        yMetres);
    x = xMetres;
    y = yMetres;
    return this;
  }

  /**
   * Permits only the turns given to {@link RoadGraphBuilder#turn} here. With none given, trips may
   * start or end at the node but not pass through, as at a zone's centroid.
   */
  public NodeSpec onlyListedTurns() {
    onlyListedTurns = true;
    return this;
  }
}
