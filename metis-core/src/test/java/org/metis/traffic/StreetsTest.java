package org.metis.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.metis.traffic.Drive.EXACT;
import static org.metis.traffic.Drive.alone;
import static org.metis.traffic.Drive.crossroads;
import static org.metis.traffic.Drive.estimate;
import static org.metis.traffic.Drive.exact;
import static org.metis.traffic.Drive.meanSeconds;
import static org.metis.traffic.Drive.stream;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.metis.demand.Dynamics;
import org.metis.demand.Emissions;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.Access;
import org.metis.graph.DrivingSide;
import org.metis.graph.EdgeRule;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Signal;
import org.metis.graph.Signal.Phase;
import org.metis.graph.VehicleClass;
import org.metis.testing.Tiny;

class StreetsTest {
  private static final RoadGraph KILOMETRE = Tiny.graph("A -100s-> B");

  @Test
  void aLoneCarSpeedsUpAndThenKeepsTheLimit() {
    var trip = alone(KILOMETRE, exact("AB to AB"));

    // It stands at 5.1 m, and covers 2.6, 5.2 and 7.8 m before it drives 10 m a second.
    assertThat(trip.seconds()).isEqualTo(3 + Math.ceil((1000 - 5.1 - 15.6) / 10));
    double milligrams =
        97 * Emissions.CAR.co2MilligramsPerSecond(10, 0)
            + Emissions.CAR.co2MilligramsPerSecond(10, 2.2);
    for (double speed : new double[] {2.6, 5.2, 7.8}) {
      milligrams += Emissions.CAR.co2MilligramsPerSecond(speed, 2.6);
    }
    assertThat(trip.co2Grams()).isCloseTo(milligrams / 1000, withinPercentage(0.5));
    assertThat(trip.waitingSeconds()).isZero();
    assertThat(trip.arrived()).isTrue();
  }

  @Test
  void eachVehicleHasItsOwnSpeedAccelerationAndEmissions() {
    Trip car = exact("AB to AB");
    double carSeconds = alone(KILOMETRE, car).seconds();
    Trip lorry = Tiny.trip("t", "AB to AB").withVehicle(Vehicle.of(VehicleClass.TRUCK));
    Trip electric = Tiny.trip("t", "AB to AB").withVehicle(Vehicle.of(VehicleClass.EVEHICLE));

    assertThat(alone(KILOMETRE, car.withDynamics(EXACT.withAcceleration(0.5))).seconds())
        .isCloseTo(carSeconds + 8, within(1.0));
    assertThat(alone(KILOMETRE, car.withDynamics(EXACT.withRollingStart())).seconds())
        .isCloseTo(100, within(1.0));
    assertThat(alone(KILOMETRE, car.withVehicle(new Vehicle(VehicleClass.MOPED, 5))).seconds())
        .isCloseTo(200, within(1.0));
    assertThat(alone(KILOMETRE, lorry).co2Grams())
        .isGreaterThan(4 * alone(KILOMETRE, car).co2Grams());
    assertThat(alone(KILOMETRE, electric).co2Grams()).isZero();
  }

  @Test
  void aLimitForAClassHoldsOnlyThatClass() {
    RoadGraphBuilder map = Tiny.builder("A -100s-> B");
    map.edge("AB").rule(EdgeRule.speedLimit(5).forClasses(Access.of(VehicleClass.BUS)));
    Trip car = exact("AB to AB");

    assertThat(alone(map.build(), car).seconds()).isEqualTo(101);
    assertThat(alone(map.build(), car.withVehicle(Vehicle.of(VehicleClass.BUS))).seconds())
        .isCloseTo(200, within(1.0));
  }

