package org.metis.io.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metis.graph.VehicleClass.BUS;
import static org.metis.graph.VehicleClass.PASSENGER;
import static org.metis.graph.VehicleClass.TRUCK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.io.NetworkFiles;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlCursor;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.network.SumoNetworkReader;
import org.metis.testing.RealData;

class SumoNetworkReaderTest {
  @TempDir Path folder;

  @Test
  void onlyTheLanesForCarsCount() throws IOException {
    RoadGraph graph = Town.graph();
    int shared = graph.edgeIndex("AB");
    int busway = graph.edgeIndex("BE");

    assertThat(graph.edgeCount()).isEqualTo(26);
    assertThat(graph.nodeCount()).isEqualTo(11);
    assertThat(graph.lanes(shared)).isEqualTo(1);
    assertThat(graph.speedMetresPerSecond(shared)).isEqualTo(10);
    assertThat(graph.lengthMetres(shared)).isEqualTo(185.6);
    assertThat(graph.shape(shared)).containsExactly(7.2, -1.6, 192.8, -1.6);
    assertThat(graph.speedMetresPerSecond(busway)).isEqualTo(15);
    assertThat(graph.access(busway).allows(BUS)).isTrue();
    assertThat(graph.access(busway).allows(PASSENGER)).isFalse();
    assertThat(graph.projection().orElseThrow().offsetYMetres()).isEqualTo(-5_800_000);
  }

  @Test
  void edgesThatMeetAreJoinedOnlyByConnections() throws IOException {
    RoadGraph graph = Town.graph();

    assertThat(turn(graph, "DE", "ED")).isEqualTo(RoadGraph.ABSENT);
    assertThat(turn(graph, "XY", "YX")).isNotEqualTo(RoadGraph.ABSENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"disallow=\"truck\" via", "disallow=\"truck\" speed"})
  void eitherTheConnectionOrItsInnerLaneClosesATurn(String removed) throws IOException {
    Path file = changed(removed, removed.substring(removed.indexOf(' ')));
    for (boolean detail : new boolean[] {true, false}) {
      RoadGraph graph = SumoNetworkReader.read(file, ReadOptions.builder().detail(detail).build());

      assertThat(graph.turnAccess(turn(graph, "DE", "EH")).allows(TRUCK)).isFalse();
      assertThat(graph.turnAccess(turn(graph, "DE", "EH")).allows(PASSENGER)).isTrue();
    }
  }

  @Test
  void aLeftTurnAtASignalHasTwoPartsAndYields() throws IOException {
    RoadGraph graph = Town.graph();
    Movement left = graph.movement(turn(graph, "DE", "EH"));
    Movement straight = graph.movement(turn(graph, "DE", "EF"));

    assertThat(left.laneBits()).isEqualTo(0b10);
    assertThat(left.crossingSeconds()).hasValue(1.36 / 7.53 + 11.08 / 7.53);
    assertThat(left.speedMetresPerSecond()).hasValue(7.53);
    assertThat(left.greenShare()).isEqualTo(40.0 / 90);
    assertThat(left.cycleSeconds()).isEqualTo(90);
    assertThat(left.rightOfWay()).isEqualTo(RightOfWay.YIELD);
    assertThat(straight.laneBits()).isEqualTo(0b11);
    assertThat(straight.rightOfWay()).isEqualTo(RightOfWay.PRIORITY);
    assertThat(graph.foes(turn(graph, "HE", "ED"))).containsExactly(turn(graph, "FE", "ED"));
  }

  @Test
  void withoutASignalTheStateGivesTheRightOfWay() throws IOException {
    RoadGraph graph = Town.graph();
    Movement minor = graph.movement(turn(graph, "AB", "BC"));

    assertThat(minor.rightOfWay()).isEqualTo(RightOfWay.YIELD);
    assertThat(minor.cycleSeconds()).isZero();
    assertThat(minor.laneBits()).isEqualTo(1);
    assertThat(graph.movement(turn(graph, "BC", "CF")).rightOfWay()).isEqualTo(RightOfWay.PRIORITY);
  }

  @Test
  void theLastProgramLoadedWins() throws IOException {
    Path programs =
        Town.routeFile(
            folder,
            """
            <tlLogic id="E" programID="a"><phase duration="9" state="rrrrrrrrrrrrr"/></tlLogic>
            <tlLogic id="E" programID="b">
              <phase duration="15" state="rrrrrrrrrrrrG"/>
              <phase duration="45" state="GGGGGGGGGGGGr"/>
            </tlLogic>
            <tlLogic id="E" programID="b" offset="5"/>
            """);
    RoadGraph graph =
        SumoNetworkReader.read(
            Town.NETWORK, ReadOptions.builder().additionalFiles(List.of(programs)).build());
    Movement left = graph.movement(turn(graph, "DE", "EH"));

    assertThat(left.greenShare()).isEqualTo(0.25);
    assertThat(left.cycleSeconds()).isEqualTo(60);
    assertThat(left.rightOfWay()).isEqualTo(RightOfWay.PRIORITY);
  }

