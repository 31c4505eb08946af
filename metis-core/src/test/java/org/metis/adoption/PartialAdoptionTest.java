package org.metis.adoption;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.forecast.Forecast;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.routing.EdgeWeights;
import org.metis.testing.StrategyContract;
import org.metis.testing.Tiny;

class PartialAdoptionTest extends StrategyContract {
  private static final RoadGraph GRAPH = fastestRouteHasASignal();
  private static final Demand DEMAND =
      Demand.of(
          IntStream.range(0, 1000)
              .mapToObj(i -> Tiny.trip("t" + i, "A to Z at " + 3 * i))
              .toList());

  @Override
  protected AssignmentStrategy strategy() {
    return PartialAdoption.of(new Forecast(), 0.4);
  }

  @Test
  void adoptersAreExactlyTheShareAndStayAdoptersAsItGrows() {
    assertThat(adopters(DEMAND, 0, 1)).isEmpty();
    assertThat(adopters(DEMAND, 0.3, 1)).hasSize(300).isSubsetOf(adopters(DEMAND, 0.55, 1));
    assertThat(adopters(DEMAND, 1, 1)).hasSize(1000);
    assertThat(adopters(DEMAND, 0.3, 2)).isNotEqualTo(adopters(DEMAND, 0.3, 1));
  }

  @Test
  void tripsWithFixedRoutesAreNotInTheDraw() {
    List<Trip> trips = new ArrayList<>(DEMAND.trips());
    IntStream.range(0, 900).forEach(i -> trips.set(i, trips.get(i).withFixedRoute(List.of("AC"))));

    // One draw among all trips could hit 50 by luck.
    for (long seed = 0; seed < 5; seed++) {
      assertThat(adopters(Demand.of(trips), 0.5, seed)).hasSize(50);
    }
  }

  @Test
  void theDrawDoesNotBiasTheStrategysOwnChance() {
    RunSettings run = RunSettings.defaults().withSeed(1);

    assertThat(adopters(DEMAND, 0.3, 1).stream().filter(t -> run.randomFor(t).nextDouble() > 0.5))
        .hasSizeBetween(120, 180);
  }

  @Test
  void theOthersTakeTheFastestRouteAndCountAsTraffic() {
    assertThat(Tiny.nodes(PartialAdoption.of(new Forecast(), 0).assign(GRAPH, DEMAND)))
        .containsOnly("A B Z");
    // A tenth alone would fit through the signal.
    List<String> routes = Tiny.nodes(PartialAdoption.of(new Forecast(), 0.1).assign(GRAPH, DEMAND));
    assertThat(routes.stream().filter("A C Z"::equals)).hasSizeBetween(85, 100);
  }

  @Test
  void standsInForItsStrategy() {
    var forecast = new Forecast();

    assertThat(strategy().name()).isEqualTo("forecast");
    assertThat(strategy().description()).isEqualTo(forecast.description());
    assertThat(strategy().parameters()).isEqualTo(forecast.parameters());
  }

  @Test
  void refusesAShareOutOfRange() {
    for (double share : new double[] {-0.1, 30, Double.NaN}) {
      assertThatThrownBy(() -> PartialAdoption.of(new Forecast(), share))
          .hasMessage("adoption must be 0 to 1, but was " + share);
    }
  }

  private static List<Trip> adopters(Demand demand, double share, long seed) {
    List<Trip> free = new ArrayList<>();
    AssignmentStrategy spy =
        (graph, seen, run) -> {
          seen.trips().stream().filter(trip -> trip.fixedRoute().isEmpty()).forEach(free::add);
          return Assignment.cheapest(graph, seen, run, EdgeWeights.freeFlow(graph));
        };
    PartialAdoption.of(spy, share).assign(GRAPH, demand, RunSettings.defaults().withSeed(seed));
    return free;
  }

  private static RoadGraph fastestRouteHasASignal() {
    RoadGraphBuilder builder = Tiny.builder("A -50s-> B -50s-> Z\nA -80s-> C -80s-> Z");
    builder.turn("AB", "BZ").movement(Movement.UNKNOWN.withSignal(0.3, 60));
    return builder.build();
  }
}
