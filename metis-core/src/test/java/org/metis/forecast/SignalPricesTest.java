package org.metis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metis.forecast.Load.CRUISE_SECONDS;
import static org.metis.forecast.Load.FREE;
import static org.metis.forecast.Load.STOP_FUEL;
import static org.metis.forecast.Load.STOP_SECONDS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.metis.forecast.Forecast.Objective;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Signal;
import org.metis.graph.Signal.Phase;
import org.metis.routing.Price;
import org.metis.testing.Tiny;

class SignalPricesTest {
  private static final Phase RESPONSIVE = new Phase(30, 5, 50);
  private static final Signal ACTUATED = new Signal("X", 0, List.of(RESPONSIVE, RESPONSIVE));

  @Test
  void anEmptyFixedSignalCostsItsRedAndItsStops() {
    Price price = new Load(crossing(fixed("X", 0, 20, 60))).price("AXB");
    double seconds = CRUISE_SECONDS + 60 * 0.75 / 2 + 0.75 * STOP_SECONDS;

    assertThat(price.seconds()).isCloseTo(seconds, within(1e-4));
    assertThat(price.cost()).isCloseTo(seconds + 0.75 * STOP_FUEL, within(1e-4));
  }

  @Test
  void twoShortRedsCostHalfTheWaitOfALongOne() {
    RoadGraphBuilder builder = Tiny.builder("A -10s-> X -10s-> B");
    builder.turn("AX", "XB").movement(FREE.withSignal(fixed("X", 0, 10, 30, 10, 30), "GrGr"));

    assertThat(new Load(builder.build()).price("AXB").seconds())
        .isCloseTo(CRUISE_SECONDS + 30 * 0.75 / 2 + 0.75 * STOP_SECONDS, within(1e-4));
  }

  @Test
  void aLoadedFixedSignalAddsWebstersAndAkceliksWaits() {
    Load load = new Load(crossing(fixed("X", 0, 20, 30))).steady(Map.of("AXB", 540));
    double x = 0.15 * 1.9 / 0.4;
    double longer = 1 / (1 - 0.4 * x) - 1;

    assertThat(load.delay("AXB"))
        .isCloseTo(
            JunctionTrafficTest.wait(x, 0.15, 0.3)
                + longer * 0.6 * (30 / 2.0 + STOP_SECONDS)
                + 0.4 * 0.15 * CRUISE_SECONDS,
            within(1e-4));
  }

  @Test
  void anActuatedSignalIsShortOnEmptyRoadsAndFollowsTheTraffic() {
    RoadGraph actuated = crossing(ACTUATED);
    RoadGraph fixed = crossing(fixed("X", 0, 30, 30));
    Map<String, Integer> oneRoad = Map.of("AXB", 1080);

    assertThat(new Load(actuated).price("AXB").seconds())
        .isCloseTo(CRUISE_SECONDS + 5 * 0.5 / 2 + 0.5 * STOP_SECONDS, within(1e-4));
    assertThat(new Load(actuated).steady(oneRoad).delay("AXB")).isBetween(0.0, 10.0);
    assertThat(new Load(actuated).steady(oneRoad).delay("CXD")).isBetween(1.0, 10.0);
    assertThat(new Load(fixed).steady(oneRoad).delay("AXB")).isGreaterThan(100);
    assertThat(new Load(fixed).steady(oneRoad).delay("CXD")).isZero();
  }

  @Test
  void anOffsetMakesAGreenWaveOrARedOne() {
    double random = 30 * 0.5 / 2;

    assertThat(secondWait(fixed("C", 32, 30, 30))).isLessThan(random / 2);
    assertThat(secondWait(fixed("C", 2, 30, 30))).isGreaterThan(2 * random);
    assertThat(secondWait(fixed("C", 32, 31, 31)))
        .as("another cycle keeps no step")
        .isCloseTo(31 * 0.5 / 2, within(1e-9));
  }

