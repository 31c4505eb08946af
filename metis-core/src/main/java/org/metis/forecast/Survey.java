package org.metis.forecast;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.metis.forecast.Forecast.Objective;
import org.metis.forecast.Motion.Passage;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;

/**
 * Describes each junction when one of its turns is first asked for, so that the work follows the
 * trips and not the map. Thread-safe, since searches ask for empty prices ahead on other threads.
 */
final class Survey {
  /** A queue flows in full from this turning speed up, and falls linearly to the crawling share. */
  private static final double FULL_FLOW_METRES_PER_SECOND = 10;

  private static final double CRAWLING_FLOW = 0.55;

  /** A shorter approach runs dry for long enough to end an actuated phase. */
  private static final double DETECTED_METRES = 3 * Car.METRES;

  private final RoadGraph graph;
  private final Streets streets;
  private final Motion motion;
  private final AtomicReferenceArray<Turn> turns;
  private final Queues queues = new Queues();

  Survey(RoadGraph graph, Objective objective) {
    this.graph = graph;
    streets = new Streets(graph);
    motion = new Motion(streets, objective);
    turns = new AtomicReferenceArray<>(graph.turnCount());
  }

  Turn turn(int id) {
    Turn turn = turns.get(id);
    return turn != null ? turn : survey(id);
  }

  /** Returns the passage along an edge from a standstill. */
  synchronized Passage start(int edge) {
    return motion.start(edge);
  }

  private synchronized Turn survey(int id) {
    if (turns.get(id) == null) {
      int[] ids = streets.turnsAt(graph.toNode(graph.fromEdge(id)));
      var junction = new Junction(ids);
      for (Turn turn : junction.turns) {
        turn.approach = graph.fromEdge(turn.id);
        turn.laneBits = streets.movement(turn.id).laneBits();
      }
      for (Turn turn : junction.turns) {
        describeRightOfWay(turn, ids);
        describeSignal(turn);
        describeMotion(turn);
      }
      queues.priceEmpty(junction);
      for (Turn turn : junction.turns) {
        turns.lazySet(turn.id, turn);
      }
    }
    return turns.get(id);
  }

  private void describeRightOfWay(Turn turn, int[] ids) {
    Movement own = streets.movement(turn.id);
    String lights = own.lights();
    turn.yields =
        lights.isEmpty()
            ? own.rightOfWay() == RightOfWay.YIELD
            : lights.indexOf('g') >= 0 || lights.indexOf('s') >= 0;
    if (!turn.yields) {
      return;
    }
    int[] given = streets.junctions.foes(turn.id);
    Arrays.sort(given);
    var foes = new IntArrayList(given.length);
    for (int place = 0; place < ids.length; place++) {
      int other = ids[place];
      boolean isFoe = Arrays.binarySearch(given, other) >= 0 || entersBeside(turn.id, other);
      if (isFoe && canMeet(turn.id, other)) {
        foes.add(place);
      }
    }
    turn.foes = foes.toIntArray();
  }

  /** As in SUMO, who waits inside a junction also waits for those who enter the next lane. */
  private boolean entersBeside(int turn, int other) {
    return graph.toEdge(turn) == graph.toEdge(other)
        && streets.movement(turn).waitingMetres() > 0
        && streets.movement(other).waitingMetres() == 0;
  }

  /** At a signal, a turn looks out only for the foes that may go while it gives way. */
  private boolean canMeet(int turn, int foe) {
    Movement own = streets.movement(turn);
    Movement theirs = streets.movement(foe);
    if (own.signal().isEmpty() || theirs.signal().isEmpty()) {
      return true;
    }
    if (!Cycle.isSame(own.signal().get(), theirs.signal().get())) {
      return streets.junctions.isOncoming(turn, foe);
    }
    for (int phase = 0; phase < own.lights().length(); phase++) {
      if (Cycle.shows(own.lights(), phase, Cycle.PERMITTED)
          && Cycle.shows(theirs.lights(), phase, Cycle.GREEN)) {
        return true;
      }
    }
    return false;
  }

