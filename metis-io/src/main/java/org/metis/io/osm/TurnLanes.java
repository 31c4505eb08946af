package org.metis.io.osm;

import java.util.List;
import java.util.Map;
import org.metis.graph.DrivingSide;

/** Matches the arrows painted on a way's lanes with the turns at its end. */
final class TurnLanes {
  /** Degrees to the left. A lane with any other mark, or none, goes straight on. */
  private static final Map<String, Integer> ARROWS =
      Map.of(
          "sharp_left", 135,
          "left", 90,
          "slight_left", 30,
          "slight_right", -30,
          "right", -90,
          "sharp_right", -135);

  private TurnLanes() {}

  /**
   * Returns the lanes from which each next link is entered, with bit 0 at the kerb, or 0 where no
   * arrow says. An arrow belongs to the turn that bends most nearly its way.
   */
  static int[] laneBits(Link link, List<Link> next, DrivingSide side) {
    int[] bits = new int[next.size()];
    List<String> arrows = link.direction.lanes().arrows();
    long wayEnd = link.way.nodes[link.isForward ? link.way.nodes.length - 1 : 0];
    if (arrows.isEmpty() || link.to() != wayEnd) {
      return bits;
    }
    int count = link.direction.lanes().count();
    int busLanes = arrows.size() - count; // They are taken to lie at the kerb.
    for (int lane = 0; lane < Math.min(count, Integer.SIZE); lane++) {
      int fromKerb = lane + busLanes;
      String marks = arrows.get(side == DrivingSide.LEFT ? fromKerb : arrows.size() - 1 - fromKerb);
      for (String arrow : Tags.values(marks.isEmpty() ? "through" : marks)) {
        int uTurn = side == DrivingSide.LEFT ? -180 : 180;
        int turn =
            nearest(link, next, arrow.equals("reverse") ? uTurn : ARROWS.getOrDefault(arrow, 0));
        if (turn >= 0) {
          bits[turn] |= 1 << lane;
        }
      }
    }
    return bits;
  }

  /** Returns the bend from the segment that starts at one index to that at another. */
  static double leftRadians(double[] in, int from, double[] out, int to) {
    double inX = in[from + 2] - in[from];
    double inY = in[from + 3] - in[from + 1];
    double outX = out[to + 2] - out[to];
    double outY = out[to + 3] - out[to + 1];
    return StrictMath.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
  }

  private static int nearest(Link link, List<Link> next, int degrees) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < next.size(); turn++) {
      Link out = next.get(turn);
      double bend = Math.toDegrees(leftRadians(link.shape, link.shape.length - 4, out.shape, 0));
      if (out.direction.admitsCars()
          && !out.isReverseOf(link)
          && Math.abs(bend - degrees) < least) {
        best = turn;
        least = Math.abs(bend - degrees);
      }
    }
    return best;
  }
}
