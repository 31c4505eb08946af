package org.metis.study;

import com.google.common.math.Stats;
import java.util.List;

/** A variant's runs, of which there is at least one. */
public record ResultRow(Variant variant, List<RunResult> runs) {
  public boolean has(Metric metric) {
    return runs.stream().allMatch(run -> run.values().containsKey(metric));
  }

  public double mean(Metric metric) {
    return stats(metric).mean();
  }

  /** Returns the sample standard deviation, or 0 for a single run. */
  public double deviation(Metric metric) {
    return runs.size() == 1 ? 0 : stats(metric).sampleStandardDeviation();
  }

  private Stats stats(Metric metric) {
    return Stats.of(runs.stream().map(run -> run.values().get(metric)).toList());
  }
}
