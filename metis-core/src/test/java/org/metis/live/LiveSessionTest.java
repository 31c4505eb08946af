package org.metis.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.Metis;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.assign.UnroutableTrip;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.forecast.Forecast;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.testing.PlainRouter;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class LiveSessionTest {
  private static final RoadGraph GRAPH =
      Tiny.graph(
          """
          A -10s-> B -10s-> C -10s-> D -10s-> E
          B -30s-> F -30s-> D
          E -10s-> A
          """);

  private final LiveSession session = new Forecast().openSession(GRAPH);

  @Property(seed = "1", tries = 16)
  void aDemandFedInOrderGetsTheBatchsRoutes(@ForAll Kind kind, @ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 5, 150);

    assertThat(city.demand().trips().stream().map(kind.open(city)::route).toList())
        .isEqualTo(kind.strategy.assign(city.graph(), city.demand()).outcomes());
  }

  @Property(seed = "1", tries = 16)
  void aCancelledTripLeavesNoTrace(@ForAll Kind kind, @ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 5, 200);
    LiveSession plain = kind.open(city);
    LiveSession disturbed = kind.open(city);
    List<Trip> earlier = city.demand().trips().subList(0, 120);
    earlier.forEach(plain::route);
    earlier.forEach(disturbed::route);
    for (Trip like : earlier) {
      disturbed.route(Trip.of("extra " + like.id(), 0, like.destination(), like.origin()));
    }
    Trip tick = Trip.of("tick", plain.clockSeconds() + 130, Place.unknown(""), Place.unknown(""));
    plain.route(tick);
    disturbed.route(tick);
    earlier.forEach(like -> disturbed.cancel("extra " + like.id()));

    for (Trip trip : city.demand().trips().subList(120, 200)) {
      assertThat(disturbed.route(trip)).isEqualTo(plain.route(trip));
    }
  }

  @Property(seed = "1", tries = 16)
  void noRouteUsesAClosedRoadAndNoOpenWayIsMissed(@ForAll Kind kind, @ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 5, 100);
    RoadGraph graph = city.graph();
    LiveSession live = kind.open(city);
    var random = new SplittableRandom(seed);
    Set<String> closed = new HashSet<>();
    for (Trip trip : city.demand().trips()) {
      String road = graph.edgeId(random.nextInt(20));
      if (closed.add(road)) {
        live.closeRoad(road);
      } else {
        closed.remove(road);
        live.reopenRoad(road);
      }
      Outcome outcome = live.route(trip);

      if (outcome instanceof RoutedTrip routed) {
        assertThat(routed.route().edgeIds()).noneMatch(closed::contains);
      } else {
        assertThat(
                PlainRouter.cheapest(graph, trip, e -> closed.contains(graph.edgeId(e)) ? 1e6 : 1))
            .satisfies(
                way -> way.ifPresent(r -> assertThat(r.edgeIds()).anyMatch(closed::contains)));
      }
    }
  }

  @Test
  void metisOpensItsOwnSession() {
    LiveSession live = new Metis().openSession(GRAPH, Tiny.demand("A to E"));

    assertThat(((RoutedTrip) live.route(Tiny.trip("van", "A to E"))).arrivalSeconds())
        .isEqualTo(40);
  }

  @Test
  void aLateRequestIsServedAtTheClocksTime() {
    session.route(Tiny.trip("first", "F to D at 500s"));
    var late = (RoutedTrip) session.route(Tiny.trip("late", "A to B at 20s"));

    assertThat(session.clockSeconds()).isEqualTo(500);
    assertThat(late.trip().departureSeconds()).isEqualTo(20);
    assertThat(late.arrivalSeconds()).isBetween(510.0, 515.0);
  }

  @Test
  void anIdIsTakenUntilItsTripArrivesOrIsCancelled() {
    double arrival = ((RoutedTrip) session.route(Tiny.trip("van", "A to E"))).arrivalSeconds();

    assertThatThrownBy(() -> session.route(Tiny.trip("van", "E to A at 40s")))
        .hasMessage("trip 'van' is still under way; reroute it, cancel it or use another id");
    assertThat(session.clockSeconds()).isZero();
    assertThat(nodes(session.route(Tiny.trip("van", "E to A at " + arrival)))).isEqualTo("E A");
    session.route(Tiny.trip("half way", "A to A at 1800s"));
    session.route(Tiny.trip("tick", "A to A at " + (arrival + 3601)));
    assertThat(session.cancel("van")).as("the second trip outlives the first").isTrue();
    assertThat(session.cancel("van")).isFalse();
  }

  @Test
  void aTripIsForgottenAnHourAfterItsArrival() {
    session.route(Tiny.trip("old", "A to A at 0s"));
    session.route(Tiny.trip("kept", "A to A at 1s"));
    session.route(Tiny.trip("half way", "A to A at 1800s"));
    session.route(Tiny.trip("tick", "A to A at 3601s"));

    assertThat(session.cancel("kept")).isTrue();
    assertThatThrownBy(() -> session.reroute("old", Place.node("A"), 3601))
        .hasMessageStartingWith("trip 'old' was never routed");
  }

  @Test
  void aClosureNamesTheTripsToReroute() {
    session.route(Tiny.trip("done", "C to D"));
    session.route(Tiny.trip("far", "A to E at 100s").withAttachment(7));
    session.route(Tiny.trip("near", "B to D at 100s"));
    session.route(Tiny.trip("elsewhere", "E to B at 100s"));

    assertThat(session.closeRoad("CD")).containsExactly("near", "far");
    Outcome rest = session.reroute("far", Place.edge("AB"), 105);
    assertThat(nodes(rest)).isEqualTo("A B F D E");
    assertThat(rest.trip().departureSeconds()).isEqualTo(105);
    assertThat(rest.trip().attachment(Integer.class)).contains(7);
    assertThat(session.closeRoad("CD")).containsExactly("near");
    assertThatThrownBy(() -> session.closeRoad("XY")).hasMessage("the network has no edge 'XY'");
  }

  @Test
  void aStuckVehicleMayAskAgain() {
    session.route(Tiny.trip("car", "A to E"));
    session.closeRoad("CD");

    assertThat(session.reroute("car", Place.edge("BC"), 5000))
        .isInstanceOfSatisfying(
            UnroutableTrip.class,
            lost -> assertThat(lost.cause()).isEqualTo(UnroutableTrip.Cause.BLOCKED));
    session.route(Tiny.trip("tick", "A to A at 5100s"));
    session.reopenRoad("CD");
    assertThat(nodes(session.reroute("car", Place.node("C"), 5200))).isEqualTo("C D E");
  }

  @Test
  void reroutingReplacesTheEarlierRouteAsTraffic() {
    LiveSession fresh = new Forecast().openSession(GRAPH);
    Vehicle bus = Vehicle.of(VehicleClass.BUS);
    session.route(Tiny.trip("bus", "A to E").withVehicle(bus));

    assertThat(session.reroute("bus", Place.node("B"), 9))
        .isEqualTo(fresh.route(Tiny.trip("bus", "B to E at 9s").withVehicle(bus)));
  }

  @Test
  void reroutingKeepsTheWaypointsAhead() {
    assertThat(rerouted(Place.edge("AB"))).containsExactly("BF", "DE");
    assertThat(rerouted(Place.edge("BF"))).containsExactly("BF", "DE");
    assertThat(rerouted(Place.node("F"))).containsExactly("DE");
    assertThat(rerouted(Place.node("E"))).isEmpty();
    assertThat(rerouted(Place.edge("CD"))).as("off the route").containsExactly("BF", "DE");
  }

  @Test
  void aFixedRouteObeysClosuresAndGivesWayToRerouting() {
    List<String> line = List.of("AB", "BC", "CD");
    session.route(Tiny.trip("first", "A to A").withFixedRoute(line));
    session.closeRoad("BC");

    assertThat(nodes(session.route(Tiny.trip("second", "A to D").withFixedRoute(line))))
        .isEqualTo("none");
    session.reopenRoad("BC");
    assertThat(nodes(session.reroute("first", Place.node("F"), 5))).isEqualTo("F D E A B C D");
  }

  @Test
  void manyThreadsLeaveAConsistentState() throws Exception {
    RandomCity city = RandomCity.of(3, 6, 600);
    for (Kind kind : List.of(Kind.METIS, Kind.FORECAST)) {
      LiveSession shared = kind.open(city);
      List<Callable<Boolean>> requests = new ArrayList<>();
      for (Trip trip : city.demand().trips()) {
        requests.add(() -> shared.route(trip) instanceof RoutedTrip == shared.cancel(trip.id()));
      }
      ExecutorService pool = Executors.newFixedThreadPool(4);
      try {
        for (Future<Boolean> done : pool.invokeAll(requests)) {
          assertThat(done.get()).isTrue();
        }
      } finally {
        pool.shutdown();
      }

      LiveSession fresh = kind.open(city);
      fresh.route(Trip.of("tick", shared.clockSeconds(), Place.unknown(""), Place.unknown("")));
      Demand demand = city.demand();
      assertThat(demand.trips().stream().map(shared::route).toList())
          .isEqualTo(demand.trips().stream().map(fresh::route).toList());
    }
  }

  private static List<String> rerouted(Place here) {
    LiveSession live = new Forecast().openSession(GRAPH);
    live.route(Tiny.trip("van", "A to E").withWaypoints(List.of("BF", "DE")));
    return live.reroute("van", here, 100).trip().waypoints();
  }

  private static String nodes(Outcome outcome) {
    return outcome instanceof RoutedTrip routed ? Tiny.nodes(routed.route()) : "none";
  }
}
