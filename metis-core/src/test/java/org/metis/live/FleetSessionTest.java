package org.metis.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metis.Metis;
import org.metis.MetisParams;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.forecast.Forecast;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Zone;
import org.metis.live.TripStatus.State;
import org.metis.routing.Schedule;
import org.metis.testing.Tiny;

/** METIS predicts free flow, so its times can be checked by hand. */
class FleetSessionTest {
  private static final String ROADS =
      """
      A -100s-> B -100s-> C -100s-> D -100s-> E
      B -110s-> F -110s-> D
      B -120s-> G -120s-> D
      C -100s-> B
      """;
  private static final RoadGraph GRAPH = Tiny.graph(ROADS);
  private static final Metis FASTEST = new Metis(MetisParams.builder().alternatives(1).build());

  private final FleetSession session = FleetSession.open(FASTEST, GRAPH);

  @Test
  void theAnswerHasItsLengthAndTheTimeAtEachStop() {
    session.route(
        Trip.of("van", 0, Position.on("AB", 500), Position.on("DE", 300))
            .withWaypoints(List.of("BC", "CD"))
            .withStops(List.of(Stop.of("BC", 60), new Stop("CD", 1000, 10, 500, true))));

    Schedule schedule = session.schedule("van").orElseThrow();

    assertThat(schedule.lengthMetres()).isEqualTo(2800);
    assertThat(schedule.waypointSeconds()).containsExactly(150.0, 310.0);
    assertThat(schedule.arrivalSeconds()).isEqualTo(530);
    assertThat(session.schedule("other")).isEmpty();
  }

  @Test
  void aQuoteOffersAlternativesWithinTheCap() {
    Trip trip = Tiny.trip("van", "A to E");

    assertThat(session.quote(trip, 5))
        .map(Schedule::arrivalSeconds)
        .containsExactly(400d, 420d, 440d);
    assertThat(session.quote(trip, 2)).hasSize(2);
    assertThat(FleetSession.open(FASTEST.withMaxDetour(1.06), GRAPH).quote(trip, 3)).hasSize(2);
    assertThat(session.quote(Tiny.trip("back", "E to A"), 3)).isEmpty();
    assertThat(session.counts()).isEqualTo(new SessionCounts(0, 0, 0, 0, 0));
    assertThatThrownBy(() -> session.quote(trip, 11)).hasMessageContaining("1 to 10");
    assertThatThrownBy(() -> session.quote(trip, 0)).hasMessageContaining("1 to 10");
  }

  @Test
  void aScheduledTripBecomesTrafficWhenItsTimeComes() {
    session.advanceTo(0);
    session.setHorizonSeconds(60);
    for (int i = 0; i < 20; i++) {
      session.route(Tiny.trip("s" + i, "B to D at 600s").withFixedRoute(List.of("BC", "CD")));
    }

    assertThat(session.counts()).isEqualTo(new SessionCounts(0, 20, 20, 20, 0));
    assertThat(session.report("s0", Position.on("BC", 0), 10).state()).isEqualTo(State.SCHEDULED);
    assertThat(nodes(session.quote(Tiny.trip("q", "B to D at 10s")))).isEqualTo("B C D");
    session.advanceTo(600);
    assertThat(nodes(session.quote(Tiny.trip("q", "B to D at 600s")))).isEqualTo("B F D");
    assertThat(session.counts().underWay()).isEqualTo(20);
  }

  @Test
  void aVehicleMayHaveATripUnderWayAndAnotherScheduled() {
    session.route(Tiny.trip("van", "A to E"));
    session.route(Tiny.trip("van", "A to C at 86400s"));

    assertThat(session.report("van", Position.on("BC", 0), 100).arrivalSeconds()).isEqualTo(400);
    assertThatThrownBy(() -> session.route(Tiny.trip("van", "A to B at 86500s")))
        .hasMessageContaining("still under way");
    assertThat(session.reroute(session.observeSpeed("BC", 9, 500))).hasSize(1);
    assertThat(session.reroute(session.observeSpeed("BC", 10, 90_000))).hasSize(2);
    session.report("van", Position.of(Place.node("E")), 400);
    assertThat(session.schedule("van").orElseThrow().arrivalSeconds()).isEqualTo(86_600);
    assertThat(session.cancel("van")).isTrue();
    assertThat(session.counts().scheduled()).isZero();
  }

  @Test
  void statingTheTimeCorrectsAClockThatAScheduledFirstRequestSet() {
    session.route(Tiny.trip("van", "A to E at 86400s"));
    session.advanceTo(100);
    session.advanceTo(50);

    assertThat(session.clockSeconds()).isEqualTo(100);
    assertThat(session.counts().scheduled()).isOne();
  }

