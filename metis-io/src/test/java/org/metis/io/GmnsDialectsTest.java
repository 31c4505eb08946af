package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.graph.RoadGraph;
import org.metis.io.file.LengthUnit;
import org.metis.io.file.SpeedUnit;
import org.metis.testing.Tiny;

/** GMNS as osm2gmns, DTALite and people write it. Nodes 1, 2 and 3 lie 1 km from each other. */
class GmnsDialectsTest extends Scratch {
  private static final String ENDS = "link_id,from_node_id,to_node_id,";
  private static final String TRIANGLE =
      "node_id,x_coord,y_coord,zone_id / 1,10.0,0.0, / 2,10.008983,0.0, / 3,10.004492,0.007832,3";

  @BeforeEach
  void writeNodes() throws IOException {
    table("node", TRIANGLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "allowed_uses | walk;bike | auto",
        "allowed_use | walk;bike | auto",
        "lanes,allowed_uses | 0,auto | 1,auto",
        "lanes,allowed_uses | 0, | 1,"
      })
  void carsGoRoundALinkThatIsClosedToThem(String header, String closed, String open)
      throws IOException {
    RoadGraph graph =
        links(
            "length,%s / short,1,2,1,%s / up,1,3,1,%s / down,3,2,1,%3$s"
                .formatted(header, closed, open));

    assertThat(routes(fastest(graph, Tiny.demand("1 to 2")))).containsExactly("up down");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dir_flag / 7,1,2,-1 | 7:2>1",
        "dir_flag / 7,1,2,0 | 7:1>2 -7:2>1",
        "directed,dir_flag / 7,1,2,1,0 | 7:1>2",
        "dir_flag / 7,1,2,1 / 8,2,1,-1 | 7:1>2 8:2>1",
        "lanes / 5,1,2,1 / 5,2,1,1 / 6,2,3,1 | 1_2:1>2 2_1:2>1 6:2>3",
        "lanes / ,1,2,1 / ,1,2,1 | 1_2:1>2 1_2#2:1>2"
      })
  void readsDirectionsAndMakesUpMissingIds(String table, String edges) throws IOException {
    RoadGraph graph = links(table);

    assertThat(IntStream.range(0, graph.edgeCount()))
        .map(
            e ->
                graph.edgeId(e)
                    + ":"
                    + graph.nodeId(graph.fromNode(e))
                    + ">"
                    + graph.nodeId(graph.toNode(e)))
        .containsExactly(edges.split(" "));
  }

  @Test
  void needsNoColumnOfIds() throws IOException {
    table("link", "from_node_id,to_node_id,length / 1,2,1");

    assertThat(network(folder).edgeId(0)).isEqualTo("1_2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1000 | meter,m/s | length,free_speed | 1000,10 | 1000 | 100",
        "1000 | foot,ft/s | length,free_speed | 3281,32.81 | 1000 | 100",
        "45000 | km,kph | length,free_speed | 45,90 | 45000 | 1800",
        "45000 | , | length,free_speed | 45,90 | 45000 | 1800",
        "20 | , | length,free_speed | 20,36 | 20 | 2",
        "1000 | mile,mph | length,free_speed | 1,30 | 1609 | 120",
        "1000 | mile,mph | length,free_speed | 3281,30 | 1000 | 74.6",
        "1609 | , | length,vdf_length_mi,free_speed,vdf_free_speed_mph | 1609.344,1.0,60,60 | 1609 | 60",
        "1000 | , | Length (km),Free speed (m/s) | 2,10 | 2000 | 200"
      })
  void findsTheUnits(
      double apartMetres, String config, String header, String cells, double metres, double seconds)
      throws IOException {
    table(
        "node",
        "node_id,x_coord,y_coord / 1,10.0,0.0 / 2," + (10 + apartMetres / 111_319.5) + ",0.0");
    table("config", "long_length,speed / " + config);

    RoadGraph graph = links(header + " / 7,1,2," + cells);

    assertThat(graph.lengthMetres(0)).isCloseTo(metres, withinPercentage(0.1));
    assertThat(graph.freeFlowSeconds(0)).isCloseTo(seconds, withinPercentage(0.1));
    assertThat(graph.projection()).isPresent();
  }

  @Test
  void aLinksShapeCountsInTheCheckOfItsLength() throws IOException {
    RoadGraph graph =
        links(
            "length,geometry / 7,1,2,1.0,\"LINESTRING (10.0 0.0, 10.0 0.002755, 10.008983 0.002755, 10.008983 0.0)\"");

    assertThat(graph.lengthMetres(0)).isEqualTo(1609.344);
  }

  @Test
  void theUsersUnitsWinOverAll() throws IOException {
    table("config", "long_length,speed / furlong,knots");
    table("link", ENDS + "length,free_speed / 7,1,2,1,1");
    var options = options().lengthUnit(LengthUnit.MILES).speedUnit(SpeedUnit.METRES_PER_SECOND);

    assertRefused(() -> network(folder), "'furlong'", "--length-unit");
    assertThat(NetworkFiles.read(folder, options.build()).freeFlowSeconds(0)).isEqualTo(1609.344);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"32632", "EPSG:32632", "+proj=utm +zone=32 +datum=WGS84 +units=m +no_defs"})
  void takesACrsAsACodeOrAProjString(String crs) throws IOException {
    table(
        "node", "node_id,x_coord,y_coord / 1,500000,5000000 / 2,501000,5000000 / 3,502000,5000000");
    table("config", "long_length,crs / km," + crs);
    RoadGraph graph = links("length / 7,1,2,1 / 8,2,3,1");

    var trips =
        demand(
            file("t.csv", "from_lon,from_lat,to_lon,to_lat\n9.003,45.1535,9.022,45.1535"), graph);

    assertThat(routes(fastest(graph, trips))).containsExactly("7 8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lanes,capacity / 1,1,2,3,1800 | 5400",
        "lanes,capacity / 1,1,2,3,6900 / 2,2,3,2,2400 | 6900",
        "lanes,capacity / 1,1,2,2,9999 | 19998",
        "osm_way_id,directed,facility_type,link_type,lanes,capacity / 1,1,2,9,1,tertiary,5,2,2400 | 2400",
        "lanes,lane_capacity / 1,1,2,3,1800 | 5400",
        "lanes,capacity,VDF_cap1 / 1,1,2,3,1800,4000 | 4000"
      })
  void tellsTheCapacityOfALaneFromThatOfALink(String table, double perHour) throws IOException {
    assertThat(links(table).capacityPerHour(0)).isEqualTo(perHour);
  }

  @Test
  void passesNoZoneThatOnlyConnectorsReachAndSaysWhereItMay() throws IOException {
    String table =
        "length,free_speed,facility_type / road,1,2,1,20,arterial / in,1,3,1,60,KIND / out,3,2,1,60,KIND";

    assertThat(
            routes(
                fastest(links(table.replace("KIND", "centroid_connector")), Tiny.demand("1 to 2"))))
        .containsExactly("road");
    assertThat(notes()).doesNotContain("may pass through");
    links(table.replace("KIND", "arterial"));
    assertThat(notes()).contains("Zones whose node routes may pass through");
  }

  @Test
  void readsTollsAndNamesWhatItLeavesUnread() throws IOException {
    table("link_tod", "link_id,time_day,allowed_uses / 7,11111111_0700_0900,bus");

    RoadGraph graph =
        links("name,toll,grade,max_height,vdf_plf / 7,1,2,Main,2.5,4,,1 / 8,2,3,,yes,,,");

    assertThat(List.of(graph.toll(0), graph.toll(1))).containsExactly(2.5, 0.0);
    assertThat(notes())
        .contains("toll is no amount", "change routes: link_tod.csv; in link.csv, grade, vdf_plf.");
  }

  private RoadGraph links(String table) throws IOException {
    table("link", ENDS + table);
    return network(folder);
  }

  private void table(String name, String rows) throws IOException {
    file(name + ".csv", rows.replace(" / ", "\n"));
  }
}
