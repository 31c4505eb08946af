package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.graph.DrivingSide;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.testing.Tiny;

class OsmTest extends Scratch {
  @Test
  void cutsWaysAtJunctionsAndMeasuresThem() throws IOException {
    RoadGraph graph = read(new Town().way(7, "11 21 31 41", "").way(8, "31 32", "oneway=yes"));

    assertThat(ids(graph)).isEqualTo("7#0 -7#0 7#1 -7#1 8#0");
    assertThat(graph.lengthMetres(0)).isCloseTo(143.39, within(0.01));
    assertThat(graph.lengthMetres(4)).isCloseTo(111.23, within(0.01));
    assertThat(graph.shape(0)).hasSize(6);
    assertThat(graph.bprCurve(0)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "oneway=yes, 7#0",
    "oneway=1, 7#0",
    "oneway=-1, -7#0",
    "junction=roundabout, 7#0",
    "highway=motorway, 7#0",
    "highway=motorway oneway=no, 7#0 -7#0",
    "oneway=yes oneway:bicycle=no, 7#0",
    "motor_vehicle:forward=no, -7#0",
    "oneway=reversible, ''",
    "highway=footway, ''",
    "access=private, ''",
    "access=no motorcar=yes, 7#0 -7#0",
    "access=yes motor_vehicle=agricultural;forestry, ''",
    "access=destination, 7#0 -7#0",
    "highway=track tracktype=grade5, ''"
  })
  void opensTheDirectionsThatCarsMayDrive(String tags, String edges) throws IOException {
    RoadGraph graph = read(new Town().way(7, "11 21", tags).way(9, "55 56", "oneway=yes"));

    assertThat(ids(graph, VehicleClass.PASSENGER)).isEqualTo((edges + " 9#0").strip());
  }

  @ParameterizedTest
  @CsvSource({
    "maxspeed=60 lanes=4, 60, 60, 2, 2",
    "maxspeed=25+mph lanes=1, 40.2336, 40.2336, 1, 1",
    "maxspeed=50;30 lanes=2;3, 50, 50, 1, 1",
    "maxspeed=DE:urban lanes=3 lanes:backward=1, 50, 50, 2, 1",
    "maxspeed=70 maxspeed:backward=DE:zone:20, 70, 20, 1, 1",
    "maxspeed=signals lanes=many, 30, 30, 1, 1",
    "highway=primary maxspeed=0 lanes=0, 60, 60, 1, 1"
  })
  void readsSpeedsAndLanes(String tags, double there, double back, int lanes, int lanesBack)
      throws IOException {
    RoadGraph graph = read(new Town().way(7, "11 21", tags));

    assertThat(graph.speedMetresPerSecond(0) * 3.6).isCloseTo(there, within(1e-9));
    assertThat(graph.speedMetresPerSecond(1) * 3.6).isCloseTo(back, within(1e-9));
    assertThat(List.of(graph.lanes(0), graph.lanes(1))).containsExactly(lanes, lanesBack);
  }

  @Test
  void keepsLorriesOffRoadsClosedToThem() throws IOException {
    RoadGraph graph = read(new Town().way(7, "11 21", "hgv=no").way(8, "21 31", ""));

    assertThat(graph.access(0).allows(VehicleClass.TRUCK)).isFalse();
    assertThat(graph.access(2).allows(VehicleClass.TRUCK)).isTrue();
  }

  @Test
  void inventsNoRoadWhereAnExtractIsClipped() throws IOException {
    RoadGraph graph = read(new Town().way(7, "100 11 21 101 41 51 102", "oneway=yes"));

    assertThat(ids(graph)).isEqualTo("7#0 7#1");
    assertThat(route(graph, "7#0 to 7#1")).isEqualTo("none");
    assertThat(notes()).contains("the extract lacks: 3");
  }

  @ParameterizedTest
  @CsvSource({
    "barrier=bollard, none",
    "barrier=gate, 7#0 8#0",
    "barrier=gate access=private, none",
    "barrier=gate locked=yes, none",
    "barrier=bollard motorcar=yes, 7#0 8#0"
  })
  void stopsAtBarriers(String tags, String route) throws IOException {
    RoadGraph graph = read(new Town().way(7, "11 21", "").way(8, "21 31", "").node(21, tags));

    assertThat(route(graph, "7#0 to 8#0")).isEqualTo(route);
  }

  @Test
  void turnsRoundOnlyWhereThereIsNoWayOn() throws IOException {
    RoadGraph graph = read(new Town().way(7, "11 21", "").way(8, "21 31", ""));

    assertThat(route(graph, "7#0 to -7#0")).isEqualTo("7#0 8#0 -8#0 -7#0");
  }