  @Test
  void reportsTellHowATripStands() {
    session.route(Tiny.trip("van", "A to E"));

    assertThat(report("AB", 500, 50)).isEqualTo(new TripStatus(State.ON_TIME, 400, 0));
    assertThat(report("BC", 0, 200)).isEqualTo(new TripStatus(State.LATE, 500, 100));
    assertThat(report("AB", 0, 190)).as("stale").isEqualTo(new TripStatus(State.LATE, 500, 100));
    assertThat(report("AB", 990, 201).state()).as("noise").isEqualTo(State.LATE);
    assertThat(report("CB", 10, 310).state()).isEqualTo(State.OFF_ROUTE);
    assertThat(report("DE", 0, 330)).isEqualTo(new TripStatus(State.ON_TIME, 430, 30));
    assertThat(report("DE", 980, 420)).isEqualTo(new TripStatus(State.ARRIVED, 420, 20));
    assertThat(report("AB", 0, 500).state()).isEqualTo(State.ARRIVED);
    assertThat(session.closeRoad("DE")).isEmpty();
    assertThat(session.counts().underWay()).isZero();
  }

  @Test
  void aPointBesideATwoWayRoadCountsOnTheDirectionOfTheRoute() {
    Map<String, Double> both = Map.of("CB", 300.0, "BC", 700.0);
    var point = new Position(Place.zone(new Zone("point", both, both)), both);
    session.route(Tiny.trip("van", "A to DE"));

    assertThat(session.report("van", point, 180).lateSeconds()).isEqualTo(10);
    assertThat(session.reroute("van", point, 180).trip().start()).isEqualTo(Position.on("BC", 700));
    assertThat(session.report("van", Position.of(Place.node("D")), 310).lateSeconds()).isZero();
    assertThat(session.report("van", Position.of(Place.edge("DE")), 320).state())
        .isEqualTo(State.ARRIVED);
  }

  @Test
  void aVehicleArrivesByNamingItsZone() {
    Place estate = Place.zone(new Zone("estate", Map.of(), Map.of("DE", 1.0)));
    session.route(Trip.of("van", 0, Place.node("A"), estate));

    assertThat(session.report("van", Position.of(estate), 450))
        .isEqualTo(new TripStatus(State.ARRIVED, 450, 50));
  }

  @Test
  void lateVehiclesHoldTheirRoadsForLonger() {
    List<String> ids = send(20, "B to D", List.of("BC", "CD"));
    ids.forEach(id -> session.report(id, Position.on("BC", 100), 500));

    assertThat(nodes(session.quote(Tiny.trip("q", "B to D at 500s")))).isEqualTo("B F D");
    assertThat(nodes(session.quote(Tiny.trip("q", "B to D at 1000s")))).isEqualTo("B C D");
  }

  @Test
  void aLateVehicleStaysKnownWhileItReports() {
    session.route(Tiny.trip("van", "A to E"));
    for (int seconds = 3000; seconds < 20_000; seconds += 3000) {
      report("CB", 10, seconds);
    }

    assertThat(session.closeRoad("DE")).containsExactly("van");
    session.advanceTo(18_000 + 3601);
    assertThatThrownBy(() -> report("CB", 10, 22_000)).hasMessageContaining("route it anew");
  }

  @Test
  void newsOfARoadNamesOnlyThoseStillBoundForIt() {
    for (String id : List.of("past", "before", "silent")) {
      session.route(Tiny.trip(id, "A to E").withFixedRoute(List.of("AB", "BC", "CD", "DE")));
    }
    session.report("past", Position.on("CD", 0), 200);
    session.report("before", Position.on("AB", 100), 210);

    assertThat(session.observeSpeed("BC", 5, 900)).containsExactly("silent", "before");
    assertThat(session.closeRoad("BC", 210, 250)).as("too soon").containsExactly("silent");
    assertThat(session.closeRoad("BC", 5000, 6000)).as("too late").isEmpty();
    session.advanceTo(660);
    assertThat(session.closeRoad("BC")).containsExactly("before");
    assertThat(session.closeRoad("DE")).as("METIS reckons with 2.25 times free flow").hasSize(3);
  }

  @Test
  void aSpeedHoldsUntilItExpiresOrIsReplaced() {
    session.observeSpeed("BC", 1, 1000);

    assertThat(nodes(session.quote(Tiny.trip("q", "A to E at 850s")))).isEqualTo("A B F D E");
    assertThat(nodes(session.quote(Tiny.trip("q", "A to E at 950s")))).isEqualTo("A B C D E");
    session.observeSpeed("BC", 8, 500);
    assertThat(arrival(session.quote(Tiny.trip("q", "B to C at 0s")))).isEqualTo(125);
    session.advanceTo(500);
    assertThat(arrival(session.quote(Tiny.trip("q", "B to C at 500s")))).isEqualTo(600);
  }

