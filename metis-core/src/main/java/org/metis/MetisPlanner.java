package org.metis;

import static com.google.common.base.Preconditions.checkState;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.metis.assign.Lookahead;
import org.metis.assign.Planner;
import org.metis.assign.Request;
import org.metis.assign.RunSettings;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.MostDiverseRoutes;
import org.metis.routing.Rehearsal;
import org.metis.routing.RouteGenerator;
import org.metis.routing.RouteSelector;
import org.metis.routing.Router;
import org.metis.routing.Schedule;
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

  /** Where the generator finds no alternative, a crowd takes ways up to this many times as long. */
  private static final double RELIEF_DETOUR = 3;

  private static final int RELIEF_ROUTES = 3;

  private final RoadGraph graph;
  private final Penalisation penalisation;
  private final PenalisedRoads roads;
  private final EdgeWeights freeFlow;
  private final RouteGenerator generator;
  private final RouteSelector selector;
  private final RunSettings run;
  private RoadsAhead.Bookings bookings = new RoadsAhead.Bookings();
  private boolean warned;

  MetisPlanner(
      RoadGraph graph,
      Penalisation penalisation,
      RouteGenerator generator,
      RouteSelector selector,
      RunSettings run) {
    this.graph = graph;
    this.penalisation = penalisation;
    roads = new PenalisedRoads(graph, penalisation);
    freeFlow = EdgeWeights.freeFlow(graph);
    this.generator = generator;
    this.selector = selector;
    this.run = run;
  }

  @Override
  public Optional<Route> route(Request request) {
    return request.router().search(request.trip(), roads.weights()).map(s -> choose(request, s));
  }

  /**
   * Rehearses trips on a copy of the roads. That takes parts of which it is known that a vehicle
   * never makes an edge cheaper, and that asking twice does no harm.
   */
  @Override
  public Optional<Lookahead> lookahead() {
    if (!(penalisation instanceof ForwardLooking && generator instanceof MostDiverseRoutes)) {
      return Optional.empty();
    }
    var ahead = new RoadsAhead(new PenalisedRoads(graph, penalisation), bookings);
    Router router = Router.on(graph);
    return Optional.of(
        trip -> {
          Rehearsal rehearsal =
              router.rehearse(
                  trip,
                  ahead.weightsAt(trip.departureSeconds()),
                  search -> generator.alternatives(search, run.randomFor(trip)));
          return request ->
              request
                  .router()
                  .search(trip, roads.weights(), rehearsal)
                  .map(s -> choose(request, s));
        });
  }

  @Override
  public Runnable book(Schedule schedule) {
    bookings = bookings.append(schedule);
    return roads.add(schedule);
  }

  @Override
  public void setClock(double seconds) {
    roads.setClock(seconds);
  }

  /** METIS predicts free flow, but counts on a vehicle being slower. */
  @Override
  public double[] latestSeconds(Schedule schedule) {
    double[] seconds = roads.releaseSeconds(schedule);
    double departure = schedule.trip().departureSeconds();
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = Math.max(departure + seconds[i], schedule.endSeconds(i));
    }
    return seconds;
  }

  private Route choose(Request request, TripSearch penalised) {
    Trip trip = request.trip();
    RandomGenerator random = run.randomFor(trip);
    Route cheapest = penalised.cheapest();
    if (penalised.cost(cheapest) <= SWAMPED * trip.vehicle().freeFlowSeconds(cheapest)) {
      return select(request, alternatives(trip, penalised, random), selector, random);
    }
    warnOfCrowd(trip);
    Optional<TripSearch> search = request.router().search(trip, freeFlow);
    List<Route> found =
        search.isPresent() ? alternatives(trip, search.get(), random) : List.of(cheapest);
    if (found.size() == 1 && search.isPresent()) {
      found = relief(request.router().search(trip, freeFlow).orElseThrow());
    }
    return select(request, found, RouteSelector.random(), random);
  }

  private List<Route> alternatives(Trip trip, TripSearch search, RandomGenerator random) {
    List<Route> found = generator.alternatives(search, random);
    checkState(
        !found.isEmpty(), "a generator must give at least one route, but gave none for %s", trip);
    return found;
  }

  /**
   * Finds each further route by making the edges of the earlier ones dearer, once. It keeps those
   * that add less time than the penalties which they avoid, so no detour goes round an empty road.
   */
  private List<Route> relief(TripSearch search) {
    List<Route> found = new ArrayList<>();
    for (Route route = search.cheapest();
        found.size() < RELIEF_ROUTES && !found.contains(route);
        route = search.cheapestScaled()) {
      found.add(route);
      for (int edge : route.edges()) {
        search.setFactor(edge, RELIEF_DETOUR);
      }
    }
    Route fastest = search.cheapest();
    found.removeIf(
        route -> search.cost(route) - search.cost(fastest) > penaltiesAvoided(fastest, route));
    return found;
  }

  private double penaltiesAvoided(Route route, Route instead) {
    IntSet kept = new IntOpenHashSet(instead.edges());
    double seconds = 0;
    for (int edge : route.edges()) {
      seconds += kept.contains(edge) ? 0 : roads.weights().get(edge) - freeFlow.get(edge);
    }
    return seconds;
  }

  /** If the cap admits none, it returns one all the same, which the fastest then replaces. */
  private static Route select(
      Request request, List<Route> routes, RouteSelector selector, RandomGenerator random) {
    List<Route> admitted = routes.stream().filter(request::admits).toList();
    return admitted.isEmpty() ? routes.get(0) : selector.select(admitted, random);
  }

  private void warnOfCrowd(Trip trip) {
    if (!warned) {
      warned = true;
      LoggerFactory.getLogger(Metis.class)
          .warn(
              "Trip '{}' cannot avoid a crowd that swamps the penalties; such trips spread over their free-flow alternatives.",
              trip.id());
    }
  }
}
