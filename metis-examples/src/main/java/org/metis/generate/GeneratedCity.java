package org.metis.generate;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.metis.graph.EdgeSpec;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;

/**
 * A made-up city: a ragged grid of side streets, with an arterial every six blocks and a ring road,
 * cut by a winding river that only every second arterial bridges. Signals stand where arterials
 * cross, and side streets give way to them. All roads are two-way, and every edge can reach every
 * other.
 */
public final class GeneratedCity {
  private static final int ARTERIAL_SPACING = 6;
  private static final double BLOCK_METRES = 160;
  private static final double JITTER_METRES = 30;
  private static final double RIVER_METRES = 200;
  private static final double MEANDER_METRES = 180;
  private static final double MEANDER_RADIANS_PER_BLOCK = 0.3;
  private static final double GAP_SHARE = 0.25;

  private static final Movement PRIORITY = Movement.UNKNOWN.withRightOfWay(RightOfWay.PRIORITY);
  private static final Movement YIELD = Movement.UNKNOWN.withRightOfWay(RightOfWay.YIELD);
  private static final Movement SIGNAL = PRIORITY.withSignal(0.45, 80);

  private final int side;
  private final SplittableRandom random;
  private final RoadGraphBuilder builder = RoadGraph.builder();
  private final List<Junction> junctions = new ArrayList<>();

  private record Junction(String id, double x, double y, List<Arm> arms) {}

  /** A road as seen from one of its junctions. */
  private record Arm(String edgeIn, String edgeOut, boolean arterial) {}

  private GeneratedCity(int side, long seed) {
    this.side = side;
    random = new SplittableRandom(seed);
  }

  /**
   * Makes a city of {@code side} by {@code side} junctions, some 160 m apart. It has about {@code
   * 3.5 * side * side} edges: 2,000 for a side of 24, and 500,000 for one of 375.
   *
   * @param side 4 to 1,000
   */
  public static RoadGraph of(int side, long seed) {
    checkArgument(side >= 4 && side <= 1000, "side must be 4 to 1000, but was %s", side);
    return new GeneratedCity(side, seed).build();
  }

  private RoadGraph build() {
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        Junction here = place(column, row);
        // A district has gaps either west or south of its junctions, so none is cut off.
        boolean gapsWest = (column / ARTERIAL_SPACING + row / ARTERIAL_SPACING) % 2 == 0;
        if (column > 0 && (isArterial(row) || !isGap(gapsWest && row != northBank()))) {
          join(junctions.get(junctions.size() - 1), here, isArterial(row));
        }
        if (row > 0 && hasRoadSouth(column, row, !gapsWest)) {
          join(junctions.get(junctions.size() - side), here, isArterial(column));
        }
        junctions.add(here);
      }
    }
    junctions.forEach(this::regulate);
    return builder.build();
  }

  private Junction place(int column, int row) {
    double meander = MEANDER_METRES * (1 + StrictMath.sin(column * MEANDER_RADIANS_PER_BLOCK));
    double nearRiver = 1 / (1 + Math.abs(row - northBank()) / (double) ARTERIAL_SPACING);
    double x = column * BLOCK_METRES + jitter(column);
    double y = row * BLOCK_METRES + jitter(row) + meander * nearRiver;
    y += row >= northBank() ? RIVER_METRES : 0;
    var junction = new Junction("n" + junctions.size(), x, y, new ArrayList<>(4));
    builder.node(junction.id).at(x, y);
    return junction;
  }

  private double jitter(int line) {
    return JITTER_METRES * (isArterial(line) ? 1 : 2 * random.nextDouble());
  }

  private boolean hasRoadSouth(int column, int row, boolean mayBeGap) {
    if (row == northBank()) {
      return column % (2 * ARTERIAL_SPACING) == firstBridge();
    }
    return isArterial(column) || !isGap(mayBeGap);
  }

  private int firstBridge() {
    return side > ARTERIAL_SPACING ? ARTERIAL_SPACING : 0;
  }

  private int northBank() {
    return side / 2;
  }

  private boolean isGap(boolean mayBeGap) {
    return mayBeGap && random.nextDouble() < GAP_SHARE;
  }

  private boolean isArterial(int line) {
    return line % ARTERIAL_SPACING == 0 || line == side - 1;
  }

  private void join(Junction a, Junction b, boolean arterial) {
    double metres = StrictMath.hypot(a.x - b.x, a.y - b.y);
    double kilometresPerHour = arterial ? 60 : 30 + 10 * random.nextInt(2);
    String there = a.id + "-" + b.id;
    String back = b.id + "-" + a.id;
    for (EdgeSpec edge : List.of(builder.edge(there, a.id, b.id), builder.edge(back, b.id, a.id))) {
      edge.lengthMetres(metres)
          .speedMetresPerSecond(kilometresPerHour / 3.6)
          .lanes(arterial ? 2 : 1);
    }
    a.arms.add(new Arm(back, there, arterial));
    b.arms.add(new Arm(there, back, arterial));
  }

  private void regulate(Junction junction) {
    long arterials = junction.arms.stream().filter(Arm::arterial).count();
    if (arterials == 0) {
      return;
    }
    for (Arm from : junction.arms) {
      Movement movement = arterials > 2 ? SIGNAL : from.arterial ? PRIORITY : YIELD;
      for (Arm to : junction.arms) {
        builder.turn(from.edgeIn, to.edgeOut).movement(movement);
      }
    }
  }
}
