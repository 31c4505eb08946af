package org.metis.best;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.metis.assign.Assignment;

/**
 * How the candidates of {@link Best} fared.
 *
 * @param trials one for each candidate, in their order
 * @param winner the trial whose routes are kept
 */
public record Contest(List<Trial> trials, Trial winner) {
  /** Copies the list. */
  public Contest {
    trials = List.copyOf(trials);
    requireNonNull(winner, "winner");
  }

  /**
   * One candidate's routes and their estimated outcome, as a mean over the runs of the traffic
   * model.
   *
   * @param label the candidate's label
   * @param assignment its routes
   * @param runs how often the model drove them, each time with other drivers
   * @param co2Tonnes the CO2 of all trips
   * @param meanSeconds the mean time of a trip
   * @param unserved the trips that have no route, or that do not arrive
   */
  public record Trial(
      String label,
      Assignment assignment,
      int runs,
      double co2Tonnes,
      double meanSeconds,
      double unserved) {}
}
