package org.metis.best;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.assign.Strategies;
import org.metis.best.Best.Candidate;
import org.metis.best.Contest.Trial;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.testing.RandomCity;
import org.metis.testing.Tiny;

class BestTest {
  private static final RoadGraph ROADS = roads();
  private static final Demand ONE_TRIP = Tiny.demand("A to B");

  @Test
  void theObjectiveDecidesBetweenAFastRoadAndAFrugalOne() {
    var best = new Best().withCandidates(List.of(along("motorway"), along("street")));

    assertThat(contest(best).winner().label()).isEqualTo("street");
    assertThat(contest(best.withObjective(Best.Objective.TIME)).winner().label())
        .isEqualTo("motorway");
    assertThat(best.assign(ROADS, ONE_TRIP).routed().get(0).route()).hasToString("street");
  }

  @Test
  void closeCandidatesAreDrivenAgainAndANearTieGoesToTheEarlier() {
    Contest contest =
        contest(
            new Best().withCandidates(List.of(along("twin"), along("street"), along("motorway"))));

    assertThat(contest.trials()).extracting(Trial::runs).containsExactly(3, 3, 1);
    assertThat(contest.trials().get(1).co2Tonnes()).isLessThan(contest.trials().get(0).co2Tonnes());
    assertThat(contest.winner().label()).isEqualTo("twin");
  }

  @Test
  void aCandidateCannotWinByLeavingTripsOut() {
    var idle =
        new Candidate(
            "idle",
            (graph, demand, run) ->
                Assignment.inParallel(graph, demand, run, (router, trip) -> Optional.empty()));

    Contest contest = contest(new Best().withCandidates(List.of(idle, along("motorway"))));

    assertThat(contest.trials().get(0).unserved()).isEqualTo(1);
    assertThat(contest.winner().label()).isEqualTo("motorway");
  }

  @Test
  void theUsualCandidatesGiveTheSameRoutesOnAnyThreadCount() {
    RandomCity city = RandomCity.of(3, 4, 150);
    var byTime = (Best) Strategies.load().create("best", Map.of("objective", "time"));

    assertThat(new Best().candidates())
        .extracting(Candidate::label)
        .containsExactly("aon", "forecast", "metis p=0.01", "metis p=0.025", "metis p=0.05");
    assertThat(byTime.candidates().get(1).label()).isEqualTo("forecast objective=time");
    assertThat(
            byTime
                .assign(city.graph(), city.demand(), RunSettings.defaults().withThreads(4))
                .routed())
        .isEqualTo(
            byTime
                .assign(city.graph(), city.demand(), RunSettings.defaults().withThreads(1))
                .routed());
  }

  @Test
  void failuresAndCancellationsReachTheCallerAndLeaveNoThread() {
    var broken =
        new Candidate(
            "broken",
            (graph, demand, run) -> {
              throw new ArithmeticException("its own");
            });
    RunSettings cancelled = RunSettings.defaults().withCancellation(() -> true);

    assertThatThrownBy(() -> contest(new Best().withCandidates(List.of(broken))))
        .hasMessage("its own");
    assertThatThrownBy(() -> new Best().assign(ROADS, ONE_TRIP, cancelled))
        .isInstanceOf(CancellationException.class);
    assertThatIllegalArgumentException().isThrownBy(() -> new Best().withCandidates(List.of()));
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("metis-best"));
  }

  private static Contest contest(Best best) {
    List<Contest> heard = new ArrayList<>();
    best.withListener(heard::add).assign(ROADS, ONE_TRIP);
    return heard.get(0);
  }

  private static Candidate along(String edgeId) {
    return new Candidate(
        edgeId,
        (graph, demand, run) ->
            Assignment.inParallel(
                graph,
                demand,
                run,
                (router, trip) -> Optional.of(Route.of(graph, graph.edgeIndex(edgeId)))));
  }

  private static RoadGraph roads() {
    RoadGraphBuilder map = RoadGraph.builder();
    map.edge("motorway", "A", "B").lengthMetres(9000).speedMetresPerSecond(35);
    map.edge("street", "A", "B").lengthMetres(5000).speedMetresPerSecond(14);
    map.edge("twin", "A", "B").lengthMetres(5025).speedMetresPerSecond(14);
    return map.build();
  }
}
