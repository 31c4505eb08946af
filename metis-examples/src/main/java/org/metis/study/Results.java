package org.metis.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.math.PairedStatsAccumulator;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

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
            .map(row -> new ResultRow(row.getKey(), Stage.ONLY, row.getValue()))
            .toList());
  }

  /** Sets each row above the same row of a study on the changed network. */
  public Results besideChanged(Results after) {
    ListMultimap<Variant, ResultRow> pairs =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Stage stage : List.of(Stage.BEFORE, Stage.AFTER)) {
      for (ResultRow row : stage == Stage.BEFORE ? rows : after.rows) {
        pairs.put(row.variant(), new ResultRow(row.variant(), stage, row.runs()));
      }
    }
    return new Results(List.copyOf(pairs.values()));
  }

  public boolean hasChanges() {
    return rows.get(0).stage() != Stage.ONLY;
  }

  /** Returns the metrics that any row has, in the order of the CSV. */
  public List<Metric> metrics() {
    return Arrays.stream(Metric.values())
        .filter(metric -> rows.stream().anyMatch(row -> row.has(metric)))
        .toList();
  }

  /**
   * Returns the metrics worth a reader's time, with CO2 and time first. A simulation takes the
   * place of the estimate, and a mishap that never happened is left out.
   */
  public List<Metric> shownMetrics() {
    boolean simulated = basis() == Basis.SIMULATED;
    return metrics().stream()
        .filter(metric -> !(simulated && metric.isEstimate()))
        .filter(metric -> !metric.isMishap() || most(metric) > 0)
        .sorted(Comparator.comparing(metric -> !metric.isEstimate()))
        .toList();
  }

  /** Returns how many decimals a metric's column shows. */
  public int decimals(Metric metric) {
    return metric.decimals(most(metric));
  }

  /** Returns the most trusted figures that every row has. */
  public Basis basis() {
    return Arrays.stream(Basis.values())
        .filter(basis -> rows.stream().allMatch(row -> row.has(basis.criterion())))
        .findFirst()
        .orElse(Basis.BPR);
  }

  /** Returns each version of METIS that made a run. */
  public List<String> metisVersions() {
    return runs().map(run -> run.versions().metis()).distinct().sorted().toList();
  }

  /**
   * Returns each strategy's row with the lowest mean {@linkplain Basis#criterion criterion}, and
   * the first of equals. A study of changes has one for before and one for after.
   */
  public List<ResultRow> best() {
    Metric criterion = basis().criterion();
    return rows.stream()
        .collect(
            groupingBy(
                row -> List.of(row.variant().strategy(), row.stage()),
                LinkedHashMap::new,
                toList()))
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
    if (basis() != Basis.SIMULATED) {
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

  /** Returns the greatest value that any run has, or 0. */
  public double most(Metric metric) {
    return runs().mapToDouble(run -> run.values().getOrDefault(metric, 0.0)).max().orElse(0);
  }

  Stream<RunResult> runs() {
    return rows.stream().flatMap(row -> row.runs().stream());
  }
}
