package org.metis.traffic;

import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;

/**
 * Estimates the CO2 and the trip times of an assignment by driving its vehicles, with no outside
 * simulator.
 *
 * <p>On streets each vehicle moves second by second. It follows the one ahead, changes lanes, obeys
 * signals and gives way, so queues take up room and spill back. On a network whose edges have their
 * own {@link org.metis.graph.BprCurve}, as those of planning models do, each edge is a queue that
 * lets vehicles out at its capacity.
 *
 * <p>The work follows the vehicles and their time on the road, not the size of the map or the hours
 * between trips. The same assignment and seed give the same figures. To watch the traffic or change
 * it as it moves, use a {@link TrafficRun}.
 */
public final class TrafficModel {
  /** How often a run reports its progress, in seconds of the traffic's time. */
  private static final double PROGRESS_SECONDS = 60;

  private TrafficModel() {}

  /** Returns the estimate for an assignment's routed trips, with seed 0. */
  public static Estimate run(Assignment assignment) {
    return run(assignment, RunSettings.defaults());
  }

  /**
   * Returns the estimate for an assignment's routed trips. The seed draws each driver's speed and
   * dawdling. It runs on the calling thread.
   */
  public static Estimate run(Assignment assignment, RunSettings settings) {
    TrafficRun run = TrafficRun.on(assignment.graph(), settings);
    double reportedSeconds = 0;
    int added = 0;
    for (RoutedTrip routed : assignment.routed()) {
      double seconds = routed.trip().departureSeconds();
      if (seconds > reportedSeconds + PROGRESS_SECONDS) {
        run.advanceTo(seconds - 1);
        settings.checkpoint(0.9 * added / assignment.routed().size());
        reportedSeconds = seconds;
      }
      run.add(routed.trip(), routed.route());
      added++;
    }
    Estimate estimate = run.finish();
    settings.checkpoint(1);
    return estimate;
  }
}
