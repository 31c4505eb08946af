package org.metis.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.metis.traffic.Drive.exact;
import static org.metis.traffic.Drive.fastest;
import static org.metis.traffic.Drive.route;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.BprCurve;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;
import org.metis.traffic.Estimate.EdgeInterval;
import org.metis.traffic.Estimate.TripEstimate;

class TrafficModelTest {
  private static final String TWO_WAYS = "A -50s-> B -50s-> C\nB -60s-> D -60s-> C";

  @Property(seed = "13", tries = 20)
  void noVehicleIsLostAndNoneBeatsItsFreeFlowTime(@ForAll long seed, @ForAll boolean links) {
    Assignment routes = crowded(seed, links);

    Estimate estimate = TrafficModel.run(routes);

    assertThat(estimate.vehicles()).isEqualTo(routes.routed().size());
    assertThat(estimate.unfinished()).isZero();
    for (int i = 0; i < estimate.vehicles(); i++) {
      RoutedTrip routed = routes.routed().get(i);
      TripEstimate one = estimate.trips().get(i);
      assertThat(one.trip()).isEqualTo(routed.trip());
      assertThat(one.seconds()).isGreaterThanOrEqualTo(routed.route().freeFlowSeconds() - 1e-6);
      assertThat(one.waitingSeconds()).isBetween(0.0, one.seconds());
    }
  }

  @Property(seed = "13", tries = 10)
  void theEdgesAccountForAllCo2AndEveryEntry(@ForAll long seed, @ForAll boolean links) {
    Assignment routes = crowded(seed, links);

    Estimate estimate = TrafficModel.run(routes);

    List<EdgeInterval> all =
        IntStream.range(0, routes.graph().edgeCount())
            .mapToObj(estimate::intervals)
            .flatMap(List::stream)
            .toList();
    assertThat(all.stream().mapToDouble(EdgeInterval::co2Grams).sum() / 1e6)
        .isCloseTo(estimate.co2Tonnes(), within(1e-9));
    assertThat(all.stream().mapToInt(EdgeInterval::entered).sum())
        .isEqualTo(routes.routed().stream().mapToInt(routed -> routed.route().size()).sum());
    assertThat(all)
        .allMatch(
            one ->
                one.beginSeconds() % Estimate.INTERVAL_SECONDS == 0
                    && one.waitingSeconds() <= one.vehicleSeconds());
  }

  @Property(seed = "13", tries = 10)
  void noLaneHoldsMoreThanFits(@ForAll long seed) {
    Assignment routes = crowded(seed, false);
    RoadGraph graph = routes.graph();
    TrafficRun run = TrafficRun.on(graph, RunSettings.defaults());
    routes.routed().forEach(routed -> run.add(routed.trip(), routed.route()));
    int deepest = 0;

    for (int second = 0; second < 900; second += 13) {
      run.advanceTo(second);
      // Vehicles that are crossing a junction, or lifted out of a jam, are given its 7.2 m at most.
      var onLanes = run.vehicles().stream().filter(one -> one.metres() > 7.2).toList();
      for (var one : onLanes) {
        long covering =
            onLanes.stream()
                .filter(other -> other.edge() == one.edge() && other.metres() >= one.metres())
                .filter(
                    other ->
                        other.metres() - other.trip().dynamics().lengthMetres()
                            < one.metres() - 1e-6)
                .count();
        assertThat(covering).isLessThanOrEqualTo(graph.lanes(one.edge()));
        assertThat(one.metres()).isLessThanOrEqualTo(graph.lengthMetres(one.edge()) + 1e-6);
      }
      deepest = Math.max(deepest, onLanes.size());
    }
    assertThat(deepest).isGreaterThan(20);
  }

  @Test
  void theSeedAloneDecidesTheFigures() {
    Assignment routes = crowded(1, false);
    RunSettings other = RunSettings.defaults().withSeed(1);

    assertThat(TrafficModel.run(routes).trips()).isEqualTo(TrafficModel.run(routes).trips());
    assertThat(TrafficModel.run(routes, other).trips())
        .isNotEqualTo(TrafficModel.run(routes).trips());
    assertThatThrownBy(() -> TrafficModel.run(routes, other.withCancellation(() -> true)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void noTripsGiveZeros() {
    Estimate nothing = TrafficModel.run(fastest(Tiny.graph("A -5s-> B"), Demand.of(List.of())));

    assertThat(nothing.meanSeconds()).isZero();
    assertThat(nothing.gridlock()).isEmpty();
    assertThat(nothing).hasToString("Estimate[0 vehicles, 0.0 t of CO2, 0.0 s a trip]");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunShowsItsVehiclesAndTakesNewRoutesAndLimits(boolean links) {
    RoadGraph graph = asLinks(Tiny.builder(TWO_WAYS), "AB", links);
    TrafficRun run = TrafficRun.on(graph, RunSettings.defaults());
    run.add(exact("A to C").withId("stays"), route(graph, "AB", "BC"));
    run.add(exact("A to C at 10s").withId("turns"), route(graph, "AB", "BC"));

    run.advanceTo(30);
    var first = run.vehicles().get(0);
    run.limitSpeed(graph.edgeIndex("BC"), 1);
    run.reroute("turns", route(graph, "AB", "BD", "DC"));
    run.advanceTo(300);

    assertThat(first.edge()).isEqualTo(graph.edgeIndex("AB"));
    assertThat(first.metres()).isCloseTo(295, within(10.0));
    assertThat(first.metresPerSecond()).isEqualTo(10);
    assertThat(run.hasArrived("turns")).isTrue();
    assertThat(run.hasArrived("stays")).isFalse();
    assertThat(run.finish().trips().get(0).seconds()).isCloseTo(550, within(10.0));
  }

  @Test
  void aRunRefusesMisuse() {
    RoadGraph graph = Tiny.graph(TWO_WAYS);
    TrafficRun run = TrafficRun.on(graph, RunSettings.defaults());
    var trip = exact("A to C").withId("t");
    var route = route(graph, "AB", "BC");
    run.add(trip, route);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> run.add(trip, route))
        .withMessageContaining("two trips");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run.reroute("t", route))
        .withMessageContaining("not on the road");
    run.advanceTo(5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run.reroute("t", route(graph, "BC")))
        .withMessageContaining("'AB'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run.reroute("t", route(Tiny.graph(TWO_WAYS), "AB")))
        .withMessageContaining("another graph");
    assertThatIllegalArgumentException().isThrownBy(() -> run.hasArrived("u"));
    assertThatIllegalArgumentException().isThrownBy(() -> run.limitSpeed(0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> run.limitSpeed(9, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> run.advanceTo(Double.NaN));
    run.finish();
    assertThatIllegalStateException().isThrownBy(run::finish);
  }

  private static Assignment crowded(long seed, boolean links) {
    RandomCity city = RandomCity.of(seed, 3, 500);
    return fastest(asLinks(city.graph().toBuilder(), "e0", links), city.demand());
  }

  private static RoadGraph asLinks(RoadGraphBuilder map, String someEdge, boolean links) {
    if (links) {
      map.edge(someEdge).bprCurve(BprCurve.STANDARD);
    }
    return map.build();
  }
}
