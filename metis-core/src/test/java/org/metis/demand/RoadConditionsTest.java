package org.metis.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metis.graph.VehicleClass.IGNORING;
import static org.metis.graph.VehicleClass.TRUCK;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.metis.graph.Access;
import org.metis.graph.EdgeRule;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.graph.Zone;
import org.metis.testing.Tiny;

class RoadConditionsTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Trip CAR = Tiny.trip("t", "A to C");
  private static final Trip LORRY = CAR.withVehicle(Vehicle.of(TRUCK));

  private final RoadGraphBuilder town = Tiny.builder("A -10s-> B -10s-> C");

  @Test
  void aClassLimitSlowsOnlyItsClass() {
    town.edge("AB").rule(EdgeRule.speedLimit(5).forClasses(Access.of(TRUCK)));
    town.edge("BC").rule(EdgeRule.speedLimit(50).forClasses(Access.of(TRUCK)));

    assertThat(of(CAR).isPlain()).isTrue();
    assertThat(of(CAR.withVehicle(Vehicle.of(IGNORING))).isPlain()).isTrue();
    assertThat(of(LORRY).isPlain()).isFalse();
    assertThat(of(LORRY).variesInTime()).isFalse();
    assertThat(of(LORRY).cost(0, 12, 0)).isEqualTo(24);
    assertThat(of(LORRY).seconds(1, 0)).isEqualTo(10);
    assertThat(LORRY.freeFlowSeconds(route())).isEqualTo(30);
    assertThat(CAR.freeFlowSeconds(route())).isEqualTo(20);
  }

  @Test
  void aLimitForAWhileIsNoPartOfFreeFlow() {
    town.edge("AB").rule(EdgeRule.speedLimit(2).during(100, 200));

    assertThat(List.of(99, 100, 200))
        .map(t -> of(CAR).seconds(0, t))
        .containsExactly(10., 50., 10.);
    assertThat(CAR.freeFlowSeconds(route())).isEqualTo(20);
  }

  @Test
  void theTimeIsTheMeasuredOneOrTheVehiclesOwnIfThatIsLonger() {
    town.edge("AB").measuredSeconds(0, 60, 30).measuredSeconds(60, 120, 1);
    town.edge("BC").freeFlowSeconds(0).measuredSeconds(0, 60, 7);
    Trip tractor = CAR.withVehicle(new Vehicle(TRUCK, 5));

    assertThat(of(CAR).variesInTime()).isTrue();
    assertThat(List.of(0, 60, 120)).map(t -> of(CAR).seconds(0, t)).containsExactly(30., 10., 10.);
    assertThat(List.of(0, 60)).map(t -> of(tractor).cost(0, 20, t)).containsExactly(60., 40.);
    assertThat(of(CAR).cost(1, 2, 0)).isEqualTo(9);
  }

  @Test
  void aClosureCostsTheWaitUntilNoneHolds() {
    town.edge("BC").rule(EdgeRule.closed().during(50, 90)).rule(EdgeRule.closed().during(5, 60));

    assertThat(of(CAR).cost(1, 10, 0)).isEqualTo(10);
    assertThat(of(CAR).cost(1, 10, 10)).isEqualTo(90);
    assertThat(of(CAR).waitSeconds(1, 10)).isEqualTo(80);
    assertThat(of(CAR).seconds(1, 10)).isEqualTo(90);
  }

  @Test
  void aLowBridgeStopsOnlyWhatIsKnownToBeHigher() {
    town.edge("BC").rule(EdgeRule.closed().whereTraitExceeds("height", 3));
    RoadConditions tall = of(LORRY.withTraits(Map.of("height", 4.0)));

    assertThat(tall.cost(1, 10, 0)).isEqualTo(NEVER);
    assertThat(tall.seconds(1, 0)).isEqualTo(10);
    assertThat(of(LORRY.withTraits(Map.of("height", 3.0))).isPlain()).isTrue();
    assertThat(of(LORRY).isPlain()).isTrue();
  }

  @Test
  void aPreferredRoadMakesTheOthersDearerButNoSlower() {
    town.edge("AB").rule(EdgeRule.costFactor(9)).rule(EdgeRule.costFactor(0.5));

    assertThat(of(CAR).cost(0, 10, 0)).isEqualTo(10);
    assertThat(of(CAR).cost(1, 10, 0)).isEqualTo(20);
    assertThat(of(CAR).seconds(1, 0)).isEqualTo(10);
  }

  @Test
  void aDestinationOnlyAreaIsCheapOnlyForThoseWithBusinessInIt() {
    town.edge("CD", "C", "D").lengthMetres(1).speedMetresPerSecond(1);
    town.edge("DE", "D", "E").lengthMetres(1).speedMetresPerSecond(1);
    List.of("BC", "CD").forEach(id -> town.edge(id).rule(EdgeRule.destinationOnly()));
    Trip through = Tiny.trip("t", "AB to DE");
    Place estate = Place.zone(new Zone("z", Map.of("CD", 1.0), Map.of("CD", 1.0)));

    assertThat(of(through).cost(1, 10, 0)).isBetween(3600.0, 1e6);
    assertThat(of(Tiny.trip("t", "Q to QQ")).cost(1, 10, 0)).isGreaterThan(3600);
    assertThat(
            List.of(
                Tiny.trip("t", "AB to CD"),
                Tiny.trip("t", "C to DE"),
                through.withEnd(Position.of(estate)),
                through.withStart(Position.of(estate)),
                through.withWaypoints(List.of("CD"))))
        .allSatisfy(local -> assertThat(of(local).cost(1, 10, 0)).isEqualTo(10));
  }

  @Test
  void furtherRulesAddToTheGraphsOwn() {
    town.edge("AB").rule(EdgeRule.costFactor(2));
    RoadConditions slowed = of(CAR).with(edge -> List.of(EdgeRule.speedLimit(5)), false);
    RoadConditions closed =
        slowed.with(edge -> edge == 1 ? List.of(EdgeRule.closed()) : List.of(), true);

    assertThat(List.of(slowed.variesInTime(), closed.variesInTime())).containsExactly(false, true);
    assertThat(closed.cost(0, 10, 0)).isEqualTo(40);
    assertThat(slowed.cost(1, 10, 0)).isEqualTo(20);
    assertThat(closed.cost(1, 10, 0)).isEqualTo(NEVER);
  }

  private RoadConditions of(Trip trip) {
    return RoadConditions.of(town.build(), trip);
  }

  private Route route() {
    RoadGraph graph = town.build();
    return Route.of(graph, 0, 1);
  }
}
