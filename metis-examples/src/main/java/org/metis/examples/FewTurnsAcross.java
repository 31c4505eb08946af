package org.metis.examples;

import org.metis.assign.OneTripAtATime;
import org.metis.assign.Planner;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;
import org.metis.routing.TurnDelay;
import org.metis.routing.TurnWeights;

/** Charges 20 s for each turn across traffic, and 40 s at rush hour. */
public record FewTurnsAcross() implements OneTripAtATime {
  @Override
  public Planner planner(RoadGraph graph, Demand typical, RunSettings run) {
    TurnDelay delay =
        (turn, atSeconds) -> graph.crossesTraffic(turn) ? (isRushHour(atSeconds) ? 40 : 20) : 0;
    return Planner.cheapest(TurnWeights.of(EdgeWeights.freeFlow(graph).frozen(), delay));
  }

  private static boolean isRushHour(double secondsSinceMidnight) {
    double hour = secondsSinceMidnight / 3600 % 24;
    return (hour >= 7 && hour < 9) || (hour >= 16 && hour < 18);
  }
}