  @Test
  void aStopInTheLaneHoldsThoseBehindAndAParkingPlaceDoesNot() {
    Trip follower = exact("AB to AB at 10s");
    Trip bus = exact("AB to AB").withStops(List.of(new Stop("AB", 500, 60, 0, false)));
    Trip van = exact("AB to AB").withStops(List.of(new Stop("AB", 500, 0, 400, true)));

    Estimate blocked = estimate(KILOMETRE, List.of(bus, follower));
    Estimate passed = estimate(KILOMETRE, List.of(van, follower));

    assertThat(blocked.trips().get(0).seconds()).isCloseTo(101 + 60 + 4, within(2.0));
    assertThat(blocked.trips().get(0).waitingSeconds()).isLessThan(2);
    assertThat(blocked.trips().get(1).waitingSeconds()).isGreaterThan(45);
    assertThat(passed.trips().get(0).seconds()).isCloseTo(400 + 52, within(1.0));
    assertThat(passed.trips().get(0).co2Grams()).isLessThan(blocked.trips().get(0).co2Grams());
    assertThat(passed.trips().get(1).seconds()).isEqualTo(101);
  }

  @Test
  void aStopOffTheRouteIsLeftOut() {
    Trip trip = exact("AB to AB").withStops(List.of(Stop.of("nowhere", 60), Stop.of("AB", 30)));

    assertThat(alone(KILOMETRE, trip).seconds()).isCloseTo(101 + 30 + 2, within(2.0));
  }

  @Test
  void aSecondLaneLetsCarsPassASlowOne() {
    RoadGraphBuilder wide = Tiny.builder("A -100s-> B");
    wide.edge("AB").lanes(2);
    List<Trip> tractor =
        List.of(
            exact("AB to AB")
                .withId("tractor")
                .withVehicle(new Vehicle(VehicleClass.PASSENGER, 2)));
    List<Trip> cars =
        stream("AB to AB", 20, 6, trip -> trip.withDepartureSeconds(trip.departureSeconds() + 30));

    assertThat(meanSeconds(estimate(KILOMETRE, tractor, cars), "AB")).isGreaterThan(400);
    assertThat(meanSeconds(estimate(wide.build(), tractor, cars), "AB")).isLessThan(130);
  }

  @Test
  void carsThatMustTradeLanesAllGetThrough() {
    RoadGraphBuilder map = Tiny.builder("A -20s-> C -4s-> D -20s-> E\nB -20s-> C\nD -20s-> F");
    map.edge("CD").lanes(2);
    Movement free = Movement.UNKNOWN.withRightOfWay(Movement.RightOfWay.PRIORITY);
    map.turn("AC", "CD").movement(free.withLaneLink(0, 0));
    map.turn("BC", "CD").movement(free.withLaneLink(0, 1));
    map.turn("CD", "DE").movement(free.withLaneLink(1, 0));
    map.turn("CD", "DF").movement(free.withLaneLink(0, 0));

    Estimate weaving =
        estimate(map.build(), stream("AC to DE", 100, 3), stream("BC to DF", 100, 3));
    Estimate parallel =
        estimate(map.build(), stream("AC to DF", 100, 3), stream("BC to DE", 100, 3));

    assertThat(weaving.unfinished()).isZero();
    assertThat(weaving.meanSeconds()).isGreaterThan(parallel.meanSeconds() + 20);
  }

  @Test
  void aSignalHoldsACarUntilItsGreenWhichItsOffsetMoves() {
    List<Phase> phases = List.of(Phase.fixed(27), Phase.fixed(3), Phase.fixed(60));

    assertThat(alone(signalled(new Signal("s", 0, phases), "Gyr"), exact("AB to BC")).seconds())
        .isEqualTo(41);
    assertThat(alone(signalled(new Signal("s", 60, phases), "Gyr"), exact("AB to BC")).seconds())
        .isCloseTo(60 + 22, within(1.0));
    assertThat(alone(signalled(new Signal("s", 60, phases), "Gys"), exact("AB to BC")).seconds())
        .isBetween(43.0, 48.0);
  }

