package org.metis.io.osm;

import java.util.List;

/** One direction of a stretch of road between junctions. Links are equal only to themselves. */
final class Link {
  final Road road;
  final Road.Direction direction;
  final boolean isForward;

  /** In the order of travel, as is the shape. */
  final long[] nodes;

  final double[] shape;
  private final int stretch;

  Link(
      Road road,
      int stretch,
      Road.Direction direction,
      boolean isForward,
      long[] nodes,
      double[] shape) {
    this.road = road;
    this.stretch = stretch;
    this.direction = direction;
    this.isForward = isForward;
    this.nodes = nodes;
    this.shape = shape;
  }

  static Link last(List<Link> path) {
    return path.get(path.size() - 1);
  }

  /** Editors give new ways negative ids, which must not read as the reverse of another way. */
  String id() {
    return (isForward ? "" : "-") + (road.id < 0 ? "new" + -road.id : road.id) + "#" + stretch;
  }

  long from() {
    return nodes[0];
  }

  long to() {
    return nodes[nodes.length - 1];
  }

  boolean isReverseOf(Link other) {
    return road == other.road && stretch == other.stretch && isForward != other.isForward;
  }
}
