package org.metis.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metis.traffic.Drive.alone;
import static org.metis.traffic.Drive.estimate;
import static org.metis.traffic.Drive.exact;
import static org.metis.traffic.Drive.meanSeconds;
import static org.metis.traffic.Drive.stream;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.metis.demand.Stop;
import org.metis.demand.Vehicle;
import org.metis.graph.BprCurve;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.VehicleClass;
import org.metis.testing.Tiny;

class LinkQueuesTest {
  @Test
  void aLoneTripTakesItsFreeFlowTimeAndItsStops() {
    var graph = links("A -100s-> B -50s-> C", "AB", 1800).build();
    var stops = List.of(Stop.of("AB", 30), new Stop("BC", 0, 0, 500, true));

    assertThat(alone(graph, exact("A to C")).seconds()).isEqualTo(150);
    // 150 s at 2,112 mg/s, and 260.667 mg for each m²/s² of half the speed's square.
    assertThat(alone(graph, exact("A to C")).co2Grams()).isCloseTo(316.8 + 13.0, within(0.1));
    assertThat(alone(graph, exact("A to C").withStops(stops)).seconds()).isEqualTo(500);
    assertThat(alone(graph, exact("A to C").withStops(stops)).co2Grams())
        .isCloseTo(329.8 + 30 * 2.625, within(0.1));
  }

  @Test
  void aLinkLetsVehiclesOutAtItsCapacity() {
    var graph = links("A -100s-> B", "AB", 360).build();

    Estimate cars = estimate(graph, stream("A to B", 11, 0));
    Estimate buses =
        estimate(
            graph, stream("A to B", 2, 0, trip -> trip.withVehicle(Vehicle.of(VehicleClass.BUS))));

    assertThat(cars.trips().get(10).seconds()).isEqualTo(200);
    assertThat(cars.meanWaitingSeconds()).isEqualTo(50);
    assertThat(cars.assumptions()).anyMatch(sentence -> sentence.contains("capacity"));
    assertThat(buses.trips().get(1).seconds()).isCloseTo(100 + 10 * 14.5 / 7.5, within(1e-9));
  }

  @Test
  void aCurveThatNeverRisesSetsNoLimit() {
    RoadGraphBuilder map = Tiny.builder("A -1s-> B");
    map.edge("AB").bprCurve(new BprCurve(0, 1));

    assertThat(estimate(map.build(), stream("A to B", 500, 0)).meanSeconds()).isEqualTo(1);
  }

  @Test
  void aFullLinkHoldsUpTheOneBeforeIt() {
    var graph = links("A -100s-> B -5s-> C\nB -5s-> D", "BC", 360).build();
    var elsewhere = stream("A to D", 10, 40);

    assertThat(meanSeconds(estimate(graph, elsewhere), "A to D")).isEqualTo(105);
    assertThat(meanSeconds(estimate(graph, elsewhere, stream("A to C", 80, 5)), "A to D"))
        .isGreaterThan(200);
  }

  @Test
  void aGridlockIsBrokenAndWhatCannotClearIsUnfinished() {
    var graph = links("A -100s-> B -1s-> C", "BC", 1).build();

    Estimate stuck = estimate(graph, stream("A to C", 10, 1));

    assertThat(stuck.unfinished()).isEqualTo(7);
    assertThat(stuck.trips().get(9).waitingSeconds()).isCloseTo(3 * 3600 - 101, within(1e-6));
    assertThat(graph.nodeId(stuck.gridlock().orElseThrow().node())).isEqualTo("B");
  }

  static RoadGraphBuilder links(String text, String narrowEdge, double capacityPerHour) {
    RoadGraphBuilder map = Tiny.builder(text);
    map.edge(narrowEdge).capacityPerHour(capacityPerHour).bprCurve(BprCurve.STANDARD);
    return map;
  }
}
