package org.metis.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.google.common.math.PairedStatsAccumulator;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A study's rows, of which there is at least one, in the order of its plan. */
public record Results(List<ResultRow> rows) {
  /** Groups runs, which come in the plan's order, by variant. */
  public static Results of(Map<Job, RunResult> runs) {
    Map<Variant, List<RunResult>> byVariant =
        runs.entrySet().stream()
            .collect(
                groupingBy(
                    run -> run.getKey().variant(),
                    LinkedHashMap::new,
                    mapping(Map.Entry::getValue, toList())));
    return new Results(
        byVariant.entrySet().stream()
            .map(row -> new ResultRow(row.getKey(), row.getValue()))
            .toList());
  }

  /** Returns the metrics that every run has. */
  public List<Metric> metrics() {
    return Arrays.stream(Metric.values())
        .filter(metric -> rows.stream().allMatch(row -> row.has(metric)))
        .toList();
  }

  /** Returns how many decimals a metric's column shows. */
  public int decimals(Metric metric) {
    return metric.decimals(rows.stream().mapToDouble(row -> row.mean(metric)).max().orElse(0));
  }

  /** Returns what "best" goes by: CO2 as in the paper, or without a simulation the BPR time. */
  public Metric criterion() {
    return rows.get(0).has(Metric.CO2_TONNES) ? Metric.CO2_TONNES : Metric.MEAN_BPR_SECONDS;
  }

  /** Returns each strategy's row with the lowest mean {@link #criterion}; the first of equals. */
  public List<ResultRow> best() {
    Metric criterion = criterion();
    return rows.stream()
        .collect(groupingBy(row -> row.variant().strategy(), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(own -> Collections.min(own, Comparator.comparingDouble(row -> row.mean(criterion))))
        .toList();
  }

  /**
   * Returns the points of the paper's correlation: each strategy's best row, less the ablations and
   * the references.
   */
  public List<ResultRow> correlated() {
    return best().stream()
        .filter(row -> !Paper.ABLATIONS.contains(row.variant().strategy()))
        .filter(row -> SumoReference.named(row.variant().strategy()).isEmpty())
        .toList();
  }

  /** Returns Pearson's r of time redundancy and CO2, if three rows or more give it a meaning. */
  public OptionalDouble correlation() {
    if (criterion() != Metric.CO2_TONNES) {
      return OptionalDouble.empty();
    }
    var pairs = new PairedStatsAccumulator();
    correlated()
        .forEach(row -> pairs.add(row.mean(Metric.TIME_REDUNDANCY), row.mean(Metric.CO2_TONNES)));
    return pairs.count() >= 3
            && pairs.xStats().populationVariance() > 0
            && pairs.yStats().populationVariance() > 0
        ? OptionalDouble.of(pairs.pearsonsCorrelationCoefficient())
        : OptionalDouble.empty();
  }

  /** Returns the most trips that any run left without a route. */
  public int mostUnroutable() {
    return (int)
        rows.stream()
            .flatMap(row -> row.runs().stream())
            .mapToDouble(run -> run.values().getOrDefault(Metric.UNROUTABLE, 0.0))
            .max()
            .orElse(0);
  }
}
