package org.metis.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Dynamics;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.routing.EdgeWeights;
import org.metis.testing.Tiny;

/** Shorthand for putting trips on small maps. */
final class Drive {
  /** A car without chance, whose times can be worked out by hand. */
  static final Dynamics EXACT =
      Dynamics.of(VehicleClass.PASSENGER).withImperfection(0).withSpeedSpread(0);

  private Drive() {}

  static Trip exact(String text) {
    return Tiny.trip(text, text).withDynamics(EXACT);
  }

  /** Returns trips like {@code AB to BC} that leave at a steady rate. */
  static List<Trip> stream(
      String ends, int count, double everySeconds, UnaryOperator<Trip> change) {
    List<Trip> trips = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      trips.add(change.apply(Tiny.trip(ends + i, ends).withDepartureSeconds(i * everySeconds)));
    }
    return trips;
  }

  static List<Trip> stream(String ends, int count, double everySeconds) {
    return stream(ends, count, everySeconds, trip -> trip);
  }

  static Assignment fastest(RoadGraph graph, Demand demand) {
    return Assignment.cheapest(graph, demand, RunSettings.defaults(), EdgeWeights.freeFlow(graph));
  }

  @SafeVarargs
  static Estimate estimate(RoadGraph graph, List<Trip>... groups) {
    List<Trip> trips = new ArrayList<>();
    for (List<Trip> group : groups) {
      trips.addAll(group);
    }
    return TrafficModel.run(fastest(graph, Demand.of(trips)));
  }

  static Estimate.TripEstimate alone(RoadGraph graph, Trip trip) {
    return estimate(graph, List.of(trip)).trips().get(0);
  }

  static double meanSeconds(Estimate estimate, String idPrefix) {
    return estimate.trips().stream()
        .filter(one -> one.trip().id().startsWith(idPrefix))
        .mapToDouble(Estimate.TripEstimate::seconds)
        .average()
        .orElseThrow();
  }

  static Route route(RoadGraph graph, String... edgeIds) {
    return Route.of(graph, List.of(edgeIds).stream().mapToInt(graph::edgeIndex).toArray());
  }

  /** Returns roads of 200 m, such as {@code WC}, between C and each of W, E, S and N. */
  static RoadGraphBuilder crossroads(double westEastSpeed, double southNorthSpeed) {
    RoadGraphBuilder map = RoadGraph.builder();
    map.node("C").at(0, 0);
    map.node("W").at(-200, 0);
    map.node("E").at(200, 0);
    map.node("S").at(0, -200);
    map.node("N").at(0, 200);
    for (String arm : List.of("W", "E", "S", "N")) {
      double speed = "WE".contains(arm) ? westEastSpeed : southNorthSpeed;
      map.edge(arm + "C", arm, "C").lengthMetres(200).speedMetresPerSecond(speed);
      map.edge("C" + arm, "C", arm).lengthMetres(200).speedMetresPerSecond(speed);
    }
    return map;
  }
}
