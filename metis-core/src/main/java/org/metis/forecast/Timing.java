package org.metis.forecast;

/** By how much traffic lengthens the phases of one junction in one bin. Filled in place. */
final class Timing {
  /** What all phases together add to the cycle. */
  double addedSeconds;

  private final double[] needs = new double[Actuation.MOST_PHASES];
  private final double[] added = new double[Actuation.MOST_PHASES];
  private final double[] spare = new double[Actuation.MOST_PHASES];

  void solve(Junction junction, Service[] services) {
    Actuation actuation = junction.actuation;
    addedSeconds = 0;
    if (actuation == null) {
      return;
    }
    for (int phase = 0; phase < actuation.phaseCount(); phase++) {
      needs[phase] = 0;
    }
    for (Turn turn : junction.turns) {
      Green green = turn.green;
      if (services[turn.place].flow > 0 && green != null && green.ownPhase >= 0) {
        needs[green.ownPhase] = Math.max(needs[green.ownPhase], need(turn, services));
      }
    }
    addedSeconds = actuation.solve(needs, added);
    for (int phase = 0; phase < actuation.phaseCount(); phase++) {
      spare[phase] = actuation.rangeSeconds(phase) - added[phase];
    }
  }

  /** Returns the time added to these phases, one bit each. */
  double addedTo(int phaseBits) {
    double sum = 0;
    for (int bits = phaseBits; bits != 0; bits &= bits - 1) {
      sum += added[Integer.numberOfTrailingZeros(bits)];
    }
    return sum;
  }

  /** Returns how much more green with the right of way a turn's vehicles could still call for. */
  double spareSeconds(Green green) {
    int phase = green.ownPhase;
    return phase >= 0 && (green.protectedPhases >>> phase & 1) != 0 ? spare[phase] : 0;
  }

  /** Returns the share of time for which a turn's lanes need green. */
  private static double need(Turn turn, Service[] services) {
    double work = 0;
    int covered = 0;
    for (Turn other : turn.junction.turns) {
      double flow = services[other.place].flow;
      if (flow > 0 && other.approach == turn.approach && (other.laneBits & turn.laneBits) != 0) {
        work += flow * other.headwaySeconds;
        covered |= other.laneBits;
      }
    }
    return work / Integer.bitCount(covered);
  }
}
