package org.metis.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metis.Metis;
import org.metis.MetisParams;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.routing.RouteSelector;
import org.metis.testing.Tiny;

class AlternativeRoutingTest {
  static List<AlternativeRouting> all() {
    return List.of(
        new PathPenalisation(),
        new GraphRandomisation(3, 0.5),
        new PathRandomisation(3, 0.5),
        new DisjointRoutes(),
        new Plateaus(),
        new MostDiverse(3, 0.4));
  }

  @ParameterizedTest
  @MethodSource("all")
  void tripsPickUniformlyByTheSeed(AlternativeRouting strategy) {
    Demand demand = Tiny.demand(Collections.nCopies(1500, "A to D").toArray(String[]::new));

    List<String> ways = Tiny.nodes(strategy.assign(Searches.THREE_WAYS, demand));

    for (String way : List.of("A B D", "A C D", "A E D")) {
      assertThat(Collections.frequency(ways, way)).isBetween(430, 570);
    }
    assertThat(
            Tiny.nodes(
                strategy.assign(Searches.THREE_WAYS, demand, RunSettings.defaults().withSeed(1))))
        .isNotEqualTo(ways);
  }

  @ParameterizedTest
  @MethodSource("all")
  void servesInsideMetisOnPenalisedWeights(AlternativeRouting generator) {
    RouteSelector first = (routes, random) -> routes.get(0);
    Metis metis =
        new Metis(MetisParams.builder().penalty(1000).build())
            .withGenerator(generator)
            .withSelector(first);

    Assignment result =
        metis.assign(Searches.THREE_WAYS, Tiny.demand("A to D", "A to D", "A to D"));

    assertThat(Tiny.nodes(result)).containsExactlyInAnyOrder("A B D", "A C D", "A E D");
  }
}
