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
import org.metis.routing.TripSearch;
import org.slf4j.LoggerFactory;

/** The loop body of the paper's Algorithm 1: penalise, generate, select. */
final class MetisPlanner implements Planner {
  /**
   * When even a trip's cheapest route weighs this many times its free-flow time, as at a stadium's
   * exit, the weights would justify any detour. Such trips spread evenly over their free-flow
   * alternatives instead.
   */
  private static final double SWAMPED = 1e6;

  private final Router router;
  private final PenalisedRoads roads;
  private final EdgeWeights freeFlow;
  private final RouteGenerator generator;
  private final RouteSelector selector;
  private final double maxDetour;
  private final RunSettings run;
  private final RoadGraph graph;
  private boolean warned;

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
    return router
        .search(trip, roads.at(nowSeconds))
        .map(search -> choose(trip, search))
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

  private Route choose(Trip trip, TripSearch penalised) {
    RandomGenerator random = run.randomFor(trip);
    Route cheapest = penalised.cheapest();
    boolean swamped = penalised.cost(cheapest) > SWAMPED * trip.vehicle().freeFlowSeconds(cheapest);
    if (swamped && !warned) {
      warned = true;
      LoggerFactory.getLogger(Metis.class)
          .warn(
              "Trip '{}' cannot avoid a crowd that swamps the penalties; such trips spread over their free-flow alternatives.",
              trip.id());
    }
    TripSearch search = swamped ? router.search(trip, freeFlow).orElseThrow() : penalised;
    List<Route> alternatives = withinDetour(trip, generator.alternatives(search, random));
    return (swamped ? RouteSelector.random() : selector).select(alternatives, random);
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
