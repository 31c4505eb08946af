package org.metis.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.metis.routing.TurnGraph.FAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.routing.internal.Itinerary;
import org.metis.routing.internal.Leg;
import org.metis.testing.RandomCity;

/** Weak bounds change no route, only speed, so their strength is tested here too. */
class BoundsTest {
  private static final RoadGraph GRAPH = RandomCity.of(1, 30, 0).graph();
  private static final IntToDoubleFunction FREE_FLOW =
      turn -> GRAPH.freeFlowSeconds(GRAPH.toEdge(turn));

  private final BoundsFinder finder = new BoundsFinder(GRAPH);

  @Property(tries = 6, seed = "1")
  void noTurnLowersABoundByMoreThanItCosts(@ForAll long seed, @ForAll boolean hasRoom) {
    double[] odd = {0, 1e-5, 3e5, Double.POSITIVE_INFINITY};
    IntToDoubleFunction cost =
        turn -> turn % 23 < odd.length ? odd[turn % 23] : FREE_FLOW.applyAsDouble(turn);
    GoalTrees trees = trees(cost, hasRoom ? GoalTrees.MOST_BYTES : 100_000);
    TurnGraph turns = trees.turns;

    for (Leg leg : legs(seed, 150)) {
      int[] bound = everyBound(finder.of(leg, trees));

      assertThat(bound[leg.to[0]]).isZero();
      long mostExcess = 0;
      for (int turn = 0; turn < GRAPH.turnCount(); turn++) {
        if (turns.head[turn] != RoadGraph.ABSENT) {
          long fall = (long) bound[GRAPH.fromEdge(turn)] - bound[GRAPH.toEdge(turn)];
          mostExcess = Math.max(mostExcess, fall - turns.leastTicks(turn));
        }
      }
      assertThat(mostExcess).isZero();
    }
    assertThat(trees.isFull()).isEqualTo(!hasRoom);
  }

  @Test
  void theFirstLegsBoundIsExact() {
    GoalTrees trees = trees(FREE_FLOW, GoalTrees.MOST_BYTES);

    assertThat(tightness(legs(1, 1), trees)).isEqualTo(1);
  }

  @Test
  void borrowedTreesGiveCloseBoundsAndFewNewOnesAreGrown() {
    GoalTrees trees = trees(FREE_FLOW, GoalTrees.MOST_BYTES);
    legs(1, 1000).forEach(leg -> finder.of(leg, trees));
    int before = treeCount(trees);

    assertThat(tightness(legs(2, 50), trees)).isGreaterThan(0.95);
    assertThat(treeCount(trees)).isBetween(before, before + 3).isLessThan(150);
  }

  @Test
  void onceMemoryIsFullTheOutlyingTreesReplaceTooFewOthers() {
    GoalTrees trees = trees(FREE_FLOW, 1);
    finder.of(legs(1, 1).get(0), trees);
    assertThat(treeCount(trees)).isOne();

    assertThat(tightness(legs(2, 50), trees)).isGreaterThan(0.9);
    assertThat(treeCount(trees)).isZero();
  }

  @Test
  void aShortLegAsksOnlyForTheTurnsAroundIt() {
    var asked = new BitSet();
    IntToDoubleFunction cost =
        turn -> {
          assertThat(asked.get(turn)).isFalse();
          asked.set(turn);
          return FREE_FLOW.applyAsDouble(turn);
        };

    finder.of(
        Itinerary.of(GRAPH, trip(0, 20)).orElseThrow().leg(0), trees(cost, GoalTrees.MOST_BYTES));

    assertThat(asked.cardinality()).isBetween(1, GRAPH.turnCount() / 5);
  }

  @Test
  void anEmptyCostBelowZeroIsRefused() {
    GoalTrees trees = trees(turn -> -1, GoalTrees.MOST_BYTES);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> finder.of(legs(1, 1).get(0), trees))
        .withMessageMatching("the empty cost from edge .* must be at least 0, but was -1.0");
  }

  /** Returns the bounds at the legs' starts as a share of the true costs. */
  private double tightness(List<Leg> legs, GoalTrees trees) {
    double bounds = 0;
    double costs = 0;
    for (Leg leg : legs) {
      int cost = plainTicks(trees.turns, leg.to[0])[leg.from[0]];
      if (cost < FAR) {
        bounds += everyBound(finder.of(leg, trees))[leg.from[0]];
        costs += cost;
      }
    }
    return bounds / costs;
  }

  /** Bellman and Ford's method. */
  private static int[] plainTicks(TurnGraph turns, int goal) {
    int[] ticks = new int[GRAPH.edgeCount()];
    Arrays.fill(ticks, FAR);
    ticks[goal] = 0;
    for (int[] before = {}; !Arrays.equals(before, ticks); ) {
      before = ticks.clone();
      for (int turn = 0; turn < GRAPH.turnCount(); turn++) {
        if (GRAPH.turnAccess(turn).allows(VehicleClass.PASSENGER)) {
          int from = GRAPH.fromEdge(turn);
          ticks[from] = Math.min(ticks[from], turns.leastTicks(turn) + ticks[GRAPH.toEdge(turn)]);
        }
      }
    }
    return ticks;
  }

  private static int[] everyBound(Bounds bounds) {
    int[] ticks = new int[GRAPH.edgeCount()];
    Arrays.setAll(ticks, bounds::outsideBall);
    for (int i = 0; i < bounds.ballEdges.length; i++) {
      ticks[bounds.ballEdges[i]] = bounds.ballTicks[i];
    }
    return ticks;
  }

  private static int treeCount(GoalTrees trees) {
    int count = 0;
    for (int edge = 0; edge < GRAPH.edgeCount(); edge++) {
      count += trees.at(edge) == null ? 0 : 1;
    }
    return count;
  }

  private static GoalTrees trees(IntToDoubleFunction cost, long mostBytes) {
    return new GoalTrees(new TurnGraph(GRAPH, VehicleClass.PASSENGER, cost), mostBytes);
  }

  private static List<Leg> legs(long seed, int count) {
    var random = new SplittableRandom(seed);
    List<Leg> legs = new ArrayList<>();
    while (legs.size() < count) {
      Trip trip = trip(random.nextInt(GRAPH.edgeCount()), random.nextInt(GRAPH.edgeCount()));
      Itinerary.of(GRAPH, trip).ifPresent(itinerary -> legs.add(itinerary.leg(0)));
    }
    return legs;
  }

  private static Trip trip(int from, int to) {
    return Trip.of("t", 0, Place.edge(GRAPH.edgeId(from)), Place.edge(GRAPH.edgeId(to)));
  }
}