  @Test
  void weightFilesCountIntervalByInterval() throws IOException {
    Path weights =
        Town.routeFile(
            folder,
            """
            <interval begin="0" end="100"><edge id="DE" traveltime="900"/></interval>
            <interval begin="100" end="200"><edge id="DE" traveltime="40"/><edge id="AB"/></interval>
            <interval begin="200" end="900"><edge id="DE" traveltime="80"/></interval>
            """);
    var options = ReadOptions.builder().weightFiles(List.of(weights));
    RoadGraph graph = NetworkFiles.read(Town.NETWORK, options.build());

    assertThat(List.of(50, 100, 899, 900))
        .map(at -> graph.measuredSeconds(graph.edgeIndex("DE"), at))
        .containsExactly(900.0, 40.0, 80.0, 0.0);
    assertThat(graph.measuredSeconds(graph.edgeIndex("AB"), 150)).isZero();
    assertThatThrownBy(
            () -> NetworkFiles.read(Town.NETWORK, options.weightAttribute("CO2").build()))
        .hasMessageContaining("gives 'CO2' for no edge");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "speed=\"30.00\"|speed=\"30,5\"|lane 'AB_0' has speed=\"30,5\", which must be a number",
        "<edge id=\"BA\"|<edge id=\"AB\"|edge 'AB' is defined twice",
        "from=\"AB\" to=\"BC\"|from=\"AB\" to=\"ZZ\"|has to=\"ZZ\", which must be an edge",
        "to=\"BC\" fromLane=\"1\"|to=\"BC\" fromLane=\"2\"|must be below 2",
        "7.20,-1.60 192.80,-1.60|7.20 192.80,-1.60|must be points"
      })
  void faultsAreNamedWithTheirLine(String good, String bad, String message) throws IOException {
    Path file = changed(good, bad);

    assertThatThrownBy(() -> SumoNetworkReader.read(file, ReadOptions.defaults()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ", line ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sumo/wildau/Netzmodell2.net.xml", "cities/baltimore.net.xml.gz"})
  void detailChangesNoRoadAndNoTurn(String name) throws IOException {
    Path file = RealData.file(name);
    RoadGraph lean = SumoNetworkReader.read(file, ReadOptions.builder().detail(false).build());

    assertThat(roads(lean)).isEqualTo(roads(SumoNetworkReader.read(file, ReadOptions.defaults())));
  }

  /** The reader numbers a junction's links by its incoming lanes; the inner lanes say it too. */
  @ParameterizedTest
  @ValueSource(
      strings = {"sumo/wildau/Netzmodell2.net.xml", "sumo/bologna/joined_buslanes.net.xml"})
  void foesAgreeWithTheOrderOfTheInnerLanes(String name) throws IOException {
    Path file = RealData.file(name);
    RoadGraph graph = SumoNetworkReader.read(file, ReadOptions.defaults());
    XmlElement net;
    try (XmlCursor xml = XmlCursor.open(file, ReadOptions.defaults())) {
      net = xml.element();
    }
    Map<String, Integer> turnOfLane = new HashMap<>();
    for (XmlElement link : net.children("connection")) {
      String from = link.required("from");
      if (link.has("via")) {
        turnOfLane.put(
            link.required("via"),
            from.startsWith(":")
                ? turnOfLane.get(from + "_" + link.required("fromLane"))
                : Integer.valueOf(turn(graph, from, link.required("to"))));
      }
    }
    Set<List<Integer>> expected = new HashSet<>();
    for (XmlElement junction : net.children("junction")) {
      List<Integer> turns =
          Values.words(junction.attribute("intLanes", "")).stream().map(turnOfLane::get).toList();
      for (XmlElement request : junction.children("request")) {
        String bits = new StringBuilder(request.required("response")).reverse().toString();
        Integer turn = turns.get((int) request.number("index"));
        for (int foe = bits.indexOf('1'); foe >= 0; foe = bits.indexOf('1', foe + 1)) {
          if (turn != null && turns.get(foe) != null && !turn.equals(turns.get(foe))) {
            expected.add(List.of(turn, turns.get(foe)));
          }
        }
      }
    }
    Set<List<Integer>> found = new HashSet<>();
    for (int turn = 0; turn < graph.turnCount(); turn++) {
      for (int foe : graph.foes(turn)) {
        found.add(List.of(turn, foe));
      }
    }

    assertThat(found).isNotEmpty().isEqualTo(expected);
  }

  private static List<Object> roads(RoadGraph graph) {
    List<Object> facts = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      facts.add(
          Arrays.asList(
              graph.edgeId(edge),
              graph.freeFlowSeconds(edge),
              graph.capacityPerHour(edge),
              graph.xMetres(graph.fromNode(edge)),
              graph.access(edge)));
    }
    for (int turn = 0; turn < graph.turnCount(); turn++) {
      facts.add(List.of(graph.fromEdge(turn), graph.toEdge(turn), graph.turnAccess(turn)));
    }
    return facts;
  }

  private Path changed(String text, String replacement) throws IOException {
    String network = Files.readString(Town.NETWORK);
    assertThat(network).contains(text);
    return Files.writeString(folder.resolve("net.xml"), network.replace(text, replacement));
  }

  private static int turn(RoadGraph graph, String from, String to) {
    return graph.turnBetween(graph.edgeIndex(from), graph.edgeIndex(to));
  }
}
