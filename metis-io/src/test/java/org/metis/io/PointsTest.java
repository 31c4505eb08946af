package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.metis.graph.VehicleClass.PASSENGER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.place.Point;
import org.metis.io.place.Snap;
import org.metis.io.place.Snapper;
import org.metis.io.place.Snapper.Role;
import org.metis.testing.Tiny;

/** Trips between points. A thousandth of a degree is 71.7 m eastward and 111.2 m northward. */
class PointsTest extends Scratch {
  @Test
  void aTripCoversOnlyThePartThatItDrives() throws IOException {
    RoadGraph graph = read(new Town().way(7, "01 91", "maxspeed=36"));
    RoutedTrip west = route(graph, at(5, 0.9), at(3, 1.1));

    assertThat(west.route()).hasToString("-7#0");
    assertThat(west.trip().lengthMetres(west.route())).isCloseTo(143.4, within(0.1));
    assertThat(west.arrivalSeconds()).isCloseTo(14.34, within(0.01));
    assertThat(Snapper.on(graph).line(west.trip(), west.route()))
        .containsExactly(new double[] {10.005, 50.001, 10.003, 50.001}, within(1e-6));
  }

  @Test
  void aPointBehindTheStartOnAOneWayStreetTakesATurnRoundTheBlock() throws IOException {
    RoadGraph graph = read(new Town().way(7, "11 51", "oneway=yes").way(8, "51 52 12 11", ""));

    assertThat(route(graph, at(2, 1), at(4, 1)).route()).hasToString("7#0");
    assertThat(route(graph, at(4, 1), at(2, 1)).route()).hasToString("7#0 8#0 7#0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"routes.csv", "routes.geojson"})
  void aFileOfRoutesKeepsWhereTheyStartAndEnd(String name) throws IOException {
    RoadGraph graph = read(new Town().way(7, "01 91", ""));
    String table = "id,depart,from_lon,from_lat,to_lon,to_lat\nt,0,10.005,50.001,10.003,50.001";
    RouteFiles.write(fastest(graph, demand(file("t.csv", table), graph)), folder.resolve(name));

    RoutedTrip read = RouteFiles.read(folder.resolve(name), graph).routed().get(0);

    assertThat(read.trip().lengthMetres(read.route())).isCloseTo(143.4, within(0.1));
    assertThat(Files.readString(folder.resolve(name))).contains("143.").doesNotContain("10.009");
  }

  @ParameterizedTest
  @ValueSource(strings = {"highway=motorway oneway=no", "tunnel=yes", "bridge=viaduct"})
  void anAddressGoesToItsStreetAndAMovingCarToTheRoadBelowIt(String tags) throws IOException {
    RoadGraph graph = read(new Town().way(7, "11 91", tags).way(8, "11 12 92 91", ""));

    assertThat(snap(graph, at(5, 1)).position().edgeId()).contains("8#0");
    assertThat(snap(graph, at(5, 1)).movedMetres()).isCloseTo(111.2, within(0.1));
    assertThat(snap(graph, at(5, 1).withHeadingDegrees(280)).position())
        .hasToString("the point 287 m along edge '-7#0'");
    assertThat(
            Snapper.on(graph)
                .withMaxMetres(90)
                .snap(at(5, 0.5), PASSENGER, Role.ORIGIN)
                .position()
                .place()
                .toString())
        .contains("its origin lies near no road", "'7#0' is a motorway, tunnel");
  }

  @Test
  void noPointCrossesARiver() throws IOException {
    Town town = new Town().way(7, "11 91", "").way(8, "11 16 96", "");

    assertThat(snap(read(town), at(8, 3)).position().edgeId()).contains("7#0");
    town.way(9, "22 92", "highway=none waterway=river");
    assertThat(snap(read(town), at(8, 3)).position().edgeId()).contains("8#0");
  }

  @Test
  void aPointInTheHarbourComesAshore() throws IOException {
    Town town = new Town().way(7, "11 91", "").way(9, "02 92", "highway=none natural=coastline");

    assertThat(snap(read(town), at(8, 3)).isOnRoad()).isTrue();
  }

  @Test
  void aPointLeavesACarParkButNotAnIsland() throws IOException {
    Town town = Town.ladder().way(8, "32 35", "").way(9, "71 81", "");
    RoadGraph graph = read(town.way(10, "35 37", "").node(35, "barrier=gate access=private"));
    Assignment result =
        fastest(graph, Demand.of(List.of(Snapper.on(graph).trip("t", 0, at(1, 1.5), at(7.5, 1)))));

    assertThat(snap(graph, at(3, 7)).position().edgeId()).contains("8#0");
    assertThat(result.unroutable().get(0).reason())
        .contains("the point 36 m along edge '9#0'")
        .doesNotContain("zone");
  }

  @Test
  void aTripMayEndOnATwin() throws IOException {
    Town town = new Town().way(1, "11 21", "").way(2, "21 41", "").way(3, "41 42", "");
    RoadGraph graph =
        read(town.way(4, "41 51", "").restriction(1, "w2", 3, "restriction=no_left_turn"));

    assertThat(route(graph, at(1.5, 1), at(3, 1)).route()).hasToString("1#0 2#0~1");
  }

  @Test
  void theIndexFindsWhatALookAtEveryRoadDoes() {
    var random = new SplittableRandom(1);
    RoadGraphBuilder ring = RoadGraph.builder();
    for (int i = 0; i < 200; i++) {
      ring.node("n" + i).at(random.nextDouble(-2e4, 2e4), random.nextDouble(-2e4, 2e4));
      ring.edge("e" + i, "n" + i, "n" + (i + 1) % 200).lengthMetres(1).speedMetresPerSecond(1);
    }
    RoadGraph graph = ring.build();
    Snapper snapper = Snapper.on(graph);

    for (int i = 0; i < 500; i++) {
      var point = new Coordinate(random.nextDouble(-3e4, 3e4), random.nextDouble(-3e4, 3e4));
      double least =
          IntStream.range(0, graph.edgeCount())
              .mapToObj(graph::shape)
              .mapToDouble(s -> new LineSegment(s[0], s[1], s[2], s[3]).distance(point))
              .min()
              .orElseThrow();
      Snap snap = snapper.snap(Point.metres(point.x, point.y), PASSENGER, Role.WAYPOINT);
      assertThat(snap.movedMetres()).isCloseTo(least, within(1e-6));
      assertThat(snap.isOnRoad()).isEqualTo(least <= 500);
    }
  }

  @Test
  void degreesNeedANetworkWithAPlaceOnEarth() throws IOException {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> snap(Tiny.graph("A -1s-> B"), at(1, 1)))
        .withMessageContaining("no known place on earth");
    assertThat(snap(read(Town.ladder()), Point.lonLat(500, 50)).isOnRoad()).isFalse();
  }

  @Test
  void aMapCutsItsLinesAtTheAntimeridian() throws IOException {
    String xml = new Town().way(7, "11 31", "").xml();
    RoadGraph graph =
        network(
            file(
                "fiji.osm",
                xml.replace("'10.001'", "'179.999'").replace("'10.003'", "'-179.999'")));
    Path map = folder.resolve("routes.geojson");

    RouteFiles.write(fastest(graph, Tiny.demand("7#0 to 7#0")), map);

    assertThat(Files.readString(map))
        .contains("MultiLineString", "[[[179.999,50.001],[180,50.001]],[[-180,50.001],[-179.999,");
    assertThat(routes(RouteFiles.read(map, graph))).containsExactly("7#0");
  }

  private static Point at(double east, double north) {
    return Point.lonLat(10 + east / 1000, 50 + north / 1000);
  }

  private static Snap snap(RoadGraph graph, Point point) {
    return Snapper.on(graph).snap(point, PASSENGER, Role.ORIGIN);
  }

  private static RoutedTrip route(RoadGraph graph, Point from, Point to) {
    Trip trip = Snapper.on(graph).trip("t", 0, from, to);
    return fastest(graph, Demand.of(List.of(trip))).routed().get(0);
  }

  private RoadGraph read(Town town) throws IOException {
    return network(file("town.osm", town.xml()));
  }
}
