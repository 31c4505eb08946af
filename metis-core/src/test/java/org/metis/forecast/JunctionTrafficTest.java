package org.metis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metis.forecast.Crossroads.turn;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.metis.forecast.Forecast.Objective;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.routing.Price;
import org.metis.routing.Schedule;
import org.metis.testing.Tiny;

/** Checks prices against the formulas of docs/forecast.md, written out plainly. */
class JunctionTrafficTest {
  private static final int NOW = 1200;
  private static final double SATURATED = 3600.0 / 1900;
  private static final Movement FREE =
      Movement.UNKNOWN
          .withRightOfWay(RightOfWay.PRIORITY)
          .withCrossingSeconds(0)
          .withSpeedMetresPerSecond(99);
  private static final Movement YIELD = FREE.withRightOfWay(RightOfWay.YIELD);

  @Test
  void anEmptySignalCostsItsRedItsStopsAndFuel() {
    RoadGraphBuilder builder = Crossroads.builder(20);
    builder
        .turn("SX", "XE")
        .movement(FREE.withSignal(0.25, 80).withCrossingSeconds(2).withSpeedMetresPerSecond(6));
    RoadGraph graph = builder.build();
    double seconds =
        1.1 * (2 + 5)
            + 0.7 * 80 * 0.75 * 0.75 / 2
            + 0.25 * (16 / 90.0 + 196 / 104.0)
            + 0.75 * (10 / 9.0 + 20 / 5.2);
    double fuel = 7 * (400 - 0.25 * 36) / 196 + 5 * (400 - 196) / 600.0;

    assertPrice(price(loaded(graph, Map.of()), graph, "SXE"), seconds, seconds + fuel);
    assertPrice(price(new JunctionTraffic(graph, Objective.TIME), graph, "SXE"), seconds, seconds);
    assertThat(loaded(graph, Map.of()).emptyCost(turn(graph, "SXE")))
        .isCloseTo(seconds + fuel, within(1e-9));
  }

  @Test
  void aTripStartsFromRest() {
    RoadGraph graph = Crossroads.builder().build();
    var price = new Price();
    loaded(graph, Map.of()).priceStart(0, price);

    assertPrice(price, 11 + 10 / 5.2, 11 + 10 / 5.2 + 700 / 196.0);
  }

  @Test
  void givingWayMeansSlowingDownAndLooking() {
    RoadGraph graph = sideRoad();
    double seconds = 11 + 1 + 25 / 90.0 + 25 / 52.0;

    assertPrice(price(loaded(graph, Map.of()), graph, "SXN"), seconds, seconds + 7 * 75 / 196.0);
  }

  @Test
  void aSideRoadWaitsForGapsAndTheMainRoadPaysForPartOfIt() {
    RoadGraph graph = sideRoad();
    Map<String, Integer> perHour = Map.of("WXE", 720, "SXN", 180);
    double n = 0.2 * 4.5;
    double hindrance = 1 + n + n * n / 2 + n * n * n / 6 + n * n * n * n / 24;
    double headway = SATURATED / 0.67 * hindrance;
    double x = 0.05 * headway;
    double delay = wait(x, 0.05, 1) + (hindrance - 1) * 4.5;
    double harm = 0.05 * slope(x, 0.05, 1) * headway;
    double stop = 10 / 9.0 + 10 / 5.2 - 25 / 90.0 - 25 / 52.0 + 7 * 25 / 196.0;
    assertLoad(graph, perHour, "SXN", delay, delay + 0.8 * harm + 0.5 * x * stop);

    double mainX = 0.2 * SATURATED;
    assertLoad(
        graph,
        perHour,
        "WXE",
        wait(mainX, 0.2, 0.1),
        queueCost(mainX, 0.2, 0.1, SATURATED)
            + 0.5 * mainX * (10 / 9.0 + 10 / 5.2 + 700 / 196.0)
            + 0.3 * 0.05 * 4.5 * (harm + hindrance * 4.5));
  }

  @Test
  void anOverloadedSignalQueues() {
    RoadGraphBuilder builder = Crossroads.builder();
    builder.turn("SX", "XN").movement(FREE.withSignal(0.4, 50));
    double headway = SATURATED / 0.4;
    double x = 0.25 * headway;
    double clearing = 0.7 * 50 * 0.36 / 2 * (1 / (1 - 0.4) - 1);

    assertLoad(
        builder.build(),
        Map.of("SXN", 900),
        "SXN",
        wait(x, 0.25, 0.3) + clearing,
        queueCost(x, 0.25, 0.3, headway)
            + clearing
            + 0.5 * 0.4 * (10 / 9.0 + 10 / 5.2 + 700 / 196.0));
  }

  @Test
  void turnsThatShareALaneShareItsQueue() {
    RoadGraphBuilder builder = Crossroads.builder();
    builder.turn("SX", "XE").movement(FREE.withLaneBits(0b001));
    builder.turn("SX", "XN").movement(FREE.withLaneBits(0b011));
    builder.turn("SX", "XW").movement(FREE.withLaneBits(0b100));
    RoadGraph graph = builder.build();
    Map<String, Integer> balanced = Map.of("SXE", 360, "SXN", 1440);
    Map<String, Integer> lopsided = Map.of("SXE", 1440, "SXN", 360);
    double shared = wait(0.5 * SATURATED / 2, 0.5, 0.1);

    assertThat(delay(graph, balanced, "SXE")).isCloseTo(shared, within(1e-5));
    assertThat(delay(graph, balanced, "SXN")).isCloseTo(shared, within(1e-5));
    assertThat(delay(graph, balanced, "SXW")).isZero();
    assertThat(delay(graph, lopsided, "SXN")).isCloseTo(shared, within(1e-5));
    assertThat(delay(graph, lopsided, "SXE"))
        .isCloseTo(wait(0.4 * SATURATED, 0.4, 0.1), within(1e-5));
  }

