package org.metis.assign;

import java.util.Optional;
import org.metis.demand.Trip;
import org.metis.graph.Route;

/**
 * Begins a {@link Planner}'s work on trips before their turn, so that a batch run can use several
 * threads. Each belongs to one thread, and may keep scratch space such as a router.
 */
@FunctionalInterface
public interface Lookahead {
  /**
   * Does what can be done for a trip while the planner is still routing and booking earlier ones on
   * another thread. Trips come in order of departure, at most 16 before their turn.
   */
  Remainder begin(Trip trip);

  /** The rest of the work on one trip. */
  @FunctionalInterface
  interface Remainder {
    /**
     * Stands in for {@link Planner#route}, on the planner's thread, and must give the same answer.
     * It is called once at most: a run does not wait for work that is late.
     */
    Optional<Route> route(Request request);
  }
}
