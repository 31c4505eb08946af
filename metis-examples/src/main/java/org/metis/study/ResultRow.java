package org.metis.study;

import com.google.common.math.Stats;
import java.util.List;
import java.util.function.Function;

/** A variant's runs on one network, of which there is at least one. */
public record ResultRow(Variant variant, Stage stage, List<RunResult> runs) {
  /** Returns a name such as {@code metis p=0.1, after}. */
  public String label() {
    return stage == Stage.ONLY ? variant.toString() : variant + ", " + stage;
  }

  public boolean has(Metric metric) {
    return runs.stream().allMatch(run -> run.values().containsKey(metric));
  }

  /** Returns the mean, or NaN unless every run has the metric. */
  public double mean(Metric metric) {
    return stats(metric).mean();
  }

  /** Returns the sample standard deviation, or 0 for a single run. */
  public double deviation(Metric metric) {
    return runs.size() == 1 && has(metric) ? 0 : stats(metric).sampleStandardDeviation();
  }

  /** Returns the versions of one program that made the runs, such as {@code 1.0.0 and 1.1.0}. */
  public String madeBy(Function<Versions, String> program) {
    return String.join(
        " and ", runs.stream().map(RunResult::versions).map(program).distinct().sorted().toList());
  }

  private Stats stats(Metric metric) {
    return has(metric)
        ? Stats.of(runs.stream().map(run -> run.values().get(metric)).toList())
        : Stats.of(Double.NaN, Double.NaN);
  }
}