  @Test
  void slowTurnsAndShortApproachesLoseCapacity() {
    RoadGraphBuilder builder = Crossroads.builder();
    builder.turn("SX", "XE").movement(FREE.withSpeedMetresPerSecond(4));
    builder.turn("XN", "NX").movement(FREE.withSignal(0.4, 90));
    builder.turn("NX", "XS").movement(FREE.withSignal(0.5, 200));
    builder.turn("NX", "XW").movement(FREE.withSignal(0.1, 90));
    RoadGraph graph = builder.build();
    var capacities = new Capacities(graph, new Turns(graph));
    double stored = 100 / 7.5;
    double perCycle = stored + 0.4 * (100 / SATURATED - stored);

    assertThat(capacities.headwaySeconds[turn(graph, "SXE")])
        .isCloseTo(SATURATED / (0.55 + 0.45 * 0.4), within(1e-9));
    assertThat(capacities.headwaySeconds[turn(graph, "NXS")])
        .isCloseTo(200 / perCycle, within(1e-9));
    assertThat(capacities.headwaySeconds[turn(graph, "NXW")])
        .isCloseTo(SATURATED / 0.1, within(1e-9));
    assertThat(capacities.gapSeconds[turn(graph, "NXS")]).isEqualTo(9);
    assertThat(capacities.gapSeconds[turn(graph, "NXW")]).isEqualTo(15);
    assertThat(Capacities.hindrance(9)).isEqualTo(12.5);
  }

  @Test
  void aTurnIsPricedForTheTimeAtWhichItIsReached() {
    RoadGraph graph = sideRoad();
    var traffic = new JunctionTraffic(graph, Objective.TIME);
    double empty = price(traffic, graph, "SXN").seconds();
    for (int vehicle = 0; vehicle < 100; vehicle++) {
      traffic.add(schedule(route(graph, "WXE"), 0, 2160, 2170));
    }
    var later = new Price();
    traffic.priceTurn(turn(graph, "SXN"), 2160, later);

    assertThat(later.seconds()).isGreaterThan(empty + 3);
    assertThat(price(traffic, graph, "SXN").seconds()).isEqualTo(empty);
    traffic.advanceTo(3600);
    traffic.priceTurn(turn(graph, "SXN"), 3600 + 2160, later);
    assertThat(later.seconds()).isEqualTo(empty);
  }

  private static double wait(double x, double flow, double randomness) {
    return 150 * (x - 1 + root(x, flow, randomness));
  }

  /** The wait's derivative by x at a fixed capacity. */
  private static double slope(double x, double flow, double randomness) {
    return 150 * (1 + (x - 1 + 4 * randomness / (flow / x * 600)) / root(x, flow, randomness));
  }

  private static double root(double x, double flow, double randomness) {
    return Math.sqrt((x - 1) * (x - 1) + 8 * randomness * x / (flow / x * 600));
  }

  private static double queueCost(double x, double flow, double randomness, double headway) {
    return wait(x, flow, randomness) + 0.8 * flow * slope(x, flow, randomness) * headway;
  }

  private static RoadGraph sideRoad() {
    RoadGraphBuilder builder = Crossroads.builder();
    builder.turn("SX", "XN").movement(YIELD).foe(builder.turn("WX", "XE").movement(FREE));
    return builder.build();
  }

  private static void assertLoad(
      RoadGraph graph, Map<String, Integer> perHour, String nodes, double delay, double cost) {
    Price empty = price(loaded(graph, Map.of()), graph, nodes);
    assertPrice(
        price(loaded(graph, perHour), graph, nodes), empty.seconds() + delay, empty.cost() + cost);
  }

  private static void assertPrice(Price price, double seconds, double cost) {
    assertThat(price.seconds()).as("seconds").isCloseTo(seconds, within(1e-4));
    assertThat(price.cost()).as("cost").isCloseTo(cost, within(1e-4));
  }

  private static double delay(RoadGraph graph, Map<String, Integer> perHour, String nodes) {
    return price(loaded(graph, perHour), graph, nodes).seconds()
        - price(loaded(graph, Map.of()), graph, nodes).seconds();
  }

  private static Price price(JunctionTraffic traffic, RoadGraph graph, String nodes) {
    var price = new Price();
    traffic.priceTurn(turn(graph, nodes), NOW, price);
    return price;
  }

  private static Schedule schedule(Route route, double departure, double... ends) {
    return Schedule.of(Tiny.trip("t", "A to B at " + departure), route, ends);
  }

  /** Returns steady traffic, in which every bin has the same rates. */
  private static JunctionTraffic loaded(RoadGraph graph, Map<String, Integer> perHour) {
    var traffic = new JunctionTraffic(graph, Objective.TIME_AND_FUEL);
    for (int now = 0; now <= NOW; now += 120) {
      traffic.advanceTo(now);
      for (var flow : perHour.entrySet()) {
        for (int vehicle = 0; vehicle < flow.getValue() / 30; vehicle++) {
          traffic.add(schedule(route(graph, flow.getKey()), now, now, now));
        }
      }
    }
    return traffic;
  }

  private static Route route(RoadGraph graph, String nodes) {
    int turn = turn(graph, nodes);
    return Route.of(graph, graph.fromEdge(turn), graph.toEdge(turn));
  }
}
