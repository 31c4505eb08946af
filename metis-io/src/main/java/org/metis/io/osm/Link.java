package org.metis.io.osm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a stretch of a way between junctions for cars, or of a piece of a stretch that
 * other ways or barriers cut further. Links are equal only to themselves.
 */
final class Link {
  final Way way;
  final Road.Direction direction;
  final boolean isForward;

  /** In the order of travel, as is the shape. */
  final long[] nodes;

  final double[] shape;

  /** The stretch that this is a piece of, or else itself. */
  final Link stretch;

  /** The stretch's number, and after a dot the piece's. */
  private final String number;

  Link(
      Way way,
      String number,
      Road.Direction direction,
      boolean isForward,
      long[] nodes,
      double[] shape,
      @Nullable Link stretch) {
    this.way = way;
    this.number = number;
    this.direction = direction;
    this.isForward = isForward;
    this.nodes = nodes;
    this.shape = shape;
    this.stretch = stretch == null ? this : stretch;
  }

  static Link last(List<Link> path) {
    return path.get(path.size() - 1);
  }

  /** Editors give new ways negative ids, which must not read as the reverse of another way. */
  String id() {
    return (isForward ? "" : "-") + (way.id < 0 ? "new" + -way.id : way.id) + "#" + number;
  }

  long from() {
    return nodes[0];
  }

  long to() {
    return nodes[nodes.length - 1];
  }

  boolean isReverseOf(Link other) {
    return way == other.way && isForward != other.isForward && number.equals(other.number);
  }
}
