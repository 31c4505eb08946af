package org.metis.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.testing.Tiny;

class TripDetailsTest {
  private static final RoadGraph RING = Tiny.graph("A -10s-> B -20s-> A");
  private static final Trip TRIP = Tiny.trip("t", "AB to BA");

  @Test
  void attachmentsOfDifferentClassesLiveSideBySide() {
    Trip trip = TRIP.withAttachment("old").withAttachment(7).withAttachment("new").withId("u");
    Demand demand = Demand.of(List.of(trip)).withAttachment(1.5).withAttachment("weekday");

    assertThat(trip.attachment(String.class)).contains("new");
    assertThat(trip.attachment(Number.class)).contains(7);
    assertThat(trip.attachment(Object.class)).contains("new");
    assertThat(trip.attachment(Double.class)).isEmpty();
    assertThat(demand.withTrips(List.of()).attachment(Double.class)).contains(1.5);
  }

  @Test
  void aTripDrivesOnlyItsPartOfTheEndEdges() {
    Trip onward = Trip.of("t", 0, Position.on("AB", 30), Position.on("AB", 80));
    Trip behind = onward.withEnd(Position.on("AB", 10));

    assertThat(onward.lengthMetres(Route.of(RING, 0))).isEqualTo(50);
    assertThat(behind.lengthMetres(Route.of(RING, 0, 1, 0))).isEqualTo(280);
    assertThat(behind.freeFlowSeconds(Route.of(RING, 0, 1, 0))).isEqualTo(28);
    assertThat(onward.withEnd(Position.on("AB", 999)).lengthMetres(Route.of(RING, 0)))
        .isEqualTo(70);
    assertThat(onward.lengthMetres(Route.of(RING, 1))).isEqualTo(200);
    assertThat(onward).isNotEqualTo(behind).isEqualTo(behind.withEnd(onward.end()));
    assertThat(onward.toString()).contains("from the point 30 m along edge 'AB'");
  }

  @Test
  void aChangeKeepsAllElse() {
    Trip full = TRIP.withTraits(Map.of("height", 4.0)).withStops(List.of(Stop.of("AB", 5)));

    assertThat(full.withFixedRoute(List.of("AB")).withoutFixedRoute().withStart(full.start()))
        .isEqualTo(full)
        .isNotEqualTo(full.withTraits(Map.of()));
    assertThat(Position.of(Place.node("A")).edgeId()).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> Position.on("AB", -1));
    assertThatIllegalArgumentException().isThrownBy(() -> Position.on("AB", 1 / 0.0));
  }

  @Test
  void onlyCarsAndTheirLikeKeepUpWithAnyLimit() {
    assertThat(Vehicle.typical(VehicleClass.PASSENGER)).isEqualTo(Vehicle.CAR);
    assertThat(Vehicle.typical(VehicleClass.BICYCLE).topSpeedMetresPerSecond()).isEqualTo(20 / 3.6);
    assertThat(VehicleClass.values())
        .filteredOn(own -> Double.isFinite(Vehicle.typical(own).topSpeedMetresPerSecond()))
        .hasSize(16);
  }

  @Test
  void aLotteryDrawsInProportion() {
    assertThat(Collections.frequency(draws(0, 1, 3), 3)).isBetween(700, 800);
    assertThat(draws(0, 1, 3)).doesNotContain(0);
    assertThat(draws(0)).containsOnly(0);
    assertThatIllegalStateException().isThrownBy(TripDetailsTest::draws);
    assertThatIllegalArgumentException().isThrownBy(() -> draws(-1));
  }

  private static List<Integer> draws(Integer... weights) {
    Lottery<Integer> lottery = Lottery.of(List.of(weights), weight -> weight);
    var random = new SplittableRandom(1);
    return Stream.generate(() -> lottery.draw(random)).limit(1000).toList();
  }
}
