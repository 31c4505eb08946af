package org.metis.assign;

import java.util.function.Predicate;
import org.metis.demand.Trip;
import org.metis.graph.Route;
import org.metis.routing.Router;

/** What a {@link Planner} is given to route one trip. It serves only during that call. */
public final class Request {
  private final Trip trip;
  private final Router router;
  private final Predicate<Route> withinCap;

  Request(Trip trip, Router router, Predicate<Route> withinCap) {
    this.trip = trip;
    this.router = router;
    this.withinCap = withinCap;
  }

  /** Returns the trip. */
  public Trip trip() {
    return trip;
  }

  /** Returns the router to search with. It knows a session's closures and observed speeds. */
  public Router router() {
    return router;
  }

  /** Tells whether a route keeps within the strategy's cap on detours. It makes no search. */
  public boolean admits(Route route) {
    return withinCap.test(route);
  }
}
