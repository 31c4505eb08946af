package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metis.assign.Assignment;
import org.metis.demand.Demand;
import org.metis.forecast.Forecast;
import org.metis.graph.RoadGraph;
import org.metis.io.geo.Coordinates;
import org.metis.measure.Measures;
import org.metis.testing.RealData;

/** The published TNTP and GMNS networks, against their known totals in minutes. */
class BenchmarkNetworksTest extends Scratch {
  @ParameterizedTest
  @CsvSource({"SiouxFalls, 3176000, 1e-9", "Anaheim, 1248129.4, 0.1"})
  void allOrNothingHasTheKnownFreeFlowTime(String name, double minutes, double percent)
      throws IOException {
    RoadGraph graph = tntp(name);

    double total = Measures.of(fastest(graph, trips(name, graph))).freeFlowSeconds() / 60;

    System.out.println(name + " at free flow: " + total);
    assertThat(total).isCloseTo(minutes, withinPercentage(percent));
  }

  @ParameterizedTest
  @CsvSource({"SiouxFalls, 7480225, 7195000", "Anaheim, 1419914, 1395040"})
  void forecastBeatsTheUserEquilibrium(String name, double equilibrium, double optimum)
      throws IOException {
    RoadGraph graph = tntp(name);

    Assignment result = new Forecast().assign(graph, trips(name, graph));

    double total = Measures.of(result).bprSeconds() / 60;
    System.out.println(name + " under forecast: " + total);
    assertThat(total).isLessThan(equilibrium).isCloseTo(optimum, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"Braess, 5, 6", "berlin-center, 28376, 168222.3", "munich, 1872, 2264377.3"})
  void irregularFilesLoadAndAssign(String name, int links, double trips) throws IOException {
    RoadGraph graph = tntp(name);

    Assignment result = fastest(graph, trips(name, graph));

    assertThat(graph.edgeCount()).isEqualTo(links);
    assertThat((double) result.outcomes().size()).isCloseTo(trips, within(1.0));
    assertThat(result.unroutable()).isEmpty();
  }

  @Test
  void limaAssignsAndItsFeetAreCaught() throws IOException {
    RoadGraph graph = network(RealData.file("gmns/lima"));

    Assignment result = fastest(graph, demand(RealData.file("gmns/lima/demand.csv"), graph));

    assertThat(notes())
        .contains("declared in miles, but the coordinates show that they are in feet");
    assertThat(graph.lengthMetres(graph.edgeIndex("1 100002"))).isEqualTo(277 * 0.3048);
    assertThat(Coordinates.of(graph).orElseThrow().toLonLat(graph.xMetres(0), graph.yMetres(0)))
        .containsExactly(new double[] {-84.106, 40.743}, within(0.01));
    assertThat(result.routed()).hasSize(32_041);
  }

  private RoadGraph tntp(String name) throws IOException {
    return network(RealData.file("tntp/" + name + "_net.tntp"));
  }

  private Demand trips(String name, RoadGraph graph) throws IOException {
    return demand(RealData.file("tntp/" + name + "_trips.tntp"), graph);
  }
}
