package org.metis.junction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import java.util.Arrays;
import org.metis.graph.DrivingSide;
import org.metis.graph.RoadGraph;

/**
 * What the map says of one junction: which lanes each turn uses, and whom it gives way to. Where
 * traffic keeps left the map is mirrored, so that the kerb is always on the right here. Without
 * coordinates every turn is straight.
 */
final class Layout {
  private static final double FULL_CIRCLE = 2 * Math.PI;

  /** Sets the two directions of one road apart, each to its own side. */
  private static final double SIDE_RADIANS = 0.01;

  /** Directions that are this near to each other count as the same. */
  static final double SAME_RADIANS = Math.PI / 4;

  /** A node with more turns than eight roads have is an abstract hub, not a junction. */
  private static final int MOST_TURNS = 64;

  /** Among equal roads slower than 49 km/h, netconvert lets traffic from the right go first. */
  private static final double QUIET_METRES_PER_SECOND = 49 / 3.6;

  private final RoadGraph graph;
  private final int[] entering;
  private final int[] leaving;
  private final IntArrayList turns = new IntArrayList();

  /** The direction of travel at the node, anticlockwise from east, or NaN. */
  private final double[] inHeadings;

  private final double[] outHeadings;
  private final boolean isJunction;
  private final boolean knowsFoes;

  Layout(RoadGraph graph, int node) {
    this.graph = graph;
    entering = graph.edgesEntering(node);
    leaving = graph.edgesLeaving(node);
    inHeadings = new double[entering.length];
    outHeadings = new double[leaving.length];
    var neighbours = new IntArraySet();
    boolean anyFoes = false;
    for (int i = 0; i < entering.length; i++) {
      double[] shape = graph.shape(entering[i]);
      inHeadings[i] = heading(shape, shape.length - 4);
      neighbours.add(graph.fromNode(entering[i]));
      for (int turn = graph.firstTurn(entering[i]);
          turn < graph.firstTurn(entering[i] + 1);
          turn++) {
        turns.add(turn);
        anyFoes |= graph.foes(turn).length > 0;
      }
    }
    for (int i = 0; i < leaving.length; i++) {
      outHeadings[i] = heading(graph.shape(leaving[i]), 0);
      neighbours.add(graph.toNode(leaving[i]));
    }
    isJunction = neighbours.size() > 2;
    knowsFoes = anyFoes;
  }

  /** Tells whether roads meet here, as against one road that goes on or ends. */
  boolean isJunction() {
    return isJunction;
  }

  /** Returns how far a turn bends away from the kerb, from -π to π. */
  double outwardRadians(int turn) {
    double bend = out(turn) - in(turn);
    bend = Double.isNaN(bend) ? 0 : bend - FULL_CIRCLE * Math.rint(bend / FULL_CIRCLE);
    return bend < SIDE_RADIANS - Math.PI ? Math.PI : bend;
  }

  /** Returns how far two turns are from coming head-on, or NaN without coordinates. */
  double offOpposite(int turn, int other) {
    return Math.abs(anticlockwise(in(turn) - in(other)) - Math.PI);
  }

  boolean isUTurn(int turn) {
    return outwardRadians(turn) > Math.PI - SAME_RADIANS / 2;
  }

  /**
   * Returns the lanes that a turn leaves from. The straightest turn of an edge has as many as the
   * next edge can take, and every other turn has the outermost lane on its side.
   */
  int laneBits(int turn) {
    int edge = graph.fromEdge(turn);
    int lanes = lanes(edge);
    int straightest = turn;
    for (int other = graph.firstTurn(edge); other < graph.firstTurn(edge + 1); other++) {
      if (Math.abs(outwardRadians(other)) < Math.abs(outwardRadians(straightest))) {
        straightest = other;
      }
    }
    if (straightest != turn) {
      return outwardRadians(turn) > outwardRadians(straightest) ? 1 << (lanes - 1) : 1;
    }
    int used = Math.min(lanes, lanes(graph.toEdge(turn)));
    boolean keepsToKerb = outwardRadians(turn) < -SAME_RADIANS;
    return lowBits(used) << (keepsToKerb ? 0 : lanes - used);
  }

  /** Returns the lanes that a turn leads onto: those on its own side, or all if it is straight. */
  int exitLaneBits(int turn, int laneBits) {
    int lanes = lanes(graph.toEdge(turn));
    if (Math.abs(outwardRadians(turn)) <= SAME_RADIANS) {
      return lowBits(lanes);
    }
    int used = Math.min(lanes, Integer.bitCount(laneBits));
    return lowBits(used) << (outwardRadians(turn) > 0 ? lanes - used : 0);
  }