  @Test
  void anActuatedSignalStaysGreenWhileCarsCome() {
    var actuated =
        new Signal("s", 0, List.of(new Phase(10, 5, 60), Phase.fixed(3), Phase.fixed(20)));
    var fixed = new Signal("s", 0, List.of(Phase.fixed(5), Phase.fixed(3), Phase.fixed(20)));
    List<Trip> cars = stream("AB to BC", 100, 3);

    assertThat(estimate(signalled(actuated, "Gyr"), cars).meanSeconds()).isLessThan(90);
    assertThat(estimate(signalled(fixed, "Gyr"), cars).meanSeconds()).isGreaterThan(200);
  }

  @Test
  void aQueueSpillsBackAndHoldsUpThoseWhoGoElsewhere() {
    RoadGraphBuilder map = Tiny.builder("A -30s-> B -5s-> C -10s-> D\nB -10s-> E");
    map.turn("BC", "CD").movement(Movement.UNKNOWN.withSignal(0.1, 90));
    List<Trip> elsewhere = stream("AB to BE", 30, 10);

    Estimate jam = estimate(map.build(), elsewhere, stream("AB to CD", 60, 5));

    assertThat(meanSeconds(estimate(map.build(), elsewhere), "AB to BE")).isLessThan(55);
    assertThat(meanSeconds(jam, "AB to BE")).isGreaterThan(200);
    assertThat(jam.assumptions())
        .anyMatch(sentence -> sentence.contains("a signal without phases"));
  }

  @Test
  void theLesserRoadWaitsAndTheGreaterDoesNot() {
    RoadGraph graph = crossroads(14, 10).build();
    List<Trip> main = stream("WC to CE", 150, 4);
    List<Trip> side = stream("SC to CN", 40, 15);

    Estimate both = estimate(graph, main, side);

    assertThat(meanSeconds(both, "SC"))
        .isGreaterThan(meanSeconds(estimate(graph, side), "SC") + 10);
    assertThat(meanSeconds(both, "WC")).isLessThan(meanSeconds(estimate(graph, main), "WC") + 10);
  }

  @Test
  void theTurnAcrossTrafficWaitsOnEitherSideOfTheRoad() {
    for (DrivingSide side : DrivingSide.values()) {
      RoadGraph graph = crossroads(14, 10).drivingSide(side).build();
      List<Trip> oncoming = stream("EC to CW", 150, 3);
      double left = meanSeconds(estimate(graph, oncoming, stream("WC to CN", 10, 40)), "WC");
      double right = meanSeconds(estimate(graph, oncoming, stream("WC to CS", 10, 40)), "WC");

      assertThat(side == DrivingSide.RIGHT ? left - right : right - left).isGreaterThan(5);
    }
  }

  @Test
  void aWaitingPointLetsTheStreamBehindPass() {
    double[] seconds = new double[2];
    for (int inside = 0; inside < 2; inside++) {
      RoadGraphBuilder map = crossroads(14, 10);
      Movement left = Movement.UNKNOWN.withSpeedMetresPerSecond(4).withCrossingSeconds(5);
      map.turn("WC", "CN").movement(left.withWaitingMetres(12 * inside));
      seconds[inside] =
          meanSeconds(
              estimate(
                  map.build(),
                  stream("EC to CW", 200, 2.5),
                  stream("WC to CN", 8, 60),
                  stream("WC to CE", 80, 6)),
              "WC to CE");
    }

    assertThat(seconds[1]).isLessThan(seconds[0] - 2);
  }

  @Test
  void whoWaitsInsideAJunctionAlsoWaitsForThoseWhoEnterTheNextLane() {
    RoadGraphBuilder map = crossroads(14, 10);
    map.edge("CN").lanes(2);
    Movement left = Movement.UNKNOWN.withLaneLink(0, 1).withWaitingMetres(4);
    map.turn("WC", "CN").movement(left).foe(map.turn("EC", "CW"));
    List<Trip> turning = stream("WC to CN", 10, 30);

    assertThat(meanSeconds(estimate(map.build(), turning, stream("EC to CN", 120, 3)), "WC"))
        .isGreaterThan(estimate(map.build(), turning).meanSeconds() + 5);
  }

