package org.metis.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.RoutedTrip;
import org.metis.assign.Strategies;
import org.metis.graph.EdgeRule;
import org.metis.graph.RoadGraphBuilder;
import org.metis.testing.Tiny;

/** What the graph says of times and closures binds every strategy that ships. */
class EveryStrategyTest {
  static List<String> names() {
    return Strategies.load().all().stream().map(AssignmentStrategy::name).toList();
  }

  @ParameterizedTest
  @MethodSource("names")
  void meetsTheMeasuredTimesOfEachTripsOwnHour(String name) {
    RoadGraphBuilder roads = Tiny.builder("A -100s-> Z");
    roads.edge("AZ").measuredSeconds(0, 3600, 900);

    List<RoutedTrip> routed = assign(name, roads).routed();

    assertThat(routed.get(0).arrivalSeconds()).isBetween(900.0, 950.0);
    assertThat(routed.get(1).arrivalSeconds() - 7200).isBetween(100.0, 150.0);
  }

  @ParameterizedTest
  @MethodSource("names")
  void keepsOffARoadFromTheTimeThatItCloses(String name) {
    RoadGraphBuilder roads = Tiny.builder("A -100s-> Z\nA -500s-> B -500s-> Z");
    roads.edge("AZ").rule(EdgeRule.closed().during(3600, Double.POSITIVE_INFINITY));

    assertThat(Tiny.nodes(assign(name, roads)).get(1)).isEqualTo("A B Z");
  }

  private static Assignment assign(String name, RoadGraphBuilder roads) {
    return Strategies.load()
        .create(name, Map.of())
        .assign(roads.build(), Tiny.demand("A to Z at 0s", "A to Z at 7200s"));
  }
}
