package org.metis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metis.forecast.Crossroads.turn;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metis.forecast.Forecast.Objective;
import org.metis.graph.DrivingSide;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Signal;
import org.metis.graph.Signal.Phase;
import org.metis.junction.Junctions;
import org.metis.testing.Tiny;

class SurveyTest {
  private static final Movement YIELD = Movement.UNKNOWN.withRightOfWay(RightOfWay.YIELD);
  private static final Movement PRIORITY = Movement.UNKNOWN.withRightOfWay(RightOfWay.PRIORITY);
  private static final Movement SIGNAL = Movement.UNKNOWN.withSignal(0.5, 60);

  @Test
  void takesTheInputsWord() {
    RoadGraphBuilder builder = Crossroads.builder();
    builder
        .turn("SX", "XW")
        .movement(
            YIELD
                .withLaneBits(4)
                .withCrossingSeconds(3)
                .withSpeedMetresPerSecond(7)
                .withSignal(0, 80))
        .foe(builder.turn("NX", "XS"))
        .foe(builder.turn("XN", "NX"));
    RoadGraph graph = builder.build();
    Turn left = surveyed(graph, "SXW");

    assertThat(left.laneBits).isEqualTo(4);
    assertThat(movement(graph, "SXW").crossingSeconds()).hasValue(3);
    assertThat(movement(graph, "SXW").speedMetresPerSecond()).hasValue(7);
    assertThat(left.green.redShare()).isCloseTo(0.97, within(1e-9));
    assertThat(left.green.cycleSeconds).isEqualTo(80);
    assertThat(foes(graph, "SXW")).containsExactly("NXS");
    assertThat(foes(graph, "NXE")).as("nothing is inferred where foes are known").isEmpty();
  }

  @Test
  void infersSpeedAndCrossingFromTheAngle() {
    RoadGraph graph = Crossroads.builder().build();
    // netconvert's curves of 9 m and 14.4 m through 75°, cut by 0.8 m, at 5.5 m/s² sideways.
    double right = Math.sqrt(5.5 * (9 / Math.toRadians(75) + 0.8));
    double left = Math.sqrt(5.5 * (14.4 / Math.toRadians(75) + 0.8));

    for (String nodes : List.of("SXE", "SXW", "EXS", "NXW")) {
      double square = nodes.equals("SXE") || nodes.equals("NXW") ? right : left;
      assertThat(speed(graph, nodes)).isCloseTo(square, within(1e-9));
      assertThat(movement(graph, nodes).crossingSeconds().orElseThrow())
          .isCloseTo(14.4 / square, within(1e-9));
    }
    assertThat(speed(graph, "SXS")).isCloseTo(3.657, within(1e-3));
    assertThat(speed(graph, "SXN")).isEqualTo(10);
    assertThat(movement(graph, "SXN").crossingSeconds().orElseThrow()).isEqualTo(1.44);
  }

  @Test
  void readsAnglesFromTheEndsOfShapesAndLanesFromTheApproach() {
    RoadGraphBuilder builder = RoadGraph.builder();
    builder
        .edge("AB", "A", "B")
        .lengthMetres(9)
        .speedMetresPerSecond(30)
        .lanes(3)
        .shape(0, 0, 0, 5, 5, 5);
    builder
        .edge("BC", "B", "C")
        .lengthMetres(9)
        .speedMetresPerSecond(40)
        .lanes(40)
        .shape(5, 5, 15, 6, 15, 0);
    builder.edge("CD", "C", "D").lengthMetres(9).speedMetresPerSecond(20).shape(15, 0, 15, 0);
    RoadGraph graph = builder.build();

    assertThat(List.of(speed(graph, "ABC"), speed(graph, "BCD"))).containsExactly(30.0, 20.0);
    assertThat(surveyed(graph, "ABC").laneBits).isEqualTo(0b111);
    assertThat(surveyed(graph, "BCD").laneBits).isEqualTo(1 << 31);
  }

  @Test
  void theLesserRoadGivesWayToWhatItCrossesOrJoins() {
    RoadGraph graph = Crossroads.builder(15).build();

    assertThat(foes(graph, "SXE")).containsExactly("WXE");
    assertThat(foes(graph, "SXN"))
        .contains("WXE", "EXW", "EXN", "EXS")
        .doesNotContain("WXS", "NXS");
    assertThat(foes(graph, "WXE")).isEmpty();
    assertThat(foes(graph, "WXN")).containsExactly("EXN", "EXW");
    assertThat(foes(graph, "WXW"))
        .as("a U-turn waits for all")
        .containsExactly("EXW", "NXW", "SXW");
    assertThat(foes(graph, "EXE")).containsExactly("NXE", "SXE", "WXE");
  }

