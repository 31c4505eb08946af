package org.metis.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.metis.graph.VehicleClass.BUS;
import static org.metis.graph.VehicleClass.IGNORING;
import static org.metis.graph.VehicleClass.PASSENGER;
import static org.metis.graph.VehicleClass.TAXI;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.testing.Tiny;

class RoadGraphTest {
  private final RoadGraphBuilder builder = Tiny.builder("A -1s-> B -2s-> C\nB -3s-> A\nD -4s-> B");

  @Test
  void everyTurnIsPermittedUnlessBannedOrUnlisted() {
    assertThat(turns(builder.build())).containsExactly("AB>BC", "AB>BA", "BA>AB", "DB>BC", "DB>BA");

    builder.banTurn("AB", "BA").node("A").onlyListedTurns();
    assertThat(turns(builder.build())).containsExactly("AB>BC", "DB>BC", "DB>BA");

    builder.node("B").onlyListedTurns();
    builder.turn("DB", "BC");
    builder.turn("AB", "BA");
    assertThat(turns(builder.build())).containsExactly("DB>BC");
  }

  @Test
  void indicesAndIdsTranslateBothWays() {
    RoadGraph graph = builder.build();
    int b = graph.nodeIndex("B");

    assertThat(graph).hasToString("RoadGraph[4 nodes, 4 edges, 5 turns]");
    assertThat(graph.edgesLeaving(b)).containsExactly(1, 2);
    assertThat(graph.edgesEntering(b)).containsExactly(0, 3);
    assertThat(graph.turnBetween(3, 2)).isEqualTo(4);
    assertThat(graph.turnBetween(0, 0)).isEqualTo(RoadGraph.ABSENT);
    assertThat(graph.edgeIndex("nowhere")).isEqualTo(RoadGraph.ABSENT);
    assertThat(graph.movement(0)).isSameAs(Movement.UNKNOWN);
    assertThat(graph.foes(0)).isEmpty();
    assertThat(graph.bprCurve(0)).isEmpty();
    assertThat(graph.projection()).isEmpty();
    assertThat(graph.hasCoordinates()).isFalse();
    assertThat(RoadGraph.builder().build().hasCoordinates()).isFalse();
  }

  @Test
  void keepsWhatIsKnownOfJunctions() {
    Movement left =
        Movement.UNKNOWN
            .withLaneBits(0b10)
            .withCrossingSeconds(2)
            .withSpeedMetresPerSecond(6)
            .withSignal(0.4, 90)
            .withRightOfWay(Movement.RightOfWay.YIELD);
    TurnSpec turn = builder.turn("AB", "BC").movement(left).access(Access.of(BUS));
    turn.foe(builder.turn("DB", "BA"))
        .foe(builder.turn("DB", "BA"))
        .foe(turn)
        .foe(builder.turn("DB", "BC"));
    RoadGraph graph = builder.banTurn("DB", "BC").build();
    Movement kept = graph.movement(0);

    assertThat(graph.foes(0)).containsExactly(graph.turnBetween(3, 2));
    assertThat(graph.foes(1)).isEmpty();
    assertThat(graph.turnAccess(0)).isEqualTo(Access.of(BUS));
    assertThat(kept.laneBits()).isEqualTo(2);
    assertThat(kept.crossingSeconds()).hasValue(2);
    assertThat(kept.speedMetresPerSecond()).hasValue(6);
    assertThat(List.of(kept.greenShare(), kept.cycleSeconds())).containsExactly(0.4, 90.0);
    assertThat(kept.rightOfWay()).isEqualTo(Movement.RightOfWay.YIELD);
    assertThat(graph.movement(1).crossingSeconds()).isEmpty();
  }

