package org.metis.routing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.routing.internal.Costs;
import org.metis.routing.internal.Itinerary;
import org.metis.routing.internal.Landmarks;

/**
 * Finds cheapest routes for whole trips. It deals with vehicle classes, turn bans, waypoints, nodes
 * and zones, and gives a trip with a fixed route that route. On top of any weights it applies the
 * trip's {@link RoadConditions}: top speed, rules on edges, and measured times.
 *
 * <p>A router holds scratch space in proportion to the graph, so keep one for many searches, and
 * one per thread. A search costs only as much as the part of the map that it visits.
 */
public final class Router {
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  private final RoadGraph graph;
  private final Function<Trip, RoadConditions> conditionsOf;
  private final Map<VehicleClass, LegSearch> legSearches = new EnumMap<>(VehicleClass.class);
  private @Nullable TimedSearch timedSearch;
  private @Nullable Passages passages;
  private @Nullable Factors factors;
  private @Nullable TripSearch current;

  private Router(RoadGraph graph, Function<Trip, RoadConditions> conditionsOf) {
    this.graph = requireNonNull(graph, "graph");
    this.conditionsOf = requireNonNull(conditionsOf, "conditions");
  }

  /** Returns a new router on this graph. */
  public static Router on(RoadGraph graph) {
    return new Router(graph, trip -> RoadConditions.of(graph, trip));
  }

  /** Returns a new router that asks for each trip's conditions, as to add closures of its own. */
  public static Router on(RoadGraph graph, Function<Trip, RoadConditions> conditions) {
    return new Router(graph, conditions);
  }

  /** Returns a route of least total weight, or nothing if the trip has none. */
  public Optional<Route> cheapest(Trip trip, EdgeWeights weights) {
    RoadConditions conditions = conditionsOf.apply(trip);
    Itinerary itinerary = begin(trip, weights.graph);
    if (itinerary == null || itinerary.legCount() == 0) {
      return given(trip, itinerary, weights.seconds, conditions);
    }
    if (needsTimedSearch(conditions)) {
      return timedSearch()
          .cheapest(itinerary, new TripPrices(trip, weights.byTurn(), conditions), null);
    }
    Costs costs = steadyCosts(trip, weights, conditions);
    Optional<Landmarks> landmarks = weights.landmarks(trip.vehicle().vehicleClass());
    return legs(trip, itinerary)
        .route(
            search ->
                landmarks.isPresent()
                    ? search.searchByLandmarks(costs, landmarks.get())
                    : search.searchBackward(costs));
  }

  /**
   * Returns the cheapest route when each turn is priced at the time that the trip gets there, or
   * nothing if the trip has none. Where costs change with time the route may miss the optimum, as
   * the search never takes a dearer way to a junction in order to get there at a better time.
   */
  public Optional<Route> cheapest(Trip trip, TurnWeights weights) {
    RoadConditions conditions = conditionsOf.apply(trip);
    Itinerary itinerary = begin(trip, weights.graph);
    var prices = new TripPrices(trip, weights, conditions);
    return itinerary == null || itinerary.legCount() == 0
        ? given(trip, itinerary, weights.edgeCosts, conditions).filter(prices::allowsEveryTurn)
        : timedSearch().cheapest(itinerary, prices, null);
  }

  /**
   * Finds a trip's cheapest route and keeps what it learned, for the further searches that make
   * alternatives. The result serves until this router is used again, and the weights must not
   * change meanwhile.
   *
   * @return nothing if the trip has no route
   */
  public Optional<TripSearch> search(Trip trip, EdgeWeights weights) {
    return search(trip, weights, null, null);
  }

  /**
   * Does as {@link #search(Trip, EdgeWeights)} does, with the same answers, but leaves out each
   * search that a rehearsal of the trip has settled. No weight may be lower than it was then.
   */
  public Optional<TripSearch> search(Trip trip, EdgeWeights weights, Rehearsal rehearsal) {
    checkArgument(rehearsal.trip.equals(trip), "this is not a rehearsal of %s", trip);
    return search(trip, weights, rehearsal, null);
  }

  /**
   * Makes a trip's searches ahead of its turn, on weights that may yet rise, and keeps what they
   * find. A trip with waypoints, or with conditions or turn penalties to heed, is not rehearsed.
   *
   * @param searches does with the search what will be done at the trip's turn
   */
  public Rehearsal rehearse(Trip trip, EdgeWeights weights, Consumer<TripSearch> searches) {
    var rehearsal = new Rehearsal(trip);
    if (isPlain(trip, conditionsOf.apply(trip))) {
      Optional<TripSearch> search = search(trip, weights, null, rehearsal);
      if (search.isPresent()) {
        searches.accept(search.get());
        search.get().expire();
        rehearsal.end(requireNonNull(factors).changes);
      }
    }
    return rehearsal;
  }

  /**
   * Returns what any route costs a trip under these weights: the figure that {@link #cheapest(Trip,
   * EdgeWeights)} makes least. It is infinite if an edge is closed for good.
   */
  public double cost(Trip trip, Route route, EdgeWeights weights) {
    checkGraph(weights.graph);
    return cost(trip, route, weights.seconds, conditionsOf.apply(trip));
  }

  /** Returns a trip's times along a route if no other trip delays it. */
  public Schedule schedule(Trip trip, Route route) {
    return Schedule.alone(trip, route, conditionsOf.apply(trip));
  }

  /** Returns a trip's times along a route, with the delays that these weights predict. */
  public Schedule schedule(Trip trip, Route route, TurnWeights weights) {
    checkGraph(weights.graph);
    var prices = new TripPrices(trip, weights, conditionsOf.apply(trip));
    return Schedule.of(trip, route, prices.endSeconds(route, true));
  }