  @Test
  void aFoeDeclaredAtOneJunctionLeavesTheOthersInferred() {
    RoadGraphBuilder builder = Crossroads.builder(15);
    for (String id : List.of("AZ", "BZ", "ZC")) {
      builder.edge(id, id.substring(0, 1), id.substring(1)).lengthMetres(9).speedMetresPerSecond(9);
    }
    builder.turn("AZ", "ZC").foe(builder.turn("BZ", "ZC"));

    assertThat(foes(builder.build(), "SXN")).contains("WXE");
  }

  @Test
  void whereTrafficKeepsLeftTheRightTurnWaits() {
    RoadGraph graph = Crossroads.builder(15).drivingSide(DrivingSide.LEFT).build();

    assertThat(foes(graph, "WXS")).containsExactly("EXS", "EXW");
    assertThat(foes(graph, "WXN")).isEmpty();
  }

  @Test
  void amongEqualRoadsTheQuietGiveWayToTheRightAndTheFastToOneAxis() {
    RoadGraphBuilder fast = Crossroads.builder(15);
    List.of("NX", "SX").forEach(id -> fast.edge(id).speedMetresPerSecond(15));

    assertThat(foes(Crossroads.builder().build(), "WXE")).contains("SXN").doesNotContain("NXS");
    assertThat(foes(fast.build(), "WXE")).isEmpty();
    assertThat(foes(fast.build(), "SXN")).contains("WXE", "EXW");
  }

  @Test
  void turnsKeepToTheLaneOnTheirOwnSide() {
    RoadGraphBuilder builder = Crossroads.builder();
    builder.edge("SX").lanes(3);
    builder.edge("XN").lanes(2);
    builder.edge("XW").lanes(2);
    RoadGraph graph = builder.build();
    Junctions junctions = Junctions.of(graph);

    assertThat(junctions.movement(turn(graph, "SXE")).laneBits()).isEqualTo(0b001);
    assertThat(junctions.movement(turn(graph, "SXN")).laneBits()).isEqualTo(0b110);
    assertThat(junctions.movement(turn(graph, "SXN")).exitLaneBits(2)).isEqualTo(0b10);
    assertThat(junctions.movement(turn(graph, "SXW")).exitLaneBits(2)).isEqualTo(0b10);
    assertThat(junctions.movement(turn(graph, "EXW")).exitLaneBits(0)).isEqualTo(0b11);
  }

  @Test
  void signsOutrankRoads() {
    RoadGraphBuilder builder = Crossroads.builder(15);
    builder.turn("SX", "XN").movement(PRIORITY);
    builder.turn("EX", "XW").movement(YIELD);
    RoadGraph graph = builder.build();

    assertThat(foes(graph, "SXN")).isEmpty();
    assertThat(foes(graph, "WXE")).containsExactly("SXN");
    assertThat(foes(graph, "EXW")).contains("NXS", "SXN", "WXN");
  }

  @Test
  void aSignalLeavesOnlyOncomingFoes() {
    RoadGraphBuilder inferred = Crossroads.builder(15);
    inferred.turn("SX", "XW").movement(SIGNAL);
    inferred.turn("SX", "XN").movement(SIGNAL);
    RoadGraphBuilder given = Crossroads.builder();
    Movement filtering = SIGNAL.withRightOfWay(RightOfWay.YIELD);
    given.turn("SX", "XE").movement(filtering).foe(given.turn("WX", "XE").movement(SIGNAL));
    given.turn("SX", "XW").movement(filtering).foe(given.turn("NX", "XS").movement(SIGNAL));
    given.turn("NX", "XW").movement(filtering).foe(given.turn("EX", "XW"));
    RoadGraph graph = given.build();

    assertThat(foes(inferred.build(), "SXW")).containsExactly("NXS", "NXW");
    assertThat(foes(inferred.build(), "SXN")).isEmpty();
    assertThat(foes(graph, "SXE")).isEmpty();
    assertThat(foes(graph, "SXW")).containsExactly("NXS");
    assertThat(foes(graph, "NXW")).as("a foe that has no signal").containsExactly("EXW");
  }

