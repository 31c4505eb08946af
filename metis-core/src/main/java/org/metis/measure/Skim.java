package org.metis.measure;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Map;
import org.metis.assign.RunSettings;
import org.metis.demand.Place;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.routing.EdgeWeights;
import org.metis.routing.OriginTree;

/**
 * A car's time, distance, CO2 and generalised cost between each two zones, along the route of least
 * generalised cost. Zones are numbered in the order given. Within a zone all four are 0, and where
 * there is no route they are infinite. Immutable.
 */
public final class Skim {
  /** The most zones in a matrix. A skim of so many takes 3.2 GB. */
  public static final int MOST_ZONES = 10_000;

  private final List<String> zoneIds;
  private final double[][] seconds;
  private final double[][] metres;
  private final double[][] co2Grams;
  private final double[][] costSeconds;

  private Skim(List<String> zoneIds) {
    this.zoneIds = zoneIds;
    int count = zoneIds.size();
    seconds = new double[count][count];
    metres = new double[count][count];
    co2Grams = new double[count][count];
    costSeconds = new double[count][count];
  }

  /** Returns the skim of the fastest routes on empty roads. */
  public static Skim atFreeFlow(RoadGraph graph, Map<String, Place> zones, RunSettings run) {
    return of(EdgeTimes.atFreeFlow(graph, 0), zones, GeneralisedCost.TIME, run);
  }

  /**
   * Returns the skim under these times. Costs a search of the whole map for each zone, on all the
   * run's threads.
   *
   * @param zones the place of each zone, by its id
   * @throws IllegalArgumentException if there are over {@link #MOST_ZONES}
   */
  public static Skim of(
      EdgeTimes times, Map<String, Place> zones, GeneralisedCost cost, RunSettings run) {
    checkArgument(
        zones.size() <= MOST_ZONES,
        "a skim can have %s zones at most, but there were %s; merge some",
        MOST_ZONES,
        zones.size());
    var skim = new Skim(List.copyOf(zones.keySet()));
    List<Place> places = List.copyOf(zones.values());
    run.inParallel(
        places.size(),
        () -> {
          OriginTree tree = OriginTree.towards(times.graph, VehicleClass.PASSENGER, places);
          return from -> {
            tree.grow(places.get(from), weights(times, cost, places.get(from)));
            for (int to = 0; to < places.size(); to++) {
              if (!places.get(from).equals(places.get(to))) {
                skim.fill(from, to, tree.edges(to), times, cost);
              }
            }
          };
        });
    return skim;
  }

  /** Returns the zones' ids. */
  public List<String> zoneIds() {
    return zoneIds;
  }

  /** Returns the travel time. */
  public double seconds(int from, int to) {
    return seconds[from][to];
  }

  /** Returns the route's length. */
  public double metres(int from, int to) {
    return metres[from][to];
  }

  /** Returns what one car emits on the way. */
  public double co2Grams(int from, int to) {
    return co2Grams[from][to];
  }

  /** Returns the time plus what length and tolls are worth. */
  public double costSeconds(int from, int to) {
    return costSeconds[from][to];
  }

  /**
   * The network's rules steer the routes. Which streets are for access only depends on the origin.
   */
  private static EdgeWeights weights(EdgeTimes times, GeneralisedCost cost, Place origin) {
    RoadGraph graph = times.graph;
    RoadConditions conditions = RoadConditions.of(graph, Trip.of("skim", 0, origin, origin));
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double weight = times.seconds(edge) + cost.extraSeconds(graph, edge);
      if (!conditions.isPlain()) {
        // The times hold the rules' real delays already; this is what they add beyond those.
        weight +=
            conditions.cost(edge, graph.freeFlowSeconds(edge), times.clockSeconds)
                - conditions.seconds(edge, times.clockSeconds);
      }
      weights.set(edge, Math.max(0, weight));
    }
    return weights;
  }

  private void fill(int from, int to, int[] route, EdgeTimes times, GeneralisedCost cost) {
    double time = route.length == 0 ? Double.POSITIVE_INFINITY : 0;
    double length = time;
    double grams = time;
    double extra = 0;
    for (int edge : route) {
      time += times.seconds(edge);
      length += times.graph.lengthMetres(edge);
      grams += times.co2Grams(edge);
      extra += cost.extraSeconds(times.graph, edge);
    }
    seconds[from][to] = time;
    metres[from][to] = length;
    co2Grams[from][to] = grams;
    costSeconds[from][to] = time + extra;
  }
}