  private Optional<TripSearch> search(
      Trip trip, EdgeWeights weights, @Nullable Rehearsal earlier, @Nullable Rehearsal notes) {
    RoadConditions conditions = conditionsOf.apply(trip);
    Itinerary itinerary = begin(trip, weights.graph);
    if (itinerary == null) {
      return Optional.empty();
    }
    Legs legs = legs(trip, itinerary);
    Costs costs = steadyCosts(trip, weights, conditions);
    if (itinerary.legCount() == 0) {
      return given(trip, itinerary, weights.seconds, conditions)
          .map(route -> open(legs, costs, route, other -> true));
    }
    if (needsTimedSearch(conditions)) {
      return searchInTime(trip, weights, conditions, legs);
    }
    QuickSearch quick = isPlain(trip, conditions) ? legs.search().quickSearch(weights) : null;
    var winners = quick == null ? null : new ClearWinners(legs, quick, costs, earlier, notes);
    Route winner = winners == null ? null : winners.after(new FactorChanges(), costs);
    Route cheapest =
        winner != null ? winner : legs.route(leg -> leg.searchBackward(costs)).orElse(null);
    if (cheapest == null) {
      return Optional.empty();
    }
    TripSearch search = open(legs, costs, cheapest, other -> true);
    if (winners != null) {
      search.prefer(winners, winner != null);
    }
    return Optional.of(search);
  }

  /** Tells whether a trip has one leg at most, whose cost is the sum of its edges' weights. */
  private boolean isPlain(Trip trip, RoadConditions conditions) {
    return trip.waypoints().isEmpty() && conditions.isPlain() && !needsTimedSearch(conditions);
  }

  /** Finds the cheapest route by the clock, and then fixes each edge's cost for later searches. */
  private Optional<TripSearch> searchInTime(
      Trip trip, EdgeWeights weights, RoadConditions conditions, Legs legs) {
    if (passages == null) {
      passages = new Passages(graph);
    }
    Passages times = passages;
    times.clear();
    for (int edge : legs.itinerary().leg(0).from) {
      times.noteFirst(graph.fromNode(edge), trip.departureSeconds());
    }
    var prices = new TripPrices(trip, weights.byTurn(), conditions);
    Optional<Route> cheapest = timedSearch().cheapest(legs.itinerary(), prices, times);
    if (cheapest.isEmpty()) {
      return Optional.empty();
    }
    times.noteCheapest(Schedule.alone(trip, cheapest.get(), conditions));
    Costs costs =
        new Costs(weights.seconds)
            .adjustedBy((edge, cost) -> conditions.cost(edge, cost, times.entrySeconds(edge)));
    // This grows the tree that guides the later searches.
    legs.aimedAt(legs.itinerary().legCount() - 1).searchBackward(costs);
    Predicate<Route> isOpen = route -> cost(trip, route, weights.seconds, conditions) < CLOSED;
    return Optional.of(open(legs, costs, cheapest.get(), isOpen));
  }

  private boolean needsTimedSearch(RoadConditions conditions) {
    return conditions.variesInTime() || graph.hasTurnPenalties();
  }

  private TripSearch open(Legs legs, Costs costs, Route cheapest, Predicate<Route> isOpen) {
    if (factors == null) {
      factors = new Factors(graph.edgeCount());
    }
    factors.clear();
    current = new TripSearch(legs, costs, factors, cheapest, isOpen);
    return current;
  }

  /** Ends the last trip's search, and returns the next one's itinerary if it has one. */
  private @Nullable Itinerary begin(Trip trip, RoadGraph ofWeights) {
    checkGraph(ofWeights);
    if (current != null) {
      current.expire();
    }
    return Itinerary.of(graph, trip).orElse(null);
  }

  private void checkGraph(RoadGraph ofWeights) {
    checkArgument(ofWeights == graph, "the weights belong to another graph than this router");
  }

  private Legs legs(Trip trip, Itinerary itinerary) {
    LegSearch search =
        legSearches.computeIfAbsent(
            trip.vehicle().vehicleClass(),
            vehicleClass -> new LegSearch(ChoiceGraph.of(graph, vehicleClass)));
    return new Legs(graph, itinerary, search);
  }

  private TimedSearch timedSearch() {
    if (timedSearch == null) {
      timedSearch = new TimedSearch(graph);
    }
    return timedSearch;
  }

  private static Optional<Route> given(
      Trip trip, @Nullable Itinerary itinerary, double[] weights, RoadConditions conditions) {
    return Optional.ofNullable(itinerary)
        .flatMap(Itinerary::givenRoute)
        .filter(route -> cost(trip, route, weights, conditions) < CLOSED);
  }

  private static Costs steadyCosts(Trip trip, EdgeWeights weights, RoadConditions conditions) {
    var costs = new Costs(weights.seconds);
    double seconds = trip.departureSeconds();
    return conditions.isPlain()
        ? costs
        : costs.adjustedBy((edge, cost) -> conditions.cost(edge, cost, seconds));
  }

  private static double cost(Trip trip, Route route, double[] weights, RoadConditions conditions) {
    Schedule times = conditions.variesInTime() ? Schedule.alone(trip, route, conditions) : null;
    double sum = 0;
    for (int i = 0; i < route.size(); i++) {
      int edge = route.edge(i);
      double seconds = times == null ? trip.departureSeconds() : times.startSeconds(i);
      double wait = conditions.waitSeconds(edge, seconds);
      if (wait == CLOSED || weights[edge] == CLOSED) {
        return CLOSED;
      }
      sum +=
          wait + conditions.cost(edge, weights[edge], seconds + wait) * trip.drivenShare(route, i);
    }
    return sum + Legs.penaltySeconds(route);
  }
}