  @Test
  void keepsGeometryZonesAndCurves() {
    RoadGraphBuilder roads = RoadGraph.builder().projection(new Projection("+proj=utm", 1, 2));
    roads.node("A").at(0, 1);
    roads.node("B").at(2, 3);
    roads.edge("bent", "A", "B").lengthMetres(60).freeFlowSeconds(3).shape(0, 1, 9, 9, 2, 3);
    roads
        .edge("free", "A", "B")
        .lengthMetres(5)
        .freeFlowSeconds(0)
        .bprCurve(new BprCurve(1, 2))
        .capacityPerHour(7);
    roads.edge("point", "A", "B").lengthMetres(0).freeFlowSeconds(1).lanes(127);
    var zone = new Zone("z", Map.of("bent", 1.0), Map.of("free", 2.0));
    RoadGraph graph = roads.zone(zone).build();

    assertThat(graph.hasCoordinates()).isTrue();
    assertThat(List.of(graph.xMetres(1), graph.yMetres(1))).containsExactly(2.0, 3.0);
    assertThat(graph.shape(0)).containsExactly(0, 1, 9, 9, 2, 3);
    assertThat(graph.shape(1)).containsExactly(0, 1, 2, 3);
    assertThat(graph.speedMetresPerSecond(0)).isEqualTo(20);
    assertThat(graph.speedMetresPerSecond(1))
        .isEqualTo(graph.speedMetresPerSecond(2))
        .isEqualTo(50 / 3.6);
    assertThat(graph.capacityPerHour(1)).isEqualTo(7);
    assertThat(graph.lanes(2)).isEqualTo(127);
    assertThat(graph.bprCurve(0)).isEmpty();
    assertThat(graph.bprCurve(1).orElseThrow().slowdown(3)).isEqualTo(10);
    assertThat(BprCurve.STANDARD.slowdown(2)).isEqualTo(3.4);
    assertThat(graph.projection()).contains(new Projection("+proj=utm", 1, 2));
    assertThat(graph.zones()).containsEntry("z", new Zone("z", zone.sources(), zone.sinks()));
    assertThat(zone)
        .hasSameHashCodeAs("z")
        .isNotEqualTo(new Zone("y", zone.sources(), zone.sinks()))
        .isNotEqualTo(new Zone("z", Map.of(), zone.sinks()))
        .isNotEqualTo(new Zone("z", zone.sources(), Map.of()))
        .isNotEqualTo("z");
  }

  @ParameterizedTest
  @CsvSource({"30, 1900", "45, 1900", "50, 4400", "59, 4760", "60, 4600", "70, 4800"})
  void capacityFollowsThePaper(double mph, double perHour) {
    RoadGraphBuilder roads = RoadGraph.builder();
    roads.edge("e", "A", "B").lengthMetres(1).speedMetresPerSecond(mph * 0.44704).lanes(2);

    assertThat(roads.build().capacityPerHour(0)).isCloseTo(perHour, within(1e-9));
  }

  @Test
  void theBuilderNamesWhatItRefuses() {
    refuses(b -> b.edge("AB", "A", "B"), "edge 'AB' is defined twice");
    refuses(b -> b.turn("AB", "XY"), "there is no edge 'XY'");
    refuses(
        b -> b.turn("AB", "DB"),
        "from edge 'AB', which ends at 'B', to edge 'DB', which starts at 'D'");
    refuses(b -> b.banTurn("AB", "DB"), "no turn can lead");
    refuses(b -> b.node("A").at(Double.NaN, 0), "node 'A' needs finite coordinates");
    refuses(b -> b.node("A").at(0, Double.NaN), "node 'A' needs finite coordinates");
    refuses(b -> b.zone(new Zone("z", Map.of("XY", 1.0), Map.of())), "no edge 'XY'");
    refuses(b -> b.zone(new Zone("z", Map.of(), Map.of("XY", 1.0))), "no edge 'XY'");
    var zone = new Zone("z", Map.of(), Map.of());
    refuses(b -> b.zone(zone).zone(zone), "zone 'z' is defined twice");
  }