  @Test
  void aShortRoadBetweenTwoSignalsPassesOnlyWhatItHoldsUnlessBothAreGreen() {
    Turn against = surveyed(twoSignals(3, fixed("C", 33, 30, 30)), "BCD");
    Turn along = surveyed(twoSignals(3, fixed("C", 3, 30, 30)), "BCD");

    assertThat(along.drainSeconds).isCloseTo(1.9f * 2, within(1e-5f));
    assertThat((double) against.drainSeconds)
        .isCloseTo(1.9 * 60 / (4 * 1.9 + 0.05 * (30 - 4 * 1.9)), within(1e-4));
    assertThat(surveyed(twoSignals(3, fixed("C", 33, 30, 30)), "ABC").drainSeconds)
        .as("the signal before it")
        .isEqualTo(against.drainSeconds);
  }

  @Test
  void aVehicleAtRedBlocksTheGreenOfThoseBehindIt() {
    assertThat(sharedLaneDelay("rG")).isGreaterThan(5 * sharedLaneDelay("Gr"));
  }

  @Test
  void aLeftTurnOnAPlainGreenWaitsForTheOncomingTraffic() {
    Signal signal = fixed("X", 0, 30, 30);
    RoadGraphBuilder builder = Tiny.builder("A -10s-> X -10s-> B\nC -10s-> X -10s-> D");
    builder
        .turn("AX", "XB")
        .movement(FREE.withSignal(signal, "gr"))
        .foe(builder.turn("CX", "XD").movement(FREE.withSignal(signal, "Gr")));
    Load alone = new Load(builder.build()).steady(Map.of("AXB", 240));
    Load opposed = new Load(builder.build()).steady(Map.of("AXB", 240, "CXD", 720));

    assertThat(opposed.delay("AXB")).isGreaterThan(alone.delay("AXB") + 30);
  }

  private static double sharedLaneDelay(String otherLights) {
    Signal signal = fixed("X", 0, 30, 30);
    RoadGraphBuilder builder = Tiny.builder("A -10s-> X -10s-> B\nX -10s-> C");
    builder.turn("AX", "XB").movement(FREE.withLaneBits(1).withSignal(signal, "Gr"));
    builder.turn("AX", "XC").movement(FREE.withLaneBits(1).withSignal(signal, otherLights));
    return new Load(builder.build()).steady(Map.of("AXB", 300, "AXC", 120)).delay("AXB");
  }

  /** Returns a lone car's mean wait at a signal that it reaches 32 s after another. */
  private static double secondWait(Signal second) {
    Green green = surveyed(twoSignals(30, second), "BCD").green;
    return green.waitFactor * green.redShare() * green.redShare() * green.cycleSeconds / 2;
  }

  private static RoadGraph twoSignals(int secondsApart, Signal second) {
    RoadGraphBuilder builder = Tiny.builder("A -50s-> B -" + secondsApart + "s-> C -50s-> D");
    builder.turn("AB", "BC").movement(FREE.withSignal(fixed("B", 0, 30, 30), "Gr"));
    builder.turn("BC", "CD").movement(FREE.withSignal(second, "Gr"));
    return builder.build();
  }

  private static RoadGraph crossing(Signal signal) {
    RoadGraphBuilder builder = Tiny.builder("A -10s-> X -10s-> B\nC -10s-> X -10s-> D");
    builder.banTurn("AX", "XD").banTurn("CX", "XB");
    builder.turn("AX", "XB").movement(FREE.withSignal(signal, "Gr"));
    builder.turn("CX", "XD").movement(FREE.withSignal(signal, "rG"));
    return builder.build();
  }

  private static Signal fixed(String id, double offsetSeconds, double... phaseSeconds) {
    return new Signal(
        id, offsetSeconds, Arrays.stream(phaseSeconds).mapToObj(Phase::fixed).toList());
  }

  private static Turn surveyed(RoadGraph graph, String nodes) {
    return new Survey(graph, Objective.TIME).turn(Crossroads.turn(graph, nodes));
  }
}
