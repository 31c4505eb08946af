package org.metis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.RoutedTrip;
import org.metis.assign.Strategies;
import org.metis.demand.Demand;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.forecast.Forecast.Objective;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.live.LiveSession;
import org.metis.routing.Price;
import org.metis.routing.internal.Itinerary;
import org.metis.testing.PlainRouter;
import org.metis.testing.RandomCity;
import org.metis.testing.StrategyContract;
import org.metis.testing.Tiny;

class ForecastTest extends StrategyContract {
  @Override
  protected AssignmentStrategy strategy() {
    return new Forecast();
  }

  @Property(seed = "1", tries = 20)
  void onAnEmptyNetworkTheRouteIsTheExactCheapest(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 7, 30);
    var plain = new PlainCosts(city.graph());
    LiveSession session = new Forecast().openSession(city.graph());
    for (Trip trip : city.demand().trips()) {
      plain.empty().priceFor(trip);
      if (session.route(trip) instanceof RoutedTrip routed && routed.route().size() > 0) {
        assertThat(plain.of(routed.route(), trip.vehicle()))
            .isCloseTo(plain.least(trip), within(1e-6));
      }
      session.cancel(trip.id());
    }
  }

  @Property(seed = "1", tries = 10)
  void honoursMaxDetour(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 6, 100);
    for (double cap : new double[] {1, 1.03}) {
      for (RoutedTrip routed :
          new Forecast().withMaxDetour(cap).assign(city.graph(), city.demand()).routed()) {
        Trip trip = routed.trip();
        Route fastest =
            PlainRouter.cheapest(city.graph(), trip, PlainRouter.freeFlow(city.graph(), trip))
                .orElseThrow();
        assertThat(trip.vehicle().freeFlowSeconds(routed.route()))
            .isLessThanOrEqualTo(cap * trip.vehicle().freeFlowSeconds(fastest) + 1e-9);
      }
    }
  }

  @Test
  void aCappedTripTakesTheBestRouteWithinTheCap() {
    RoadGraphBuilder builder =
        Tiny.builder("A -50s-> B -50s-> Z\nA -55s-> C -55s-> Z\nA -70s-> D -70s-> Z");
    builder.turn("AB", "BZ").movement(Movement.UNKNOWN.withCrossingSeconds(300));
    builder.turn("AC", "CZ").movement(Movement.UNKNOWN.withCrossingSeconds(100));
    RoadGraph graph = builder.build();

    assertThat(nodes(new Forecast(), graph)).isEqualTo("A D Z");
    assertThat(nodes(new Forecast().withMaxDetour(1.4), graph)).isEqualTo("A D Z");
    assertThat(nodes(new Forecast().withMaxDetour(1.2), graph)).isEqualTo("A C Z");
    assertThat(nodes(Strategies.load().create("forecast", Map.of("maxDetour", "1.05")), graph))
        .isEqualTo("A B Z");
    assertThatThrownBy(() -> new Forecast().withMaxDetour(0.9))
        .hasMessage("maxDetour must be at least 1, but was 0.9");
  }

  @Test
  void theMotorwaySavesTimeButNotFuel() {
    RoadGraphBuilder builder = Tiny.builder("A -50s-> B -50s-> Z");
    builder.edge("AZ", "A", "Z").lengthMetres(2400).speedMetresPerSecond(30);
    RoadGraph graph = builder.build();

    assertThat(nodes(new Forecast(), graph)).isEqualTo("A B Z");
    assertThat(nodes(new Forecast().withObjective(Objective.TIME), graph)).isEqualTo("A Z");
    assertThat(nodes(Strategies.load().create("forecast", Map.of("objective", "time")), graph))
        .isEqualTo("A Z");
    assertThat(new Forecast().description()).startsWith("Prices each turn");
  }

  @Test
  void predictsArrivalsFromTheDepartureAndTheTopSpeed() {
    RoadGraph graph = Tiny.graph("A -50s-> B -30s-> Z");
    Trip trip = Tiny.trip("car", "A to Z at 100s");
    Trip tractor =
        Tiny.trip("slow", "A to Z at 9000s").withVehicle(new Vehicle(VehicleClass.TRUCK, 5));
    Trip idle = Tiny.trip("idle", "A to A at 9001s");
    // A lorry accelerates half as hard as a car.
    double carSeconds = 800 / 9.35 + 10 / 3.9;

    List<RoutedTrip> routed =
        new Forecast().assign(graph, Demand.of(List.of(trip, tractor, idle))).routed();

    assertThat(routed.stream().mapToDouble(RoutedTrip::arrivalSeconds).toArray())
        .containsExactly(
            new double[] {100 + carSeconds, 9080 + carSeconds + 10 / 3.9, 9001}, within(1e-4));
  }

  @Test
  void aSlowVehicleGainsNothingFromAFastFirstRoad() {
    RoadGraphBuilder builder = Tiny.builder("A -50s-> Z");
    builder.edge("motorway", "A", "Z").lengthMetres(900).speedMetresPerSecond(30);
    Trip car = Tiny.trip("car", "A to Z");
    Trip tractor =
        Tiny.trip("slow", "A to Z at 9000s").withVehicle(new Vehicle(VehicleClass.TRUCK, 5));

    List<RoutedTrip> routed =
        new Forecast()
            .withObjective(Objective.TIME)
            .assign(builder.build(), Demand.of(List.of(car, tractor)))
            .routed();

    assertThat(routed)
        .map(trip -> trip.route().edgeIds())
        .containsExactly(List.of("motorway"), List.of("AZ"));
  }

  @Test
  void trafficSpillsOntoADetourOnlyOnceTheSignalFills() {
    RoadGraphBuilder builder = Tiny.builder("A -50s-> B -50s-> Z\nA -80s-> C -80s-> Z");
    builder.turn("AB", "BZ").movement(Movement.UNKNOWN.withSignal(0.3, 60));
    RoadGraph graph = builder.build();

    assertThat(Tiny.nodes(steady(graph, 30))).containsOnly("A B Z");
    // The signal can take 570 vehicles an hour.
    assertThat(Tiny.nodes(steady(graph, 3)).stream().filter("A B Z"::equals).count())
        .isBetween(400L, 570L);
  }

  @Test
  void aStopCountsInTheArrival() {
    RoadGraph graph = Tiny.graph("A -50s-> B -30s-> Z");
    Trip trip = Tiny.trip("car", "A to Z");

    assertThat(arrival(graph, trip.withStops(List.of(Stop.of("AB", 45)))))
        .isCloseTo(arrival(graph, trip) + 45, within(1e-6));
  }

  @Test
  void nobodyGoesRoundToDodgeTheQueueOfALeftTurn() {
    RoadGraph graph = Crossroads.builder(15).build();
    List<Trip> trips = new ArrayList<>();
    for (int n = 0; n < 600; n++) {
      trips.add(Tiny.trip("t" + n, (n % 3 == 0 ? "WX to XN" : "EX to XW") + " at " + 2 * n));
    }

    assertThat(Tiny.nodes(new Forecast().assign(graph, Demand.of(trips))))
        .containsOnly("W X N", "E X W");
  }

  @Test
  void aRouteGoesRoundWhereATurnIsBannedOrAWaypointLiesBeyond() {
    RoadGraphBuilder banned = Crossroads.builder(15);
    List.of("XN", "XS").forEach(exit -> banned.banTurn("WX", exit));
    banned.banTurn("WX", "XW");
    Trip left = Tiny.trip("t", "WX to XN");
    Demand beyond = Demand.of(List.of(left.withWaypoints(List.of("XE"))));

    assertThat(Tiny.nodes(new Forecast().assign(banned.build(), Demand.of(List.of(left)))))
        .containsExactly("W X E X N");
    assertThat(Tiny.nodes(new Forecast().assign(Crossroads.builder().build(), beyond)))
        .containsExactly("W X E X N");
  }

  /** The second leg meets the fixed routes' queue only because the first took so long. */
  @Test
  void aLaterLegIsPricedFromTheTimeAtItsWaypoint() {
    RoadGraphBuilder builder =
        Tiny.builder("A -2000s-> W -9s-> X -50s-> B -50s-> Z\nX -60s-> C -60s-> Z");
    builder.turn("XB", "BZ").movement(Movement.UNKNOWN.withSignal(0.5, 30));
    LiveSession session = new Forecast().openSession(builder.build());
    for (int i = 0; i < 300; i++) {
      session.route(Tiny.trip("f" + i, "A to Z").withFixedRoute(List.of("AW", "WX", "XB", "BZ")));
    }

    var far = (RoutedTrip) session.route(Tiny.trip("far", "A to Z").withWaypoints(List.of("WX")));
    var near = (RoutedTrip) session.route(Tiny.trip("near", "W to Z"));

    assertThat(Tiny.nodes(far.route())).isEqualTo("A W X C Z");
    assertThat(Tiny.nodes(near.route())).isEqualTo("W X B Z");
  }

  private static double arrival(RoadGraph graph, Trip trip) {
    return new Forecast().assign(graph, Demand.of(List.of(trip))).routed().get(0).arrivalSeconds();
  }

  private static Assignment steady(RoadGraph graph, int gapSeconds) {
    List<Trip> trips =
        IntStream.range(0, 3600 / gapSeconds)
            .mapToObj(i -> Tiny.trip("t" + i, "A to Z at " + i * gapSeconds))
            .toList();
    return new Forecast().assign(graph, Demand.of(trips));
  }

  private static String nodes(AssignmentStrategy strategy, RoadGraph graph) {
    return Tiny.nodes(strategy.assign(graph, Tiny.demand("A to Z"))).get(0);
  }

  /** The costs on empty roads, and their minimum by Bellman and Ford's relaxation. */
  private record PlainCosts(RoadGraph graph, Traffic empty) {
    PlainCosts(RoadGraph graph) {
      this(graph, new JunctionTraffic(graph, new Survey(graph, Objective.TIME_AND_FUEL)));
    }

    double of(Route route, Vehicle vehicle) {
      double sum = start(route.edge(0), vehicle);
      for (int i = 1; i < route.size(); i++) {
        sum += step(graph.turnBetween(route.edge(i - 1), route.edge(i)), vehicle);
      }
      return sum;
    }

    double least(Trip trip) {
      Itinerary itinerary = Itinerary.of(graph, trip).orElseThrow();
      double[] cost = new double[graph.edgeCount()];
      Arrays.setAll(cost, edge -> start(edge, trip.vehicle()));
      for (int leg = 0; leg < itinerary.legCount(); leg++) {
        int[] stage = itinerary.leg(leg).from;
        Arrays.setAll(cost, edge -> Arrays.binarySearch(stage, edge) < 0 ? 1e99 : cost[edge]);
        for (int pass = 0; pass < 60 * graph.turnCount(); pass++) {
          int turn = pass % graph.turnCount();
          if (graph.turnAccess(turn).allows(trip.vehicle().vehicleClass())) {
            double offer = cost[graph.fromEdge(turn)] + step(turn, trip.vehicle());
            cost[graph.toEdge(turn)] = Math.min(cost[graph.toEdge(turn)], offer);
          }
        }
      }
      return Arrays.stream(itinerary.leg(itinerary.legCount() - 1).to)
          .mapToDouble(edge -> cost[edge])
          .min()
          .orElseThrow();
    }

    private double start(int edge, Vehicle vehicle) {
      var price = new Price();
      empty.priceStart(edge, price);
      return price.cost() + lost(edge, vehicle);
    }

    private double step(int turn, Vehicle vehicle) {
      var price = new Price();
      empty.priceTurn(turn, 0, price);
      return price.cost() + lost(graph.toEdge(turn), vehicle);
    }

    private double lost(int edge, Vehicle vehicle) {
      return graph.freeFlowSeconds(edge) * (vehicle.slowdown(graph, edge) - 1);
    }
  }
}
