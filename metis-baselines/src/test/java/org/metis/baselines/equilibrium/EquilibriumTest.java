package org.metis.baselines.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.assign.Strategies;
import org.metis.baselines.equilibrium.Equilibrium.Objective;
import org.metis.baselines.equilibrium.Equilibrium.Solution;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.TripMatrix;
import org.metis.demand.TripMatrix.Cell;
import org.metis.demand.Vehicle;
import org.metis.graph.BprCurve;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.VehicleClass;
import org.metis.measure.EdgeFlows;
import org.metis.measure.EdgeLoads;
import org.metis.measure.GeneralisedCost;
import org.metis.measure.Measures;
import org.metis.testing.PlainRouter;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class EquilibriumTest {
  private static final RunSettings RUN = RunSettings.defaults().withThreads(1);
  private static final Equilibrium EXACT = new Equilibrium().withGap(1e-11);
  private static final double[] BETAS = {0, 0.5, 1, 2, 3.7, 4, 4, 4, 16.83, 21};

  @Test
  void braessCosts552ForDriversAnd498AtBest() {
    RoadGraphBuilder roads = RoadGraph.builder();
    linear(roads, "AB", 1e-8, 10);
    linear(roads, "BD", 50, 1);
    linear(roads, "AC", 50, 1);
    linear(roads, "CD", 1e-8, 10);
    linear(roads, "BC", 10, 1);
    RoadGraph graph = roads.build();

    Assignment selfish = new Equilibrium().assign(graph, trips(6, "A to D"));
    Assignment best =
        Strategies.load()
            .create("equilibrium", Map.of("objective", "system"))
            .assign(graph, trips(6, "A to D"));

    assertThat(Measures.of(selfish).bprSeconds()).isCloseTo(552, within(1e-6));
    assertThat(Measures.of(best).bprSeconds()).isCloseTo(498, within(1e-6));
    assertThat(selfish.routed())
        .allMatch(
            each -> Math.abs(each.arrivalSeconds() - each.trip().departureSeconds() - 92) < 0.01);
  }

  @Test
  void splitsFractionsOfVehiclesAndCountsTollsAndLength() {
    RoadGraphBuilder roads = twoWays();
    roads.edge("AB").toll(2).lengthMetres(1000);
    var cost = GeneralisedCost.TIME.plusMinutesPerToll(1 / 60.0).plusMinutesPerKm(1 / 60.0);
    TripMatrix matrix = new TripMatrix(List.of(new Cell(Tiny.trip("t", "A to B"), 20.5)), 1);

    EdgeFlows flows = EXACT.withCost(cost).solve(roads.build(), matrix, RUN).flows();

    // 10 + v + 2 + 1 = 20 + (20.5 - v)
    assertThat(flows.volume(0)).isCloseTo(13.75, within(1e-9));
    assertThat(flows.costSeconds(0)).isCloseTo(26.75, within(1e-9));
  }

  @Test
  void fixedRoutesAreTrafficAndLongPeriodsThinIt() {
    List<Trip> trips = new ArrayList<>(trips(30, "A to B").trips());
    IntStream.range(0, 14).forEach(i -> trips.set(i, trips.get(i).withFixedRoute(List.of("AB"))));
    RoadGraph graph = twoWays().build();

    assertThat(EdgeLoads.of(EXACT.assign(graph, Demand.of(trips))).volume(0)).isEqualTo(20);

    trips.set(29, trips.get(29).withDepartureSeconds(7200));
    assertThat(EdgeLoads.of(EXACT.assign(graph, Demand.of(trips))).volume(0)).isEqualTo(25);
  }

  /** Some published networks give every link a capacity of 1, and fold the real one into alpha. */
  @Test
  void aHugePowerWithATinyAlphaIsExact() {
    RoadGraphBuilder roads = twoWays();
    roads.edge("AB").bprCurve(new BprCurve(Math.pow(5000, -16.83), 16.83));
    roads.edge("AC").bprCurve(new BprCurve(0, 0));
    TripMatrix matrix = new TripMatrix(List.of(new Cell(Tiny.trip("t", "A to B"), 9000)), 1);

    assertThat(EXACT.solve(roads.build(), matrix, RUN).flows().volume(0))
        .isCloseTo(5000, within(1e-6));
  }

  @Test
  void aSlowVehicleGainsNothingFromAFastRoad() {
    RoadGraphBuilder roads = Tiny.builder("A -10s-> C -10s-> B");
    roads.edge("AB", "A", "B").lengthMetres(300).speedMetresPerSecond(30);
    Trip car = Tiny.trip("car", "A to B");
    Trip tractor = car.withId("tractor").withVehicle(new Vehicle(VehicleClass.PASSENGER, 10));

    assertThat(Tiny.nodes(EXACT.assign(roads.build(), Demand.of(List.of(car, tractor)))))
        .containsExactly("A B", "A C B");
  }

  @Test
  void pathsTakeTurnsThroughThePeriod() {
    List<String> routes = Tiny.nodes(EXACT.assign(twoWays().build(), trips(30, "A to B")));

    for (int i = 0; i < 30; i += 3) {
      assertThat(routes.subList(i, i + 3)).containsExactlyInAnyOrder("A B", "A B", "A C B");
    }
  }

  @Test
  void namesTheCellsThatHaveNoRoute() {
    Solution solution =
        EXACT.solve(
            twoWays().build(), TripMatrix.of(Tiny.demand("B to A", "A to B", "A to A")), RUN);

    assertThat(solution.unroutable()).extracting(cell -> cell.trip().id()).containsExactly("t0");
    assertThat(solution.flows().volume(0)).isEqualTo(1);
  }

  @Test
  void refusesAGapThatCannotBeReached() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EXACT.withGap(0))
        .withMessageContaining("gap");
  }

  /** The oracle works out the gap from the volumes alone, with a plain Dijkstra for each cell. */
  @Property(tries = 12, seed = "1")
  void noDriverCanDoBetter(@ForAll long seed, @ForAll Objective objective) {
    RoadGraph graph = congested(seed);
    TripMatrix matrix = matrix(seed, graph);
    List<Double> gaps = new ArrayList<>();

    Solution solution = EXACT.withObjective(objective).solve(graph, matrix, RUN, gaps::add);

    EdgeFlows flows = solution.flows();
    IntToDoubleFunction cost =
        edge -> {
          double others =
              objective == Objective.SYSTEM ? graph.bprCurve(edge).orElseThrow().beta() : 0;
          return flows.seconds(edge) + others * (flows.seconds(edge) - graph.freeFlowSeconds(edge));
        };
    double paid =
        IntStream.range(0, graph.edgeCount())
            .mapToDouble(e -> flows.volume(e) * cost.applyAsDouble(e))
            .sum();
    double least = 0;
    for (Cell cell : matrix.cells()) {
      int[] edges =
          PlainRouter.cheapest(graph, cell.trip(), cost)
              .map(route -> route.edges())
              .orElse(new int[0]);
      least += cell.vehicles() * IntStream.of(edges).mapToDouble(cost).sum();
    }
    assertThat(1 - least / paid).isBetween(-1e-13, 1.1e-11);
    assertThat(gaps).endsWith(solution.relativeGap());
    EdgeFlows again =
        EXACT.withObjective(objective).solve(graph, matrix, RUN.withThreads(3)).flows();
    assertThat(again.beckmannSeconds()).isEqualTo(flows.beckmannSeconds());
  }

  @Property(tries = 5, seed = "2")
  void wholeTripsStayNearTheFlows(@ForAll long seed) {
    RoadGraph graph = congested(seed);
    List<Trip> trips = new ArrayList<>();
    for (Cell cell : matrix(seed, graph).cells()) {
      for (int i = 0; i < cell.vehicles(); i++) {
        trips.add(cell.trip().withId("t" + trips.size()));
      }
    }
    Demand demand = Demand.of(trips);

    Assignment dealt = new Equilibrium().assign(graph, demand, RUN);

    EdgeFlows exact = new Equilibrium().solve(graph, TripMatrix.of(demand), RUN).flows();
    EdgeLoads whole = EdgeLoads.of(dealt);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      assertThat(whole.volume(edge) - exact.volume(edge)).isBetween(-2.0, 2.0);
    }
  }

  /** A city with turn bans and bus lanes, edges that take no time, and curves of every shape. */
  private static RoadGraph congested(long seed) {
    var random = new SplittableRandom(seed);
    RoadGraph city = RandomCity.of(seed, 5, 0).graph();
    RoadGraphBuilder changed = city.toBuilder();
    for (int edge = 0; edge < city.edgeCount(); edge++) {
      changed
          .edge(city.edgeId(edge))
          .freeFlowSeconds(random.nextInt(10) == 0 ? 0 : city.freeFlowSeconds(edge))
          .capacityPerHour(random.nextDouble(100, 200))
          .bprCurve(new BprCurve(random.nextInt(4) * 0.2, BETAS[random.nextInt(BETAS.length)]));
    }
    return changed.build();
  }

  /** Full rows between nodes, which trees serve, and trips of every other kind. */
  private static TripMatrix matrix(long seed, RoadGraph graph) {
    var random = new SplittableRandom(seed);
    List<Cell> cells = new ArrayList<>();
    for (Trip trip : RandomCity.of(seed, 5, 40).demand().trips()) {
      cells.add(
          new Cell(
              trip.withVehicle(Vehicle.of(trip.vehicle().vehicleClass())), random.nextDouble(5)));
    }
    for (int from = 0; from < graph.nodeCount(); from += 2) {
      for (int to = 0; to < graph.nodeCount(); to++) {
        Trip trip =
            Trip.of("cell", 0, Place.node(graph.nodeId(from)), Place.node(graph.nodeId(to)));
        cells.add(new Cell(trip, random.nextDouble(5)));
      }
    }
    return new TripMatrix(cells, 1);
  }

  /** From A to B directly in 10 s, or by C in 20 s. Each vehicle adds a second to its way. */
  private static RoadGraphBuilder twoWays() {
    RoadGraphBuilder roads = RoadGraph.builder();
    linear(roads, "AB", 10, 1);
    linear(roads, "AC", 20, 1);
    roads.edge("CB", "C", "B").lengthMetres(0).freeFlowSeconds(0);
    return roads;
  }

  private static void linear(RoadGraphBuilder roads, String id, double seconds, double perVehicle) {
    roads
        .edge(id, id.substring(0, 1), id.substring(1))
        .lengthMetres(0)
        .freeFlowSeconds(seconds)
        .capacityPerHour(1)
        .bprCurve(new BprCurve(perVehicle / seconds, 1));
  }

  private static Demand trips(int count, String text) {
    return Demand.of(
        IntStream.range(0, count)
            .mapToObj(i -> Tiny.trip("t" + i, text + " at " + i + "s"))
            .toList());
  }
}
