package org.metis.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.metis.demand.Dynamics;
import org.metis.demand.Trip;
import org.metis.forecast.Forecast.Objective;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.routing.Price;
import org.metis.routing.Schedule;
import org.metis.testing.Tiny;

/** Puts traffic on a graph, and reads its prices. Turns and routes are named by their nodes. */
final class Load {
  /** A turn that takes no time, and on which nobody slows or gives way. */
  static final Movement FREE =
      Movement.UNKNOWN
          .withRightOfWay(RightOfWay.PRIORITY)
          .withCrossingSeconds(0)
          .withSpeedMetresPerSecond(99);

  static final Dynamics CAR = Dynamics.of(VehicleClass.PASSENGER);

  /** What the default car loses to a stop at 10 m/s, in time and in fuel. */
  static final double STOP_SECONDS = 10 / (2 * 1.95);

  static final double STOP_FUEL = 4 * 100 / 196.0;

  /** Its time along 100 m at that limit. */
  static final double CRUISE_SECONDS = 100 / 9.35;

  final JunctionTraffic traffic;
  private final RoadGraph graph;
  private double nowSeconds;

  Load(RoadGraph graph) {
    this(graph, Objective.TIME_AND_FUEL);
  }

  Load(RoadGraph graph, Objective objective) {
    this.graph = graph;
    traffic = new JunctionTraffic(graph, new Survey(graph, objective));
  }

  /** Adds twenty minutes of steady traffic, which goes on. Rates are multiples of 60. */
  Load steady(Map<String, Integer> perHour) {
    return steady(perHour, CAR);
  }

  Load steady(Map<String, Integer> perHour, Dynamics dynamics) {
    for (int minute = 0; minute <= 20; minute++) {
      at(60 * minute);
      perHour.forEach((nodes, rate) -> add(rate / 60, nodes, dynamics, nowSeconds, nowSeconds));
    }
    return this;
  }

  Load at(double seconds) {
    nowSeconds = seconds;
    traffic.advanceTo(seconds);
    return this;
  }

  /** Adds vehicles that leave now and end their edges at these times. Returns their withdrawal. */
  Runnable add(int vehicles, String nodes, Dynamics dynamics, double... endSeconds) {
    int[] edges = new int[nodes.length() - 1];
    Arrays.setAll(edges, i -> graph.edgeIndex(nodes.substring(i, i + 2)));
    Trip trip = Tiny.trip("t", "A to B at " + nowSeconds).withDynamics(dynamics);
    Schedule schedule = Schedule.of(trip, Route.of(graph, edges), endSeconds);
    List<Runnable> added = Stream.generate(() -> traffic.add(schedule)).limit(vehicles).toList();
    return () -> added.forEach(Runnable::run);
  }

  Price price(String nodes) {
    return price(nodes, nowSeconds);
  }

  Price price(String nodes, double atSeconds) {
    var price = new Price();
    traffic.priceTurn(Crossroads.turn(graph, nodes), atSeconds, price);
    return price;
  }

  /** Returns the time that the traffic adds to a turn. */
  double delay(String nodes) {
    return price(nodes).seconds() - new Load(graph).price(nodes).seconds();
  }
}
