package org.metis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metis.forecast.Load.CAR;
import static org.metis.forecast.Load.CRUISE_SECONDS;
import static org.metis.forecast.Load.FREE;
import static org.metis.forecast.Load.STOP_FUEL;
import static org.metis.forecast.Load.STOP_SECONDS;

import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.demand.Dynamics;
import org.metis.forecast.Forecast.Objective;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.VehicleClass;
import org.metis.routing.Price;
import org.metis.testing.Tiny;

/** Checks prices against the formulas of docs/forecast.md, written out plainly. */
class JunctionTrafficTest {
  private static final double HEADWAY = 1.9;

  /** A driver who must be able to stop 4.5 m before the line passes it at 4.5 m/s. */
  private static final double LOOKING_SECONDS = 5.5 * 5.5 / 90 + 5.5 * 5.5 / 39;

  private static final double LOOKING_FUEL = 4 * (100 - 4.5 * 4.5) / 196;

  @Test
  void aTripStartsFromRestAndPaysForDragAboveTownSpeed() {
    RoadGraphBuilder builder = Tiny.builder("A -200s-> B");
    builder.edge("AB").speedMetresPerSecond(20);
    var price = new Price();
    double cruise = 2000 / 19.35;
    double seconds = cruise + 20 / 3.9;

    new Load(builder.build()).traffic.priceStart(0, price);
    assertPrice(price, seconds, seconds + 4 * 400 / 196.0 + cruise * (400 - 196) / 500);
    new Load(builder.build(), Objective.TIME).traffic.priceStart(0, price);
    assertPrice(price, seconds, seconds);
  }

  @Test
  void nobodyReachesTheLimitOnAShortEdgeBetweenBends() {
    RoadGraphBuilder builder = Tiny.builder("A -10s-> B -1s-> C -10s-> D");
    builder.turn("AB", "BC").movement(FREE.withSpeedMetresPerSecond(5));
    builder.turn("BC", "CD").movement(FREE.withSpeedMetresPerSecond(5));
    RoadGraph graph = builder.build();
    double peak = Math.sqrt(25 + 2 * 10 * 1.95 * 4.5 / (1.95 + 4.5));

    assertThat(new Motion(new Streets(graph), Objective.TIME).cruisingSeconds(1))
        .isCloseTo(10 / (peak - 0.65), within(1e-6));
  }

  @Test
  void givingWayMeansSlowingDownToLookAndAStopSignMeansStopping() {
    double looking = CRUISE_SECONDS + LOOKING_SECONDS;
    double stopping = CRUISE_SECONDS + 10 / 9.0 + STOP_SECONDS;
    RoadGraphBuilder sign = free();
    sign.turn("SX", "XN").movement(FREE.withStopSign());

    assertPrice(new Load(sideRoad()).price("SXN"), looking, looking + LOOKING_FUEL);
    assertPrice(new Load(sign.build()).price("SXN"), stopping, stopping + STOP_FUEL);
  }

  @Test
  void aSideRoadWaitsForGapsAndTheMainRoadPaysForPartOfIt() {
    Load load = new Load(sideRoad()).steady(Map.of("WXE", 720, "SXN", 180));
    double n = 0.2 * 4.5;
    double hindrance = 1 + n + n * n / 2 + n * n * n / 6 + n * n * n * n / 24;
    double headway = HEADWAY / 0.67 * hindrance;
    double x = 0.05 * headway;
    double queue = wait(x, 0.05, 1);
    double wait = queue + 4.5 * (hindrance - 1 - n) / n;
    double rolls = (1 - x / 2) / hindrance;
    double stopSeconds = STOP_SECONDS - LOOKING_SECONDS;
    double stopFuel = STOP_FUEL - LOOKING_FUEL;
    double harm = 0.05 * slope(x, 0.05, 1) * headway;
    double seconds =
        CRUISE_SECONDS * (1 + 0.4 * 0.05) + LOOKING_SECONDS + wait + (1 - rolls) * stopSeconds;
    double others = 0.8 * harm + outside(0.05 * queue) * wait;
    assertPrice(
        load.price("SXN"), seconds, seconds + LOOKING_FUEL + (1 - rolls) * stopFuel + others);

    double mainX = 0.2 * HEADWAY;
    double mainWait = wait(mainX, 0.2, 0.1);
    double mainSeconds = CRUISE_SECONDS * (1 + 0.4 * 0.2) + mainWait;
    double perFoe =
        4.5 * (harm + rolls * (stopSeconds + stopFuel)) + 4.5 * 4.5 * (0.5 + n / 3 + n * n / 8);
    assertPrice(
        load.price("WXE"),
        mainSeconds,
        mainSeconds
            + mainX / 2 * (STOP_SECONDS + STOP_FUEL)
            + outside(0.2 * mainWait) * mainWait
            + 0.8 * 0.2 * slope(mainX, 0.2, 0.1) * HEADWAY
            + 0.5 * 0.05 * perFoe);
  }

