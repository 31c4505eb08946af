package org.metis.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.metis.demand.Demand;
import org.metis.forecast.Forecast;
import org.metis.graph.RoadGraph;
import org.metis.measure.Measures;
import org.metis.testing.RealData;

/** One pass must beat the user equilibrium, and come within 1% of the system optimum. */
class ForecastOnTntpTest {
  @Test
  void siouxFalls() throws IOException {
    assertThat(totalMinutes("SiouxFalls"))
        .isLessThan(7_480_225)
        .isBetween(7.19e6, 1.01 * 7_195_000);
  }

  @Test
  void anaheim() throws IOException {
    assertThat(totalMinutes("Anaheim")).isLessThan(1_419_914).isBetween(1.39e6, 1.01 * 1_395_040);
  }

  private static double totalMinutes(String name) throws IOException {
    RoadGraph graph = NetworkFiles.read(RealData.file("tntp/" + name + "_net.tntp"));
    Demand demand = DemandFiles.read(RealData.file("tntp/" + name + "_trips.tntp"), graph);
    return Measures.of(new Forecast().assign(graph, demand)).bprSeconds() / 60;
  }
}
