package org.metis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.demand.Demand;
import org.metis.graph.BprCurve;
import org.metis.graph.EdgeSpec;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.measure.EdgeLoads;
import org.metis.routing.Price;
import org.metis.routing.Schedule;
import org.metis.testing.Tiny;

class LinkTrafficTest {
  private final RoadGraph graph = chain();
  private final Route route = Route.of(graph, 0, 1, 2, 3, 4);
  private final LinkTraffic traffic = new LinkTraffic(graph);

  @Test
  void anEdgeCostsItsMarginalTime() {
    book(100);
    book(150);
    traffic.advanceTo(199.5);

    // Two vehicles in 100 s are 72 an hour, twice the capacity.
    double delay = 10 * 0.5 * Math.pow(2, 2.5);
    assertPrice(0, 10 + delay, 10 + 3.5 * delay);
    assertPrice(1, 10 + 1.5 * 16, 10 + 5 * 1.5 * 16);
    assertPrice(2, 0, 0);
    assertPrice(3, 10, 10);
    assertPrice(4, 10 + 10 + 200, 10 + 2001 * 1e13);
    assertThat(traffic.emptyCost(0)).isEqualTo(10);
  }

  @Test
  void theFirstVehicleCountsOverTenSecondsAndForAnHour() {
    book(100);
    traffic.advanceTo(100);
    assertPrice(1, 10 + 1.5 + 100, 10 + 7.5e4);

    traffic.advanceTo(3700);
    assertPrice(1, 10 + 1.5 / Math.pow(36, 4), 10 + 7.5 / Math.pow(36, 4));
    traffic.advanceTo(3701);
    assertPrice(0, 10, 10);
  }

  @Test
  void aWithdrawnVehicleLeavesNoTraceEvenOnTheSpan() {
    Runnable first = book(0);
    book(900);
    first.run();
    traffic.advanceTo(1000);

    assertPrice(1, 11.5, 17.5);
  }

  @Test
  void aCurveOfPowerZeroSlowsAnEmptyEdgeToo() {
    RoadGraphBuilder builder = RoadGraph.builder();
    link(builder, "AB", 10, new BprCurve(1, 0));

    assertThat(new Forecast().assign(builder.build(), Tiny.demand("A to B")).routed())
        .singleElement()
        .satisfies(routed -> assertThat(routed.arrivalSeconds()).isEqualTo(20));
  }

  @Test
  void aBurstTakesAsLongAsItsQueueNeedsToClear() {
    RoadGraphBuilder builder = RoadGraph.builder();
    link(builder, "AB", 300, BprCurve.STANDARD).capacityPerHour(1000);
    Demand burst =
        Demand.of(IntStream.range(0, 200).mapToObj(i -> Tiny.trip("t" + i, "A to B")).toList());

    assertThat(new Forecast().assign(builder.build(), burst).routed().get(199).arrivalSeconds())
        .isCloseTo(300 * 1.15 + 199 * 3.6, within(1e-6));
  }

  /** Pigou's roads: selfish drivers would all take the narrow one, but the optimum is half. */
  @Test
  void reachesTheSystemOptimum() {
    RoadGraphBuilder builder = RoadGraph.builder();
    link(builder, "AB", 20, new BprCurve(0, 1));
    link(builder, "ABnarrow", 10, new BprCurve(1, 1)).capacityPerHour(3600);
    Demand demand =
        Demand.of(
            IntStream.range(0, 3600).mapToObj(i -> Tiny.trip("t" + i, "A to B at " + i)).toList());

    Assignment result = new Forecast().assign(builder.build(), demand);

    assertThat(EdgeLoads.of(result).volume(1)).isBetween(1798, 1802);
  }

  private Runnable book(double nowSeconds) {
    traffic.advanceTo(nowSeconds);
    return traffic.add(
        Schedule.of(Tiny.trip("t", "A to B at " + nowSeconds), route, new double[route.size()]));
  }

  private void assertPrice(int edge, double seconds, double cost) {
    var price = new Price();
    if (edge == 0) {
      traffic.priceStart(edge, price);
    } else {
      traffic.priceTurn(edge - 1, 0, price);
    }
    assertThat(price.seconds()).isCloseTo(seconds, within(1e-9));
    assertThat(price.cost()).isCloseTo(cost, within(1e-9));
  }

  private static RoadGraph chain() {
    RoadGraphBuilder builder = RoadGraph.builder();
    link(builder, "AB", 10, new BprCurve(0.5, 2.5));
    builder.edge("BC", "B", "C").lengthMetres(1).freeFlowSeconds(10).capacityPerHour(36);
    link(builder, "CD", 0, new BprCurve(1, 2000));
    link(builder, "DE", 10, new BprCurve(0, 2000));
    link(builder, "EF", 10, new BprCurve(1, 2000));
    return builder.build();
  }

  private static EdgeSpec link(RoadGraphBuilder builder, String id, double time, BprCurve curve) {
    return builder
        .edge(id, id.substring(0, 1), id.substring(1, 2))
        .lengthMetres(1)
        .freeFlowSeconds(time)
        .capacityPerHour(36)
        .bprCurve(curve);
  }
}
