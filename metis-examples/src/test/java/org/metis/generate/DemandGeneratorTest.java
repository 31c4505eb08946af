package org.metis.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.baselines.AllOrNothing;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Zone;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class DemandGeneratorTest {
  private static final DemandGenerator DEFAULTS = DemandGenerator.defaults();

  /** The west tile holds AB, BA and BC, the tile 3 km east CB alone. DE is cut off. */
  private static final RoadGraph TWO_TILES = twoTiles();

  @Test
  void gravityFollowsEdgesAndDistance() {
    Demand demand = DEFAULTS.generate(TWO_TILES, 40_000, 1);

    // From the west, two other edges lie 521 m away on average, and one 3,000 m.
    double stay = 2 * Math.exp(-521.4 / 3000);
    double leave = Math.exp(-1);
    assertThat(share(demand, trip -> from(trip).equals("CB"))).isCloseTo(0.25, within(0.01));
    assertThat(share(demand, trip -> to(trip).equals("CB")))
        .isCloseTo(0.75 * leave / (stay + leave), within(0.01));
    assertThat(share(demand, trip -> from(trip).equals("AB"))).isCloseTo(0.25, within(0.01));
    assertThat(demand.trips()).noneMatch(trip -> from(trip).equals(to(trip)));
  }

  @Test
  void theShortestDecayStillFindsADestination() {
    Demand demand = DEFAULTS.withDecayMetres(1e-6).generate(TWO_TILES, 200, 1);

    assertThat(demand.trips()).noneMatch(trip -> to(trip).equals("CB"));
  }

  @Test
  void departuresAreUniformWhateverTheOrigin() {
    Demand demand = DEFAULTS.withPeriodSeconds(100, 300).generate(TWO_TILES, 20_000, 1);

    assertThat(demand.trips())
        .allMatch(trip -> trip.departureSeconds() >= 100 && trip.departureSeconds() < 300);
    assertThat(share(demand, trip -> trip.departureSeconds() < 150 && from(trip).equals("CB")))
        .isCloseTo(0.25 * 0.25, within(0.01));
    assertThat(demand.trips().get(7).id()).isEqualTo("t7");
  }

  @Test
  void aMatrixCountsObservedTripsByTile() {
    var zone = new Zone("z", Map.of("CB", 1.0, "AB", 0.0), Map.of("AB", 1.0));
    Trip inZone = Trip.of("z", 0, Place.zone(zone), Place.zone(zone));
    List<Trip> observed =
        new ArrayList<>(
            Tiny.demand("A to C", "BA to CB", "AB to C", "DE to A", "A to ZZ", "Z to A").trips());
    observed.add(inZone);
    DemandGenerator generator = DEFAULTS.withMatrix(Demand.of(observed));

    Demand demand = generator.generate(TWO_TILES, 20_000, 1);

    assertThat(generator.tripsOffMatrix(TWO_TILES)).isEqualTo(3);
    assertThat(demand.trips()).allMatch(trip -> from(trip).equals("CB") != to(trip).equals("CB"));
    assertThat(share(demand, trip -> to(trip).equals("CB"))).isCloseTo(0.75, within(0.01));
    assertThat(share(demand, trip -> from(trip).equals("BC"))).isCloseTo(0.25, within(0.01));
  }

  @Property(seed = "1", tries = 20)
  void everyTripHasARouteAndTheSeedDecidesThem(@ForAll long seed) {
    RoadGraph graph = RandomCity.of(seed, 6, 0).graph();
    DemandGenerator generator = DEFAULTS.withTileMetres(500);

    Demand demand = generator.generate(graph, 50, seed);

    assertThat(new AllOrNothing().assign(graph, demand).routed()).hasSize(50);
    assertThat(demand.trips())
        .isEqualTo(generator.generate(graph, 50, seed).trips())
        .isNotEqualTo(generator.generate(graph, 50, seed + 1).trips());
  }

  @Test
  void refusesWhatItCannotUse() {
    assertThatThrownBy(() -> DEFAULTS.withTileMetres(0)).hasMessageContaining("at least 1 m");
    assertThatThrownBy(() -> DEFAULTS.withDecayMetres(Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> DEFAULTS.withPeriodSeconds(5, 5)).hasMessageContaining("5.0 to 5.0");
    assertThatThrownBy(() -> DEFAULTS.generate(TWO_TILES, -1, 1)).hasMessageContaining("was -1");
    assertThatThrownBy(() -> DEFAULTS.generate(Tiny.graph("A -1s-> B -1s-> A"), 1, 1))
        .hasMessageContaining("no coordinates");
    assertThatThrownBy(() -> DEFAULTS.withMatrix(Tiny.demand("D to E")).generate(TWO_TILES, 1, 1))
        .hasMessageContaining("none of the matrix's 1 trips");
  }

  private static RoadGraph twoTiles() {
    RoadGraphBuilder builder = Tiny.builder("A -1s-> B -1s-> C -1s-> B -1s-> A\nD -1s-> E");
    Map.of("A", 100, "B", 900, "C", 3500, "D", -500, "E", -400)
        .forEach((node, x) -> builder.node(node).at(x, 0));
    return builder.build();
  }

  private static double share(Demand demand, Predicate<Trip> test) {
    return (double) demand.trips().stream().filter(test).count() / demand.size();
  }

  private static String from(Trip trip) {
    return ((Place.OnEdge) trip.origin()).id();
  }

  private static String to(Trip trip) {
    return ((Place.OnEdge) trip.destination()).id();
  }
}
