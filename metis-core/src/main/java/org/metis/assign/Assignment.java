package org.metis.assign;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;

/**
 * The result of a strategy: each trip of a demand exactly once, with a route or with the reason why
 * it has none. Immutable.
 *
 * <p>The static methods are the loops that strategies are written with. They report progress, obey
 * cancellation and explain unroutable trips.
 */
public final class Assignment {
  /** Below this many trips, preparing the weights costs more than it saves. */
  private static final int TRIPS_WORTH_PREPARING = 100;

  private final RoadGraph graph;
  private final Demand demand;
  private final List<Outcome> outcomes;
  private final List<RoutedTrip> routed;
  private final List<UnroutableTrip> unroutable;

  private Assignment(RoadGraph graph, Demand demand, List<? extends Outcome> outcomes) {
    this.graph = graph;
    this.demand = demand;
    this.outcomes = List.copyOf(outcomes);
    routed = only(RoutedTrip.class);
    unroutable = only(UnroutableTrip.class);
  }

  /**
   * Returns the assignment with these outcomes.
   *
   * @throws IllegalArgumentException unless there is one for each trip, in the demand's order, and
   *     every route lies on this graph, is open to its class, and keeps its trip's ends, waypoints
   *     and fixed route
   */
  public static Assignment of(RoadGraph graph, Demand demand, List<? extends Outcome> outcomes) {
    checkArgument(
        outcomes.size() == demand.size(),
        "%s trips need as many outcomes, but there were %s",
        demand.size(),
        outcomes.size());
    var assignment = new Assignment(graph, demand, outcomes);
    for (int i = 0; i < demand.size(); i++) {
      Trip trip = demand.trips().get(i);
      Outcome outcome = assignment.outcomes.get(i);
      checkArgument(trip.equals(outcome.trip()), "outcome %s should be that of %s", i, trip);
      if (outcome instanceof RoutedTrip found) {
        RouteCheck.require(graph, trip, found.route());
      }
    }
    return assignment;
  }

  /**
   * Asks for each trip's route in order of departure, on the calling thread, so that a choice may
   * depend on the earlier ones.
   *
   * @param choice is given a router and a trip, and returns nothing if the trip has no route
   */
  public static Assignment inDepartureOrder(
      RoadGraph graph,
      Demand demand,
      RunSettings run,
      BiFunction<Router, Trip, Optional<Route>> choice) {
    return inParallel(graph, demand, run.withThreads(1), choice);
  }

  /**
   * Asks for the trips' routes on all the run's threads, each with a router of its own. A choice
   * must not depend on other trips', and takes its chance from {@link RunSettings#randomFor}.
   *
   * @param choice is given a router and a trip, and returns nothing if the trip has no route
   */
  public static Assignment inParallel(
      RoadGraph graph,
      Demand demand,
      RunSettings run,
      BiFunction<Router, Trip, Optional<Route>> choice) {
    return of(graph, demand, outcomesOf(graph, demand, run, choice));
  }

  /**
   * Gives every trip its cheapest route under weights that stay the same. This is the fastest way
   * to do so: it runs on all threads, prepares the weights where that pays, and searches once for
   * all trips between the same nodes or zones.
   */
  public static Assignment cheapest(
      RoadGraph graph, Demand demand, RunSettings run, EdgeWeights weights) {
    record Query(Place origin, Place destination, Vehicle vehicle, Map<String, Double> traits) {}
    EdgeWeights fixed = demand.size() < TRIPS_WORTH_PREPARING ? weights : weights.frozen();
    Map<Query, Optional<Route>> known = new ConcurrentHashMap<>();
    BiFunction<Router, Trip, Optional<Route>> choice =
        (router, trip) ->
            isLikelyRepeated(graph, trip)
                ? known.computeIfAbsent(
                    new Query(trip.origin(), trip.destination(), trip.vehicle(), trip.traits()),
                    query -> router.cheapest(trip, fixed))
                : router.cheapest(trip, fixed);
    // These are the router's own routes, which need no check.
    return new Assignment(graph, demand, outcomesOf(graph, demand, run, choice));
  }

  /**
   * The one loop over a demand, which explains each trip that gets no route.
   *
   * @param newWorker makes what routes one thread's trips
   * @param each is given an outcome and its trip's place in the demand
   */
  static void forEachTrip(
      RoadGraph graph,
      Demand demand,
      RunSettings run,
      Supplier<Function<Trip, Optional<RoutedTrip>>> newWorker,
      ObjIntConsumer<Outcome> each) {
    run.inParallel(
        demand.size(),
        () -> {
          Function<Trip, Optional<RoutedTrip>> worker = newWorker.get();
          Diagnosis diagnosis = Diagnosis.on(graph);
          return index -> {
            Trip trip = demand.trips().get(index);
            Optional<RoutedTrip> routed = worker.apply(trip);
            each.accept(routed.isPresent() ? routed.get() : diagnosis.explain(trip), index);
          };
        });
  }

  /** Returns the graph that the routes lie on. */
  public RoadGraph graph() {
    return graph;
  }

  /** Returns the demand that was assigned. */
  public Demand demand() {
    return demand;
  }

  /** Returns every trip's outcome, in the demand's order. */
  public List<Outcome> outcomes() {
    return outcomes;
  }

  /** Returns the trips that have a route, in the demand's order. */
  public List<RoutedTrip> routed() {
    return routed;
  }

  /** Returns the trips that have none, in the demand's order. */
  public List<UnroutableTrip> unroutable() {
    return unroutable;
  }

  @Override
  public String toString() {
    return "Assignment[" + routed.size() + " routed, " + unroutable.size() + " unroutable]";
  }

  private static List<Outcome> outcomesOf(
      RoadGraph graph,
      Demand demand,
      RunSettings run,
      BiFunction<Router, Trip, Optional<Route>> choice) {
    Outcome[] outcomes = new Outcome[demand.size()];
    forEachTrip(
        graph,
        demand,
        run,
        () -> {
          Router router = Router.on(graph);
          return trip ->
              choice.apply(router, trip).map(found -> RoutedTrip.atFreeFlow(trip, found));
        },
        (outcome, index) -> outcomes[index] = outcome);
    return Arrays.asList(outcomes);
  }

  /** Matrices send many trips between few nodes or zones; trips between edges rarely repeat. */
  private static boolean isLikelyRepeated(RoadGraph graph, Trip trip) {
    return !(trip.origin() instanceof Place.OnEdge)
        && trip.waypoints().isEmpty()
        && trip.fixedRoute().isEmpty()
        && trip.start().metresByEdge().isEmpty()
        && trip.end().metresByEdge().isEmpty()
        && !RoadConditions.of(graph, trip).variesInTime();
  }

  private <T> List<T> only(Class<T> kind) {
    return outcomes.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
