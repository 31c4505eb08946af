package org.metis;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import org.metis.assign.Assignment;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.RouteSelector;

/**
 * How popular each edge is: the number of areas that send, or receive, most of its trips (section
 * 3.1 of the paper). Areas are square tiles, or the trips' own ends on a network without
 * coordinates. Immutable.
 *
 * <p>As a selector it is METIS's own (section 3.4): it prefers unpopular roads of high capacity.
 */
public final class KRoad implements RouteSelector {
  /** The score of an edge that no trip uses. It is not 0, which would hide the other factors. */
  private static final double UNUSED = 0.01;

  private static final int MOST_ROUTES_HELD = 100_000;

  private final RoadGraph graph;
  private final int[] sources;
  private final int[] ends;

  private KRoad(RoadGraph graph, int[] sources, int[] ends) {
    this.graph = graph;
    this.sources = sources;
    this.ends = ends;
  }

  /**
   * Estimates K_road as METIS does, from every trip's fastest route, on all the run's threads. It
   * holds 100,000 routes at most, and for that routes a larger demand three times.
   */
  public static KRoad of(RoadGraph graph, Demand demand, MetisParams params, RunSettings run) {
    return demand.size() <= MOST_ROUTES_HELD
        ? of(Assignment.cheapest(graph, demand, run, EdgeWeights.freeFlow(graph)), params)
        : inBatches(new FastestRoutes(graph, MOST_ROUTES_HELD), demand.trips(), params, run);
  }

  /** Computes K_road from given routes, with the parameters' tiles and major share. */
  public static KRoad of(Assignment routes, MetisParams params) {
    RoadGraph graph = routes.graph();
    var areas = new Areas(graph, params.tileMetres());
    return new KRoad(
        graph,
        new MajorAreas(graph, areas::source).add(routes).countPerEdge(params.majorShare()),
        new MajorAreas(graph, areas::end).add(routes).countPerEdge(params.majorShare()));
  }

  /** Learns each trip's areas from its route, and then routes the trips area by area, twice. */
  static KRoad inBatches(
      FastestRoutes fastest, List<Trip> trips, MetisParams params, RunSettings run) {
    RoadGraph graph = fastest.graph();
    var areas = new Areas(graph, params.tileMetres());
    List<ToIntFunction<RoutedTrip>> sides = List.of(areas::source, areas::end);
    var areaOfTrip = List.of(new IntArrayList(trips.size()), new IntArrayList(trips.size()));
    fastest.forEachBatch(
        trips,
        run.phase(0, 1 / 3.0),
        batch -> {
          for (Outcome outcome : batch.outcomes()) {
            RoutedTrip routed = outcome instanceof RoutedTrip r && r.route().size() > 0 ? r : null;
            areaOfTrip.get(0).add(routed == null ? 0 : areas.source(routed));
            areaOfTrip.get(1).add(routed == null ? 0 : areas.end(routed));
          }
        });
    int[][] counts = new int[2][];
    for (int side = 0; side < 2; side++) {
      int[] order = MajorAreas.inOrder(areaOfTrip.get(side).toIntArray());
      var major = new MajorAreas(graph, sides.get(side));
      fastest.forEachBatch(
          Lists.transform(Ints.asList(order), trips::get),
          run.phase((side + 1) / 3.0, (side + 2) / 3.0),
          major::add);
      counts[side] = major.countPerEdge(params.majorShare());
    }
    return new KRoad(graph, counts[0], counts[1]);
  }

  /** Returns the graph whose edges are scored. */
  public RoadGraph graph() {
    return graph;
  }

  /** Returns the number of major source areas of an edge, or 0.01 if no trip uses it. */
  public double source(int edge) {
    return Math.max(UNUSED, sources[edge]);
  }

  /** Returns the number of major end areas of an edge, or 0.01 if no trip uses it. */
  public double end(int edge) {
    return Math.max(UNUSED, ends[edge]);
  }

  /**
   * Returns source times end K_road over capacity, each a mean weighted by length. Lower is better.
   * A route of no length scores infinity.
   */
  public double score(Route route) {
    checkArgument(route.graph() == graph, "the route lies on another graph than this K_road");
    double length = 0;
    double source = 0;
    double end = 0;
    double capacity = 0;
    for (int i = 0; i < route.size(); i++) {
      int edge = route.edge(i);
      double metres = graph.lengthMetres(edge);
      length += metres;
      source += metres * source(edge);
      end += metres * end(edge);
      capacity += metres * graph.capacityPerHour(edge);
    }
    return length == 0
        ? Double.POSITIVE_INFINITY
        : (source / length) * (end / length) / (capacity / length);
  }

  /** Returns the first alternative of the lowest {@link #score}. */
  @Override
  public Route select(List<Route> alternatives, RandomGenerator random) {
    Route best = alternatives.get(0);
    double lowest = Double.POSITIVE_INFINITY;
    for (Route route : alternatives) {
      double score = score(route);
      if (score < lowest) {
        best = route;
        lowest = score;
      }
    }
    return best;
  }
}