  @ParameterizedTest
  @CsvSource({
    "restriction=no_left_turn, 4, 1#0 1#1 5#0 -2#1 -2#0",
    "restriction=only_straight_on, 1, 1#0 1#1 5#0 -2#1 -2#0",
    "restriction:motorcar=no_left_turn, 4, 1#0 1#1 5#0 -2#1 -2#0",
    "restriction=no_left_turn except=bicycle;motorcar, 4, 1#0 4#0 -2#0",
    "restriction:hgv=no_left_turn, 4, 1#0 4#0 -2#0",
    "restriction=no_right_turn_on_red, 4, 1#0 4#0 -2#0",
    "restriction=only_left_turn, 999, 1#0 4#0 -2#0"
  })
  void obeysRestrictionsThroughANode(String tags, long to, String route) throws IOException {
    RoadGraph graph = read(Town.ladder().restriction(1, "n21", to, tags));

    assertThat(route(graph, "1#0 to -2#0")).isEqualTo(route);
  }

  @Test
  void bansAPathThroughWaysButNotItsParts() throws IOException {
    RoadGraph graph = read(chain().restriction(1, "w3 w2", 4, "restriction=no_left_turn"));

    assertThat(route(graph, "1#0 to 4#0")).isEqualTo("none");
    assertThat(route(graph, "1#0 to 5#0")).isEqualTo("1#0 2#0~1 3#0~1 5#0");
    assertThat(route(graph, "6#0 to 4#0")).isEqualTo("6#0 2#0 3#0 4#0");
  }

  @Test
  void forcesTheOnlyPathThroughWays() throws IOException {
    RoadGraph graph = read(chain().restriction(1, "w2 w3", 4, "restriction=only_left_turn"));

    assertThat(route(graph, "1#0 to 4#0")).isEqualTo("1#0 2#0~1 3#0~1 4#0");
    assertThat(route(graph, "1#0 to 5#0")).isEqualTo("none");
    assertThat(route(graph, "1#0 to 7#0")).isEqualTo("none");
    assertThat(route(graph, "6#0 to 7#0")).isEqualTo("6#0 2#0 7#0");
  }

  @Test
  void obeysARestrictionThatStartsInsideAnother() throws IOException {
    Town town =
        chain()
            .restriction(1, "w2 w3", 4, "restriction=no_left_turn")
            .restriction(2, "w3", 5, "restriction=no_straight_on")
            .restriction(2, "n31", 7, "restriction=no_left_turn");
    RoadGraph graph = read(town);

    assertThat(route(graph, "1#0 to 5#0")).isEqualTo("none");
    assertThat(route(graph, "1#0 to 7#0")).isEqualTo("none");
    assertThat(route(graph, "6#0 to 4#0")).isEqualTo("6#0 2#0 3#0~2 4#0");
  }

  @Test
  void neverSnapsToACopy() throws IOException {
    RoadGraph graph = read(chain().restriction(1, "w2 w3", 4, "restriction=no_left_turn"));
    String table = "from_lon,from_lat,to_lon,to_lat\n10.0025,50.001,10.0035,50.001";

    assertThat(routes(fastest(graph, demand(file("t.csv", table), graph))))
        .containsExactly("2#0 3#0");
  }

  @Test
  void findsSignalsOnAJunctionAndSignsBeforeIt() throws IOException {
    String xml =
        Town.ladder()
            .node(22, "highway=traffic_signals")
            .way(4, "21 99 22", "")
            .node(99, "highway=give_way")
            .xml()
            .replace("lon='10.009' lat='50.009'", "lon='10.002' lat='50.0011'");
    RoadGraph graph = network(file("town.osm", xml));

    assertThat(movement(graph, "2#0", "2#1").greenShare()).isEqualTo(0.45);
    assertThat(movement(graph, "4#0", "2#1").cycleSeconds()).isEqualTo(90);
    assertThat(movement(graph, "-4#0", "1#1").rightOfWay()).isEqualTo(RightOfWay.YIELD);
    assertThat(movement(graph, "1#0", "1#1").rightOfWay()).isNotEqualTo(RightOfWay.YIELD);
  }

  @Test
  void yieldsOnEnteringARoundabout() throws IOException {
    RoadGraph graph =
        read(new Town().way(1, "11 21", "").way(2, "21 31 32 22 21", "junction=roundabout"));

    assertThat(movement(graph, "1#0", "2#0").rightOfWay()).isEqualTo(RightOfWay.YIELD);
    assertThat(movement(graph, "2#0", "-1#0").rightOfWay()).isEqualTo(RightOfWay.PRIORITY);
  }

