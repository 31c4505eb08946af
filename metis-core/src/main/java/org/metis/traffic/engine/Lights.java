package org.metis.traffic.engine;

import org.metis.graph.Signal;

/**
 * A signal as it runs. A phase ends after its least time unless vehicles keep coming. It catches up
 * with the clock only when it is looked at, so an idle signal costs nothing.
 */
final class Lights {
  /** A phase goes on while the next vehicle comes within this time, as in SUMO. */
  private static final double GAP_SECONDS = 3;

  private final Signal signal;
  private final double idleCycleSeconds;
  private int phase;
  private double beginSeconds;
  private double endSeconds;

  Lights(Signal signal) {
    this.signal = signal;
    double seconds = 0;
    for (int i = 0; i < signal.phases().size(); i++) {
      seconds += leastSeconds(i);
    }
    idleCycleSeconds = seconds;
    beginSeconds = signal.offsetSeconds() % seconds - seconds;
    endSeconds = beginSeconds + leastSeconds(0);
  }

  int phaseAt(long second) {
    while (second >= endSeconds) {
      phase = (phase + 1) % signal.phases().size();
      beginSeconds = second - (second - endSeconds) % idleCycleSeconds;
      endSeconds = beginSeconds + leastSeconds(phase);
    }
    return phase;
  }

  /** Lengthens the running phase for a vehicle that was seen just now. */
  void extend(long second) {
    double latest = beginSeconds + signal.phases().get(phase).mostSeconds();
    endSeconds = Math.max(endSeconds, Math.min(latest, second + 1 + GAP_SECONDS));
  }

  /** A phase that may be lengthened lasts for at least one step, in which it can see a vehicle. */
  private double leastSeconds(int index) {
    Signal.Phase one = signal.phases().get(index);
    return Math.max(one.leastSeconds(), Math.min(1, Math.max(one.seconds(), one.mostSeconds())));
  }
}
