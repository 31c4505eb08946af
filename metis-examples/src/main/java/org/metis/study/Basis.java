package org.metis.study;

/** Where the figures come from that a study leads with, from the most trusted to the least. */
public enum Basis {
  SIMULATED(Metric.CO2_TONNES, Metric.MEAN_SECONDS),
  ESTIMATED(Metric.ESTIMATED_CO2_TONNES, Metric.ESTIMATED_MEAN_SECONDS),
  /** All that a run has which 1.0.0 stored without a simulation. */
  BPR(Metric.MEAN_BPR_SECONDS, Metric.MEAN_BPR_SECONDS);

  private final Metric criterion;
  private final Metric time;

  Basis(Metric criterion, Metric time) {
    this.criterion = criterion;
    this.time = time;
  }

  /** Returns what "best" goes by: CO2 as in the paper, if there is any. */
  public Metric criterion() {
    return criterion;
  }

  public Metric time() {
    return time;
  }
}
