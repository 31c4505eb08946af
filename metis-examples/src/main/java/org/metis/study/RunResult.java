package org.metis.study;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.io.simulation.SimulationResult;
import org.metis.measure.Detours;
import org.metis.measure.EdgeLoads;
import org.metis.measure.Measures;

/**
 * What one run came to.
 *
 * @param values the metrics; those of a simulation only if there was one
 * @param volumes the vehicles on each edge
 */
public record RunResult(Map<Metric, Double> values, ImmutableIntArray volumes) {
  /** Measures an assignment, which costs a search for each trip. */
  public static RunResult of(Assignment assignment, double routingSeconds, RunSettings run) {
    Measures measures = Measures.of(assignment);
    Detours detours = Detours.of(assignment, run);
    int trips = Math.max(1, measures.trips());
    Map<Metric, Double> values = new EnumMap<>(Metric.class);
    values.put(Metric.ROAD_COVERAGE, measures.roadCoverage());
    values.put(Metric.REDUNDANCY, measures.redundancy());
    values.put(Metric.TIME_REDUNDANCY, measures.timeRedundancy());
    values.put(Metric.MEAN_FREE_FLOW_SECONDS, measures.freeFlowSeconds() / trips);
    values.put(Metric.MEAN_BPR_SECONDS, measures.bprSeconds() / trips);
    values.put(Metric.MEAN_DETOUR, detours.mean());
    values.put(Metric.DETOUR_95, detours.percentile95());
    values.put(Metric.WORST_DETOUR, detours.worst());
    values.put(Metric.TRIPS, (double) measures.trips());
    values.put(Metric.UNROUTABLE, (double) assignment.unroutable().size());
    values.put(Metric.ROUTING_SECONDS, routingSeconds);
    EdgeLoads loads = EdgeLoads.of(assignment);
    int edges = assignment.graph().edgeCount();
    double[] ratios = IntStream.range(0, edges).mapToDouble(loads::volumeOverCapacity).toArray();
    values.put(Metric.OVERLOADED_EDGES, (double) Arrays.stream(ratios).filter(r -> r > 1).count());
    values.put(Metric.PEAK_LOAD, Arrays.stream(ratios).max().orElse(0));
    IntStream volumes = IntStream.range(0, edges).map(loads::volume);
    return new RunResult(values, ImmutableIntArray.copyOf(volumes));
  }

  RunResult with(SimulationResult simulated) {
    Map<Metric, Double> all = new EnumMap<>(values);
    all.put(Metric.CO2_TONNES, simulated.co2Tonnes());
    all.put(Metric.MEAN_SECONDS, simulated.meanSeconds());
    all.put(Metric.TELEPORTS, (double) simulated.teleports());
    all.put(Metric.UNFINISHED, (double) simulated.unfinished());
    return new RunResult(all, volumes);
  }
}
