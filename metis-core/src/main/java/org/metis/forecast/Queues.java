package org.metis.forecast;

import java.util.Arrays;

/**
 * Prices the turns of one junction in one bin: a vehicle's own time and fuel, and a share of the
 * delay that it causes in its lanes and on the turns that give way to it.
 */
final class Queues {
  /** The share of the delay caused in a vehicle's own lanes that it pays for. */
  private static final double OWN_LANE_SHARE = 0.8;

  /** The share of the delay caused to yielding turns: lower, since platoons leave more gaps. */
  private static final double FOE_SHARE = 0.5;

  /** The share of a full stop that a vehicle makes when it finds its lane busy. */
  private static final double STOP_SHARE = 0.5;

  /** Behind slower drivers, each car a second adds this share to the time along a single lane. */
  private static final double FOLLOWING_SECONDS = 0.4;

  /** At this many cars a second all are in platoons. */
  private static final double PLATOON_FLOW = 0.25;

  /** Keeps the wait at a signal that is nearly always green finite. */
  private static final double GREATEST_GREEN = 0.95;

  private final Timing timing = new Timing();
  private final LaneQueue shared = new LaneQueue();
  private final LaneQueue alone = new LaneQueue();

  /** By place among the junction's turns. */
  private Service[] services = {};

  private ArrivalRates rates = new ArrivalRates(0, (turn, firstBin) -> {});
  private int bin;

  /** Gives a junction's turns their prices on empty roads. */
  void priceEmpty(Junction junction) {
    reserve(junction.turns.length);
    for (Turn turn : junction.turns) {
      services[turn.place].counts = null;
      services[turn.place].flow = 0;
    }
    solve(junction);
    for (Turn turn : junction.turns) {
      Service service = services[turn.place];
      turn.emptySeconds = (float) service.seconds;
      turn.emptyCost = (float) service.cost;
      turn.drainSeconds = (float) service.headwaySeconds / Integer.bitCount(turn.laneBits);
    }
  }

  /** Returns a junction's turns under load, by their places. They serve until the next call. */
  Service[] price(Junction junction, ArrivalRates arrivals, int binAhead) {
    reserve(junction.turns.length);
    rates = arrivals;
    bin = binAhead;
    for (Turn turn : junction.turns) {
      Service service = services[turn.place];
      TurnCounts counts = rates.counts(turn.id);
      service.counts = counts;
      service.flow = counts == null ? 0 : rates.perSecond(counts, bin);
    }
    solve(junction);
    return services;
  }

  private void reserve(int count) {
    if (services.length < count) {
      services = new Service[count];
      Arrays.setAll(services, place -> new Service());
    }
  }

  private void solve(Junction junction) {
    Turn[] turns = junction.turns;
    timing.solve(junction, services);
    for (Turn turn : turns) {
      Service service = services[turn.place];
      service.cost = 0;
      double foeFlow = 0;
      for (int foe : turn.foes) {
        foeFlow += services[foe].flow;
      }
      Green green = turn.green;
      if (green == null) {
        service.withoutSignal(turn, foeFlow);
      } else {
        service.atSignal(turn, green, timing, foeFlow, openShare(turn, green));
      }
    }
    int end = 0;
    for (int first = 0; first < turns.length; first = end) {
      while (end < turns.length && turns[end].approach == turns[first].approach) {
        end++;
      }
      solveApproach(turns, first, end);
    }
  }

  /** A green serves a shared lane only until a vehicle whose own light is red comes to its head. */
  private double openShare(Turn turn, Green green) {
    double open = 1;
    for (int i = 0; i < green.blockers.length; i++) {
      Turn other = turn.junction.turns[green.blockers[i]];
      if (services[other.place].flow > 0) {
        double lanes = Integer.bitCount(turn.laneBits);
        double theirs = services[other.place].flow / Integer.bitCount(other.laneBits);
        double blockedSeconds =
            green.blockedShares[i] * (green.protectedSeconds + green.permittedSeconds);
        double met =
            theirs
                / (theirs + services[turn.place].flow / lanes)
                * (blockedSeconds / turn.headwaySeconds);
        double sharedLanes = Integer.bitCount(turn.laneBits & other.laneBits);
        open = Math.min(open, 1 - green.blockedShares[i] * met / (1 + met) * sharedLanes / lanes);
      }
    }
    return open;
  }

