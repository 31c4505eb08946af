package org.metis.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * The program of a traffic signal: phases that follow each other in a cycle. What each turn is
 * shown in each phase is part of that turn's {@link Movement}.
 *
 * @param id the input's id; turns whose signals are equal switch together
 * @param offsetSeconds a time at which the first phase begins
 * @param phases the phases in order, which together take more than no time
 */
public record Signal(String id, double offsetSeconds, List<Phase> phases) {
  /** Refuses a cycle that takes no time. */
  public Signal {
    requireNonNull(id, "id");
    phases = List.copyOf(phases);
    checkArgument(Double.isFinite(offsetSeconds), "signal '%s' needs a finite offset", id);
    checkArgument(sum(phases) > 0, "signal '%s' needs a phase that takes some time", id);
  }

  /**
   * One phase. If its least and most time differ, it lasts for as long as vehicles keep coming.
   *
   * @param seconds its usual time
   * @param leastSeconds its shortest time
   * @param mostSeconds its longest time
   */
  public record Phase(double seconds, double leastSeconds, double mostSeconds) {
    /** Refuses negative times, and a least time above the most. */
    public Phase {
      Checks.nonNegative("a phase's time", seconds);
      Checks.nonNegative("a phase's least time", leastSeconds);
      Checks.nonNegative("a phase's most time, less its least,", mostSeconds - leastSeconds);
    }

    /** Returns a phase that always takes this long. */
    public static Phase fixed(double seconds) {
      return new Phase(seconds, seconds, seconds);
    }
  }

  /** Returns the sum of the phases' usual times. */
  public double cycleSeconds() {
    return sum(phases);
  }

  /** Tells whether the time of some phase depends on the traffic. */
  public boolean isActuated() {
    for (Phase phase : phases) {
      if (phase.leastSeconds < phase.mostSeconds) {
        return true;
      }
    }
    return false;
  }

  private static double sum(List<Phase> phases) {
    double seconds = 0;
    for (Phase phase : phases) {
      seconds += phase.seconds;
    }
    return seconds;
  }
}