  @Test
  void impatienceGetsADriverAcrossAnyStream() {
    Load load = new Load(sideRoad()).steady(Map.of("WXE", 36_000));

    assertThat(load.delay("SXN")).isBetween(15.0, 25.0);
  }

  @Test
  void turnsThatShareALaneShareItsQueue() {
    RoadGraphBuilder builder = free();
    builder.edge("SX").lanes(3);
    builder.edge("XN").lanes(2);
    builder.turn("SX", "XE").movement(FREE.withLaneBits(0b001));
    builder.turn("SX", "XN").movement(FREE.withLaneBits(0b011));
    builder.turn("SX", "XW").movement(FREE.withLaneBits(0b100));
    Load balanced = new Load(builder.build()).steady(Map.of("SXE", 360, "SXN", 1440));
    Load lopsided = new Load(builder.build()).steady(Map.of("SXE", 1440, "SXN", 360));
    double shared = wait(0.5 * HEADWAY / 2, 0.5, 0.1);

    assertThat(balanced.delay("SXE")).isCloseTo(shared, within(1e-4));
    assertThat(balanced.delay("SXN")).isCloseTo(shared, within(1e-4));
    assertThat(balanced.delay("SXW")).isZero();
    assertThat(lopsided.delay("SXN")).isCloseTo(shared, within(1e-4));
    assertThat(lopsided.delay("SXE")).isCloseTo(wait(0.4 * HEADWAY, 0.4, 0.1), within(1e-4));
  }

  @Test
  void aSlowTurnLosesCapacity() {
    RoadGraphBuilder builder = free();
    builder.turn("SX", "XE").movement(FREE.withSpeedMetresPerSecond(4));
    RoadGraph graph = builder.build();
    Turn turn = new Survey(graph, Objective.TIME).turn(Crossroads.turn(graph, "SXE"));

    assertThat((double) turn.headwaySeconds).isCloseTo(HEADWAY / (0.55 + 0.45 * 0.4), within(1e-6));
  }

  @Test
  void aLorryTakesMoreOfALaneAndASlowStarterLosesMoreToAStop() {
    Dynamics lorry = Dynamics.of(VehicleClass.TRAILER);
    Load lorries = new Load(sideRoad()).steady(Map.of("WXE", 720), lorry);
    Load cars = new Load(sideRoad()).steady(Map.of("WXE", 720));
    assertThat(Car.parts(CAR)).isEqualTo(Car.PARTS);
    assertThat(Car.parts(lorry)).isBetween(24, 32);
    assertThat(lorries.delay("SXN")).isGreaterThan(1.5 * cars.delay("SXN"));

    Load empty = new Load(sideRoad());
    double carSeconds = empty.price("SXN").seconds();
    empty.traffic.priceFor(Tiny.trip("t", "S to N").withDynamics(CAR.withAcceleration(1.3)));
    assertThat(empty.price("SXN").seconds()).isCloseTo(carSeconds + 5.5 * 5.5 / 39, within(1e-4));
    empty.traffic.priceFor(Tiny.trip("t", "S to N").withDynamics(CAR.withSpeedFactor(0.8)));
    assertThat(empty.price("SXN").seconds()).isCloseTo(carSeconds + 2.5, within(1e-4));
  }