  private void describeSignal(Turn turn) {
    if (streets.movement(turn.id).signal().isEmpty()) {
      return;
    }
    var cycle = new Cycle(streets.movement(turn.id));
    var green = new Green(streets, motion, turn.id, cycle);
    turn.green = green;
    var blockers = new IntArrayList();
    var shares = new DoubleArrayList();
    // A detector counts only in the phases that serve every turn from its lane.
    var unseen = new BitSet();
    unseen.set(0, cycle.lights.length(), graph.lengthMetres(turn.approach) < DETECTED_METRES);
    for (Turn other : turn.junction.turns) {
      String lights = sharesLane(turn, other, cycle) ? streets.movement(other.id).lights() : "";
      if (!lights.isEmpty() && cycle.secondsWithout(lights) > 0) {
        blockers.add(other.place);
        shares.add(cycle.secondsWithout(lights) / cycle.secondsOf(Cycle.GREEN));
        boolean sharesAll = (turn.laneBits & ~other.laneBits) == 0 && !streets.isUTurn(other.id);
        for (int phase = 0; sharesAll && phase < lights.length(); phase++) {
          unseen.set(phase, unseen.get(phase) || !Cycle.shows(lights, phase, Cycle.GREEN));
        }
      }
    }
    green.blockers = blockers.toIntArray();
    green.blockedShares = shares.toDoubleArray();
    actuate(turn.junction, green, cycle, unseen);
  }

  private boolean sharesLane(Turn turn, Turn other, Cycle cycle) {
    if (other.approach != turn.approach || (other.laneBits & turn.laneBits) == 0) {
      return false;
    }
    Movement theirs = streets.movement(other.id);
    return theirs.signal().isPresent() && Cycle.isSame(theirs.signal().get(), cycle.signal);
  }

  private static void actuate(Junction junction, Green green, Cycle cycle, BitSet unseen) {
    if (junction.actuation == null && cycle.signal.isActuated()) {
      junction.actuation = new Actuation(cycle);
    }
    Actuation actuation = junction.actuation;
    if (actuation != null && Cycle.isSame(actuation.signal, cycle.signal)) {
      actuation.link(green, cycle.lights, unseen);
    }
  }

  private void describeMotion(Turn turn) {
    Green green = turn.green;
    boolean looks = green == null ? turn.yields : green.permittedSeconds > green.protectedSeconds;
    Passage rolling = motion.rolling(turn.id, looks);
    Passage stopping = motion.afterWait(turn.id);
    turn.rollingSeconds = (float) rolling.seconds();
    turn.rollingFuel = (float) rolling.fuel();
    turn.stopSeconds = (float) Math.max(0, stopping.seconds() - rolling.seconds());
    turn.stopFuel = (float) (stopping.fuel() - rolling.fuel());
    double stops = green == null ? 0 : green.redShare();
    turn.pullingSeconds =
        (float) ((1 - stops) * rolling.pullingSeconds() + stops * stopping.pullingSeconds());
    turn.followingSeconds =
        graph.lanes(turn.approach) == 1 ? (float) motion.cruisingSeconds(turn.approach) : 0;
    turn.storedCars = (float) (graph.lengthMetres(turn.approach) / Car.METRES + 1);
    double speed =
        Math.min(
            streets.movement(turn.id).speedMetresPerSecond().orElseThrow(),
            Math.min(
                graph.speedMetresPerSecond(turn.approach),
                graph.speedMetresPerSecond(graph.toEdge(turn.id))));
    double pace = Math.min(1, speed / FULL_FLOW_METRES_PER_SECOND);
    double flow = (CRAWLING_FLOW + (1 - CRAWLING_FLOW) * pace) * streets.usedLaneShare(turn.id);
    turn.headwaySeconds = (float) (Car.HEADWAY_SECONDS / flow);
  }
}
