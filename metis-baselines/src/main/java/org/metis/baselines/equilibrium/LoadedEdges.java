package org.metis.baselines.equilibrium;

import org.metis.baselines.equilibrium.Equilibrium.Objective;
import org.metis.graph.BprCurve;
import org.metis.graph.RoadGraph;
import org.metis.measure.GeneralisedCost;
import org.metis.routing.EdgeWeights;

/**
 * Each edge's volume, with the cost that drivers compare and its slope, kept up to date.
 *
 * <p>At volume v an edge costs {@code empty + delay * (v / capacity)^beta}. For the system optimum
 * drivers also pay the delay that they cause to others, which makes the delay {@code beta + 1}
 * times as great.
 */
final class LoadedEdges {
  /** Keeps a jammed edge open, and sums finite: an infinite weight would close it. */
  private static final double GREATEST_DELAY_SECONDS = 1e100;

  /** The load at which an empty edge's slope is taken, since a beta below 1 has none at 0. */
  private static final double LEAST_LOAD = 1e-9;

  private static final int GREATEST_MULTIPLIED_BETA = 20;

  final double[] volumes;
  final double[] costs;
  final double[] slopes;

  private final RoadGraph graph;
  private final double[] emptySeconds;
  private final double[] delaySeconds;
  private final double[] loadPerVehicle;
  private final double[] betas;

  LoadedEdges(RoadGraph graph, double periodHours, GeneralisedCost cost, Objective objective) {
    this.graph = graph;
    int count = graph.edgeCount();
    volumes = new double[count];
    costs = new double[count];
    slopes = new double[count];
    emptySeconds = new double[count];
    delaySeconds = new double[count];
    loadPerVehicle = new double[count];
    betas = new double[count];
    for (int edge = 0; edge < count; edge++) {
      BprCurve curve = graph.bprCurve(edge).orElse(BprCurve.STANDARD);
      double payers = objective == Objective.SYSTEM ? curve.beta() + 1 : 1;
      emptySeconds[edge] = graph.freeFlowSeconds(edge) + cost.extraSeconds(graph, edge);
      delaySeconds[edge] = graph.freeFlowSeconds(edge) * curve.alpha() * payers;
      loadPerVehicle[edge] = 1 / (periodHours * graph.capacityPerHour(edge));
      betas[edge] = delaySeconds[edge] == 0 ? 0 : curve.beta();
      reprice(edge);
    }
  }

  /** Adds vehicles to an edge, or takes them off. */
  void add(int edge, double vehicles) {
    volumes[edge] += vehicles;
    reprice(edge);
  }

  /** Brings all costs and slopes up to date, after {@link #volumes} were changed directly. */
  void repriceAll() {
    for (int edge = 0; edge < volumes.length; edge++) {
      reprice(edge);
    }
  }

  /** Returns the costs as they are now, for searches. */
  EdgeWeights weights() {
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    for (int edge = 0; edge < costs.length; edge++) {
      weights.set(edge, costs[edge]);
    }
    return weights;
  }

  private void reprice(int edge) {
    double load = volumes[edge] * loadPerVehicle[edge];
    double beta = betas[edge];
    if (beta == 4 && load < 1e7) {
      double delayPerLoad = delaySeconds[edge] * load * load * load;
      costs[edge] = emptySeconds[edge] + delayPerLoad * load;
      slopes[edge] = 4 * delayPerLoad * loadPerVehicle[edge];
    } else if (load > 0) {
      double delay = Math.min(GREATEST_DELAY_SECONDS, delaySeconds[edge] * power(load, beta));
      costs[edge] = emptySeconds[edge] + delay;
      slopes[edge] = beta * delay / volumes[edge];
    } else {
      costs[edge] = emptySeconds[edge] + (beta == 0 ? delaySeconds[edge] : 0);
      slopes[edge] =
          beta * delaySeconds[edge] * power(LEAST_LOAD, beta) / LEAST_LOAD * loadPerVehicle[edge];
    }
  }

  /** StrictMath gives the same bits on every JDK, but is slow; a whole exponent needs no call. */
  private static double power(double base, double exponent) {
    int whole = (int) exponent;
    if (whole != exponent || whole > GREATEST_MULTIPLIED_BETA) {
      return StrictMath.pow(base, exponent);
    }
    double product = 1;
    for (int i = 0; i < whole; i++) {
      product *= base;
    }
    return product;
  }
}
