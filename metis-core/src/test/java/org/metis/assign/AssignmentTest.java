package org.metis.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.testing.PlainRouter;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class AssignmentTest {
  private final RoadGraph graph = Tiny.graph("A -1s-> B -1s-> C\nA -5s-> C");
  private final Demand demand = Tiny.demand("A to C", "C to A", "A to B at 2s", "B to C at 3s");
  private final EdgeWeights weights = EdgeWeights.freeFlow(graph);
  private final RunSettings run = RunSettings.defaults().withThreads(3);

  @Property(seed = "1", tries = 15)
  void cheapestAgreesWithPlainDijkstra(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 5, 400);
    RoadGraph roads = city.graph();

    Assignment result = Assignment.cheapest(roads, city.demand(), run, EdgeWeights.freeFlow(roads));

    for (Outcome outcome : result.outcomes()) {
      Trip trip = outcome.trip();
      assertThat(outcome instanceof RoutedTrip routed ? routed.route() : null)
          .isEqualTo(
              PlainRouter.cheapest(roads, trip, PlainRouter.freeFlow(roads, trip)).orElse(null));
    }
  }

  @Test
  void tripsBetweenTheSameNodesShareARouteUnlessTheyDiffer() {
    Trip first = Tiny.trip("first", "A to C");
    Trip via = Tiny.trip("via", "A to C").withWaypoints(List.of("AC"));
    Trip fixed = Tiny.trip("fixed", "A to C").withFixedRoute(List.of("AC"));
    Demand same = Demand.of(List.of(first, Tiny.trip("second", "A to C"), via, fixed));

    Assignment result = Assignment.cheapest(graph, same, run, weights);

    assertThat(Tiny.nodes(result)).containsExactly("A B C", "A B C", "A C", "A C");
    assertThat(result.routed().get(0).route()).isSameAs(result.routed().get(1).route());
  }

  @Test
  void inDepartureOrderStaysOnTheCallersThread() {
    List<String> calls = new ArrayList<>();
    Thread caller = Thread.currentThread();

    Assignment result =
        Assignment.inDepartureOrder(
            graph,
            demand,
            run.phase(0, 1).withProgress(share -> calls.add("" + share)),
            (router, trip) -> {
              calls.add(Thread.currentThread() == caller ? trip.id() : "elsewhere");
              return router.cheapest(trip, weights);
            });

    assertThat(calls).containsExactly("0.0", "t0", "0.25", "t1", "0.5", "t2", "0.75", "t3", "1.0");
    assertThat(result).hasToString("Assignment[3 routed, 1 unroutable]");
    assertThat(result.routed())
        .extracting(RoutedTrip::arrivalSeconds)
        .containsExactly(2.0, 3.0, 4.0);
    assertThat(result.demand()).isSameAs(demand);
  }

  @Test
  void inParallelUsesTheThreadsItIsGivenAndLeavesNoneRunning() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    var together = new CyclicBarrier(2);

    Assignment.inParallel(
        graph,
        demand,
        run.withThreads(2),
        (router, trip) -> {
          threads.add(Thread.currentThread());
          await(together);
          return Optional.empty();
        });

    assertThat(threads)
        .hasSize(2)
        .filteredOn(Thread::isAlive)
        .containsExactly(Thread.currentThread());
  }

  @Test
  void aFailureOnAnyThreadReachesTheCaller() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                Assignment.inParallel(
                    graph,
                    demand,
                    run,
                    (router, trip) -> {
                      throw new IllegalStateException("broken");
                    }))
        .withMessage("broken");
  }

  @Test
  void aFlagOrAnInterruptCancels() {
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(
            () -> Assignment.cheapest(graph, demand, run.withCancellation(() -> true), weights));
    Thread.currentThread().interrupt();
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> Assignment.cheapest(graph, demand, run, weights));
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aPhaseFillsItsStretchOfTheProgress() {
    List<Double> shares = new ArrayList<>();
    RunSettings phase = run.withProgress(shares::add).phase(0.5, 0.75);

    List.of(0.0, 0.5, 1.0).forEach(phase::checkpoint);

    assertThat(shares).containsExactly(0.5, 0.625, 0.75);
  }

  @Test
  void chanceDependsOnSeedAndTripIdAlone() {
    long drawn = run.withSeed(7).randomFor(Tiny.trip("ab", "A to B")).nextLong();

    assertThat(run.withSeed(7).withThreads(1).randomFor(Tiny.trip("ab", "B to C")).nextLong())
        .isEqualTo(drawn);
    assertThat(run.withSeed(8).randomFor(Tiny.trip("ab", "A to B")).nextLong()).isNotEqualTo(drawn);
    assertThat(run.withSeed(7).randomFor(Tiny.trip("ba", "A to B")).nextLong()).isNotEqualTo(drawn);
    assertThat(run.withSeed(7).seed()).isEqualTo(7);
    assertThatIllegalArgumentException().isThrownBy(() -> run.withThreads(0));
  }

  @Test
  void everyTripMustBeAccountedForInOrder() {
    Demand one = Tiny.demand("A to B");
    Trip trip = one.trips().get(0);
    Outcome stranger = RoutedTrip.atFreeFlow(Tiny.trip("other", "A to B"), Route.of(graph, 0));
    Outcome elsewhere = RoutedTrip.atFreeFlow(trip, Route.of(Tiny.graph("A -1s-> B"), 0));

    assertThatIllegalArgumentException().isThrownBy(() -> Assignment.of(graph, one, List.of()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Assignment.of(graph, one, List.of(stranger)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Assignment.of(graph, one, List.of(elsewhere)))
        .withMessageContaining("another graph");
  }

  private static void await(CyclicBarrier barrier) {
    try {
      barrier.await(60, TimeUnit.SECONDS);
    } catch (Exception e) {
      throw new AssertionError("no second thread came", e);
    }
  }
}
