package org.metis.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.testing.Tiny;

class DemandTest {
  @Test
  void aStrayTripDoesNotStretchThePeriod() {
    String[] texts = new String[102];
    Arrays.setAll(texts, i -> "A to B at " + (i == 101 ? 79_200 : 54 * i) + "s");

    assertThat(Tiny.demand(texts).periodHours()).isEqualTo(1.5);
  }

  private final Trip trip = Tiny.trip("t", "A to BC at 5s");

  @Test
  void sortsByDepartureAndKeepsTiesInOrder() {
    Demand demand =
        Tiny.demand("A to B at 7200s", "A to B at 0s", "A to B at -0s", "A to B at 9000s");

    assertThat(demand.trips()).extracting(Trip::id).containsExactly("t1", "t2", "t0", "t3");
    assertThat(demand).hasToString("Demand[4 trips]");
  }

  @Test
  void thePeriodIsAnHourAtLeast() {
    assertThat(Tiny.demand().periodHours()).isEqualTo(1);
    assertThat(Tiny.demand("A to B at 5s", "A to B at 65s").periodHours()).isEqualTo(1);
    assertThat(Tiny.demand("A to B at 1000s", "A to B at 10000s").periodHours()).isEqualTo(2.5);
  }

  @Test
  void refusesNonsense() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Demand.of(List.of(trip, trip)))
        .withMessage("two trips have the id 't'");
    for (String departure : List.of("-1s", "NaNs", "2e12s")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Tiny.trip("t", "A to B at " + departure))
          .withMessageStartingWith("trip 't': departure must be");
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Tiny.trip("", "A to B"));
    assertThatIllegalArgumentException().isThrownBy(() -> trip.withFixedRoute(List.of()));
    assertThatIllegalArgumentException().isThrownBy(() -> new Vehicle(VehicleClass.BUS, 0));
    assertThatIllegalStateException()
        .isThrownBy(() -> trip.withFixedRoute(List.of("AB")).withWaypoints(List.of("AB")));
  }

  @Test
  void attachmentsSurviveCopiesAndDoNotCountForEquality() {
    Trip marked = trip.withAttachment("mine").withVehicle(Vehicle.CAR).withWaypoints(List.of());

    assertThat(marked.attachment(String.class)).contains("mine");
    assertThat(marked.attachment(Integer.class)).isEmpty();
    assertThat(marked).isEqualTo(trip).hasSameHashCodeAs("t");
    assertThat(Tiny.demand().withAttachment(7).attachment(Integer.class)).contains(7);
    assertThat(Tiny.demand().attachment(Integer.class)).isEmpty();
  }

  @Test
  void aCopyChangesOnlyWhatItNames() {
    Trip bus = trip.withVehicle(Vehicle.of(VehicleClass.BUS)).withWaypoints(List.of("AB"));
    Trip copy =
        bus.withFixedRoute(List.of("AB")).withAttachment(7).withId("u").withDepartureSeconds(9);

    assertThat(copy)
        .isEqualTo(
            Tiny.trip("u", "A to BC at 9s")
                .withVehicle(bus.vehicle())
                .withWaypoints(List.of("AB"))
                .withFixedRoute(List.of("AB")));
    assertThat(copy.attachment(Integer.class)).contains(7);
  }

  @Test
  void otherTripsAreSortedAndKeepTheDemandsAttachment() {
    Trip early = Tiny.trip("early", "A to B at 1s");

    Demand changed = Tiny.demand("A to B").withAttachment(7).withTrips(List.of(trip, early));

    assertThat(changed.trips()).containsExactly(early, trip);
    assertThat(changed.attachment(Integer.class)).contains(7);
  }

  @Test
  void everyOtherFieldCountsForEquality() {
    assertThat(trip).hasToString("trip 't' from node 'A' to edge 'BC' at 5.0 s");
    assertThat(
            List.<Object>of(
                "t",
                Tiny.trip("u", "A to BC at 5s"),
                Tiny.trip("t", "A to BC at 6s"),
                Tiny.trip("t", "B to BC at 5s"),
                Tiny.trip("t", "A to C at 5s"),
                trip.withVehicle(Vehicle.of(VehicleClass.BUS)),
                trip.withWaypoints(List.of("AB")),
                trip.withFixedRoute(List.of("AB"))))
        .noneMatch(trip::equals);
  }

  @Test
  void aTopSpeedSlowsOnlyOnFasterRoads() {
    RoadGraph graph = Tiny.graph("A -10s-> B -20s-> C");
    Route route = Route.of(graph, 0, 1);

    assertThat(new Vehicle(VehicleClass.MOPED, 5).freeFlowSeconds(route)).isEqualTo(60);
    assertThat(new Vehicle(VehicleClass.MOPED, 50).freeFlowSeconds(route)).isEqualTo(30);
  }
}
