package org.metis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.assign.RunSettings;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class KRoadTest {
  private static final String FORK = "A -10s-> C -30s-> D -0s-> E\nB -10s-> C -10s-> F";
  private static final String[] FOUR_AND_ONE = {"A to D", "A to D", "A to D", "A to D", "B to D"};

  @Test
  void majorAreasMustHoldMoreThanTheShare() {
    RoadGraph graph = Tiny.graph(FORK);
    int trunk = graph.edgeIndex("CD");

    KRoad atEighty = kRoad(graph, MetisParams.defaults());
    KRoad justBelow = kRoad(graph, MetisParams.builder().majorShare(0.79).build());

    assertThat(atEighty.source(trunk)).isEqualTo(2);
    assertThat(atEighty.end(trunk)).isEqualTo(1);
    assertThat(justBelow.source(trunk)).isEqualTo(1);
    assertThat(atEighty.source(graph.edgeIndex("CF"))).isEqualTo(0.01);
    assertThat(atEighty.graph()).isSameAs(graph);
  }

  @Test
  void coordinatesMakeTilesTheAreas() {
    RoadGraphBuilder builder = Tiny.builder(FORK);
    List.of("B", "C", "D", "E", "F").forEach(node -> builder.node(node).at(0, 0));
    builder.node("A").at(999, 0);
    RoadGraph graph = builder.build();
    int trunk = graph.edgeIndex("CD");

    assertThat(kRoad(graph, MetisParams.defaults()).source(trunk)).isEqualTo(1);
    assertThat(kRoad(graph, MetisParams.builder().tileMetres(999).build()).source(trunk))
        .isEqualTo(2);
  }

  @Test
  void theScoreWeighsEdgesByLengthAndTheFirstOfEqualsWins() {
    RoadGraph graph = Tiny.graph(FORK);
    KRoad kRoad = kRoad(graph, MetisParams.defaults());
    Route fromA = Route.of(graph, graph.edgeIndex("AC"), graph.edgeIndex("CD"));
    Route fromB = Route.of(graph, graph.edgeIndex("BC"), graph.edgeIndex("CD"));
    Route noLength = Route.of(graph, graph.edgeIndex("DE"));

    assertThat(kRoad.score(fromA)).isCloseTo(1.75 * 1 / 950, within(1e-15));
    assertThat(kRoad.select(List.of(noLength, fromB, fromA), new SplittableRandom()))
        .isSameAs(fromB);
    assertThatIllegalArgumentException().isThrownBy(() -> kRoad.score(Route.of(Tiny.graph(FORK))));
  }

  @Property(tries = 10, seed = "1")
  void batchesGiveTheSameScoresAsAllRoutesAtOnce(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 7, 150);
    MetisParams params = MetisParams.defaults();
    RunSettings run = RunSettings.defaults();

    KRoad whole = KRoad.of(city.graph(), city.demand(), params, run);
    KRoad batched =
        KRoad.inBatches(new FastestRoutes(city.graph(), 16), city.demand().trips(), params, run);

    for (int edge = 0; edge < city.graph().edgeCount(); edge++) {
      assertThat(batched.source(edge)).isEqualTo(whole.source(edge));
      assertThat(batched.end(edge)).isEqualTo(whole.end(edge));
    }
  }

  private static KRoad kRoad(RoadGraph graph, MetisParams params) {
    return KRoad.of(graph, Tiny.demand(FOUR_AND_ONE), params, RunSettings.defaults());
  }
}
