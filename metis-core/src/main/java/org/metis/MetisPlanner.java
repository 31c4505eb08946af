package org.metis;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.internal.plan.Booking;
import org.metis.internal.plan.Planner;
import org.metis.routing.EdgeWeights;
import org.metis.routing.RouteGenerator;
import org.metis.routing.RouteSelector;
import org.metis.routing.Router;

/** The loop body of the paper's Algorithm 1: penalise, generate, select. */
final class MetisPlanner implements Planner {
  private final Router router;
  private final PenalisedRoads roads;
  private final EdgeWeights freeFlow;
  private final RouteGenerator generator;
  private final RouteSelector selector;
  private final double maxDetour;
  private final RunSettings run;
  private final RoadGraph graph;

  MetisPlanner(
      RoadGraph graph,
      Penalisation penalisation,
      RouteGenerator generator,
      RouteSelector selector,
      double maxDetour,
      RunSettings run) {
    this.graph = graph;
    router = Router.on(graph);
    roads = new PenalisedRoads(graph, penalisation);
    freeFlow = EdgeWeights.freeFlow(graph);
    this.generator = generator;
    this.selector = selector;
    this.maxDetour = maxDetour;
    this.run = run;
  }

  @Override
  public Optional<Booking> book(Trip trip, double nowSeconds) {
    RandomGenerator random = run.randomFor(trip);
    return router
        .search(trip, roads.at(nowSeconds))
        .map(search -> generator.alternatives(search, random))
        .map(alternatives -> selector.select(withinDetour(trip, alternatives), random))
        .map(
            route -> {
              double arrivalSeconds = nowSeconds + trip.vehicle().freeFlowSeconds(route);
              return new Booking(
                  new RoutedTrip(trip, route, arrivalSeconds), roads.add(route, nowSeconds));
            });
  }

  @Override
  public void setClosed(int edge, boolean closed) {
    roads.setClosed(edge, closed);
    freeFlow.set(edge, closed ? Double.POSITIVE_INFINITY : graph.freeFlowSeconds(edge));
  }

  private List<Route> withinDetour(Trip trip, List<Route> alternatives) {
    if (maxDetour == Double.POSITIVE_INFINITY) {
      return alternatives;
    }
    Route fastest = router.cheapest(trip, freeFlow).orElseThrow();
    double limit = maxDetour * trip.vehicle().freeFlowSeconds(fastest);
    List<Route> within =
        alternatives.stream()
            .filter(route -> trip.vehicle().freeFlowSeconds(route) <= limit)
            .toList();
    return within.isEmpty() ? List.of(fastest) : within;
  }
}
