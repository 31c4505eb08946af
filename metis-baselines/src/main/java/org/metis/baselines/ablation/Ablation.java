package org.metis.baselines.ablation;

import java.util.List;
import java.util.function.Function;
import org.metis.Metis;
import org.metis.MetisParams;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.OneTripAtATime;
import org.metis.assign.Parameter;
import org.metis.assign.ParameterValues;
import org.metis.assign.Planner;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;

/**
 * A variant of METIS under its own name. It takes all METIS's parameters, so one setting fits all.
 */
class Ablation implements OneTripAtATime {
  private final String name;
  private final String description;
  private final Function<MetisParams, Metis> variant;
  private final Metis metis;

  Ablation(String name, String description, Function<MetisParams, Metis> variant) {
    this(name, description, variant, MetisParams.defaults());
  }

  private Ablation(
      String name, String description, Function<MetisParams, Metis> variant, MetisParams params) {
    this.name = name;
    this.description = description;
    this.variant = variant;
    metis = variant.apply(params);
  }

  @Override
  public Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
    return metis.assign(graph, demand, run);
  }

  @Override
  public Planner planner(RoadGraph graph, Demand typical, RunSettings run) {
    return metis.planner(graph, typical, run);
  }

  @Override
  public double maxDetour() {
    return metis.maxDetour();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return metis.parameters();
  }

  @Override
  public AssignmentStrategy configured(ParameterValues values) {
    return new Ablation(name, description, variant, MetisParams.of(values));
  }
}
