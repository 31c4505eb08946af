package org.metis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metis.forecast.Crossroads.turn;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metis.graph.DrivingSide;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.junction.Junctions;
import org.metis.testing.Tiny;

class TurnsTest {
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
    var turns = new Turns(graph);
    int left = turn(graph, "SXW");

    assertThat(turns.laneBits[left]).isEqualTo(4);
    assertThat(turns.crossingSeconds[left]).isEqualTo(3);
    assertThat(turns.metresPerSecond[left]).isEqualTo(7);
    assertThat(turns.green[left]).isEqualTo(0.03);
    assertThat(turns.cycleSeconds[left]).isEqualTo(80);
    assertThat(foes(graph, "SXW")).containsExactly("NXS");
    assertThat(foes(graph, "NXE")).as("nothing is inferred where foes are known").isEmpty();
  }

  @Test
  void infersSpeedAndCrossingFromTheAngle() {
    RoadGraph graph = Crossroads.builder().build();
    var turns = new Turns(graph);
    // netconvert's curves of 9 m and 14.4 m through 75°, cut by 0.8 m, at 5.5 m/s² sideways.
    double right = Math.sqrt(5.5 * (9 / Math.toRadians(75) + 0.8));
    double left = Math.sqrt(5.5 * (14.4 / Math.toRadians(75) + 0.8));

    for (String nodes : List.of("SXE", "SXW", "EXS", "NXW")) {
      double square = nodes.equals("SXE") || nodes.equals("NXW") ? right : left;
      assertThat(turns.metresPerSecond[turn(graph, nodes)]).isCloseTo(square, within(1e-9));
      assertThat(turns.crossingSeconds[turn(graph, nodes)])
          .isCloseTo(14.4 / square - 1.44, within(1e-9));
    }
    assertThat(turns.metresPerSecond[turn(graph, "SXS")]).isCloseTo(3.657, within(1e-3));
    assertThat(turns.metresPerSecond[turn(graph, "SXN")]).isEqualTo(10);
    assertThat(turns.crossingSeconds[turn(graph, "SXN")]).isZero();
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
    var turns = new Turns(builder.build());

    assertThat(turns.metresPerSecond).containsExactly(30, 20);
    assertThat(turns.laneBits).containsExactly(0b111, 1 << 31);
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
    assertThat(new Turns(graph).yields[turn(graph, "SXE")]).isFalse();
    assertThat(foes(graph, "SXW")).containsExactly("NXS");
    assertThat(foes(graph, "NXW")).as("a foe that has no signal").containsExactly("EXW");
  }

  @Test
  void withoutCoordinatesOnlyMergesConflict() {
    RoadGraphBuilder builder = Tiny.builder("A -5s-> X -5s-> B\nX -5s-> C");
    builder.edge("DX", "D", "X").lengthMetres(50).speedMetresPerSecond(10).lanes(2);
    builder.turn("DX", "XC").movement(YIELD);
    builder.banTurn("AX", "XC");
    RoadGraph graph = builder.build();
    var turns = new Turns(graph);

    assertThat(foes(graph, "AXB")).containsExactly("DXB");
    assertThat(turns.yields[turn(graph, "AXB")]).isTrue();
    assertThat(turns.yields[turn(graph, "DXB")]).isFalse();
    assertThat(turns.yields[turn(graph, "DXC")]).as("a sign with no foes").isTrue();
  }

  @Test
  void aHubIsNoJunction() {
    for (int arms : new int[] {64, 65}) {
      RoadGraphBuilder builder = Tiny.builder("X -5s-> B");
      for (int arm = 1; arm <= arms; arm++) {
        builder.edge("e" + arm, "n" + arm, "X").lengthMetres(50).speedMetresPerSecond(arm);
      }

      assertThat(new Turns(builder.build()).foes[0]).hasSize(arms == 64 ? 63 : 0);
    }
  }

  private static List<String> foes(RoadGraph graph, String nodes) {
    var turns = new Turns(graph);
    int turn = turn(graph, nodes);
    return Arrays.stream(turns.foes[turn])
        .map(position -> turns.at[turns.junction[turn]][position])
        .mapToObj(f -> graph.edgeId(graph.fromEdge(f)) + graph.edgeId(graph.toEdge(f)).charAt(1))
        .sorted()
        .toList();
  }
}
