package org.metis.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class RandomisationTest {
  private static final int DRAWS = 4000;

  /** One edge of 100 s against one of 120 s. */
  private static final RoadGraph TWO_WAYS = Tiny.graph("A -100s-> D\nA -120s-> B -0s-> D");

  private static final Trip TRIP = Tiny.trip("t", "A to D");

  @Property(seed = "1", tries = 20)
  void noiseIsNormalAroundOne(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.05, max = 0.25) double delta) {
    var noise = new Noise(delta, seed);
    double[] z =
        IntStream.range(0, 50_000)
            .mapToDouble(edge -> (noise.applyAsDouble(edge) - 1) / delta)
            .toArray();

    assertThat(Arrays.stream(z).sum() / z.length).isCloseTo(0, within(0.02));
    assertThat(Arrays.stream(z).map(x -> x * x).sum() / z.length).isCloseTo(1, within(0.03));
    assertThat(Arrays.stream(z).filter(x -> x > 1.96).count() / (double) z.length)
        .isCloseTo(0.025, within(0.003));
    assertThat(IntStream.range(1, z.length).mapToDouble(i -> z[i] * z[i - 1]).sum() / z.length)
        .isCloseTo(0, within(0.02));
  }

  @Test
  void noiseSpansTheOutermostQuantilesAndStopsAtAHundredth() {
    DoubleSummaryStatistics wide =
        IntStream.range(0, 100_000).mapToDouble(new Noise(1, 5)).summaryStatistics();

    assertThat(wide.getMin()).isEqualTo(0.01);
    // The normal's quantile at 1 - 1/8192.
    assertThat(wide.getMax()).isCloseTo(1 + 3.6683, within(3e-4));
    assertThat(new Noise(0.2, 5).least()).isCloseTo(1 - 0.2 * 3.6683, within(1e-4));
  }

  /** Seeded studies stay repeatable only while these hold, on any JDK. */
  @Test
  void noiseIsAFixedFunctionOfSeedAndEdge() {
    assertThat(IntStream.of(1, 2, 3).mapToDouble(new Noise(0.2, 5)).toArray())
        .containsExactly(new double[] {0.97453, 1.09398, 0.91762}, within(1e-4));
  }

  @Test
  void graphRandomisationDisturbsBothWaysFromTheFirstSearch() {
    // The difference is N(20, 20^2 + 24^2), which is below 0 with chance 0.261.
    long slower =
        IntStream.range(0, DRAWS)
            .filter(
                seed ->
                    Searches.routes(new GraphRandomisation(1, 0.2), TWO_WAYS, TRIP, seed)
                            .get(0)
                            .size()
                        == 2)
            .count();

    assertThat(slower / (double) DRAWS).isCloseTo(0.261, within(0.02));
  }

  @Test
  void pathRandomisationRedrawsOnlyTheRouteFoundAroundItsFirstWeight() {
    // At 150 s the other way is 2.5 deviations off: 99 draws reach it with chance 1 - 0.99379^99.
    RoadGraph graph = Tiny.graph("A -100s-> D\nA -150s-> B -0s-> D");

    List<List<String>> found =
        IntStream.range(0, DRAWS)
            .mapToObj(
                seed ->
                    Searches.nodes(
                        Searches.routes(new PathRandomisation(2, 0.2), graph, TRIP, seed)))
            .toList();

    assertThat(found).allMatch(routes -> routes.get(0).equals("A D"));
    assertThat(found.stream().filter(routes -> routes.size() == 2).count() / (double) DRAWS)
        .isCloseTo(0.46, within(0.03));
  }

  @Test
  void withoutNoiseThereIsOnlyTheFastestRoute() {
    assertThat(Searches.nodes(new GraphRandomisation(3, 0), TWO_WAYS, "A to D"))
        .containsExactly("A D");
    assertThat(Searches.nodes(new PathRandomisation(3, 0), TWO_WAYS, "A to D"))
        .containsExactly("A D");
  }

  @Property(seed = "1", tries = 20)
  void bothMatchFreshSearchesUnderTheSameNoise(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 5, 10);
    RoadGraph graph = city.graph();
    for (Trip trip : Searches.trips(city)) {
      assertThat(Searches.routes(new GraphRandomisation(3, 0.4), graph, trip, seed))
          .containsExactlyElementsOf(plainGraphRandomisation(graph, trip, seed));
      assertThat(Searches.routes(new PathRandomisation(3, 0.4), graph, trip, seed))
          .containsExactlyElementsOf(plainPathRandomisation(graph, trip, seed));
    }
  }

  private static Set<Route> plainGraphRandomisation(RoadGraph graph, Trip trip, long seed) {
    var random = new SplittableRandom(seed);
    Set<Route> found = new LinkedHashSet<>();
    for (int search = 0; search < 100 && found.size() < 3; search++) {
      found.add(Searches.cheapest(graph, trip, new Noise(0.4, random.nextLong())));
    }
    return found;
  }

  private static Set<Route> plainPathRandomisation(RoadGraph graph, Trip trip, long seed) {
    var random = new SplittableRandom(seed);
    Map<Integer, Double> factors = new HashMap<>();
    Set<Route> found = new LinkedHashSet<>();
    for (int search = 0; search < 100 && found.size() < 3; search++) {
      Route route = Searches.cheapest(graph, trip, edge -> factors.getOrDefault(edge, 1.0));
      found.add(route);
      var noise = new Noise(0.4, random.nextLong());
      Arrays.stream(route.edges()).forEach(edge -> factors.put(edge, noise.applyAsDouble(edge)));
    }
    return found;
  }
}
