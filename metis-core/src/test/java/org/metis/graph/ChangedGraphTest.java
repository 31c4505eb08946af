package org.metis.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class ChangedGraphTest {
  private static final Access BUSES = Access.of(VehicleClass.BUS);

  /** Compares private fields, so that a new one which is not copied fails here. */
  @Test
  void aCopyLosesNothing() {
    RoadGraphBuilder town = Tiny.builder("A -10s-> B -10s-> C -10s-> A\nD -7s-> B -3s-> E");
    town.node("A").at(1, 2).onlyListedTurns();
    town.edge("AB")
        .freeFlowSeconds(13.7)
        .capacityPerHour(1234.5)
        .lanes(3)
        .toll(2)
        .noStopping()
        .shape(1, 2, 3, 4, 5, 6)
        .bprCurve(new BprCurve(1, 2))
        .measuredSeconds(0, 60, 99)
        .rule(EdgeRule.destinationOnly());
    town.edge("no-time", "E", "D").lengthMetres(0).freeFlowSeconds(4).access(BUSES);
    town.twin("AB~1", "AB").banTurn("AB~1", "BE").shore(0, 0, 1, 1);
    town.turn("DB", "BC").penaltySeconds(5).access(BUSES).foe(town.turn("AB", "BC"));
    town.turn("AB", "BC").movement(Movement.UNKNOWN.withLaneBits(6).withSignal(0.5, 60));
    town.zone(new Zone("z", Map.of("AB", 1.0), Map.of())).drivingSide(DrivingSide.LEFT);
    RoadGraph graph = town.projection(new Projection("+proj=utm +zone=32", 1, 2)).build();

    assertSame(graph.toBuilder().build(), graph);
  }

  @Property(tries = 10, seed = "1")
  void norDoesOneOfARandomCity(@ForAll long seed) {
    RoadGraph graph = RandomCity.of(seed, 3, 0).graph();

    assertSame(graph.toBuilder().build(), graph);
  }

  @Test
  void timeFollowsSpeedAndCapacityFollowsLanes() {
    RoadGraphBuilder town = Tiny.builder("A -10s-> B -10s-> C");
    town.edge("BC").freeFlowSeconds(30).capacityPerHour(600);
    RoadGraphBuilder changed = town.build().toBuilder();
    changed.edge("AB").speedMetresPerSecond(5).lanes(2);
    changed.edge("BC").speedMetresPerSecond(5).lanes(2);
    RoadGraph graph = changed.build();

    assertThat(graph.freeFlowSeconds(0)).isEqualTo(20);
    assertThat(graph.capacityPerHour(0)).isEqualTo(1900);
    assertThat(graph.freeFlowSeconds(1)).isEqualTo(60);
    assertThat(graph.capacityPerHour(1)).isEqualTo(1200);
  }

  @Test
  void turnsKeepTheirSideOfARoadWhoseLanesChange() {
    RoadGraphBuilder town = Tiny.builder("A -1s-> B -1s-> C\nB -1s-> D");
    town.edge("AB").lanes(2);
    town.turn("AB", "BC").movement(Movement.UNKNOWN.withLaneBits(0b01));
    town.turn("AB", "BD").movement(Movement.UNKNOWN.withLaneBits(0b10));
    RoadGraphBuilder changed = town.build().toBuilder();

    changed.edge("AB").lanes(3);
    assertThat(changed.build().movement(0).laneBits()).isEqualTo(0b011);
    assertThat(changed.build().movement(1).laneBits()).isEqualTo(0b110);
    changed.edge("AB").lanes(1);
    changed.edge("BC").lanes(2);
    assertThat(changed.build().movement(1).laneBits()).isEqualTo(1);
  }

  @Test
  void bansStayUntilListedAndNewEdgesJoin() {
    RoadGraph banned = Tiny.builder("A -1s-> B -1s-> C").banTurn("AB", "BC").build();
    RoadGraphBuilder changed = banned.toBuilder();
    changed.edge("bypass", "B", "C").lengthMetres(5).speedMetresPerSecond(5);

    assertThat(changed.build().mayTurn(0, 1, VehicleClass.PASSENGER)).isFalse();
    assertThat(changed.build().mayTurn(0, 2, VehicleClass.PASSENGER)).isTrue();
    changed.turn("AB", "BC");
    assertThat(changed.build().mayTurn(0, 1, VehicleClass.PASSENGER)).isTrue();
  }

  @Test
  void closingARoadClosesItsTwinsAndOpeningItOpensItsTurns() {
    RoadGraph open = Tiny.builder("A -1s-> B -1s-> C").twin("BC~1", "BC").build();
    RoadGraph closed = open.toBuilder().close("BC~1").build();
    RoadGraphBuilder reopened = closed.toBuilder();
    reopened.edge("BC").access(Access.ALL);

    assertThat(closed.twinOf(2)).isEqualTo(1);
    assertThat(closed.access(1)).isEqualTo(closed.access(2)).isEqualTo(Access.NONE);
    assertThat(closed.mayTurn(0, 2, VehicleClass.PASSENGER)).isFalse();
    assertSame(reopened.build(), open);
    assertThat(reopened.hasEdge("CD")).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> reopened.close("CD"));
  }

  @Property(tries = 50, seed = "1")
  void theLastMeasuredIntervalCounts(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    RoadGraphBuilder town = Tiny.builder("A -1s-> B");
    double[] plain = new double[20];
    for (int time = 1; time < 6; time++) {
      int from = random.nextInt(15);
      int until = from + 1 + random.nextInt(5);
      town.edge("AB").measuredSeconds(from, until, time);
      Arrays.fill(plain, from, until, time);
    }
    RoadGraph graph = town.build();

    for (int second = 0; second < plain.length; second++) {
      assertThat(graph.measuredSeconds(0, second)).isEqualTo(plain[second]);
      assertThat(graph.measuredSeconds(0, second + 0.5)).isEqualTo(plain[second]);
    }
    assertThat(graph.measuredIntervalBounds(0)).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void theDrivingSideSaysWhichTurnsCrossTraffic() {
    RoadGraphBuilder town =
        Tiny.builder("S -1s-> X -1s-> W -1s-> Y\nX -1s-> E\nX -1s-> N\nX -1s-> S");
    Map.of("S", new int[] {0, -9}, "X", new int[2], "W", new int[] {-9, 0}, "E", new int[] {9, 0})
        .forEach((node, at) -> town.node(node).at(at[0], at[1]));
    town.node("N").at(1, 9);
    town.node("Y").at(-9, -9);

    assertThat(crossing(town.build())).containsExactly("SX XW", "SX XS", "XS SX");
    assertThat(crossing(town.drivingSide(DrivingSide.LEFT).build()))
        .containsExactly("SX XE", "SX XS", "XS SX");
    assertThat(town.build().leftRadians(0)).isCloseTo(Math.PI / 2, within(1e-12));
    assertThat(crossing(Tiny.graph("A -1s-> B -1s-> A"))).isEmpty();
  }

  @Test
  void valuesOutOfRangeAreRefused() {
    RoadGraphBuilder town = Tiny.builder("A -1s-> B");
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            () -> town.edge("AB").toll(-1),
            () -> town.edge("AB").measuredSeconds(5, 5, 1),
            () -> town.edge("AB").measuredSeconds(0, 5, Double.NaN),
            () -> town.shore(0, 0),
            () -> town.shore(0, 0, 1, Double.NaN),
            () -> EdgeRule.speedLimit(0),
            () -> EdgeRule.closed().during(2, 1),
            () -> EdgeRule.closed().whereTraitExceeds("height", Double.NaN))) {
      assertThatIllegalArgumentException().isThrownBy(call);
    }
  }

  @Test
  void rulesAreEqualIfTheySayTheSame() {
    EdgeRule limit = EdgeRule.speedLimit(5);
    List<EdgeRule> rules =
        List.of(
            limit,
            EdgeRule.speedLimit(6),
            EdgeRule.costFactor(5),
            EdgeRule.closed(),
            limit.forClasses(BUSES),
            limit.during(0, 9),
            limit.during(1, Double.POSITIVE_INFINITY),
            limit.whereTraitExceeds("height", 3));

    assertThat(rules).containsOnlyOnce(EdgeRule.speedLimit(5)).doesNotHaveDuplicates();
    assertThat(rules).extracting(EdgeRule::toString).doesNotHaveDuplicates();
    assertThat(limit).hasSameHashCodeAs(EdgeRule.speedLimit(5)).isNotEqualTo("a rule");
  }

  private static List<String> crossing(RoadGraph graph) {
    return IntStream.range(0, graph.turnCount())
        .filter(graph::crossesTraffic)
        .mapToObj(t -> graph.edgeId(graph.fromEdge(t)) + " " + graph.edgeId(graph.toEdge(t)))
        .toList();
  }

  private static void assertSame(RoadGraph copy, RoadGraph graph) {
    assertThat(copy)
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(graph);
  }
}
