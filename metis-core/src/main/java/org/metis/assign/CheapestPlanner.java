package org.metis.assign;

import java.util.Optional;
import org.metis.graph.Route;
import org.metis.routing.Schedule;
import org.metis.routing.Scout;
import org.metis.routing.TurnWeights;

/** See {@link Planner#cheapest}. */
record CheapestPlanner(TurnWeights weights) implements Planner {
  /** Ever higher tolls on free-flow time, which draw a route towards the fastest. */
  private static final double[] DETOUR_TOLLS = {1, 4, 16};

  @Override
  public Optional<Route> route(Request request) {
    return route(request, weights);
  }

  @Override
  public Optional<Lookahead> lookahead() {
    var scout = new Scout(weights);
    return Optional.of(
        trip -> {
          TurnWeights prepared = scout.prepare(trip);
          return request -> route(request, prepared);
        });
  }

  private static Optional<Route> route(Request request, TurnWeights weights) {
    Optional<Route> route = request.router().cheapest(request.trip(), weights);
    for (double toll : DETOUR_TOLLS) {
      if (route.isPresent() && !request.admits(route.get())) {
        route = request.router().cheapest(request.trip(), weights.withToll(toll));
      }
    }
    return route;
  }

  @Override
  public Schedule schedule(Request request, Route route) {
    return request.router().schedule(request.trip(), route, weights);
  }
}