  /** Returns the turns that a turn must wait for. None is added where the input lists some. */
  int[] foes(int turn) {
    var foes = new IntArrayList();
    for (int i = 0; !knowsFoes && turns.size() <= MOST_TURNS && i < turns.size(); i++) {
      int other = turns.getInt(i);
      if (conflict(turn, other) && goesFirst(other, turn)) {
        foes.add(other);
      }
    }
    return foes.toIntArray();
  }

  /**
   * Tells whether a turn comes along the road that runs nearest to east and west. That road has the
   * first green, so that the signals of neighbouring nodes agree.
   */
  boolean hasFirstGreen(int turn) {
    double first = in(turn);
    for (double heading : inHeadings) {
      first = offAxis(heading, 0) < offAxis(first, 0) ? heading : first;
    }
    return !(offAxis(in(turn), first) > SAME_RADIANS);
  }

  /** Tells whether two turns from different edges merge or cross. */
  private boolean conflict(int turn, int other) {
    if (graph.fromEdge(turn) == graph.fromEdge(other)) {
      return false;
    }
    if (graph.toEdge(turn) == graph.toEdge(other)) {
      return true;
    }
    // Around the junction, crossing turns have their entries and exits in alternation.
    double entry = entry(turn);
    double exit = anticlockwise(exit(turn) - entry);
    return (anticlockwise(entry(other) - entry) < exit)
        != (anticlockwise(exit(other) - entry) < exit);
  }

  /** Signs decide first, then the greater road, then a road that goes on against one that ends. */
  private boolean goesFirst(int other, int turn) {
    boolean oncoming = offOpposite(turn, other) <= SAME_RADIANS;
    boolean cutsAcross = outwardRadians(turn) > Math.max(SAME_RADIANS, outwardRadians(other));
    if (graph.movement(turn).cycleSeconds() > 0) {
      return oncoming && cutsAcross; // The signal holds the cross traffic.
    }
    if (isUTurn(turn) != isUTurn(other)) {
      return isUTurn(turn);
    }
    int order = Integer.compare(standing(other), standing(turn));
    if (order == 0 && oncoming) {
      return cutsAcross;
    }
    order = order != 0 ? order : Double.compare(rank(other), rank(turn));
    order = order != 0 ? order : Boolean.compare(goesOn(other), goesOn(turn));
    return order > 0 || (order == 0 && goesFirstAmongEquals(other, turn));
  }

  private boolean goesFirstAmongEquals(int other, int turn) {
    boolean quiet = graph.speedMetresPerSecond(graph.fromEdge(turn)) < QUIET_METRES_PER_SECOND;
    if (!quiet && hasFirstGreen(other) != hasFirstGreen(turn)) {
      return hasFirstGreen(other);
    }
    return anticlockwise(in(other) - in(turn)) < Math.PI; // It comes from the kerb's side.
  }

  private int standing(int turn) {
    return switch (graph.movement(turn).rightOfWay()) {
      case YIELD -> 0;
      case UNKNOWN -> 1;
      case PRIORITY -> 2;
    };
  }

  private double rank(int turn) {
    int edge = graph.fromEdge(turn);
    return graph.speedMetresPerSecond(edge) * graph.lanes(edge);
  }

  private boolean goesOn(int turn) {
    int edge = graph.fromEdge(turn);
    for (int other = graph.firstTurn(edge); other < graph.firstTurn(edge + 1); other++) {
      if (Math.abs(outwardRadians(other)) <= SAME_RADIANS) {
        return true;
      }
    }
    return false;
  }

  private double in(int turn) {
    return inHeadings[Arrays.binarySearch(entering, graph.fromEdge(turn))];
  }

  private double out(int turn) {
    return outHeadings[Arrays.binarySearch(leaving, graph.toEdge(turn))];
  }

  private double entry(int turn) {
    return in(turn) + Math.PI + SIDE_RADIANS;
  }

  private double exit(int turn) {
    return out(turn) - SIDE_RADIANS;
  }

  private int lanes(int edge) {
    return Math.min(Integer.SIZE, graph.lanes(edge));
  }

  private double heading(double[] shape, int at) {
    double east = shape[at + 2] - shape[at];
    double north =
        (shape[at + 3] - shape[at + 1]) * (graph.drivingSide() == DrivingSide.LEFT ? -1 : 1);
    return east == 0 && north == 0 ? Double.NaN : StrictMath.atan2(north, east);
  }

  /** Returns the angle between two lines, from 0 to π/2, whichever way each is driven. */
  private static double offAxis(double heading, double axis) {
    return Math.abs(Math.IEEEremainder(heading - axis, Math.PI));
  }

  private static int lowBits(int count) {
    return -1 >>> (Integer.SIZE - count);
  }

  private static double anticlockwise(double radians) {
    return radians - FULL_CIRCLE * Math.floor(radians / FULL_CIRCLE);
  }
}