  @Test
  void fourWhoMeetAtRightBeforeLeftDoNotWaitForEver() {
    Estimate met =
        estimate(
            crossroads(8, 8).build(),
            List.of(exact("WC to CE"), exact("SC to CN"), exact("EC to CW"), exact("NC to CS")));

    assertThat(met.teleports()).isZero();
    assertThat(met.trips())
        .allMatch(one -> one.seconds() < 80)
        .anyMatch(one -> one.waitingSeconds() > 0);
  }

  @Test
  void everyoneHaltsAtAStopSign() {
    RoadGraphBuilder map = Tiny.builder("A -20s-> B -20s-> C");
    map.turn("AB", "BC").movement(Movement.UNKNOWN.withStopSign());

    assertThat(alone(map.build(), exact("AB to BC")).waitingSeconds()).isEqualTo(1);
  }

  @Test
  void aGridlockIsBrokenAndReportedWhereItBegan() {
    RoadGraph ring = Tiny.graph("A -3s-> B -3s-> C -3s-> A\nX -20s-> A\nY -20s-> B\nZ -20s-> C");

    Estimate locked =
        estimate(
            ring, stream("XA to CA", 40, 2), stream("YB to AB", 40, 2), stream("ZC to BC", 40, 2));

    assertThat(locked.teleports()).isPositive();
    assertThat(locked.unfinished()).isZero();
    assertThat(ring.nodeId(locked.gridlock().orElseThrow().node())).isIn("A", "B", "C");
    assertThat(locked.gridlock().orElseThrow().beginSeconds()).isBetween(20.0, 300.0);
  }

  @Test
  void aRunThatCannotClearEndsThreeHoursAfterTheLastDeparture() {
    RoadGraph neverGreen = signalled(new Signal("s", 0, List.of(Phase.fixed(90))), "r");

    Estimate stuck = estimate(neverGreen, stream("AB to BC", 200, 1));

    assertThat(stuck.unfinished()).isBetween(105, 120);
    assertThat(stuck.trips().get(199).seconds()).isEqualTo(3 * 3600);
    assertThat(stuck.trips().get(199).waitingSeconds()).isEqualTo(3 * 3600);
    assertThat(neverGreen.nodeId(stuck.gridlock().orElseThrow().node())).isEqualTo("B");
  }

  @Test
  void longVehiclesNeedMoreOfAGreen() {
    RoadGraph graph =
        signalled(new Signal("s", 0, List.of(Phase.fixed(30), Phase.fixed(30))), "Gr");
    Dynamics lengthy = EXACT.withLengthMetres(18);

    assertThat(
            estimate(graph, stream("AB to BC", 100, 2, trip -> trip.withDynamics(lengthy)))
                .meanSeconds())
        .isGreaterThan(
            1.5
                * estimate(graph, stream("AB to BC", 100, 2, trip -> trip.withDynamics(EXACT)))
                    .meanSeconds());
  }

  @Test
  void aYearBetweenTwoTripsTakesNoSteps() {
    var signal = new Signal("s", 0, List.of(new Phase(30, 5, 50), Phase.fixed(3)));

    Estimate apart =
        estimate(
            signalled(signal, "GG"),
            List.of(exact("AB to BC"), exact("AB to BC at 999999999999s")));

    assertThat(apart.trips()).allMatch(one -> one.seconds() == 41);
  }

  private static RoadGraph signalled(Signal signal, String lights) {
    RoadGraphBuilder map = Tiny.builder("A -20s-> B -20s-> C");
    map.turn("AB", "BC").movement(Movement.UNKNOWN.withSignal(signal, lights));
    return map.build();
  }
}
