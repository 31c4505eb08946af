package org.metis;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.internal.plan.Booking;
import org.metis.internal.plan.DetourCap;
import org.metis.internal.plan.Planner;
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
  private final RouteGenerator generator;
  private final RouteSelector selector;
  private final DetourCap cap;
  private final RunSettings run;
  private boolean warned;

  MetisPlanner(
      RoadGraph graph,
      Penalisation penalisation,
      RouteGenerator generator,
      RouteSelector selector,
      double maxDetour,
      RunSettings run) {
    router = Router.on(graph);
    roads = new PenalisedRoads(graph, penalisation);
    this.generator = generator;
    this.selector = selector;
    cap = new DetourCap(graph, maxDetour);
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
    cap.setClosed(edge, closed);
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
    TripSearch search = swamped ? router.search(trip, cap.freeFlow()).orElseThrow() : penalised;
    List<Route> found = generator.alternatives(search, random);
    checkState(
        !found.isEmpty(), "a generator must give at least one route, but gave none for %s", trip);
    List<Route> alternatives = cap.limitOf(trip).map(limit -> within(limit, found)).orElse(found);
    return (swamped ? RouteSelector.random() : selector).select(alternatives, random);
  }

  private static List<Route> within(DetourCap.Limit limit, List<Route> routes) {
    List<Route> within = routes.stream().filter(limit::admits).toList();
    return within.isEmpty() ? List.of(limit.fastest()) : within;
  }
}
