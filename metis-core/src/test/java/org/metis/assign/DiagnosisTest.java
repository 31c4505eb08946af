package org.metis.assign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.Access;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.VehicleClass;
import org.metis.graph.Zone;
import org.metis.routing.EdgeWeights;
import org.metis.testing.Tiny;

class DiagnosisTest {
  private final RoadGraph graph = town();

  @Test
  void namesUnknownPlaces() {
    assertThat(why("QQ to AB")).isEqualTo("UNKNOWN_PLACE: the network has no edge 'QQ'");
    assertThat(why("A to Q")).isEqualTo("UNKNOWN_PLACE: the network has no node 'Q'");
    assertThat(why("Q to Q")).isEqualTo("UNKNOWN_PLACE: the network has no node 'Q'");
    assertThat(why(trip("A to B").withWaypoints(List.of("QQ")))).endsWith("no edge 'QQ'");
    assertThat(why(Trip.of("t", 0, Place.node("A"), Place.unknown("100% off the map"))))
        .isEqualTo("UNKNOWN_PLACE: 100% off the map");
  }

  @Test
  void namesPlacesClosedToTheClass() {
    assertThat(why("AB to CD"))
        .isEqualTo("CLOSED_TO_CLASS: edge 'CD' is closed to class passenger");
  }

  @Test
  void namesTheIslandsOfACutOffTrip() {
    assertThat(why("AB to XY"))
        .isEqualTo(
            "CUT_OFF: class passenger has no way from edge 'AB', on the mainland (3 edges), to edge"
                + " 'XY', on island 1 (1 edge)");
    assertThat(why("Y to A")).isEqualTo("CUT_OFF: no edge leaves node 'Y'");
    Place empty = Place.zone(new Zone("z", Map.of(), Map.of()));
    assertThat(why(Trip.of("t", 0, Place.node("A"), empty)))
        .isEqualTo("CUT_OFF: no edge enters zone 'z'");
  }

  @Test
  void namesTheFaultInAFixedRoute() {
    assertThat(whyFixed("AB", "QQ")).isEqualTo("UNKNOWN_PLACE: the network has no edge 'QQ'");
    assertThat(whyFixed("BC", "CD"))
        .isEqualTo("ILLEGAL_ROUTE: its edge 'CD' is closed to class passenger");
    assertThat(whyFixed("AB", "BC", "XY"))
        .isEqualTo(
            "ILLEGAL_ROUTE: class passenger has no turn from its edge 'BC' to its edge 'XY'");
  }

  @Test
  void blamesTheStrategyWhenThereIsAWay() {
    Demand demand =
        Demand.of(
            List.of(trip("A to C"), Tiny.trip("u", "A to B").withFixedRoute(List.of("AB", "BC"))));

    Assignment result =
        Assignment.inDepartureOrder(
            graph, demand, RunSettings.defaults(), (router, trip) -> Optional.empty());

    assertThat(result.unroutable())
        .hasSize(2)
        .allMatch(lost -> lost.cause() == UnroutableTrip.Cause.BLOCKED);
  }

  private String whyFixed(String... edges) {
    return why(trip("A to B").withFixedRoute(List.of(edges)));
  }

  private String why(String trip) {
    return why(trip(trip));
  }

  private String why(Trip trip) {
    UnroutableTrip lost =
        Assignment.cheapest(
                graph,
                Demand.of(List.of(trip)),
                RunSettings.defaults(),
                EdgeWeights.freeFlow(graph))
            .unroutable()
            .get(0);
    return lost.cause() + ": " + lost.reason();
  }

  private static Trip trip(String text) {
    return Tiny.trip("t", text);
  }

  private static RoadGraph town() {
    RoadGraphBuilder builder = Tiny.builder("A -1s-> B -1s-> C -1s-> A\nX -1s-> Y");
    builder
        .edge("CD", "C", "D")
        .lengthMetres(1)
        .freeFlowSeconds(1)
        .access(Access.of(VehicleClass.BUS));
    return builder.build();
  }
}
