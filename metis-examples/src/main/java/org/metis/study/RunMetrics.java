package org.metis.study;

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
import org.metis.traffic.Estimate;

/** Takes the value of each {@link Metric} from its source. */
final class RunMetrics {
  private RunMetrics() {}

  /** Measures an assignment, which costs a search for each trip. */
  static Map<Metric, Double> of(Assignment assignment, EdgeLoads loads, RunSettings run) {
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
    int edges = assignment.graph().edgeCount();
    double[] ratios = IntStream.range(0, edges).mapToDouble(loads::volumeOverCapacity).toArray();
    values.put(Metric.OVERLOADED_EDGES, (double) Arrays.stream(ratios).filter(r -> r > 1).count());
    values.put(Metric.PEAK_LOAD, Arrays.stream(ratios).max().orElse(0));
    return values;
  }

  static Map<Metric, Double> of(Estimate estimate) {
    return Map.of(
        Metric.ESTIMATED_CO2_TONNES, estimate.co2Tonnes(),
        Metric.ESTIMATED_MEAN_SECONDS, estimate.meanSeconds(),
        Metric.ESTIMATED_WAITING_SECONDS, estimate.meanWaitingSeconds(),
        Metric.ESTIMATED_TELEPORTS, (double) estimate.teleports(),
        Metric.ESTIMATED_UNFINISHED, (double) estimate.unfinished());
  }

  static Map<Metric, Double> of(SimulationResult simulated) {
    return Map.of(
        Metric.CO2_TONNES,
        simulated.co2Tonnes(),
        Metric.MEAN_SECONDS,
        simulated.meanSeconds(),
        Metric.TELEPORTS,
        (double) simulated.teleports(),
        Metric.UNFINISHED,
        (double) simulated.unfinished());
  }
}
