package org.metis.baselines;

import java.util.ArrayList;
import java.util.List;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Outcome;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.BprCurve;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;

/**
 * ITA (Chen and Alfa 1991): the trips, in order of departure, are split 40, 30, 20 and 10%. Each
 * split takes its fastest routes on roads slowed by the hourly volume of the earlier splits, by the
 * {@link BprCurve}. An edge that has a curve of its own keeps it. Costs one guided search a trip.
 *
 * @param alpha the relative delay at capacity, 0 to 1,000
 * @param beta how sharply delay grows with load, 0 to 20
 */
public record IncrementalAssignment(double alpha, double beta) implements AssignmentStrategy {
  private static final Parameter<Double> ALPHA =
      Parameter.number("alpha", BprCurve.STANDARD.alpha(), 0, 1000)
          .withDescription("the relative delay at capacity, where the network gives none");
  private static final Parameter<Double> BETA =
      Parameter.number("beta", BprCurve.STANDARD.beta(), 0, 20)
          .withDescription("how sharply delay grows with load, where the network does not say");
  private static final List<Integer> SPLIT_PERCENTS = List.of(40, 30, 20, 10);

  /** Keeps a jammed edge open: an infinite weight would close it. */
  private static final double GREATEST_SLOWDOWN = 1e30;

  /** Refuses values out of range. */
  public IncrementalAssignment {
    ALPHA.check(alpha);
    BETA.check(beta);
  }

  /** Makes ITA with {@code alpha} = 0.15 and {@code beta} = 4. */
  public IncrementalAssignment() {
    this(ALPHA.defaultValue(), BETA.defaultValue());
  }

  @Override
  public Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
    List<Outcome> outcomes = new ArrayList<>(demand.size());
    int[] volumes = new int[graph.edgeCount()];
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    int percentDone = 0;
    for (int percent : SPLIT_PERCENTS) {
      RunSettings phase = run.phase(percentDone / 100.0, (percentDone + percent) / 100.0);
      percentDone += percent;
      int end = (int) ((long) demand.size() * percentDone / 100);
      Demand split = Demand.of(demand.trips().subList(outcomes.size(), end));
      Assignment assigned = Assignment.cheapest(graph, split, phase, weights);
      outcomes.addAll(assigned.outcomes());
      for (RoutedTrip routed : assigned.routed()) {
        for (int edge : routed.route().edges()) {
          volumes[edge]++;
        }
      }
      weights = slowedBy(graph, volumes, demand.periodHours());
    }
    return Assignment.of(graph, demand, outcomes);
  }

  @Override
  public String name() {
    return "ita";
  }

  @Override
  public String description() {
    return "Incremental assignment: four splits of the trips, each on roads slowed by the earlier ones.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ALPHA, BETA);
  }

  @Override
  public IncrementalAssignment configured(ParameterValues values) {
    return new IncrementalAssignment(values.get(ALPHA), values.get(BETA));
  }

  private EdgeWeights slowedBy(RoadGraph graph, int[] volumes, double periodHours) {
    var usual = new BprCurve(alpha, beta);
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    for (int edge = 0; edge < volumes.length; edge++) {
      double load = volumes[edge] / periodHours / graph.capacityPerHour(edge);
      double slowdown = graph.bprCurve(edge).orElse(usual).slowdown(load);
      weights.set(edge, weights.get(edge) * Math.min(GREATEST_SLOWDOWN, slowdown));
    }
    return weights;
  }
}
