package org.metis.measure;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.metis.assign.Assignment;
import org.metis.graph.BprCurve;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;

/**
 * The result of a static assignment: each edge's volume, which need not be whole, and its time and
 * generalised cost by the edge's BPR curve. Immutable.
 */
public final class EdgeFlows {
  /** Keeps a jammed edge open, and sums finite: an infinite weight would close it. */
  private static final double GREATEST_SLOWDOWN = 1e100;

  private final RoadGraph graph;
  private final double[] volumes;
  private final double periodHours;
  private final GeneralisedCost cost;

  private EdgeFlows(RoadGraph graph, double[] volumes, double periodHours, GeneralisedCost cost) {
    this.graph = graph;
    this.volumes = volumes;
    this.periodHours = periodHours;
    this.cost = cost;
  }

  /**
   * Returns the flows with these volumes over a period.
   *
   * @throws IllegalArgumentException unless each edge has a volume of at least 0, and the period is
   *     above 0
   */
  public static EdgeFlows of(
      RoadGraph graph, double[] volumes, double periodHours, GeneralisedCost cost) {
    checkArgument(
        volumes.length == graph.edgeCount(),
        "%s edges need as many volumes, but there were %s",
        graph.edgeCount(),
        volumes.length);
    for (double volume : volumes) {
      checkArgument(volume >= 0, "a volume must be at least 0, but was %s", volume);
    }
    checkArgument(periodHours > 0, "the period must be above 0 hours, but was %s", periodHours);
    return new EdgeFlows(graph, volumes.clone(), periodHours, cost);
  }

  /** Returns the flows of an assignment's routes. */
  public static EdgeFlows of(Assignment assignment, GeneralisedCost cost) {
    double[] volumes = new double[assignment.graph().edgeCount()];
    Arrays.setAll(volumes, EdgeLoads.of(assignment)::volume);
    return new EdgeFlows(assignment.graph(), volumes, assignment.demand().periodHours(), cost);
  }

  /** Returns the graph whose edges carry the flows. */
  public RoadGraph graph() {
    return graph;
  }

  /** Returns the vehicles on an edge over the whole period. */
  public double volume(int edge) {
    return volumes[edge];
  }

  /** Returns the hourly volume over the capacity. */
  public double volumeOverCapacity(int edge) {
    return volumes[edge] / periodHours / graph.capacityPerHour(edge);
  }

  /** Returns one vehicle's time along an edge. */
  public double seconds(int edge) {
    // A flat curve is asked nothing, since 0 times an overflowing power is NaN.
    double slowdown = curve(edge).alpha() == 0 ? 1 : curve(edge).slowdown(volumeOverCapacity(edge));
    return graph.freeFlowSeconds(edge) * Math.min(GREATEST_SLOWDOWN, slowdown);
  }

  /** Returns one vehicle's generalised cost along an edge. */
  public double costSeconds(int edge) {
    return seconds(edge) + cost.extraSeconds(graph, edge);
  }

  /** Returns new weights equal to the generalised costs. */
  public EdgeWeights weights() {
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    for (int edge = 0; edge < volumes.length; edge++) {
      weights.set(edge, costSeconds(edge));
    }
    return weights;
  }

  /** Returns the sum of all vehicles' times. */
  public double totalSeconds() {
    double total = 0;
    for (int edge = 0; edge < volumes.length; edge++) {
      total += volumes[edge] * seconds(edge);
    }
    return total;
  }

  /** Returns the sum of all vehicles' generalised costs, which the system optimum minimises. */
  public double totalCostSeconds() {
    double total = 0;
    for (int edge = 0; edge < volumes.length; edge++) {
      total += volumes[edge] * costSeconds(edge);
    }
    return total;
  }

  /**
   * Returns Beckmann's objective, which the user equilibrium minimises: the sum over the edges of
   * the integral of the generalised cost from no traffic to the edge's volume.
   */
  public double beckmannSeconds() {
    double total = 0;
    for (int edge = 0; edge < volumes.length; edge++) {
      double empty = graph.freeFlowSeconds(edge);
      double meanDelay = (seconds(edge) - empty) / (curve(edge).beta() + 1);
      total += volumes[edge] * (empty + meanDelay + cost.extraSeconds(graph, edge));
    }
    return total;
  }

  private BprCurve curve(int edge) {
    return graph.bprCurve(edge).orElse(BprCurve.STANDARD);
  }
}