  @Test
  void aRouteWaitsForAClosureToEndOnlyIfThatIsQuicker() {
    session.closeRoad("BC", 100, 1000);

    assertThat(arrival(session.quote(Tiny.trip("q", "B to D at 99s")))).isEqualTo(299);
    assertThat(nodes(session.quote(Tiny.trip("q", "B to D at 100s")))).isEqualTo("B F D");
    assertThat(arrival(session.quote(Tiny.trip("q", "B to D at 990s")))).isEqualTo(1200);
    session.reopenRoad("BC");
    assertThat(nodes(session.quote(Tiny.trip("q", "B to D at 100s")))).isEqualTo("B C D");
  }

  @Test
  void aClosureHoldsForAnEdgesTwins() {
    RoadGraphBuilder builder = Tiny.builder("A -10s-> B\nA -50s-> C -50s-> B");
    builder.twin("AB~1", "AB");
    FleetSession twinned = FleetSession.open(FASTEST, builder.build());
    twinned.route(Tiny.trip("van", "A to B").withFixedRoute(List.of("AB~1")));

    assertThat(twinned.report("van", Position.on("AB", 10), 1).state()).isEqualTo(State.ON_TIME);
    assertThat(twinned.closeRoad("AB")).containsExactly("van");
    assertThat(nodes(twinned.quote(Tiny.trip("q", "A to B")))).isEqualTo("A C B");
  }

  @Test
  void oneCallSpreadsVehiclesOverTheDetours() {
    send(30, "A to E", List.of("AB", "BC", "CD", "DE"));

    List<Outcome> rerouted = session.reroute(session.closeRoad("BC"));

    assertThat(rerouted)
        .hasSize(30)
        .map(FleetSessionTest::nodes)
        .containsOnly("A B F D E", "A B G D E");
    assertThat(session.closeRoad("BC")).isEmpty();
    assertThat(session.reroute(List.of("nobody"))).isEmpty();
  }

  @Test
  void theCallTakesEachVehicleFromWhereItIs() {
    List<String> ids = send(3, "A to E", List.of("AB", "BC", "CD", "DE"));
    session.route(Tiny.trip("later", "A to E at 9000s").withFixedRoute(List.of("BC", "CD")));
    session.report(ids.get(0), Position.on("AB", 900), 150);
    session.report(ids.get(1), Position.on("BC", 500), 150);
    session.report(ids.get(2), Position.on("BG", 500), 150);
    session.closeRoad("BC", 0, 5000);

    List<Outcome> rerouted = session.reroute(List.of("v0", "v1", "v2", "later"));

    assertThat(rerouted)
        .map(FleetSessionTest::nodes)
        .containsExactly("A B F D E", "C D E", "B G D E", "B C D");
    assertThat(rerouted).map(FleetSessionTest::arrival).containsExactly(480d, 350d, 440d, 9200d);
  }

  @Test
  void aStrayVanKeepsTheStopsThatItCannotHaveServed() {
    RoadGraph town =
        Tiny.graph(
            """
            A -50s-> B -500s-> C -20s-> D -500s-> E -50s-> F -50s-> G
            B -30s-> E -150s-> Y -150s-> F -80s-> B -70s-> X -70s-> C
            """);

    assertThat(stopsLeft(town, "EF", 120)).as("by the short cut").containsExactly("CD");
    assertThat(stopsLeft(town, "EF", 1100)).as("on time").isEmpty();
    assertThat(stopsLeft(town, "BX", 60)).as("off before the stop").containsExactly("CD");
    assertThat(stopsLeft(town, "BX", 900)).as("late, and off before it").containsExactly("CD");
    assertThat(stopsLeft(town, "DE", 700)).isEmpty();

    FleetSession live = FleetSession.open(FASTEST, town);
    live.route(Tiny.trip("van", "A to G").withWaypoints(List.of("CD")));
    live.report("van", Position.on("BE", 10), 60);
    assertThat(live.report("van", Position.on("EF", 10), 1100).state())
        .as("it was seen to leave before the stop")
        .isEqualTo(State.OFF_ROUTE);
  }

  @Test
  void aVanThatStraysAfterItsStopIsNotSentBack() {
    RoadGraph town =
        Tiny.graph(
            """
            A -100s-> C -20s-> D -200s-> E -200s-> F -100s-> G
            E -150s-> Y -150s-> F
            Y -600s-> A
            """);

    assertThat(stopsLeft(town, "EY", 400)).isEmpty();
  }

