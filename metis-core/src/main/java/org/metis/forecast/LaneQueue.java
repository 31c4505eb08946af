package org.metis.forecast;

/** The queue in some lanes of one approach, by Akçelik's formula. Filled in place. */
final class LaneQueue {
  /** How long an overload is taken to last. */
  private static final double PERIOD_SECONDS = 600;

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
   */
  void solve(double flow, double work, double randomWork, int lanes) {
    if (flow == 0) {
      busyShare = 0;
      waitSeconds = 0;
      harmPerSecond = 0;
      return;
    }
    double perLane = 1.0 / lanes;
    double x = work * perLane;
    double k = 8 * randomWork * perLane / (flow * PERIOD_SECONDS);
    double root = Math.sqrt((x - 1) * (x - 1) + k * x);
    busyShare = x < 1 ? x : 1;
    waitSeconds = PERIOD_SECONDS / 4 * (x - 1 + root);
    harmPerSecond = flow * perLane * PERIOD_SECONDS / 4 * (1 + (x - 1 + k / 2) / root);
  }
}
