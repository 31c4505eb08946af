package org.metis.forecast;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** A turn's part of its signal's cycle, before vehicles lengthen any phase. */
final class Green {
  /** A signal that its plan never turns green still lets a vehicle through in the end. */
  private static final double LEAST_SHARE = 0.03;

  final double cycleSeconds;

  /** The green with the right of way. */
  final double protectedSeconds;

  /** The green on which the turn gives way. */
  final double permittedSeconds;

  /** A lone vehicle's mean wait, over that of a random arrival at one unbroken red. */
  final double waitFactor;

  /** A lone vehicle's chance of a stop, over that of a random arrival. */
  final double stopFactor;

  final Storage before;
  final Storage beyond;

  /** The vehicles that wait inside the junction for a gap, and go when the green ends. */
  final double leftoverCars;

  /** The places of the turns that share a lane with it, and may stand at red on its green. */
  int[] blockers = IntArrays.EMPTY_ARRAY;

  /** For each of those, the share of this turn's green in which it has red. */
  double[] blockedShares = DoubleArrays.EMPTY_ARRAY;

  /** The junction's {@link Actuation} phases that lengthen each kind of green, one bit each. */
  int protectedPhases;

  int permittedPhases;

  /** The one among them that this turn's vehicles lengthen, or -1. */
  int ownPhase = -1;

  Green(Streets streets, Motion motion, int turn, Cycle cycle) {
    cycleSeconds = cycle.seconds;
    permittedSeconds = cycle.secondsOf(Cycle.PERMITTED);
    protectedSeconds =
        Math.max(cycle.secondsOf("G"), LEAST_SHARE * cycleSeconds - permittedSeconds);
    var wave = new GreenWave(streets, motion, turn, cycle);
    double red = redShare();
    boolean hasRed = red > 1e-9;
    waitFactor = hasRed ? wave.waitSeconds / (red * red * cycleSeconds / 2) : 1;
    stopFactor = hasRed ? wave.stoppingShare / red : 1;
    before = Storage.before(streets, motion, turn, cycle);
    beyond = Storage.beyond(streets, motion, turn, cycle);
    leftoverCars = streets.movement(turn).waitingMetres() > 0 ? 1 : 0.5;
  }

  double redShare() {
    return Math.max(0, 1 - (protectedSeconds + permittedSeconds) / cycleSeconds);
  }
}