  @Test
  void underOneProgramOnlyTheFoesThatHaveGreenCount() {
    var signal = new Signal("X", 0, List.of(Phase.fixed(30), Phase.fixed(30)));
    RoadGraphBuilder builder = Crossroads.builder();
    builder
        .turn("SX", "XW")
        .movement(Movement.UNKNOWN.withSignal(signal, "gr"))
        .foe(builder.turn("NX", "XS").movement(Movement.UNKNOWN.withSignal(signal, "Gr")))
        .foe(builder.turn("WX", "XE").movement(Movement.UNKNOWN.withSignal(signal, "rG")));

    assertThat(foes(builder.build(), "SXW")).containsExactly("NXS");
  }

  @Test
  void whoWaitsInsideTheJunctionAlsoWaitsForThoseWhoEnterTheNextLane() {
    RoadGraphBuilder builder = Crossroads.builder();
    builder.turn("SX", "XW").movement(YIELD.withWaitingMetres(5)).foe(builder.turn("NX", "XS"));

    assertThat(foes(builder.build(), "SXW")).contains("NXS", "NXW");
  }

  @Test
  void driversKeepOutOfALaneThatSoonEndsAndHalfOfThemOutOfOneThatTurnsOff() {
    assertThat(headwayBefore(0b11, 0b01, 5)).isCloseTo(1.9, within(1e-6));
    assertThat(headwayBefore(0b10, 0b01, 5)).isCloseTo(1.9 / 0.75, within(1e-6));
    assertThat(headwayBefore(0b10, 0b10, 5)).isCloseTo(1.9 / 0.5, within(1e-6));
    assertThat(headwayBefore(0b10, 0b10, 30)).as("300 m on").isCloseTo(1.9, within(1e-6));
  }

  /** Two lanes lead from A through B to C, where some go on to D and some turn off to E. */
  private static double headwayBefore(int onBits, int offBits, int secondsToC) {
    RoadGraphBuilder builder =
        Tiny.builder("A -9s-> B -" + secondsToC + "s-> C -9s-> D\nC -9s-> E");
    List.of("AB", "BC").forEach(id -> builder.edge(id).lanes(2));
    builder.turn("AB", "BC").movement(PRIORITY.withLaneLink(0, 0).withLaneLink(1, 1));
    builder.turn("BC", "CD").movement(PRIORITY.withLaneBits(onBits));
    builder.turn("BC", "CE").movement(PRIORITY.withLaneBits(offBits));
    return surveyed(builder.build(), "ABC").headwaySeconds;
  }

  @Test
  void withoutCoordinatesOnlyMergesConflict() {
    RoadGraphBuilder builder = Tiny.builder("A -5s-> X -5s-> B\nX -5s-> C");
    builder.edge("DX", "D", "X").lengthMetres(50).speedMetresPerSecond(10).lanes(2);
    builder.turn("DX", "XC").movement(YIELD);
    builder.banTurn("AX", "XC");
    RoadGraph graph = builder.build();

    assertThat(foes(graph, "AXB")).containsExactly("DXB");
    assertThat(surveyed(graph, "AXB").yields).isTrue();
    assertThat(surveyed(graph, "DXB").yields).isFalse();
    assertThat(surveyed(graph, "DXC").yields).as("a sign with no foes").isTrue();
  }

  @Test
  void aHubIsNoJunction() {
    for (int arms : new int[] {64, 65}) {
      RoadGraphBuilder builder = Tiny.builder("X -5s-> B");
      for (int arm = 1; arm <= arms; arm++) {
        builder.edge("e" + arm, "n" + arm, "X").lengthMetres(50).speedMetresPerSecond(arm);
      }

      assertThat(new Survey(builder.build(), Objective.TIME).turn(0).foes)
          .hasSize(arms == 64 ? 63 : 0);
    }
  }

  private static Turn surveyed(RoadGraph graph, String nodes) {
    return new Survey(graph, Objective.TIME).turn(turn(graph, nodes));
  }

  private static Movement movement(RoadGraph graph, String nodes) {
    return Junctions.of(graph).movement(turn(graph, nodes));
  }

  private static double speed(RoadGraph graph, String nodes) {
    return movement(graph, nodes).speedMetresPerSecond().orElseThrow();
  }

  private static List<String> foes(RoadGraph graph, String nodes) {
    Turn turn = surveyed(graph, nodes);
    return Arrays.stream(turn.foes)
        .map(place -> turn.junction.turns[place].id)
        .mapToObj(f -> graph.edgeId(graph.fromEdge(f)) + graph.edgeId(graph.toEdge(f)).charAt(1))
        .sorted()
        .toList();
  }
}
