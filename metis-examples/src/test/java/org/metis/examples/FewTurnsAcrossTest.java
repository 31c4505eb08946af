package org.metis.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metis.adoption.PartialAdoption;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.live.FleetSession;
import org.metis.testing.StrategyContract;
import org.metis.testing.Tiny;

class FewTurnsAcrossTest extends StrategyContract {
  private static final String LEFT_TURN = "S X Z";
  private static final String ROUND_TO_THE_RIGHT = "S X N P Q Z";
  private static final RoadGraph BLOCK = block();
  private static final Demand NIGHT_AND_RUSH = Tiny.demand("S to Z at 0s", "S to Z at 28800s");

  @Override
  protected AssignmentStrategy strategy() {
    return new FewTurnsAcross();
  }

  @Test
  void turnsLeftAtNightAndGoesRoundAtRushHour() {
    Assignment result = strategy().assign(BLOCK, NIGHT_AND_RUSH);

    assertThat(Tiny.nodes(result)).containsExactly(LEFT_TURN, ROUND_TO_THE_RIGHT);
    assertThat(result.routed()).map(RoutedTrip::arrivalSeconds).containsExactly(40.0, 28_850.0);
  }

  @Test
  void aSessionGivesTheSameAnswersAndObeysClosures() {
    FleetSession session = FleetSession.open(new FewTurnsAcross(), BLOCK);

    assertThat(NIGHT_AND_RUSH.trips().stream().map(session::route))
        .containsExactlyElementsOf(strategy().assign(BLOCK, NIGHT_AND_RUSH).outcomes());
    assertThat(session.reroute(session.closeRoad("XZ")))
        .map(outcome -> Tiny.nodes(((RoutedTrip) outcome).route()))
        .containsExactly(ROUND_TO_THE_RIGHT);
  }

  @Test
  void onlyThoseWhoAdoptItGoRound() {
    Demand rush = Tiny.demand(Collections.nCopies(10, "S to Z at 28800s").toArray(String[]::new));

    List<String> routes = Tiny.nodes(PartialAdoption.of(strategy(), 0.3).assign(BLOCK, rush));

    assertThat(Collections.frequency(routes, ROUND_TO_THE_RIGHT)).isEqualTo(3);
  }

  /** Northward from S, Z lies to the left at X, or round a block that takes 30 s longer. */
  private static RoadGraph block() {
    RoadGraphBuilder town =
        Tiny.builder("S -10s-> X -10s-> Z\nX -10s-> N -10s-> P -10s-> Q -10s-> Z");
    town.node("S").at(0, -100);
    town.node("X").at(0, 0);
    town.node("Z").at(-100, 0);
    town.node("N").at(0, 100);
    town.node("P").at(100, 100);
    town.node("Q").at(100, 0);
    return town.build();
  }
}
