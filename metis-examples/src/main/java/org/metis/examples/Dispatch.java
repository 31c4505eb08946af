package org.metis.examples;

import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.forecast.Forecast;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.live.LiveSession;

/** Routes a van on request, and steers it round a road that closes while it drives. */
public final class Dispatch {
  private Dispatch() {}

  /** Prints the van's route before and after the closure. */
  public static void main(String[] args) {
    RoadGraphBuilder town = RoadGraph.builder();
    town.edge("depot-road", "depot", "west").lengthMetres(400).speedMetresPerSecond(10);
    town.edge("bridge", "west", "east").lengthMetres(600).speedMetresPerSecond(10);
    town.edge("ring-road", "west", "east").lengthMetres(2000).speedMetresPerSecond(14);

    LiveSession session = new Forecast().openSession(town.build());
    print(session.route(Trip.of("van-1", 0, Place.node("depot"), Place.node("east"))));

    for (String id : session.closeRoad("bridge")) {
      print(session.reroute(id, Place.node("west"), 45));
    }
  }

  private static void print(Outcome outcome) {
    if (outcome instanceof RoutedTrip routed) {
      long arrival = Math.round(routed.arrivalSeconds());
      System.out.println(routed.trip().id() + ": " + routed.route() + ", due at " + arrival + " s");
    } else {
      System.out.println(outcome);
    }
  }
}
