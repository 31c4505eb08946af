package org.metis.forecast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.routing.internal.Digraph;
import org.metis.routing.internal.Itinerary;
import org.metis.routing.internal.MinHeap;
import org.metis.routing.internal.Potential;

/**
 * Time-dependent A*. An edge's label holds the cost so far and the time at which the vehicle
 * reaches its end. With one label an edge, the result is exact where prices do not change with
 * time, and otherwise a heuristic. A search costs only what it visits.
 */
final class TimedSearch {
  private static final int NONE = -1;
  private static final double UNREACHED = Double.POSITIVE_INFINITY;

  /** The cost of an edge that is settled or closed, on which no offer can improve. */
  private static final double FINAL = Double.NEGATIVE_INFINITY;

  private final RoadGraph graph;
  private final Traffic traffic;
  private final double[] emptyCosts;
  private final Map<VehicleClass, TurnGraph> turnGraphs = new EnumMap<>(VehicleClass.class);

  private final double[] cost;
  private final double[] endSeconds;
  private final int[] previous;
  private final IntArrayList reached = new IntArrayList();
  private final MinHeap heap = new MinHeap();
  private final Price price = new Price();
  private Vehicle vehicle = Vehicle.CAR;
  private double toll;

  TimedSearch(RoadGraph graph, Traffic traffic) {
    this.graph = graph;
    this.traffic = traffic;
    emptyCosts = new double[graph.turnCount()];
    Arrays.setAll(emptyCosts, traffic::emptyCost);
    cost = new double[graph.edgeCount()];
    Arrays.fill(cost, UNREACHED);
    endSeconds = new double[graph.edgeCount()];
    previous = new int[graph.edgeCount()];
  }

  void setClosed(int edge, boolean closed) {
    cost[edge] = closed ? FINAL : UNREACHED;
  }

  /**
   * Returns the cheapest route for a vehicle that leaves now.
   *
   * @param freeFlowToll an extra cost for each second of free-flow time
   */
  Optional<Route> cheapest(
      Itinerary itinerary, Vehicle driven, double nowSeconds, double freeFlowToll) {
    if (itinerary.givenRoute().isPresent()) {
      return itinerary.givenRoute().filter(this::isOpen);
    }
    vehicle = driven;
    toll = freeFlowToll;
    TurnGraph turns =
        turnGraphs.computeIfAbsent(
            driven.vehicleClass(), vehicleClass -> new TurnGraph(graph, vehicleClass, emptyCosts));
    var edges = new IntArrayList();
    for (int leg = 0; leg < itinerary.legCount(); leg++) {
      int[] goals = itinerary.stage(leg + 1);
      Potential bound = turns.towards(goals);
      if (leg == 0) {
        start(itinerary.stage(0), nowSeconds, bound);
      } else {
        int waypoint = edges.popInt();
        offer(waypoint, NONE, 0, endSeconds[waypoint], bound);
      }
      int goal = runTo(goals, turns.arcs, bound);
      clear();
      if (goal == NONE) {
        return Optional.empty();
      }
      appendPath(goal, edges);
    }
    return Optional.of(Route.of(graph, edges.toIntArray()));
  }

  /** Returns when a vehicle that leaves now reaches the end of each edge of a route. */
  double[] endSeconds(Route route, Vehicle driven, double nowSeconds) {
    vehicle = driven;
    double[] ends = new double[route.size()];
    double seconds = nowSeconds;
    for (int i = 0; i < ends.length; i++) {
      int edge = route.edge(i);
      if (i == 0) {
        traffic.priceStart(edge, price);
      } else {
        traffic.priceTurn(graph.turnBetween(route.edge(i - 1), edge), seconds, price);
      }
      addSurcharges(edge);
      seconds += price.seconds;
      ends[i] = seconds;
    }
    return ends;
  }

  private boolean isOpen(Route route) {
    return Arrays.stream(route.edges()).noneMatch(edge -> cost[edge] == FINAL);
  }

  private void start(int[] edges, double nowSeconds, Potential bound) {
    for (int edge : edges) {
      traffic.priceStart(edge, price);
      addSurcharges(edge);
      offer(edge, NONE, price.cost, nowSeconds + price.seconds, bound);
    }
  }

  /** Returns the first goal that is settled, or {@link #NONE}. */
  private int runTo(int[] goals, Digraph arcs, Potential bound) {
    while (!heap.isEmpty()) {
      int edge = heap.pop();
      double soFar = cost[edge];
      if (soFar == FINAL) {
        continue;
      }
      if (Arrays.binarySearch(goals, edge) >= 0) {
        return edge;
      }
      cost[edge] = FINAL;
      double seconds = endSeconds[edge];
      for (int arc = arcs.firstArc(edge); arc < arcs.firstArc(edge + 1); arc++) {
        int next = arcs.head(arc);
        int turn = arcs.label(arc);
        // A turn that would not pay even on empty roads needs no price.
        if (soFar + emptyCosts[turn] < cost[next]) {
          traffic.priceTurn(turn, seconds, price);
          addSurcharges(next);
          offer(next, edge, soFar + price.cost, seconds + price.seconds, bound);
        }
      }
    }
    return NONE;
  }

  /** Adds the time that a slow vehicle loses on an edge, and the toll. */
  private void addSurcharges(int edge) {
    if (toll > 0 || vehicle.topSpeedMetresPerSecond() < graph.speedMetresPerSecond(edge)) {
      double own = graph.freeFlowSeconds(edge) * vehicle.slowdown(graph, edge);
      double lost = own - graph.freeFlowSeconds(edge);
      price.set(price.seconds + lost, price.cost + lost + toll * own);
    }
  }

  private void offer(int edge, int from, double newCost, double seconds, Potential bound) {
    if (newCost < cost[edge]) {
      if (cost[edge] == UNREACHED) {
        reached.add(edge);
      }
      cost[edge] = newCost;
      endSeconds[edge] = seconds;
      previous[edge] = from;
      heap.push(edge, newCost + bound.at(edge));
    }
  }

  private void appendPath(int goal, IntArrayList edges) {
    int first = edges.size();
    for (int edge = goal; edge != NONE; edge = previous[edge]) {
      edges.add(edge);
    }
    IntArrays.reverse(edges.elements(), first, edges.size());
  }

  private void clear() {
    for (int i = 0; i < reached.size(); i++) {
      cost[reached.getInt(i)] = UNREACHED;
    }
    reached.clear();
    heap.clear();
  }
}