  @Test
  void aTurnIsPricedForTheTimeAtWhichItIsReached() {
    var load = new Load(sideRoad());
    double empty = load.price("SXN").seconds();
    load.add(100, "WXE", CAR, 2160, 2170);

    assertThat(load.price("SXN", 2160).seconds()).isGreaterThan(empty + 3);
    assertThat(load.price("SXN").seconds()).isEqualTo(empty);
    assertThat(load.at(3600).price("SXN", 3600 + 2160).seconds()).isEqualTo(empty);
  }

  @Test
  void aQueueOutlastsTheCrowdThatFormedIt() {
    var load = new Load(sideRoad());
    load.add(1000, "WXE", CAR, 300, 310);

    // The crowd needs 1,900 s of its lane, from the first bin on.
    assertThat(load.at(1200).delay("WXE")).isCloseTo(1900 - 1200, within(0.01));
    assertThat(load.at(2040).delay("WXE")).isZero();
  }

  @Test
  void aFullEdgeHoldsUpThoseWhoShareTheLaneBeforeIt() {
    RoadGraphBuilder builder = Tiny.builder("A -50s-> B -3s-> C -9s-> D\nB -9s-> E");
    var flowing = new Load(builder.build());
    var jammed = new Load(builder.build());
    flowing.add(20, "ABCD", CAR, 50, 53, 63);
    Runnable withdrawal = jammed.add(20, "ABCD", CAR, 50, 53, 163);

    // Of a wait of 96 s before C, the 5 cars that fit on that edge spend 9.5 s there.
    assertThat(jammed.delay("ABE") - flowing.delay("ABE")).isCloseTo(86, within(2.0));
    assertThat(jammed.delay("ABC")).isEqualTo(flowing.delay("ABC"));
    withdrawal.run();
    assertThat(jammed.delay("ABE")).isZero();
  }

  @Property(seed = "1", tries = 30)
  void keptPricesAreThoseOfAFreshCount(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var asked = new Load(sideRoad());
    var fresh = new Load(sideRoad());
    double now = 0;
    for (int step = 0; step < 40; step++) {
      now += random.nextInt(60);
      double at = now + random.nextInt(600);
      int count = 1 + random.nextInt(30);
      String nodes = random.nextBoolean() ? "WXE" : "SXN";
      asked.at(now).add(count, nodes, CAR, at, at);
      fresh.at(now).add(count, nodes, CAR, at, at);
      asked.price("SXN", now + random.nextInt(900));
    }

    for (double at = now; at < now + 900; at += 120) {
      assertThat(asked.price("SXN", at).cost()).isEqualTo(fresh.price("SXN", at).cost());
    }
  }

  /** Akçelik's wait in a queue. */
  static double wait(double x, double flow, double randomness) {
    return 150 * (x - 1 + root(x, flow, randomness));
  }

  /** The wait's derivative by x at a fixed capacity. */
  private static double slope(double x, double flow, double randomness) {
    return 150 * (1 + (x - 1 + 4 * randomness / (flow / x * 600)) / root(x, flow, randomness));
  }

  private static double root(double x, double flow, double randomness) {
    return Math.sqrt((x - 1) * (x - 1) + 8 * randomness * x / (flow / x * 600));
  }

  private static double outside(double standingCars) {
    return Math.pow(standingCars / (standingCars + 100 / 7.5 + 1), 2);
  }

  private static RoadGraphBuilder free() {
    RoadGraphBuilder builder = Crossroads.builder();
    for (String from : "NESW".split("")) {
      for (String to : "NESW".split("")) {
        builder.turn(from + "X", "X" + to).movement(FREE);
      }
    }
    return builder;
  }

  private static RoadGraph sideRoad() {
    RoadGraphBuilder builder = free();
    builder
        .turn("SX", "XN")
        .movement(FREE.withRightOfWay(RightOfWay.YIELD))
        .foe(builder.turn("WX", "XE"));
    return builder.build();
  }

  private static void assertPrice(Price price, double seconds, double cost) {
    assertThat(price.seconds()).as("seconds").isCloseTo(seconds, within(1e-4));
    assertThat(price.cost()).as("cost").isCloseTo(cost, within(1e-4));
  }
}
