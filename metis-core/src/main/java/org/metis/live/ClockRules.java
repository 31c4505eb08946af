package org.metis.live;

/**
 * Tells from a request's departure whether it leaves now, and so says what time it is, or is
 * scheduled for later. A caller that never states the time leaves only the requests to go by.
 */
final class ClockRules {
  static final double DEFAULT_HORIZON_SECONDS = 3600;

  /** This many scheduled trips in a row and in order are a demand that has gone on after a gap. */
  private static final int RUN_THAT_MOVES_THE_CLOCK = 1000;

  private static final int SETTLED = 2;

  double horizonSeconds = DEFAULT_HORIZON_SECONDS;

  /** How many requests the clock rests on, up to {@link #SETTLED}. */
  int evidence;

  boolean isStated;
  int scheduledRun;
  double lastScheduledSeconds;

  /** Tells whether the clock can no longer go back. */
  boolean isSettled() {
    return isStated || evidence == SETTLED;
  }

  /** The first request sets the clock, and the next call may show that it was a scheduled one. */
  boolean goesBack(double clockSeconds, double namedSeconds) {
    return !isSettled() && namedSeconds < clockSeconds - horizonSeconds;
  }

  /** Returns what the clock should show once a trip with this departure has been asked for. */
  double afterRequest(double clockSeconds, double departureSeconds) {
    boolean sets = (evidence == 0 && !isStated) || goesBack(clockSeconds, departureSeconds);
    evidence = Math.min(SETTLED, evidence + 1);
    if (sets || departureSeconds <= clockSeconds + horizonSeconds) {
      scheduledRun = 0;
      return sets ? departureSeconds : Math.max(clockSeconds, departureSeconds);
    }
    scheduledRun = departureSeconds >= lastScheduledSeconds && !isStated ? scheduledRun + 1 : 1;
    lastScheduledSeconds = departureSeconds;
    return scheduledRun >= RUN_THAT_MOVES_THE_CLOCK ? departureSeconds : clockSeconds;
  }
}
