package org.metis.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.demand.Trip;
import org.metis.graph.Route;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class PathPenalisationTest {
  @Test
  void penaltiesAddUpUntilTheNextWayWins() {
    // B goes from 100 to 120 s, C from 110 to 132, B again to 144, and then E's 130 is least.
    assertThat(Searches.nodes(new PathPenalisation(), Searches.THREE_WAYS, "A to D"))
        .containsExactly("A B D", "A C D", "A E D");
    assertThat(Searches.nodes(new PathPenalisation(2, 0.2), Searches.THREE_WAYS, "A to D"))
        .containsExactly("A B D", "A C D");
  }

  @Test
  void givesUpAfterAHundredSearches() {
    // The hundredth search sees 100 s * 1.01^99 = 267.8 s.
    var slowly = new PathPenalisation(3, 0.01);

    assertThat(Searches.nodes(slowly, Tiny.graph("A -100s-> D\nA -1s-> B -266s-> D"), "A to D"))
        .hasSize(2);
    assertThat(Searches.nodes(slowly, Tiny.graph("A -100s-> D\nA -1s-> B -267s-> D"), "A to D"))
        .hasSize(1);
  }

  @Property(seed = "1", tries = 20)
  void matchesFreshSearchesUnderCumulativePenalties(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 5, 15);
    for (Trip trip : Searches.trips(city)) {
      int[] penalties = new int[city.graph().edgeCount()];
      Set<Route> expected = new LinkedHashSet<>();
      for (int search = 0; search < 100 && expected.size() < 3; search++) {
        Route route = Searches.cheapest(city.graph(), trip, edge -> Math.pow(1.2, penalties[edge]));
        expected.add(route);
        Arrays.stream(route.edges()).distinct().forEach(edge -> penalties[edge]++);
      }

      assertThat(Searches.routes(new PathPenalisation(), city.graph(), trip, 0))
          .containsExactlyElementsOf(expected);
    }
  }
}
