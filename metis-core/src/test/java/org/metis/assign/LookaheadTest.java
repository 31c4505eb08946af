package org.metis.assign;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.metis.Metis;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.forecast.Forecast;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.testing.RandomCity;

class LookaheadTest {
  private static final RandomCity CITY = RandomCity.of(1, 5, 100);
  private static final RunSettings TWO = RunSettings.defaults().withThreads(2);

  private final CountDownLatch helperHasBegun = new CountDownLatch(1);
  private final Thread caller = Thread.currentThread();

  @Property(tries = 8, seed = "1")
  void oneTwoAndFiveThreadsGiveTheSameOutcomes(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 8, 600);
    for (OneTripAtATime strategy : List.of(new Metis(), new Forecast())) {
      List<Outcome> alone = outcomes(strategy, city, 1);

      assertThat(outcomes(strategy, city, 2)).isEqualTo(alone);
      assertThat(outcomes(strategy, city, 5)).isEqualTo(alone);
    }
  }

  /** Threads decide by chance how early a trip is begun; here each is begun as early as asked. */
  @Property(tries = 8, seed = "2")
  void metisGivesTheSameRoutesHoweverEarlyATripIsBegun(@ForAll long seed) {
    RandomCity city = RandomCity.of(seed, 8, 400);
    List<Trip> trips = city.demand().trips();
    Planner planner = new Metis().planner(city.graph(), city.demand(), TWO);
    Lookahead lookahead = planner.lookahead().orElseThrow();
    var timeline =
        new Timeline(
            city.graph(),
            planner,
            Double.POSITIVE_INFINITY,
            trip -> RoadConditions.of(city.graph(), trip));
    int tripsEarly = Math.floorMod(seed, 16);
    List<Lookahead.Remainder> begun = new ArrayList<>();
    List<RoutedTrip> routed = new ArrayList<>();

    for (int turn = 0; turn < trips.size(); turn++) {
      while (begun.size() < Math.min(trips.size(), turn + tripsEarly + 1)) {
        begun.add(lookahead.begin(trips.get(begun.size())));
      }
      timeline.depart(trips.get(turn), begun.get(turn)).ifPresent(routed::add);
    }

    assertThat(routed)
        .isEqualTo(new Metis().assign(city.graph(), city.demand(), TWO.withThreads(1)).routed());
  }

  @Test
  void aHelperThatIsStuckHoldsNoTripUp() {
    var allAreRouted = new CountDownLatch(CITY.demand().size());

    assign(() -> assertThat(await(allAreRouted)).isTrue(), outcome -> allAreRouted.countDown());

    assertThat(allAreRouted.getCount()).isZero();
  }

  @Test
  void aHelpersFailureFailsTheRunAndLeavesNoThread() {
    Runnable broken =
        () -> {
          throw new IllegalStateException("broken");
        };

    assertThatThrownBy(() -> assign(broken, outcome -> {})).hasMessage("broken");
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("metis-lookahead"));
  }

  /** Assigns on two threads, of which the helper does this for each trip that it begins. */
  private void assign(Runnable onHelper, Consumer<Outcome> each) {
    EdgeWeights freeFlow = EdgeWeights.freeFlow(CITY.graph());
    var planner =
        new Planner() {
          @Override
          public Optional<Route> route(Request request) {
            assertThat(await(helperHasBegun)).isTrue();
            return request.router().cheapest(request.trip(), freeFlow);
          }

          @Override
          public Optional<Lookahead> lookahead() {
            return Optional.of(
                trip -> {
                  if (!Thread.currentThread().equals(caller)) {
                    helperHasBegun.countDown();
                    onHelper.run();
                  }
                  return this::route;
                });
          }
        };
    OneTripAtATime strategy = (graph, typical, run) -> planner;
    strategy.assign(CITY.graph(), CITY.demand(), TWO, each);
  }

  private static boolean await(CountDownLatch latch) {
    return Uninterruptibles.awaitUninterruptibly(latch, 60, SECONDS);
  }

  private static List<Outcome> outcomes(OneTripAtATime strategy, RandomCity city, int threads) {
    return strategy.assign(city.graph(), city.demand(), TWO.withThreads(threads)).outcomes();
  }
}
