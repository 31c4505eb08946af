package org.metis.forecast;

import java.util.Arrays;

/** What load adds to the turns of one junction in one bin. */
final class Queues {
  private static final double SATURATION = 1700.0 / 3600;
  private static final double GAP_SECONDS = 3.5;
  private static final double LEAST_GAPS = 0.08;
  private static final double YIELD_FLOW = 0.75;
  private static final double PERIOD = 600;
  private static final double OWN_LANE_SHARE = 0.5;
  private static final double FOE_SHARE = 0;
  private static final double STOP_SHARE = 0;
  private static final double DELAY_WEIGHT = 1;

  final double[] delaySeconds;
  final double[] cost;

  private final Turns turns;
  private final TurnCosts empty;
  private final ArrivalRates rates;
  private final double[] freeHeadway;
  private final double[] rate;
  private final double[] headway;
  private final double[] hindrance;

  Queues(Turns turns, TurnCosts empty, ArrivalRates rates) {
    this.turns = turns;
    this.empty = empty;
    this.rates = rates;
    freeHeadway = new double[turns.green.length];
    Arrays.setAll(
        freeHeadway,
        turn ->
            1
                / (SATURATION
                    * turns.green[turn]
                    * Math.min(1, 0.55 + turns.metresPerSecond[turn] / 22)
                    * (turns.yields[turn] ? YIELD_FLOW : 1)));
    int most = Arrays.stream(turns.at).mapToInt(own -> own.length).max().orElse(0);
    delaySeconds = new double[most];
    cost = new double[most];
    rate = new double[most];
    headway = new double[most];
    hindrance = new double[most];
  }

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
      double z = GAP_SECONDS * foes / Math.max(0.3, turns.green[own[i]]);
      hindrance[i] = Math.min(1 / LEAST_GAPS, 1 + z * (1 + z * (0.5 + z * (1.0 / 6 + z / 24))));
      headway[i] = freeHeadway[own[i]] * hindrance[i];
    }
    for (int first = 0, end = 0; first < own.length; first = end) {
      while (end < own.length && turns.approach[own[end]] == turns.approach[own[first]]) {
        end++;
      }
      for (int i = first; i < end; i++) {
        queue(own, i, first, end);
      }
    }
  }

  private void queue(int[] own, int i, int first, int end) {
    int turn = own[i];
    int bits = turns.laneBits[turn];
    int covered = bits;
    double flow = 0;
    double work = 0;
    for (int j = first; j < end; j++) {
      if ((turns.laneBits[own[j]] & bits) != 0 && rate[j] > 0) {
        covered |= turns.laneBits[own[j]];
        flow += rate[j];
        work += rate[j] * headway[j];
      }
    }
    int lanes = Integer.bitCount(covered);
    if (rate[i] * headway[i] * lanes > work * Integer.bitCount(bits)) {
      lanes = Integer.bitCount(bits);
      flow = rate[i];
      work = flow * headway[i];
    }
    double delay = (hindrance[i] - 1) / SATURATION;
    double green = turns.green[turn];
    if (flow > 0) {
      double x = work / lanes;
      double k = 8 * x / (flow * PERIOD);
      double root = Math.sqrt((x - 1) * (x - 1) + k * x);
      double slope = PERIOD / 4 * (1 + (x - 1 + k / 2) / root);
      delay += PERIOD / 4 * (x - 1 + root);
      delay += empty.redSeconds[turn] * (1 / (1 - Math.min(1, x) * Math.min(0.95, green)) - 1);
      double perHeadway = flow * slope / lanes;
      cost[i] +=
          DELAY_WEIGHT * OWN_LANE_SHARE * perHeadway * headway[i]
              + STOP_SHARE * green * Math.min(1, x) * empty.stopCost[turn];
      double harm =
          FOE_SHARE
              * rate[i]
              * (perHeadway * headway[i] + hindrance[i] / SATURATION)
              * GAP_SECONDS
              / Math.max(0.3, green);
      for (int foe : turns.foes[turn]) {
        cost[foe] += harm;
      }
    }
    delaySeconds[i] = delay;
    cost[i] += DELAY_WEIGHT * delay;
  }
}
