package org.metis.assign;

import java.util.Arrays;
import java.util.Optional;
import org.metis.graph.Route;
import org.metis.routing.Schedule;
import org.metis.routing.TurnWeights;

/**
 * The one-trip step of a {@link OneTripAtATime} strategy: it chooses a route, predicts its times,
 * and <i>books</i> it, which means to count it as traffic. It is called from one thread at a time.
 *
 * <p>Choosing and predicting change nothing. Answers should depend only on the clock and on the
 * bookings that stand, whatever the order in which those were made. Then a session can quote
 * without booking, shift a late vehicle, and be restored from a snapshot.
 */
@FunctionalInterface
public interface Planner {
  /**
   * Returns the planner that takes each trip's cheapest route under these weights, and predicts its
   * times by them. To keep within a cap on detours it searches again under rising tolls.
   */
  static Planner cheapest(TurnWeights weights) {
    return new CheapestPlanner(weights);
  }

  /**
   * Chooses a route for a trip that leaves at the clock's time, or nothing if it has none. A route
   * that the request does not admit is replaced by the fastest.
   */
  Optional<Route> route(Request request);

  /**
   * Returns a new lookahead for one thread, if some of the work on a trip can be done before its
   * turn. A batch run on several threads asks for one for each, before its first trip.
   */
  default Optional<Lookahead> lookahead() {
    return Optional.empty();
  }

  /** Predicts the times along a route. By default no other trip delays it. */
  default Schedule schedule(Request request, Route route) {
    return request.router().schedule(request.trip(), route);
  }

  /**
   * Counts a trip as traffic. It may have left long before the clock's time, since a session books
   * a vehicle again when it reports a delay.
   *
   * @return what takes the trip out again without a trace. It is run at most once, and at the
   *     latest when the clock is an hour past the trip's {@link #latestSeconds}
   */
  default Runnable book(Schedule schedule) {
    return () -> {};
  }

  /** Sets the clock. It goes back only while no booking stands. */
  default void setClock(double seconds) {}

  /**
   * Returns, for each edge of a route, the time until which the vehicle may not have left it. A
   * planner whose predictions are optimistic gives later times than the schedule's, so that a
   * session still warns the vehicle of a closure ahead.
   */
  default double[] latestSeconds(Schedule schedule) {
    double[] seconds = new double[schedule.route().size()];
    Arrays.setAll(seconds, schedule::endSeconds);
    return seconds;
  }
}
