package org.metis.forecast;

import java.util.List;
import org.metis.graph.Movement;
import org.metis.graph.Signal;
import org.metis.graph.Signal.Phase;

/** What a signal shows one turn while no vehicle lengthens a phase. */
final class Cycle {
  /** The lights on which a turn gives way. */
  static final String PERMITTED = "gs";

  /** All the lights on which a turn may go. */
  static final String GREEN = "Ggs";

  final Signal signal;
  final String lights;
  final double seconds;
  private final double[] phaseSeconds;

  Cycle(Movement movement) {
    signal = movement.signal().orElseThrow();
    lights = movement.lights();
    List<Phase> phases = signal.phases();
    phaseSeconds = new double[phases.size()];
    double sum = 0;
    for (int phase = 0; phase < phaseSeconds.length; phase++) {
      phaseSeconds[phase] = idleSeconds(phases.get(phase));
      sum += phaseSeconds[phase];
    }
    seconds = sum;
  }

  /** Returns a phase's least time. One that may be lengthened lasts long enough to see a car. */
  static double idleSeconds(Phase phase) {
    double longest = Math.max(phase.seconds(), phase.mostSeconds());
    return Math.max(phase.leastSeconds(), Math.min(1, longest));
  }

  /** Tells whether a turn's light in a phase is one of these. */
  static boolean shows(String lights, int phase, String shown) {
    return shown.indexOf(lights.charAt(phase)) >= 0;
  }

  /** Returns the time in each cycle for which one of these lights is shown. */
  double secondsOf(String shown) {
    double sum = 0;
    for (int phase = 0; phase < phaseSeconds.length; phase++) {
      sum += shows(lights, phase, shown) ? phaseSeconds[phase] : 0;
    }
    return sum;
  }

  /** Returns the time for which this turn has green while another of the same signal has not. */
  double secondsWithout(String otherLights) {
    double sum = 0;
    for (int phase = 0; phase < phaseSeconds.length; phase++) {
      sum += isGreen(phase) && !shows(otherLights, phase, GREEN) ? phaseSeconds[phase] : 0;
    }
    return sum;
  }

  /** Returns the mean wait of a vehicle that comes at a random time. */
  double meanWaitSeconds() {
    double sum = 0;
    double untilGreen = 0;
    // The first lap, backward, finds how long the red at the cycle's end goes on.
    for (int i = 2 * phaseSeconds.length - 1; i >= 0; i--) {
      int phase = i % phaseSeconds.length;
      double red = isGreen(phase) ? 0 : phaseSeconds[phase];
      sum += i == phase ? red * (untilGreen + red / 2) : 0;
      untilGreen = isGreen(phase) ? 0 : Math.min(seconds, untilGreen + red);
    }
    return sum / seconds;
  }

  /** Returns the wait of a vehicle that comes at this time, which is at most one cycle. */
  double waitSeconds(double atSeconds) {
    double into = (atSeconds - signal.offsetSeconds()) % seconds;
    double begin = into < 0 ? -into - seconds : -into;
    for (int i = 0; i < 2 * phaseSeconds.length; i++) {
      int phase = i < phaseSeconds.length ? i : i - phaseSeconds.length;
      if (begin + phaseSeconds[phase] > 0 && isGreen(phase)) {
        return Math.max(0, begin);
      }
      begin += phaseSeconds[phase];
    }
    return seconds;
  }

  /** Tells whether two signals keep their timing against each other. */
  boolean keepsStepWith(Cycle other) {
    return isSame(signal, other.signal)
        || (seconds == other.seconds && !signal.isActuated() && !other.signal.isActuated());
  }

  /** Tells whether two signals switch together. Most that do not differ in their ids. */
  static boolean isSame(Signal one, Signal other) {
    return one.id().equals(other.id()) && one.equals(other);
  }

  private boolean isGreen(int phase) {
    char light = lights.charAt(phase);
    return light != 'r' && light != 'y';
  }
}
