package org.metis;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.assign.Strategies;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.measure.Detours;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class MetisTest {
  private static final RoadGraph TWO_WAYS =
      Tiny.graph(
          """
          A -30s-> B -30s-> D
          A -30s-> C -33s-> D
          """);
  private static final MetisParams STEEP = MetisParams.builder().penalty(0.2).slowdown(2).build();

  @Property(seed = "1", tries = 40)
  void agreesWithThePlainVersion(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int k,
      @ForAll @IntRange(max = 6) int epsilonTenths,
      @ForAll @IntRange(max = 10) int penaltyPercent) {
    RandomCity city = RandomCity.of(seed, 6, 40);
    MetisParams params =
        MetisParams.builder()
            .alternatives(k)
            .epsilon(epsilonTenths / 10.0)
            .penalty(penaltyPercent / 100.0)
            .build();

    Assignment fast = Metis.assign(city.graph(), city.demand(), params);

    assertThat(fast.routed().stream().collect(toMap(RoutedTrip::trip, RoutedTrip::route)))
        .isEqualTo(new PlainMetis(city.graph(), params).assign(city.demand()));
    assertThat(fast.routed()).allMatch(t -> t.route().allows(t.trip().vehicle().vehicleClass()));
  }

  @Property(seed = "2", tries = 20)
  void noRouteExceedsTheDetourCap(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 6, 80);
    MetisParams.Builder params = MetisParams.builder().penalty(0.3);

    assertThat(worstDetour(Metis.assign(city.graph(), city.demand(), params.build())))
        .isGreaterThan(1.1);
    assertThat(
            worstDetour(Metis.assign(city.graph(), city.demand(), params.maxDetour(1.1).build())))
        .isLessThanOrEqualTo(1.1 + 1e-12);
  }

  @Test
  void aDetourRightAtTheCapIsTaken() {
    Demand demand = Tiny.demand("A to D at 0s", "A to D at 0s");
    MetisParams.Builder params = MetisParams.builder().penalty(0.2);

    assertThat(Tiny.nodes(Metis.assign(TWO_WAYS, demand, params.maxDetour(1.05).build())))
        .containsExactly("A B D", "A C D");
    assertThat(Tiny.nodes(Metis.assign(TWO_WAYS, demand, params.maxDetour(1.04).build())))
        .containsExactly("A B D", "A B D");
  }

  @Test
  void aVehicleCountsUntilItHasLeftAnEdge() {
    // At half speed the first car leaves BD at 120 s. Until then the way through B costs 66 s.
    assertThat(second("A to D at 119.9s")).isEqualTo("A C D");
    assertThat(second("A to D at 120s")).isEqualTo("A B D");
  }

  @Test
  void aFixedRouteIsKeptAndCountsAsTraffic() {
    Trip fixed = Tiny.trip("bus", "A to D").withFixedRoute(List.of("AB", "BD"));
    Trip slow = Tiny.trip("tram", "A to D").withFixedRoute(List.of("AB", "BD"));
    Demand demand = Demand.of(List.of(fixed, slow, Tiny.trip("car", "A to D")));

    assertThat(Tiny.nodes(Metis.assign(TWO_WAYS, demand, STEEP)))
        .containsExactly("A B D", "A B D", "A C D");
  }

  @Test
  void tripsAreServedByDepartureWhateverTheirOrder() {
    Assignment result = Metis.assign(TWO_WAYS, Tiny.demand("A to D at 9s", "A to D at 2s"), STEEP);

    assertThat(result.routed()).extracting(t -> t.trip().id()).containsExactly("t1", "t0");
    assertThat(Tiny.nodes(result)).containsExactly("A B D", "A C D");
    assertThat(result.routed()).extracting(RoutedTrip::arrivalSeconds).containsExactly(62.0, 72.0);
  }

  @Test
  void oddTripsGetRightAnswers() {
    assertThat(Metis.assign(TWO_WAYS, Tiny.demand(), STEEP).outcomes()).isEmpty();
    assertThat(
            Tiny.nodes(Metis.assign(TWO_WAYS, Tiny.demand("AB to AB", "B to B", "D to A"), STEEP)))
        .containsExactly("A B", "", "none");
  }

  @Test
  void aGridFullOfTiesGivesShortRoutesEvenForLargeK() {
    Demand demand = crowd(30, "0,0", "11,11");
    MetisParams params = MetisParams.builder().penalty(0).alternatives(20).epsilon(0.9).build();

    Assignment result = Metis.assign(grid(12), demand, params);

    assertThat(result.routed()).hasSize(30).allMatch(t -> t.route().size() <= 1.9 * 22);
    assertThat(
            Metis.assign(grid(12), demand, MetisParams.builder().epsilon(0).penalty(0).build())
                .routed())
        .hasSize(30)
        .allMatch(t -> t.route().size() == 22);
  }

  @Test
  void aTripThatCannotAvoidACrowdSpreadsOverItsFreeFlowAlternatives() {
    RoadGraph graph =
        Tiny.graph(
            """
            S -10s-> A -50s-> B -50s-> Z
            A -50s-> C -51s-> Z
            A -50s-> D -52s-> Z
            A -50s-> E -90s-> Z
            """);
    Demand demand = Tiny.demand(Collections.nCopies(80, "S to Z").toArray(String[]::new));

    List<String> routes =
        Tiny.nodes(Metis.assign(graph, demand, MetisParams.builder().penalty(1).build()));

    // The 25th car finds the exit 2^24 times as dear, which is over a million times its route.
    assertThat(routes.subList(0, 24)).contains("S A E Z");
    assertThat(routes.subList(24, 80)).containsOnly("S A B Z", "S A C Z", "S A D Z");
  }

  @Test
  void aCrowdGoesOnSharingTheOnlyTwoRoadsEvenIfOneIsMuchLonger() {
    Demand demand = Tiny.demand(Collections.nCopies(400, "A to Z").toArray(String[]::new));
    for (int seconds : new int[] {55, 150}) {
      RoadGraph graph = Tiny.graph("A -100s-> Z\nA -50s-> B -" + seconds + "s-> Z");

      List<String> routes =
          Tiny.nodes(Metis.assign(graph, demand, MetisParams.builder().penalty(1).build()));

      assertThat(Collections.frequency(routes.subList(200, 400), "A Z")).isBetween(70, 130);
    }
  }

  @Test
  void aSwampedTripTakesNoDetourRoundAnEmptyRoad() {
    RoadGraph graph = Tiny.graph("S -10s-> A -100s-> Z\nA -100s-> B -100s-> Z");
    List<String> trips = new ArrayList<>(Collections.nCopies(40, "S to A"));
    trips.add("S to Z");
    Demand demand = Tiny.demand(trips.toArray(String[]::new));
    Metis metis = new Metis(MetisParams.builder().penalty(1).build());

    for (int seed = 0; seed < 10; seed++) {
      assertThat(Tiny.nodes(metis.assign(graph, demand, RunSettings.defaults().withSeed(seed))))
          .endsWith("S A Z");
    }
  }

  @Test
  @Tag("slow")
  void aStadiumCrowdGetsSensibleRoutes() {
    RoadGraph graph = grid(8);
    List<Trip> trips = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      Place home = Place.node((2 + i % 6) + "," + (2 + i / 6 % 6));
      trips.add(Trip.of("t" + i, i * 60.0 / 20_000, Place.edge("0,0>0,1"), home));
    }

    Assignment result =
        Metis.assign(graph, Demand.of(trips), MetisParams.builder().penalty(0.1).build());

    assertThat(result.routed()).hasSize(20_000);
    assertThat(result.routed())
        .allMatch(t -> Arrays.stream(t.route().edges()).distinct().count() == t.route().size());
    assertThat(worstDetour(result)).isLessThan(3);
    List<RoutedTrip> toOneHome =
        result.routed().stream()
            .skip(1000)
            .filter(t -> t.trip().destination().equals(Place.node("7,7")))
            .toList();
    assertThat(toOneHome).allMatch(t -> t.route().size() <= 1.3 * 14);
    assertThat(toOneHome.stream().map(RoutedTrip::route).distinct()).hasSize(3);
  }

  @Test
  void eachPartCanBeReplaced() {
    Demand demand = Tiny.demand("A to D", "A to D");
    Route viaC = Route.of(TWO_WAYS, TWO_WAYS.edgeIndex("AC"), TWO_WAYS.edgeIndex("CD"));
    Metis metis = new Metis(STEEP);

    assertThat(Tiny.nodes(metis.withPenalisation(constant(1)).assign(TWO_WAYS, demand)))
        .containsExactly("A B D", "A B D");
    Metis both = metis.withGenerator((search, random) -> List.of(viaC, search.cheapest()));
    assertThat(
            Tiny.nodes(
                both.withSelector((routes, random) -> routes.get(0)).assign(TWO_WAYS, demand)))
        .containsExactly("A C D", "A C D");
    assertThatIllegalStateException()
        .isThrownBy(() -> metis.withPenalisation(constant(1 / 0.0)).assign(TWO_WAYS, demand))
        .withMessageContaining("must be finite");
  }

  @Test
  void isFoundByNameWithThePapersLetters() {
    var metis = Strategies.load().create("metis", Map.of("p", "0.2", "s", "2"));

    assertThat(Tiny.nodes(metis.assign(TWO_WAYS, Tiny.demand("A to D", "A to D at 119s"))))
        .containsExactly("A B D", "A C D");
    assertThat(metis.description()).contains("paper");
  }

  private static String second(String trip) {
    return Tiny.nodes(Metis.assign(TWO_WAYS, Tiny.demand("A to D at 0s", trip), STEEP)).get(1);
  }

  private static Penalisation constant(double factor) {
    return new Penalisation() {
      @Override
      public double[] releaseSeconds(Route route) {
        return IntStream.range(0, route.size()).mapToDouble(i -> 1000).toArray();
      }

      @Override
      public double factor(int vehicles) {
        return factor;
      }
    };
  }

  private static double worstDetour(Assignment assignment) {
    return Detours.of(assignment, RunSettings.defaults()).worst();
  }

  private static Demand crowd(int size, String from, String to) {
    return Demand.of(
        IntStream.range(0, size)
            .mapToObj(i -> Trip.of("t" + i, i, Place.node(from), Place.node(to)))
            .toList());
  }

  private static RoadGraph grid(int side) {
    RoadGraphBuilder builder = RoadGraph.builder();
    for (int i = 0; i < side; i++) {
      for (int j = 0; j + 1 < side; j++) {
        street(builder, i + "," + j, i + "," + (j + 1));
        street(builder, j + "," + i, (j + 1) + "," + i);
      }
    }
    return builder.build();
  }

  private static void street(RoadGraphBuilder builder, String a, String b) {
    builder.edge(a + ">" + b, a, b).lengthMetres(100).speedMetresPerSecond(10);
    builder.edge(b + ">" + a, b, a).lengthMetres(100).speedMetresPerSecond(10);
  }
}
