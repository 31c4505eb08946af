package org.metis.junction;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.graph.Signal;
import org.metis.graph.Signal.Phase;

/**
 * A complete description of every turn. What the input says is kept, and the rest is inferred from
 * the map: lanes, turning speeds, right of way and signal phases. The traffic model and {@code
 * forecast} both take their junctions from here.
 *
 * <p>A junction is worked out when it is first asked for, so the cost follows the traffic and not
 * the map. Not thread-safe.
 */
public final class Junctions {
  /** From a junction's centre to its stop lines, as netconvert draws two single-lane roads. */
  private static final double HALF_WIDTH_METRES = 7.2;

  /** The sideways acceleration that drivers accept, as in netconvert, in m/s². */
  private static final double CORNERING = 5.5;

  /** A bend below this needs no braking. */
  private static final double STRAIGHT_RADIANS = Math.PI / 12;

  /** The lengths of the curves that netconvert draws in such a junction. */
  private static final double KERB_TURN_METRES = 9;

  private static final double U_TURN_METRES = 4.7;

  /** A vehicle cuts a corner by about a quarter of its lane's width. */
  private static final double CUT_METRES = 0.8;

  private static final double YELLOW_SECONDS = 3;
  private static final int[] NO_FOES = {};

  private final RoadGraph graph;
  private final @Nullable Layout[] layouts;

  private Junctions(RoadGraph graph) {
    this.graph = requireNonNull(graph, "graph");
    layouts = new Layout[graph.nodeCount()];
  }

  /** Returns the junctions of a graph. */
  public static Junctions of(RoadGraph graph) {
    return new Junctions(graph);
  }

  /**
   * Returns a turn's movement with nothing unknown: it has lanes at both ends, a speed, a crossing
   * time, a right of way, and phases if it has a signal.
   */
  public Movement movement(int turn) {
    Movement movement = graph.movement(turn);
    if (movement.laneBits() == 0) {
      movement = movement.withLaneBits(layout(turn).laneBits(turn));
    }
    if (movement.exitLaneBits(Integer.numberOfTrailingZeros(movement.laneBits())) == 0) {
      movement = withLaneLinks(movement, layout(turn).exitLaneBits(turn, movement.laneBits()));
    }
    if (movement.speedMetresPerSecond().isEmpty()) {
      movement = movement.withSpeedMetresPerSecond(turningSpeed(turn));
    }
    if (movement.crossingSeconds().isEmpty()) {
      double metres = 2 * insideMetres(graph.toNode(graph.fromEdge(turn)));
      movement =
          movement.withCrossingSeconds(metres / movement.speedMetresPerSecond().orElseThrow());
    }
    if (movement.cycleSeconds() > 0 && movement.signal().isEmpty()) {
      movement = withPhases(turn, movement);
    } else if (movement.rightOfWay() == RightOfWay.UNKNOWN) {
      movement =
          movement.withRightOfWay(foes(turn).length > 0 ? RightOfWay.YIELD : RightOfWay.PRIORITY);
    }
    return movement;
  }

  /** Returns the turns of its junction that go first whenever a turn gives way. */
  public int[] foes(int turn) {
    int node = graph.toNode(graph.fromEdge(turn));
    int[] known = graph.foes(turn);
    if (known.length > 0) {
      int count = 0;
      for (int foe : known) {
        if (graph.toNode(graph.fromEdge(foe)) == node) {
          known[count++] = foe;
        }
      }
      return Arrays.copyOf(known, count);
    }
    return graph.movement(turn).rightOfWay() == RightOfWay.PRIORITY
        ? NO_FOES
        : layout(turn).foes(turn);
  }

  /**
   * Tells whether another turn of the same junction comes from the opposite side, to within 45°.
   * Without coordinates any may.
   */
  public boolean isOncoming(int turn, int other) {
    checkArgument(
        graph.toNode(graph.fromEdge(turn)) == graph.toNode(graph.fromEdge(other)),
        "turns %s and %s are at different junctions",
        turn,
        other);
    return !(layout(turn).offOpposite(turn, other) > Layout.SAME_RADIANS);
  }

  /**
   * Returns how much of each edge at a node lies inside the junction. That is nothing where the
   * input gives the ways across, since its edges then end at the stop lines.
   */
  public double insideMetres(int node) {
    for (int edge : graph.edgesEntering(node)) {
      int turn = graph.firstTurn(edge);
      if (turn < graph.firstTurn(edge + 1)) {
        boolean known = graph.movement(turn).crossingSeconds().isPresent();
        return known || !layout(turn).isJunction() ? 0 : HALF_WIDTH_METRES;
      }
    }
    return 0;
  }

  private Layout layout(int turn) {
    int node = graph.toNode(graph.fromEdge(turn));
    Layout layout = layouts[node];
    if (layout == null) {
      layout = new Layout(graph, node);
      layouts[node] = layout;
    }
    return layout;
  }

  /** Pairs lanes in order from the kerb. Spare ones share the last lane on the other side. */
  private static Movement withLaneLinks(Movement movement, int exitLaneBits) {
    Movement linked = movement;
    int entries = movement.laneBits();
    int exits = exitLaneBits;
    for (int i = Math.max(Integer.bitCount(entries), Integer.bitCount(exits)); i > 0; i--) {
      linked =
          linked.withLaneLink(
              Integer.numberOfTrailingZeros(entries), Integer.numberOfTrailingZeros(exits));
      entries &= Integer.bitCount(entries) > 1 ? entries - 1 : entries;
      exits &= Integer.bitCount(exits) > 1 ? exits - 1 : exits;
    }
    return linked;
  }

  private double turningSpeed(int turn) {
    double limit =
        Math.min(
            graph.speedMetresPerSecond(graph.fromEdge(turn)),
            graph.speedMetresPerSecond(graph.toEdge(turn)));
    Layout layout = layout(turn);
    double bend = Math.abs(layout.outwardRadians(turn)) - STRAIGHT_RADIANS;
    if (bend <= 0 || !(layout.isJunction() || layout.isUTurn(turn))) {
      return limit;
    }
    double curveMetres = layout.outwardRadians(turn) > 0 ? 2 * HALF_WIDTH_METRES : KERB_TURN_METRES;
    double radius = (layout.isUTurn(turn) ? U_TURN_METRES : curveMetres) / bend + CUT_METRES;
    return Math.min(limit, Math.sqrt(CORNERING * radius));
  }

  /** The roads that cross each other get their greens half a cycle apart. */
  private Movement withPhases(int turn, Movement movement) {
    double cycle = movement.cycleSeconds();
    double green = movement.greenShare() * cycle;
    double yellow = Math.min(YELLOW_SECONDS, cycle - green);
    var signal =
        new Signal(
            graph.nodeId(graph.toNode(graph.fromEdge(turn))),
            layout(turn).hasFirstGreen(turn) ? 0 : cycle / 2,
            List.of(Phase.fixed(green), Phase.fixed(yellow), Phase.fixed(cycle - green - yellow)));
    return movement.withSignal(signal, foes(turn).length > 0 ? "gyr" : "Gyr");
  }
}
