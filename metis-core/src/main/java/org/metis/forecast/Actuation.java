package org.metis.forecast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.metis.graph.Signal;
import org.metis.graph.Signal.Phase;

/** The phases of one junction's signal that go on while vehicles keep coming. */
final class Actuation {
  /** No more phases than this respond to traffic, so that a set of them fits an int. */
  static final int MOST_PHASES = Integer.SIZE;

  /** A phase lasts this much longer than its queue needs, since it waits for a gap to end in. */
  private static final double OVERRUN = 1.2;

  private static final int ROUNDS = 4;

  final Signal signal;
  private final int[] phases;
  private final double[] leastSeconds;
  private final double[] mostSeconds;
  private final double idleCycleSeconds;

  Actuation(Cycle cycle) {
    signal = cycle.signal;
    idleCycleSeconds = cycle.seconds;
    List<Phase> all = signal.phases();
    var found = new IntArrayList();
    for (int phase = 0; phase < all.size() && found.size() < MOST_PHASES; phase++) {
      if (Cycle.idleSeconds(all.get(phase)) < all.get(phase).mostSeconds()) {
        found.add(phase);
      }
    }
    phases = found.toIntArray();
    leastSeconds = new double[phases.length];
    mostSeconds = new double[phases.length];
    for (int i = 0; i < phases.length; i++) {
      leastSeconds[i] = Cycle.idleSeconds(all.get(phases[i]));
      mostSeconds[i] = all.get(phases[i]).mostSeconds();
    }
  }

  int phaseCount() {
    return phases.length;
  }

  /**
   * Tells a turn which phases lengthen its green, and which one its vehicles lengthen: the longest
   * in which they are seen, and if possible have the right of way.
   *
   * @param unseen the signal's phases in which no detector sees the turn's vehicles
   */
  void link(Green green, String lights, BitSet unseen) {
    double bestRank = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < phases.length; i++) {
      char light = lights.charAt(phases[i]);
      green.protectedPhases |= light == 'G' ? 1 << i : 0;
      green.permittedPhases |= Cycle.shows(lights, phases[i], Cycle.PERMITTED) ? 1 << i : 0;
      double rank =
          signal.phases().get(phases[i]).seconds() + (light == 'G' ? signal.cycleSeconds() : 0);
      if ((light == 'G' || light == 'g') && !unseen.get(phases[i]) && rank > bestRank) {
        bestRank = rank;
        green.ownPhase = i;
      }
    }
  }

  /**
   * Finds the cycle in which each phase serves what arrives during one cycle.
   *
   * @param needs the share of time that each phase's busiest lane needs
   * @param addedSeconds receives how long each phase lasts beyond its least time
   * @return the sum of those
   */
  double solve(double[] needs, double[] addedSeconds) {
    double added = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double cycle = idleCycleSeconds + added;
      added = 0;
      for (int i = 0; i < phases.length; i++) {
        double needed = OVERRUN * needs[i] * cycle;
        // Arrivals vary, so a phase sometimes runs on even if its least time is enough on average.
        double seconds = Math.sqrt(leastSeconds[i] * leastSeconds[i] + needed * needed);
        addedSeconds[i] = (seconds < mostSeconds[i] ? seconds : mostSeconds[i]) - leastSeconds[i];
        added += addedSeconds[i];
      }
    }
    return added;
  }

  /** Returns by how much a phase may be lengthened. */
  double rangeSeconds(int phase) {
    return mostSeconds[phase] - leastSeconds[phase];
  }
}
