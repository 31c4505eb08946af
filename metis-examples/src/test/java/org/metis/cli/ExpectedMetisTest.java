package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.metis.KRoad;
import org.metis.Metis;
import org.metis.MetisParams;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.testing.RealData;

/** METIS on Baltimore against the output of the paper's authors' own code. */
class ExpectedMetisTest {
  private static final MetisParams PARAMS = MetisParams.builder().penalty(0.025).build();
  private static RoadGraph graph;
  private static Demand demand;

  @BeforeAll
  static void read() throws IOException {
    graph = NetworkFiles.read(RealData.file("cities/baltimore.net.xml.gz"));
    demand = DemandFiles.read(RealData.file("expected/baltimore-1000.trips.xml"), graph);
  }

  @Test
  void allRoutesAreEqual() throws IOException {
    assertThat(Metis.assign(graph, demand, PARAMS).routed())
        .map(routed -> routed.trip().id() + "\t" + routed.route())
        .hasSize(1000)
        .containsExactlyElementsOf(rows("expected/baltimore-metis.tsv"));
  }

  @Test
  void popularityIsEqualOnEveryEdge() throws IOException {
    KRoad kRoad = KRoad.of(graph, demand, PARAMS, RunSettings.defaults());

    assertThat(
            IntStream.range(0, graph.edgeCount())
                .filter(edge -> kRoad.source(edge) >= 1)
                .mapToObj(
                    edge ->
                        graph.edgeId(edge)
                            + "\t"
                            + (int) kRoad.source(edge)
                            + "\t"
                            + (int) kRoad.end(edge))
                .sorted()
                .toList())
        .isEqualTo(rows("expected/baltimore-kroad.tsv").stream().sorted().toList());
  }

  private static List<String> rows(String file) throws IOException {
    return Files.readAllLines(RealData.file(file)).stream().skip(1).toList();
  }
}
