package org.metis.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class AllOrNothingTest {
  @Test
  void everyoneTakesTheFastestWay() {
    Assignment result =
        new AllOrNothing().assign(Searches.THREE_WAYS, Tiny.demand("A to D", "A to D", "D to A"));

    assertThat(Tiny.nodes(result)).containsExactly("A B D", "A B D", "none");
  }

  @Property(seed = "1", tries = 10)
  void everyRouteIsThatOfAPlainSearch(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 6, 120);

    for (RoutedTrip routed : new AllOrNothing().assign(city.graph(), city.demand()).routed()) {
      assertThat(routed.route())
          .isEqualTo(Searches.cheapest(city.graph(), routed.trip(), edge -> 1));
    }
  }
}
