package org.metis.routing;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.routing.internal.Costs;
import org.metis.routing.internal.Landmarks;

/**
 * A cost for each edge of a graph, in seconds, which a strategy changes to steer routes. Infinity
 * closes an edge. Many threads may search on one instance as long as none changes it. Only one at a
 * time may change it.
 */
public final class EdgeWeights {
  /** Where {@link #multiply} stops, so that no growth closes an edge or overflows a sum. */
  private static final double CEILING = 1e30;

  final RoadGraph graph;
  final double[] seconds;
  private final @Nullable Map<VehicleClass, Landmarks> landmarks;
  private @Nullable TurnWeights byTurn;

  /** A ring of the edges last set, from which a search brings its own copy up to date. */
  private final int[] changedEdges;

  private long changeCount;

  private EdgeWeights(RoadGraph graph, double[] seconds, boolean frozen) {
    this.graph = graph;
    this.seconds = seconds;
    changedEdges = new int[frozen ? 0 : Integer.highestOneBit(seconds.length + 1)];
    landmarks = frozen ? new ConcurrentHashMap<>() : null;
  }

  /** Returns new weights equal to the free-flow times. */
  public static EdgeWeights freeFlow(RoadGraph graph) {
    double[] seconds = new double[graph.edgeCount()];
    Arrays.setAll(seconds, graph::freeFlowSeconds);
    return new EdgeWeights(graph, seconds, false);
  }

  /** Returns an edge's weight. */
  public double get(int edge) {
    return seconds[edge];
  }

  /** Sets an edge's weight to 0 or more. */
  public void set(int edge, double weight) {
    checkState(
        landmarks == null, "these weights are frozen; change the ones they were copied from");
    if (!(weight >= 0)) {
      throw new IllegalArgumentException(
          "the weight of edge '%s' must be at least 0, but was %s"
              .formatted(graph.edgeId(edge), weight));
    }
    seconds[edge] = weight;
    changedEdges[(int) changeCount++ & (changedEdges.length - 1)] = edge;
  }

  /** Multiplies the weights along a route. Open edges stay open however often this is done. */
  public void multiply(Route route, double factor) {
    checkArgument(route.graph() == graph, "the route lies on another graph than these weights");
    for (int i = 0; i < route.size(); i++) {
      int edge = route.edge(i);
      if (seconds[edge] < CEILING) {
        set(edge, Math.min(CEILING, seconds[edge] * factor));
      }
    }
  }

  /**
   * Returns a read-only copy on which {@code Router.cheapest} is several times as fast. The first
   * search of each vehicle class prepares it, at the cost of some twenty searches of the whole map.
   */
  public EdgeWeights frozen() {
    return landmarks != null ? this : new EdgeWeights(graph, seconds.clone(), true);
  }

  long changeCount() {
    return changeCount;
  }

  /** Tells whether {@link #changedEdge} still knows the changes from this one on. */
  boolean recalls(long change) {
    return changeCount - change <= changedEdges.length;
  }

  int changedEdge(long change) {
    return changedEdges[(int) change & (changedEdges.length - 1)];
  }

  boolean isFrozen() {
    return landmarks != null;
  }

  /** Returns these weights for the timed search, which conditions that change with time need. */
  synchronized TurnWeights byTurn() {
    if (byTurn == null) {
      byTurn = TurnWeights.of(this, (turn, atSeconds) -> 0);
    }
    return byTurn;
  }

  Optional<Landmarks> landmarks(VehicleClass vehicleClass) {
    return Optional.ofNullable(landmarks)
        .map(prepared -> prepared.computeIfAbsent(vehicleClass, this::prepare));
  }

  private Landmarks prepare(VehicleClass vehicleClass) {
    ChoiceGraph choices = ChoiceGraph.of(graph, vehicleClass);
    int mainlandEdge = Islands.of(graph, vehicleClass).firstEdge(0);
    return new Landmarks(
        choices.forward, choices.backward, new Costs(seconds), choices.choiceAfter(mainlandEdge));
  }
}
