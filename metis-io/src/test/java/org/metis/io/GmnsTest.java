package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.BprCurve;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.testing.Tiny;

class GmnsTest extends Scratch {
  /** A, B and C lie in a row, 1,112 m apart; D lies beside B. */
  static final Map<String, String> TABLES =
      Map.of(
          "node.csv",
          """
          node_id,x_coord,y_coord,node_type,ctrl_type,zone_id
          A,10,50,centroid,,1
          B,10,50.01,,signal,1
          C,10,50.02,,,2.0
          D,10.002,50.01,,,2
          """,
          "link.csv",
          """
          link_id,from_node_,to_node_id,directed,length,free_speed,lanes,capacity,VDF_beta1,\
          allowed_uses,geometry
          a b,A,B,FALSE,1.2,60,2,900,,,"LINESTRING (10 50.01, 10.001 50.005, 10 50)"
          bc,B,C,1,1.2,60,1,900,2,AUTO,
          ad,A,D,0,1.2,30,,NaN,, ,
          dc,D,C,,,30,1,900,,motors,
          path,A,C,,2.4,200,1,,,"WALK, BIKE",
          """,
          "use_group.csv",
          "use_group,uses\nmotors,\"light, truck\"\nlight,\"sov, motors\"\n",
          "movement.csv",
          "mvmt_id,node_id,ib_link_id,ob_link_id,penalty\n1,B,a b,bc,7\n2,B,a b,a b,\n",
          "config.csv",
          "dataset_name,long_length,speed,crs\nTown,km,kph,EPSG:4326\n");

  @BeforeEach
  void writeTables() throws IOException {
    for (Map.Entry<String, String> table : TABLES.entrySet()) {
      file(table.getKey(), table.getValue());
    }
  }

  @Test
  void readsLinks() throws IOException {
    RoadGraph graph = network(folder.resolve("link.csv"));

    assertThat(graph.edgeCount()).isEqualTo(7);
    assertThat(graph.freeFlowSeconds(graph.edgeIndex("-a b"))).isCloseTo(72, within(1e-9));
    assertThat(graph.capacityPerHour(0)).isEqualTo(1800);
    assertThat(graph.bprCurve(graph.edgeIndex("bc"))).contains(new BprCurve(0.15, 2));
    assertThat(graph.bprCurve(graph.edgeIndex("ad"))).isEmpty();
    assertThat(graph.lengthMetres(graph.edgeIndex("dc"))).isCloseTo(1121.5, within(0.1));
    assertThat(graph.shape(0)).hasSize(6).startsWith(graph.xMetres(0), graph.yMetres(0));
    assertThat(graph.access(graph.edgeIndex("dc")).allows(VehicleClass.TRUCK)).isTrue();
    assertThat(graph.access(graph.edgeIndex("dc")).allows(VehicleClass.BUS)).isFalse();
  }

  @Test
  void takesOnlyListedMovementsAndPassesNoCentroid() throws IOException {
    RoadGraph graph = network(folder);
    Movement ahead = graph.movement(graph.turnBetween(0, graph.edgeIndex("bc")));

    assertThat(routes(fastest(graph, Tiny.demand("A to C", "B to D"))))
        .containsExactly("a b bc", "none");
    assertThat(ahead.crossingSeconds()).hasValue(7);
    assertThat(ahead.greenShare()).isEqualTo(0.45);

    file("movement.csv", "node_id,ib_link_id,ob_link_id\nB,a b,a b\nB,dc,bc\n");
    assertThat(routes(fastest(network(folder), Tiny.demand("A to C")))).containsExactly("ad dc");
    assertThat(notes()).contains("do not meet at their node: 1");
  }

  @Test
  void aZoneIsItsCentroidOrElseAllItsNodes() throws IOException {
    RoadGraph graph = network(folder);

    Trip trip =
        demand(file("demand.csv", "o_zone_id,d_zone_id,volume\n1,2,1\n"), graph).trips().get(0);

    assertThat(trip.origin()).isEqualTo(Place.node("A"));
    assertThat(trip.destination()).isEqualTo(Place.zone(graph.zones().get("2")));
    assertThat(graph.zones().get("2").sinks()).containsOnlyKeys("bc", "dc", "path", "ad");
  }

  @Test
  void believesTheDeclaredUnitAndSaysThatTheCoordinatesDisagree() throws IOException {
    file("config.csv", "long_length,speed\nmile,mph\n");

    assertThat(network(folder).lengthMetres(0)).isEqualTo(1.2 * 1609.344);
    assertThat(notes()).contains("miles, as declared", "--length-unit", "do not confirm it");
  }

  @Test
  void namesALinkToNowhere() throws IOException {
    file("link.csv", TABLES.get("link.csv").replace("bc,B,C", "bc,B,Z"));

    assertRefused(() -> network(folder), "link.csv, row 3, column to_node_id: 'Z' is not in node");
  }
}
