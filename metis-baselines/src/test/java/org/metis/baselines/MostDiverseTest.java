package org.metis.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.metis.demand.Trip;
import org.metis.graph.Route;
import org.metis.testing.RandomCity;

class MostDiverseTest {
  @Test
  void findsKRoutesWithinTheMarginOrElseTheFastestAlone() {
    assertThat(Searches.nodes(new MostDiverse(3, 0.31), Searches.THREE_WAYS, "A to D"))
        .containsExactlyInAnyOrder("A B D", "A C D", "A E D");
    assertThat(Searches.nodes(new MostDiverse(3, 0.29), Searches.THREE_WAYS, "A to D"))
        .containsExactly("A B D");
  }

  @Property(seed = "1", tries = 30)
  void noRouteExceedsTheCostLimit(
      @ForAll long seed, @ForAll @DoubleRange(max = 0.6) double epsilon) {
    RandomCity city = RandomCity.of(seed, 6, 15);
    for (Trip trip : Searches.trips(city)) {
      double fastest =
          trip.vehicle().freeFlowSeconds(Searches.cheapest(city.graph(), trip, edge -> 1));

      List<Route> routes = Searches.routes(new MostDiverse(3, epsilon), city.graph(), trip, 0);

      assertThat(routes)
          .doesNotHaveDuplicates()
          .allMatch(
              route -> trip.vehicle().freeFlowSeconds(route) <= (1 + epsilon) * fastest + 1e-9);
      assertThat(routes.size()).isIn(1, 3);
    }
  }
}
