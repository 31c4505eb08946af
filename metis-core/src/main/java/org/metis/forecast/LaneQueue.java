package org.metis.forecast;

/** The queue in some lanes of one approach, by Akçelik's formula. Filled in place. */
final class LaneQueue {
  /** How long an overload is taken to last. */
  private static final double PERIOD_SECONDS = 600;

  /** The vehicles a second in each lane. */
  double flowPerLane;

  /** The share of the lanes' time that is used, at most 1. */
  double busyShare;

  /** Each vehicle's wait. */
  double waitSeconds;

  /** The wait of all others that is added by using a lane for one more second. */
  double harmPerSecond;

  /**
   * Solves the queue.
   *
   * @param flow vehicles a second
   * @param work the sum of their headways, a second
   * @param randomWork the same, each weighted by its turn's randomness
   * @param backlogSeconds how long the vehicles left over from earlier bins need to leave
   */
  void solve(double flow, double work, double randomWork, int lanes, double backlogSeconds) {
    flowPerLane = flow / lanes;
    double x = work / lanes;
    busyShare = x < 1 && backlogSeconds == 0 ? x : 1;
    if (flow == 0) {
      waitSeconds = backlogSeconds;
      harmPerSecond = 0;
      return;
    }
    double k = 8 / PERIOD_SECONDS * randomWork / (flow * lanes);
    double excess = x - 1 + 2 / PERIOD_SECONDS * backlogSeconds;
    double root = Math.sqrt(excess * excess + k * x);
    double wait = PERIOD_SECONDS / 4 * (excess + root);
    // The formula gives the mean over a period, in which a backlog drains. It stands here now.
    waitSeconds = wait > backlogSeconds ? wait : backlogSeconds;
    harmPerSecond = flowPerLane * PERIOD_SECONDS / 4 * (1 + (excess + k / 2) / root);
  }
}