  @Test
  void aReroutedBusKeepsTheStopsOfItsFixedRoute() {
    session.route(
        Tiny.trip("bus", "A to E")
            .withFixedRoute(List.of("AB", "BG", "GD", "DE"))
            .withStops(List.of(new Stop("AB", 100, 20, 0, false), Stop.of("GD", 30))));

    Outcome rest = session.reroute("bus", Position.on("AB", 500), 70);

    assertThat(nodes(rest)).isEqualTo("A B G D E");
    assertThat(rest.trip().stops()).containsExactly(Stop.of("GD", 30));
  }

  @Test
  void vehiclesThatAskAgainStillCountAtTheJunctionBehindThem() {
    RoadGraphBuilder builder = Tiny.builder("A -10s-> B -10s-> C");
    builder.turn("AB", "BC").movement(Movement.UNKNOWN.withSignal(0.5, 60));
    RoadGraph graph = builder.build();
    double[] seconds = new double[3];
    for (int kind = 0; kind < 3; kind++) {
      FleetSession live = FleetSession.open(new Forecast(), graph);
      for (int n = 0; kind > 0 && n < 300; n++) {
        live.route(Tiny.trip("c" + n, "A to C at " + 5 * n));
        if (kind == 2 && n >= 6) {
          live.reroute("c" + (n - 6), Place.edge("BC"), 5 * n);
        }
      }
      seconds[kind] = arrival(live.route(Tiny.trip("last", "A to C at 1500s")));
    }

    double wait = seconds[1] - seconds[0];
    assertThat(wait).isGreaterThan(2);
    assertThat(seconds[2] - seconds[0]).isBetween(0.6 * wait, 1.6 * wait);
  }

  @Test
  void refusesBookingsPastItsLimitAndCountsRefusals() {
    session.setMostBookings(2);
    session.route(Tiny.trip("lost", "E to A"));
    send(2, "A to B", List.of("AB"));

    assertThatThrownBy(() -> session.route(Tiny.trip("third", "A to B")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("'third' is refused, as the session holds its limit of 2 bookings");
    assertThat(session.counts()).isEqualTo(new SessionCounts(2, 0, 2, 4, 2));
    session.advanceTo(5000);
    assertThat(session.route(Tiny.trip("third", "A to B at 5000s"))).isInstanceOf(RoutedTrip.class);
  }

  @Test
  void refusesBadValuesAndStaysAsItWas() {
    session.route(Tiny.trip("van", "A to E at 100s"));

    for (double seconds : new double[] {Double.NaN, -1, 1e13}) {
      assertThatThrownBy(() -> report("AB", 0, seconds)).hasMessageContaining("0 to 1e12");
    }
    assertThatThrownBy(() -> session.observeSpeed("BC", 0, 500))
        .hasMessageContaining("close the road");
    assertThatThrownBy(() -> session.observeSpeed("BC", 5, 100)).hasMessageContaining("expires at");
    assertThatThrownBy(() -> session.closeRoad("BC", 500, 400))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> session.setHorizonSeconds(-1)).hasMessageContaining("at least 0");
    assertThatThrownBy(() -> session.setMostBookings(0)).hasMessageContaining("at least 1");
    assertThat(session.clockSeconds()).isEqualTo(100);
    assertThat(arrival(session.quote(Tiny.trip("q", "B to C at 450s")))).isEqualTo(550);
  }

  private static List<String> stopsLeft(RoadGraph town, String edge, double seconds) {
    FleetSession live = FleetSession.open(FASTEST, town);
    live.route(
        Tiny.trip("van", "A to G")
            .withWaypoints(List.of("CD"))
            .withFixedRoute(
                town.edgeIndex("AB") < 0
                    ? List.of("AC", "CD", "DE", "EF", "FG")
                    : List.of("AB", "BC", "CD", "DE", "EF", "FG")));
    return live.reroute("van", Place.edge(edge), seconds).trip().waypoints();
  }

  private List<String> send(int count, String trip, List<String> route) {
    List<String> ids = IntStream.range(0, count).mapToObj(i -> "v" + i).toList();
    ids.forEach(id -> session.route(Tiny.trip(id, trip).withFixedRoute(route)));
    return ids;
  }

  private TripStatus report(String edge, double metres, double seconds) {
    return session.report("van", Position.on(edge, metres), seconds);
  }

  private static double arrival(Outcome outcome) {
    return ((RoutedTrip) outcome).arrivalSeconds();
  }

  private static String nodes(Outcome outcome) {
    return outcome instanceof RoutedTrip routed ? Tiny.nodes(routed.route()) : "none";
  }
}