  private void solveApproach(Turn[] turns, int first, int end) {
    int solvedBits = 0;
    for (int i = first; i < end; i++) {
      int bits = turns[i].laneBits;
      if (bits != solvedBits) {
        solvedBits = bits;
        solveLanes(shared, turns, first, end, bits);
      }
      // Its neighbours' other lanes are no help to a turn that overfills its own.
      LaneQueue queue = shared;
      double ownShare = services[i].flow * services[i].headwaySeconds / Integer.bitCount(bits);
      if (ownShare > shared.busyShare) {
        solveLanes(alone, turns, i, i + 1, bits);
        queue = alone.waitSeconds > shared.waitSeconds ? alone : shared;
      }
      charge(turns[i], queue);
    }
  }

  /** Turns that share a lane share its fate. */
  private void solveLanes(LaneQueue queue, Turn[] turns, int first, int end, int bits) {
    int covered = bits;
    double flow = 0;
    double work = 0;
    double randomWork = 0;
    double peakWork = 0;
    for (int i = first; i < end; i++) {
      Service service = services[i];
      TurnCounts counts = service.counts;
      if (counts != null && (turns[i].laneBits & bits) != 0) {
        covered |= service.flow > 0 ? turns[i].laneBits : 0;
        flow += service.flow;
        work += service.flow * service.headwaySeconds;
        randomWork += service.flow * service.headwaySeconds * service.randomness;
        peakWork += rates.peakPerSecond(counts) * service.headwaySeconds;
      }
    }
    int lanes = Integer.bitCount(covered);
    double backlog = peakWork > lanes ? backlogSeconds(turns, first, end, bits, lanes) : 0;
    queue.solve(flow, work, randomWork, lanes, backlog);
  }

  /** Returns how long some lanes need to serve what earlier bins have left over. */
  private double backlogSeconds(Turn[] turns, int first, int end, int bits, int lanes) {
    double left = 0;
    for (int earlier = -ArrivalRates.PAST_BINS; earlier < bin; earlier++) {
      double work = 0;
      for (int i = first; i < end; i++) {
        TurnCounts counts = services[i].counts;
        if (counts != null && (turns[i].laneBits & bits) != 0) {
          work += rates.perSecond(counts, earlier) * services[i].headwaySeconds;
        }
      }
      left += (work / lanes - 1) * ArrivalRates.BIN_SECONDS;
      left = left > 0 ? left : 0;
    }
    return left;
  }

  private void charge(Turn turn, LaneQueue queue) {
    Service service = services[turn.place];
    double wait = queue.waitSeconds + service.gapSeconds;
    double rolls = service.gapShare;
    double standingSeconds = queue.waitSeconds;
    double slowed = STOP_SHARE * queue.busyShare;
    Green green = turn.green;
    if (green != null && service.redSeconds > 0) {
      // Webster's term: the queue of a red takes part of the green to clear.
      double greenShare = Math.min(GREATEST_GREEN, 1 - service.redShare);
      double longer = 1 / (1 - Math.min(greenShare, queue.busyShare * service.fullGreenShare));
      wait += longer * green.waitFactor * service.redSeconds * service.redShare / 2;
      rolls *= Math.max(0, 1 - longer * green.stopFactor * service.redShare);
      standingSeconds += service.redSeconds * Math.min(1, green.stopFactor);
      slowed = 0;
    } else if (turn.yields) {
      rolls *= 1 - slowed;
      slowed = 0;
    }
    double stopCost = turn.stopSeconds + turn.stopFuel;
    double harm = queue.harmPerSecond * service.headwaySeconds;
    double platoons = queue.flowPerLane < PLATOON_FLOW ? queue.flowPerLane : PLATOON_FLOW;
    service.seconds =
        turn.rollingSeconds
            + wait
            + (1 - rolls) * turn.stopSeconds
            + FOLLOWING_SECONDS * platoons * turn.followingSeconds;
    // A queue that outgrows its edge blocks the junction behind, so its wait counts up to twice.
    double standing = queue.flowPerLane * standingSeconds;
    double outside = standing / (standing + turn.storedCars);
    service.cost +=
        service.seconds
            + turn.rollingFuel
            + (1 - rolls) * turn.stopFuel
            + rolls * slowed * stopCost
            + outside * outside * wait
            + OWN_LANE_SHARE * harm;
    if (service.flow > 0) {
      // One more foe stretches both this turn's use of its lanes and its wait for a gap.
      double perFoe = service.headwaySlope * (harm + rolls * stopCost) + service.gapSlope;
      for (int foe : turn.foes) {
        services[foe].cost += FOE_SHARE * service.flow * perFoe;
      }
    }
  }
}
