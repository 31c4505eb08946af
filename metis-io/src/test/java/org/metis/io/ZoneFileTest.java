package org.metis.io;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.TableFormat;

/** Zone 7 is the west of the ladder, and zone 8 the east; the middle rung lies in neither. */
class ZoneFileTest extends Scratch {
  private static final String WEST =
      "[[[10.0005,50.0005],[10.0018,50.0005],[10.0018,50.0025],[10.0005,50.0025],[10.0005,50.0005]]]";
  private static final String EAST =
      "[[[10.0022,50.0005],[10.0035,50.0005],[10.0035,50.0025],[10.0022,50.0025],[10.0022,50.0005]]]";
  private static final String POLYGONS =
      "{'features':[{'properties':{'OBJECTID':8,'zone':'West','LocationID':7},'geometry':{'type':'Polygon','coordinates':"
          + WEST
          + "}},{'geometry':{'coordinates':["
          + EAST
          + "],'type':'MultiPolygon'},'properties':{'OBJECTID':7,'zone':'East','LocationID':'8'}}]}";
  private static final String TABLE = "PULocationID,DOLocationID,trips\n7,8,200\n";

  private RoadGraph graph;
  private Path network;

  @BeforeEach
  void readTown() throws IOException {
    network = file("town.osm", Town.ladder().xml());
    graph = network(network);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        POLYGONS,
        "zone_id;the_geom\n07;POLYGON ((10.0005 50.0005, 10.0018 50.0005, 10.0018 50.0025, 10.0005 50.0025, 10.0005 50.0005))\n"
            + "08;POLYGON ((10.0022 50.0005, 10.0035 50.0005, 10.0035 50.0025, 10.0022 50.0025, 10.0022 50.0005))"
      })
  void tripsSpreadOverTheRoadsOfAPolygon(String zones) throws IOException {
    Demand demand = read(TABLE, zones(zones));

    assertThat(edges(demand, Trip::origin))
        .containsOnly("1#0", "-1#0", "2#0", "-2#0", "3#0", "-3#0");
    assertThat(edges(demand, Trip::destination))
        .containsOnly("1#1", "-1#1", "2#1", "-2#1", "5#0", "-5#0");
    assertThat(fastest(graph, demand).unroutable()).isEmpty();
    assertThat(read(TABLE, zones(zones)).trips()).isEqualTo(demand.trips());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "taz;population;latitude;longitude\n7;8;50,0015;10,0008\n8;7;50,0015;10,003\n",
        "{'features':[{'id':7,'geometry':{'type':'Point','coordinates':[10.0008,50.0015]}},"
            + "{'id':8,'geometry':{'type':'Point','coordinates':[10.003,50.0015,12]}}]}",
        "{'crs':{'properties':{'name':'urn:ogc:def:crs:EPSG::3857'}},'features':["
            + "{'id':7,'geometry':{'type':'Point','coordinates':[1113284,6446536]}},"
            + "{'id':8,'geometry':{'type':'Point','coordinates':[1113529,6446536]}}]}"
      })
  void aCentroidHasTheRoadsThatAreNearestToIt(String zones) throws IOException {
    Demand demand = read(TABLE, zones(zones));

    assertThat(edges(demand, Trip::origin))
        .containsOnly("1#0", "-1#0", "2#0", "-2#0", "3#0", "-3#0");
    assertThat(edges(demand, Trip::destination)).contains("4#0", "5#0").doesNotContain("1#0");
  }

  @Test
  void theIdIsThePropertyThatFitsTheTableOrThatTheUserNames() throws IOException {
    assertThat(edges(read("from,to,n\nEast,West,50\n", zones(POLYGONS)), Trip::origin))
        .contains("5#0");
    assertThat(notes()).contains("go by zone (");

    var byRow = zones(POLYGONS).tableFormat(TableFormat.DETECTED.withColumn("zone", "objectid"));
    assertThat(edges(read(TABLE, byRow), Trip::origin)).contains("5#0");
    assertRefused(
        () -> read(TABLE, zones(POLYGONS.replace("OBJECTID", "ZoneID"))), "--column zone=");
  }

  @Test
  void censusBlocksFindTheirTracts() throws IOException {
    String tracts =
        POLYGONS
            .replace("'LocationID':7", "'GEOID':'06075010100'")
            .replace("'LocationID':'8'", "'GEOID':'06075010200'");

    Demand demand =
        read("w_geocode,h_geocode,S000\n60750102001003,60750101002017,50\n", zones(tracts));

    assertThat(edges(demand, Trip::origin)).contains("3#0").doesNotContain("5#0");
  }

  @Test
  void aZoneWithNoRoadTakesTheNearestOrSaysSo() throws IOException {
    String beside = POLYGONS.replace("10.0005", "10.0001").replace("10.0018", "10.0002");
    assertThat(edges(read(TABLE, zones(beside)), Trip::origin)).containsOnly("3#0", "-3#0");

    String far = POLYGONS.replace("10.0005", "9.1").replace("10.0018", "9.2");
    assertThat(fastest(graph, read("o,d\n7,8\n8,9\n", zones(far))).unroutable())
        .extracting(lost -> lost.reason())
        .satisfiesExactly(
            reason -> assertThat(reason).contains("zone '7' has no road"),
            reason -> assertThat(reason).contains("has no zone whose LocationID is '9'"));
  }

  @Test
  void aZoneWhoseRoadsLeadNowhereTakesTheNearestThatDoes() throws IOException {
    graph = network(file("town.osm", Town.ladder().way(6, "41 42", "").xml()));
    String island = POLYGONS.replace("10.0022", "10.0038").replace("10.0035", "10.0042");

    assertThat(edges(read(TABLE, zones(island)), Trip::destination)).containsOnly("5#0", "-5#0");
  }

  @Test
  void servesEveryKindOfMatrix() throws IOException {
    ReadOptions options = zones(POLYGONS).build();
    Path tntp = file("t.tntp", "Origin 7\n8 : 20;");
    Path sumo =
        file("t.xml", "<routes><flow id='f' fromTaz='7' toTaz='8' end='9' number='20'/></routes>");
    Path square = file("t.csv", ",7,8\n7,0,20\n8,0,0\n");

    for (Path file : List.of(tntp, sumo, square)) {
      assertThat(edges(DemandFiles.read(List.of(file), graph, options), Trip::origin))
          .contains("3#0")
          .doesNotContain("5#0");
    }
    assertThat(DemandFiles.zones(network, graph, options)).containsOnlyKeys("7", "8");
  }

  @Test
  void refusesZonesThatCannotBeUsed() {
    assertRefused(
        () -> read(TABLE, zones("id,lon,lat\n7,50.001,10.001\n")),
        "none of its zones lies on the network");
    assertRefused(
        () -> read(TABLE, zones("id,name\n7,West\n")), "has no header with an id and a place");
    assertRefused(() -> read(TABLE, zones("{'features':[]}")), "has no polygons or points");
    assertRefused(
        () -> read(TABLE, zones(POLYGONS.replace("[10.0018,50.0005]", "[]"))), "feature 1");
  }

  @Test
  void aDamagedFileIsReadOrRefusedInOneLine() throws IOException {
    ReadOptions options = zones(POLYGONS).build();
    Path zones = options.zonesFile().orElseThrow();
    List<Path> table = List.of(file("t.csv", "o,d\n7,8\n"));

    Damage.check(
        Files.readAllBytes(zones), zones, 150, file -> DemandFiles.read(table, graph, options));
  }

  private ReadOptions.Builder zones(String text) throws IOException {
    return options().zonesFile(file("zones.txt", text.replace('\'', '"')));
  }

  private Demand read(String table, ReadOptions.Builder options) throws IOException {
    return DemandFiles.read(List.of(file("trips.csv", table)), graph, options.build());
  }

  private static Set<String> edges(Demand demand, Function<Trip, Place> end) {
    return demand.trips().stream()
        .map(trip -> ((Place.OnEdge) end.apply(trip)).id())
        .collect(toSet());
  }
}