  @Test
  void anEdgeNamesWhatItRefuses() {
    for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      refusesEdge(
          e -> e.lengthMetres(bad),
          "edge 'e': length must be finite and at least 0, but was " + bad);
      refusesEdge(e -> e.freeFlowSeconds(bad), "time must be");
    }
    for (double bad : new double[] {0, Double.POSITIVE_INFINITY}) {
      refusesEdge(e -> e.speedMetresPerSecond(bad), "speed must be finite and above 0");
      refusesEdge(e -> e.capacityPerHour(bad), "capacity must be");
    }
    refusesEdge(e -> e.lanes(0), "lanes must be 1 to 127, but was 0");
    refusesEdge(e -> e.lanes(128), "lanes must be");
    refusesEdge(e -> e.shape(1, 2), "two or more");
    refusesEdge(e -> e.shape(1, 2, 3, 4, 5), "two or more");
    refusesEdge(e -> e.shape(1, 2, 3, Double.NaN), "finite");
    refusesEdge(e -> e.lengthMetres(1), "needs a length, and a speed or a free-flow time");
    refusesEdge(e -> e.freeFlowSeconds(1), "needs a length");
  }

  @Test
  void movementsAndCurvesRefuseNonsense() {
    Movement any = Movement.UNKNOWN.withCrossingSeconds(0).withSignal(0, 1).withSignal(1, 1);
    refuses(b -> any.withCrossingSeconds(-1), "crossing time must be finite and at least 0");
    refuses(b -> any.withCrossingSeconds(Double.POSITIVE_INFINITY), "crossing time");
    refuses(b -> any.withSpeedMetresPerSecond(0), "turning speed must be finite and above 0");
    refuses(b -> any.withSignal(1.1, 90), "green share");
    refuses(b -> any.withSignal(-0.1, 90), "green share");
    refuses(b -> any.withSignal(0.5, Double.POSITIVE_INFINITY), "signal cycle");
    refuses(b -> new BprCurve(-1, 4), "BPR");
    refuses(b -> new BprCurve(1, -4), "BPR");
    refuses(b -> new BprCurve(1, Double.POSITIVE_INFINITY), "BPR");
    assertThat(new BprCurve(0, 0).slowdown(0)).isEqualTo(1);
  }

  @Test
  void accessCombinesAndNeverStopsTheIgnoringClass() {
    Access buses = Access.of(BUS);
    Access both = buses.or(Access.of(TAXI));

    assertThat(both.and(buses))
        .isEqualTo(buses)
        .hasSameHashCodeAs(buses)
        .isNotEqualTo(both)
        .isNotEqualTo("bus");
    assertThat(both.except(buses)).hasToString("[TAXI, IGNORING]");
    assertThat(Access.NONE.allows(IGNORING)).isTrue();
    assertThat(Access.NONE.allows(PASSENGER)).isFalse();
  }

  @Test
  void aRouteMustBeConnectedAndKnowsWhoMayDriveIt() {
    builder.turn("AB", "BC").access(Access.of(BUS));
    builder.edge("CE", "C", "E").lengthMetres(1).freeFlowSeconds(1).access(Access.of(BUS));
    RoadGraph graph = builder.build();
    Route route = Route.of(graph, 0, 1);

    assertThat(route)
        .hasToString("AB BC")
        .isEqualTo(Route.of(graph, 0, 1))
        .hasSameHashCodeAs(Route.of(graph, 0, 1));
    assertThat(route)
        .isNotEqualTo(Route.of(builder.build(), 0, 1))
        .isNotEqualTo(Route.of(graph, 0))
        .isNotEqualTo("AB BC");
    assertThat(List.of(route.lengthMetres(), route.freeFlowSeconds())).containsExactly(30.0, 3.0);
    assertThat(route.allows(BUS)).isTrue();
    assertThat(route.allows(PASSENGER)).isFalse();
    assertThat(Route.of(graph, 4).allows(PASSENGER)).isFalse();
    assertThat(Route.of(graph).allows(PASSENGER)).isTrue();
    refuses(b -> Route.of(graph, 1, 0), "no turn leads from edge 'BC' to edge 'AB'");
    refuses(b -> Route.of(graph, 5), "there is no edge 5");
    refuses(b -> Route.of(graph, -1), "there is no edge -1");
  }

  private void refuses(Consumer<RoadGraphBuilder> action, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> action.accept(builder))
        .withMessageContaining(message);
  }

  private void refusesEdge(Consumer<EdgeSpec> action, String message) {
    RoadGraphBuilder fresh = RoadGraph.builder();
    refuses(
        unused -> {
          action.accept(fresh.edge("e", "A", "B"));
          fresh.build();
        },
        message);
  }

  private static List<String> turns(RoadGraph graph) {
    return IntStream.range(0, graph.turnCount())
        .mapToObj(
            turn -> graph.edgeId(graph.fromEdge(turn)) + ">" + graph.edgeId(graph.toEdge(turn)))
        .toList();
  }
}
