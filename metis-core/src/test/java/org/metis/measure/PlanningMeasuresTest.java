package org.metis.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Emissions;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.TripMatrix;
import org.metis.graph.BprCurve;
import org.metis.graph.EdgeRule;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.measure.RelativeGap.Ends;
import org.metis.routing.EdgeWeights;
import org.metis.testing.PlainRouter;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;
import org.metis.traffic.Estimate;
import org.metis.traffic.TrafficModel;

class PlanningMeasuresTest {
  private static final RunSettings RUN = RunSettings.defaults().withThreads(2);
  private static final Map<String, Place> A_AND_B = zones("A", "B");

  @Test
  void flowsPriceTimeLengthAndToll() {
    RoadGraphBuilder roads = twoWays();
    roads.edge("AB").toll(3);
    var cost = GeneralisedCost.TIME.plusMinutesPerToll(0.5).plusMinutesPerMile(1.609344);

    EdgeFlows flows = EdgeFlows.of(roads.build(), new double[] {4, 0, 0}, 2, cost);

    assertThat(flows.seconds(0)).isEqualTo(30);
    assertThat(flows.costSeconds(0)).isCloseTo(30 + 90 + 6, within(1e-9));
    assertThat(flows.totalSeconds()).isEqualTo(120);
    assertThat(flows.totalCostSeconds()).isCloseTo(504, within(1e-9));
    assertThat(flows.beckmannSeconds()).isCloseTo(4 * (20 + 96), within(1e-9));
  }

  @Test
  void refusesImpossibleNumbers() {
    RoadGraph graph = twoWays().build();
    Trip trip = Tiny.trip("t", "A to B");
    Map<String, Place> tooMany =
        zones(
            IntStream.rangeClosed(0, Skim.MOST_ZONES)
                .mapToObj(i -> "z" + i)
                .toArray(String[]::new));
    List<Runnable> calls =
        List.of(
            () -> new GeneralisedCost(-1, 0),
            () -> new GeneralisedCost(0, 1e10),
            () -> new TripMatrix.Cell(trip, Double.NaN),
            () -> new TripMatrix.Cell(trip, Double.POSITIVE_INFINITY),
            () -> new TripMatrix(List.of(), 0),
            () -> EdgeFlows.of(graph, new double[2], 1, GeneralisedCost.TIME),
            () -> EdgeFlows.of(graph, new double[] {0, -1, 0}, 1, GeneralisedCost.TIME),
            () -> EdgeFlows.of(graph, new double[3], 0, GeneralisedCost.TIME),
            () -> SelectLink.of(along(graph, "AB"), RoadGraph.ABSENT),
            () -> SelectLink.of(along(graph, "AB"), 3),
            () -> Skim.atFreeFlow(graph, tooMany, RUN));

    calls.forEach(call -> assertThatIllegalArgumentException().isThrownBy(call::run));
  }

  @Test
  void theGapIsTheShareOfCostThatCouldBeSaved() {
    RoadGraph graph = twoWays().build();
    Assignment crowded = along(graph, "AB", "AB", "AB");

    // Each pays 40 s, where 25 s would do; but no other route starts on the same edge.
    assertThat(RelativeGap.of(crowded, GeneralisedCost.TIME, Ends.NODES, RUN)).isEqualTo(15 / 40.0);
    assertThat(RelativeGap.of(crowded, GeneralisedCost.TIME, Ends.EDGES, RUN)).isZero();
    assertThat(RelativeGap.of(along(graph), GeneralisedCost.TIME, Ends.NODES, RUN)).isZero();
  }

  @Property(tries = 10, seed = "1")
  void theGapAgreesWithAPlainSearch(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 4, 60);
    RoadGraph graph = city.graph();
    Assignment routes = Assignment.cheapest(graph, city.demand(), RUN, EdgeWeights.freeFlow(graph));
    var cost = GeneralisedCost.TIME.plusMinutesPerKm(5);
    EdgeFlows flows = EdgeFlows.of(routes, cost);
    double paid = 0;
    double least = 0;
    for (var routed : routes.routed()) {
      IntToDoubleFunction own =
          e -> flows.costSeconds(e) * routed.trip().vehicle().slowdown(graph, e);
      paid += IntStream.of(routed.route().edges()).mapToDouble(own).sum();
      least +=
          IntStream.of(PlainRouter.cheapest(graph, routed.trip(), own).orElseThrow().edges())
              .mapToDouble(own)
              .sum();
    }

