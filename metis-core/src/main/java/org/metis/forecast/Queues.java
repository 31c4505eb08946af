package org.metis.forecast;

import java.util.Arrays;

/**
 * What load adds to the turns of one junction in one bin: a vehicle's own delay, and a share of the
 * delay that it causes in its lanes and on the turns that give way to it.
 */
final class Queues {
  /** The share of the delay caused in a vehicle's own lanes that it pays for. */
  private static final double OWN_LANE_SHARE = 0.8;

  /** The share of the delay caused to yielding turns: low, since platoons leave more gaps. */
  private static final double FOE_SHARE = 0.3;

  /** The share of a full stop that a vehicle makes when it finds its lane busy. */
  private static final double STOP_SHARE = 0.5;

  /** Keeps the wait at a signal that is nearly always green finite. */
  private static final double GREATEST_GREEN = 0.95;

  /** The results, by position among the junction's turns. */
  final double[] delaySeconds;

  final double[] cost;

  private final Turns turns;
  private final TurnCosts empty;
  private final Capacities capacities;
  private final ArrivalRates rates;
  private final double[] rate;
  private final double[] hindrance;
  private final double[] headway;
  private final LaneQueue shared = new LaneQueue();
  private final LaneQueue alone = new LaneQueue();

  Queues(Turns turns, TurnCosts empty, Capacities capacities, ArrivalRates rates) {
    this.turns = turns;
    this.empty = empty;
    this.capacities = capacities;
    this.rates = rates;
    int most = Arrays.stream(turns.at).mapToInt(own -> own.length).max().orElse(0);
    delaySeconds = new double[most];
    cost = new double[most];
    rate = new double[most];
    hindrance = new double[most];
    headway = new double[most];
  }

  /** Prices a junction's turns. */
  void solve(int[] own, int bin) {
    double total = 0;
    for (int i = 0; i < own.length; i++) {
      rate[i] = rates.perSecond(own[i], bin);
      total += rate[i];
      delaySeconds[i] = 0;
      cost[i] = 0;
    }
    if (total == 0) {
      return;
    }
    for (int i = 0; i < own.length; i++) {
      double foes = 0;
      for (int foe : turns.foes[own[i]]) {
        foes += rate[foe];
      }
      hindrance[i] = foes == 0 ? 1 : Capacities.hindrance(foes * capacities.gapSeconds[own[i]]);
      headway[i] = capacities.headwaySeconds[own[i]] * hindrance[i];
    }
    int end = 0;
    for (int first = 0; first < own.length; first = end) {
      while (end < own.length && turns.approach[own[end]] == turns.approach[own[first]]) {
        end++;
      }
      solveApproach(own, first, end);
    }
  }

  private void solveApproach(int[] own, int first, int end) {
    int solvedBits = 0;
    for (int i = first; i < end; i++) {
      int bits = turns.laneBits[own[i]];
      if (bits != solvedBits) {
        solvedBits = bits;
        solveSharedLanes(own, first, end, bits);
      }
      // Its neighbours' other lanes are no help to a turn that overfills its own.
      double work = rate[i] * headway[i];
      int lanes = Integer.bitCount(bits);
      LaneQueue queue = shared;
      if (work > shared.busyShare * lanes) {
        alone.solve(rate[i], work, work * capacities.randomness[own[i]], lanes);
        queue = alone.waitSeconds > shared.waitSeconds ? alone : shared;
      }
      charge(own[i], i, queue);
    }
  }

  /** Turns that share a lane share its fate. */
  private void solveSharedLanes(int[] own, int first, int end, int bits) {
    int covered = bits;
    double flow = 0;
    double work = 0;
    double randomWork = 0;
    for (int i = first; i < end; i++) {
      if (rate[i] > 0 && (turns.laneBits[own[i]] & bits) != 0) {
        covered |= turns.laneBits[own[i]];
        flow += rate[i];
        work += rate[i] * headway[i];
        randomWork += rate[i] * headway[i] * capacities.randomness[own[i]];
      }
    }
    shared.solve(flow, work, randomWork, Integer.bitCount(covered));
  }

  private void charge(int turn, int i, LaneQueue queue) {
    double green = turns.green[turn];
    double delay = queue.waitSeconds + (hindrance[i] - 1) * Capacities.GAP_SECONDS;
    if (green < 1) {
      // Webster's term: the queue of a red takes part of the green to clear.
      double clearing = queue.busyShare * Math.min(GREATEST_GREEN, green);
      delay += empty.redSeconds[turn] * clearing / (1 - clearing);
    }
    double harm = queue.harmPerSecond * headway[i];
    delaySeconds[i] = delay;
    cost[i] +=
        delay + OWN_LANE_SHARE * harm + STOP_SHARE * green * queue.busyShare * empty.stopCost[turn];
    if (rate[i] > 0) {
      // One more foe stretches both this turn's use of its lanes and its wait for a gap.
      double stretched = harm + hindrance[i] * Capacities.GAP_SECONDS;
      for (int foe : turns.foes[turn]) {
        cost[foe] += FOE_SHARE * rate[i] * capacities.gapSeconds[turn] * stretched;
      }
    }
  }
}
