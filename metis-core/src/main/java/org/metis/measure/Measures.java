package org.metis.measure;

import java.util.List;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/**
 * The measures of section 4.3 of the paper that need no simulation, and total travel times. They
 * cover the routed trips, and are 0 if there are none. See {@link Detours} for fairness. Immutable.
 */
public final class Measures {
  private static final double WINDOW_SECONDS = 300;
  private static final double STEP_SECONDS = 60;

  private final int trips;
  private final double roadCoverage;
  private final double redundancy;
  private final double timeRedundancy;
  private final double freeFlowSeconds;
  private final double bprSeconds;

  private Measures(Assignment assignment) {
    RoadGraph graph = assignment.graph();
    EdgeLoads loads = EdgeLoads.of(assignment);
    double allMetres = 0;
    double usedMetres = 0;
    double freeFlow = 0;
    double bpr = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      allMetres += graph.lengthMetres(edge);
      if (loads.volume(edge) > 0) {
        usedMetres += graph.lengthMetres(edge);
        freeFlow += loads.volume(edge) * graph.freeFlowSeconds(edge);
        bpr += loads.volume(edge) * loads.bprSeconds(edge);
      }
    }
    var all = new Overlap(graph);
    assignment.routed().forEach(routed -> all.add(routed.route()));
    trips = assignment.routed().size();
    roadCoverage = allMetres > 0 ? 100 * usedMetres / allMetres : 0;
    redundancy = all.redundancy();
    timeRedundancy = meanOverWindows(graph, assignment.routed());
    freeFlowSeconds = freeFlow;
    bprSeconds = bpr;
  }

  /** Measures an assignment, in time linear in its routes. */
  public static Measures of(Assignment assignment) {
    return new Measures(assignment);
  }

  /** Returns the number of routed trips. */
  public int trips() {
    return trips;
  }

  /** Returns the length of the edges in use, in percent of the length of all edges. */
  public double roadCoverage() {
    return roadCoverage;
  }

  /** Returns the edges of all routes over the distinct edges: 1 if no two routes overlap. */
  public double redundancy() {
    return redundancy;
  }

  /**
   * Returns the mean redundancy of the trips that depart within five minutes, for windows that
   * start each minute from the first departure to the last. Empty windows are skipped.
   */
  public double timeRedundancy() {
    return timeRedundancy;
  }

  /** Returns the sum of all routes' free-flow times. */
  public double freeFlowSeconds() {
    return freeFlowSeconds;
  }

  /**
   * Returns the sum of all routes' times when each edge is slowed by {@link EdgeLoads its load}.
   */
  public double bprSeconds() {
    return bprSeconds;
  }

  @Override
  public String toString() {
    return ("Measures[trips=%s, roadCoverage=%s, redundancy=%s, timeRedundancy=%s,"
            + " freeFlowSeconds=%s, bprSeconds=%s]")
        .formatted(trips, roadCoverage, redundancy, timeRedundancy, freeFlowSeconds, bprSeconds);
  }

  private static double meanOverWindows(RoadGraph graph, List<RoutedTrip> trips) {
    var window = new Overlap(graph);
    double sum = 0;
    long windows = 0;
    int entered = 0;
    int left = 0;
    for (long step = 0; left < trips.size(); step++) {
      double start = departure(trips, 0) + step * STEP_SECONDS;
      while (entered < trips.size() && departure(trips, entered) - start < WINDOW_SECONDS) {
        window.add(trips.get(entered++).route());
      }
      while (left < entered && departure(trips, left) < start) {
        window.remove(trips.get(left++).route());
      }
      if (window.redundancy() > 0) {
        sum += window.redundancy();
        windows++;
      } else if (left == entered && entered < trips.size()) {
        // Leap over a lull, which may last for years.
        step +=
            Math.max(
                0, (long) ((departure(trips, entered) - start - WINDOW_SECONDS) / STEP_SECONDS));
      }
    }
    return windows == 0 ? 0 : sum / windows;
  }

  private static double departure(List<RoutedTrip> trips, int index) {
    return trips.get(index).trip().departureSeconds();
  }

  /** The edges of a changing set of routes. */
  private static final class Overlap {
    private final int[] routesOnEdge;
    private long edges;
    private int distinctEdges;

    Overlap(RoadGraph graph) {
      routesOnEdge = new int[graph.edgeCount()];
    }

    void add(Route route) {
      edges += route.size();
      for (int i = 0; i < route.size(); i++) {
        distinctEdges += routesOnEdge[route.edge(i)]++ == 0 ? 1 : 0;
      }
    }

    void remove(Route route) {
      edges -= route.size();
      for (int i = 0; i < route.size(); i++) {
        distinctEdges -= --routesOnEdge[route.edge(i)] == 0 ? 1 : 0;
      }
    }

    double redundancy() {
      return distinctEdges == 0 ? 0 : (double) edges / distinctEdges;
    }
  }
}