    assertThat(RelativeGap.of(routes, cost, Ends.EDGES, RUN))
        .isCloseTo(1 - least / paid, within(1e-12));
  }

  @Property(tries = 10, seed = "2")
  void freeFlowSkimsEqualAPlainDijkstras(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 5, 20);
    RoadGraph graph = city.graph();
    Map<String, Place> zones = new LinkedHashMap<>();
    city.demand().trips().forEach(trip -> zones.put(trip.id(), trip.origin()));
    List<Place> places = List.copyOf(zones.values());

    Skim skim = Skim.atFreeFlow(graph, zones, RUN);

    for (int from = 0; from < places.size(); from++) {
      for (int to = 0; to < places.size(); to++) {
        Trip trip = Trip.of("t", 0, places.get(from), places.get(to));
        Optional<Route> plain =
            trip.origin().equals(trip.destination())
                ? Optional.of(Route.of(graph))
                : PlainRouter.cheapest(graph, trip, graph::freeFlowSeconds);
        assertThat(skim.seconds(from, to))
            .isEqualTo(plain.map(Route::freeFlowSeconds).orElse(Double.POSITIVE_INFINITY));
        assertThat(skim.metres(from, to))
            .isEqualTo(plain.map(Route::lengthMetres).orElse(Double.POSITIVE_INFINITY));
      }
    }
  }

  @Test
  void skimsFollowTheCheapestRouteUnderLoadAndTolls() {
    RoadGraphBuilder roads = twoWays();
    roads.edge("AB").toll(1);
    RoadGraph graph = roads.build();
    EdgeTimes empty = EdgeTimes.atFreeFlow(graph, 0);
    EdgeTimes jammed =
        EdgeTimes.under(EdgeFlows.of(along(graph, "AB", "AB"), GeneralisedCost.TIME), 0);

    Skim free = Skim.of(empty, A_AND_B, new GeneralisedCost(0, 5), RUN);

    assertThat(free.zoneIds()).containsExactly("A", "B");
    assertThat(free.seconds(0, 1)).isEqualTo(10);
    assertThat(free.costSeconds(0, 1)).isEqualTo(15);
    assertThat(free.co2Grams(0, 1))
        .isCloseTo(Emissions.CAR.co2MilligramsPerSecond(10, 0) / 100, within(1e-9));
    assertThat(free.co2Grams(1, 0)).isInfinite();
    assertThat(Skim.of(empty, A_AND_B, new GeneralisedCost(0, 50), RUN).metres(0, 1))
        .isEqualTo(250);
    assertThat(Skim.of(jammed, A_AND_B, GeneralisedCost.TIME, RUN).seconds(0, 1)).isEqualTo(25);
    assertThat(jammed.co2Grams(0)).isGreaterThan(empty.co2Grams(0));
  }

  @Test
  void skimsObeyTheRulesThatHoldAtTheirTime() {
    RoadGraphBuilder roads = twoWays();
    roads.edge("AB").rule(EdgeRule.closed().during(100, Double.POSITIVE_INFINITY));
    RoadGraph graph = roads.build();

    assertThat(Skim.atFreeFlow(graph, A_AND_B, RUN).seconds(0, 1)).isEqualTo(10);
    assertThat(
            Skim.of(EdgeTimes.atFreeFlow(graph, 200), A_AND_B, GeneralisedCost.TIME, RUN)
                .seconds(0, 1))
        .isEqualTo(25);
  }

  @Test
  void theTrafficModelsTimesIncludeItsQueues() {
    RoadGraphBuilder roads = Tiny.builder("A -10s-> B\nA -25s-> C -1s-> B");
    roads.edge("CB").speedMetresPerSecond(1);
    RoadGraph graph = roads.build();
    Estimate estimate =
        TrafficModel.run(along(graph, Collections.nCopies(20, "AC CB").toArray(String[]::new)));

    EdgeTimes times = EdgeTimes.under(estimate, 0);

    assertThat(times.seconds(0)).isEqualTo(10);
    assertThat(times.seconds(1)).isGreaterThan(30).isLessThan(estimate.meanSeconds());
    assertThat(times.co2Grams(1)).isGreaterThan(EdgeTimes.atFreeFlow(graph, 0).co2Grams(1));
  }

  @Test
  void selectsTheTripsOnARoad() {
    RoadGraph graph = Tiny.graph("A -1s-> B -1s-> C -1s-> B\nD -1s-> B\nB -1s-> E");
    Assignment routes = along(graph, "AB BC CB BC", "DB BC", "AB BE");
    int bridge = graph.edgeIndex("BC");

    SelectLink selected = SelectLink.of(routes, bridge);

    assertThat(selected.trips().routed())
        .extracting(each -> each.trip().id())
        .containsExactly("t0", "t1");
    assertThat(selected.volume(bridge)).isEqualTo(EdgeLoads.of(routes).volume(bridge)).isEqualTo(3);
    assertThat(selected.edges()).extracting(graph::edgeId).containsExactly("BC", "AB", "CB", "DB");
    assertThat(selected.share(graph.edgeIndex("AB"))).isEqualTo(0.5);
    assertThat(selected.share(graph.edgeIndex("BE"))).isZero();
  }

  /** From A to B directly in 10 s and 10 s more for each vehicle, or by C in 25 s. */
  private static RoadGraphBuilder twoWays() {
    RoadGraphBuilder roads = Tiny.builder("A -10s-> B\nA -25s-> C -0s-> B");
    roads.edge("AB").capacityPerHour(1).bprCurve(new BprCurve(1, 1));
    roads.edge("AC").bprCurve(new BprCurve(0, 1));
    return roads;
  }

  private static Assignment along(RoadGraph graph, String... routes) {
    List<Trip> trips = new ArrayList<>();
    for (String route : routes) {
      List<String> ids = List.of(route.split(" "));
      trips.add(
          Tiny.trip("t" + trips.size(), ids.get(0) + " to " + ids.get(ids.size() - 1))
              .withFixedRoute(ids));
    }
    return Assignment.cheapest(graph, Demand.of(trips), RUN, EdgeWeights.freeFlow(graph));
  }

  private static Map<String, Place> zones(String... nodes) {
    Map<String, Place> zones = new LinkedHashMap<>();
    List.of(nodes).forEach(node -> zones.put(node, Place.node(node)));
    return zones;
  }
}
