package org.metis.assign;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.Access;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.testing.Tiny;

class RouteCheckTest {
  private static final Trip TRIP = Tiny.trip("bus", "A to Z");

  @Test
  void anAssignmentRefusesARouteThatItsTripDidNotAskFor() {
    refuses(TRIP.withWaypoints(List.of("AC")), "misses waypoint 'AC'", "AB", "BZ");
    refuses(TRIP.withWaypoints(List.of("BZ", "AB")), "misses waypoint 'AB'", "AB", "BZ");
    refuses(TRIP.withFixedRoute(List.of("AC", "CZ")), "is not its fixed route", "AB", "BZ");
    refuses(TRIP, "has other ends", "AB");
    refuses(TRIP, "has other ends", "BZ");
    refuses(TRIP, "has other ends");
    refuses(Tiny.trip("bus", "AB to AB"), "has other ends");
    refuses(TRIP, "is closed to class passenger", "AC", "CZ");
  }

  private static void refuses(Trip trip, String fault, String... edges) {
    RoadGraphBuilder builder = Tiny.builder("A -5s-> B -5s-> Z\nA -6s-> C -6s-> Z");
    builder.edge("CZ").access(Access.of(VehicleClass.BUS));
    RoadGraph graph = builder.build();
    Route route = Route.of(graph, Arrays.stream(edges).mapToInt(graph::edgeIndex).toArray());
    List<Outcome> outcomes = List.of(RoutedTrip.atFreeFlow(trip, route));

    assertThatThrownBy(() -> Assignment.of(graph, Demand.of(List.of(trip)), outcomes))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("trip 'bus'", fault);
  }
}