  @Test
  void haltsAtAStopSignAndOnlyBrieflyAtLightsForWalkers() throws IOException {
    Town town =
        Town.ladder().node(22, "highway=stop stop=minor").node(11, "highway=traffic_signals");
    RoadGraph graph = read(town.way(2, "12 22 32", "highway=primary"));

    assertThat(movement(graph, "4#0", "2#1").hasStopSign()).isTrue();
    assertThat(movement(graph, "2#0", "2#1").hasStopSign()).isFalse();
    assertThat(movement(graph, "-3#0", "1#0").greenShare()).isEqualTo(0.9);
  }

  @ParameterizedTest
  @CsvSource({
    "turn:lanes=left|through|through;right, RIGHT, 4, 3, 1",
    "turn:lanes=left||through;right, LEFT, 1, 6, 4",
    "turn:lanes=left|through;right|through lanes=3 lanes:bus=1, RIGHT, 2, 1, 1",
    "turn:lanes=left|through|right psv:lanes=|designated|, RIGHT, 2, 0, 1",
    "turn:lanes=left|right lanes=3, RIGHT, 0, 0, 0"
  })
  void turnsFromTheLanesThatHaveTheArrow(
      String tags, DrivingSide side, int left, int straight, int right) throws IOException {
    Town town = new Town().way(1, "12 22", "oneway=yes " + tags).way(2, "22 32", "");
    RoadGraph graph =
        NetworkFiles.read(
            file("town.osm", town.way(3, "21 22 23", "").xml()),
            options().drivingSide(side).build());

    assertThat(List.of("3#1", "2#0", "-3#0"))
        .map(next -> movement(graph, "1#0", next).laneBits())
        .containsExactly(left, straight, right);
  }

  @Test
  void findsTheDrivingSideInTagsRoundaboutsOrThePlace() throws IOException {
    Town clockwise = Town.ladder();
    for (String ring : List.of("51 52 62 61 51", "54 55 65 64 54", "57 58 68 67 57")) {
      clockwise.way(Long.parseLong(ring.substring(0, 2)), ring, "junction=roundabout");
    }
    String midlands = Town.ladder().xml().replace("lon='10.", "lon='-1.").replace("'50.", "'52.");

    assertThat(read(Town.ladder()).drivingSide()).isEqualTo(DrivingSide.RIGHT);
    assertThat(
            List.of(
                read(Town.ladder().way(9, "32 33", "driving_side=left")),
                read(clockwise),
                network(file("midlands.osm", midlands))))
        .allMatch(graph -> graph.drivingSide() == DrivingSide.LEFT);
    assertThat(notes()).contains("left, by the tags", "by the roundabouts", "left, by the place");
  }

  @Test
  void countsTheConditionsThatItDoesNotRead() throws IOException {
    read(new Town().way(7, "11 21", "motor_vehicle:conditional=no+@+(07:00-09:00)"));

    assertThat(notes()).contains("conditional tags, whose times are not read: 1");
  }

  @Test
  void saysSoIfThereAreNoRoads() {
    assertRefused(() -> read(new Town().way(1, "11 21", "highway=path")), "no road open to cars");
  }

  /** One-way streets 1, 2, 3 and 5 in a row, which 6 joins after 1, 7 leaves after 2, 4 after 3. */
  private static Town chain() {
    var town = new Town();
    List<String> ways = List.of("11 21", "21 31", "31 41", "41 42", "41 51", "22 21", "31 32");
    for (int i = 0; i < ways.size(); i++) {
      town.way(i + 1, ways.get(i), "oneway=yes");
    }
    return town;
  }

  private RoadGraph read(Town town) throws IOException {
    return network(file("town.osm", town.xml()));
  }

  private static String ids(RoadGraph graph) {
    return ids(graph, VehicleClass.IGNORING);
  }

  private static String ids(RoadGraph graph, VehicleClass admitted) {
    IntStream open =
        IntStream.range(0, graph.edgeCount()).filter(e -> graph.access(e).allows(admitted));
    return String.join(" ", open.mapToObj(graph::edgeId).toList());
  }

  private static String route(RoadGraph graph, String trip) {
    return routes(fastest(graph, Tiny.demand(trip))).get(0);
  }

  private static Movement movement(RoadGraph graph, String from, String to) {
    return graph.movement(graph.turnBetween(graph.edgeIndex(from), graph.edgeIndex(to)));
  }
}
