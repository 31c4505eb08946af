package org.metis.traffic.engine;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.graph.RoadGraph;
import org.metis.graph.Signal;
import org.metis.junction.Junctions;
import org.metis.traffic.engine.Crossing.Meeting;

/** The roads and crossings of a graph, each built when a route first takes it. */
final class StreetMap {
  private final RoadGraph graph;
  private final Ledger ledger;
  private final Junctions junctions;
  private final @Nullable Road[] roads;
  private final Int2ObjectOpenHashMap<Junction> junctionsByNode = new Int2ObjectOpenHashMap<>();
  private final Map<Signal, Lights> lightsBySignal = new HashMap<>();
  private int turnsTaken;
  private int unknownWays;
  private int unknownRights;
  private int unknownPhases;

  /** One node's foes by turn, the turns that have or are foes, and the crossings built so far. */
  private record Junction(
      Int2ObjectOpenHashMap<int[]> foes,
      IntOpenHashSet contested,
      List<Crossing> crossings,
      Crossing.Occupancy occupancy) {}

  StreetMap(RoadGraph graph, Ledger ledger) {
    this.graph = graph;
    this.ledger = ledger;
    junctions = Junctions.of(graph);
    roads = new Road[graph.edgeCount()];
  }

  Road road(int edge) {
    Road road = roads[edge];
    if (road == null) {
      road =
          new Road(
              graph,
              edge,
              junctions.insideMetres(graph.fromNode(edge)),
              junctions.insideMetres(graph.toNode(edge)),
              ledger.open(edge));
      roads[edge] = road;
    }
    return road;
  }

  /** Returns the crossings from one road to the next, of which there is at least one. */
  Crossing[] crossings(Road from, Road to) {
    int turn = graph.turnBetween(from.edge, to.edge);
    int exit = turn - graph.firstTurn(from.edge);
    Crossing[] known = from.exits[exit];
    if (known == null) {
      known = build(turn, from, to);
      from.exits[exit] = known;
    }
    return known;
  }

  List<String> assumptions() {
    List<String> sentences = new ArrayList<>();
    assume(
        sentences,
        unknownWays,
        "no way across the junction, so their length and speed follow from the map");
    assume(
        sentences,
        unknownRights,
        "no right of way, so the greater road goes first, and turns across traffic wait for it");
    assume(
        sentences,
        unknownPhases,
        "a signal without phases, so the crossing roads get fixed greens in turn");
    return sentences;
  }

  private void assume(List<String> sentences, int turns, String what) {
    if (turns > 0) {
      sentences.add(
          "For %s of the %s turns taken the network gives %s.".formatted(turns, turnsTaken, what));
    }
  }

  private Crossing[] build(int turn, Road from, Road to) {
    countUnknowns(graph.movement(turn));
    Movement movement = junctions.movement(turn);
    Junction junction = junction(graph.toNode(from.edge));
    Signal signal = movement.signal().orElse(null);
    Lights lights = signal == null ? null : lightsBySignal.computeIfAbsent(signal, Lights::new);
    boolean keepsClear = movement.keepsClear() && junction.contested.contains(turn);
    List<Crossing> built = new ArrayList<>();
    for (Lane entry : lanes(from, movement.laneBits())) {
      for (Lane exit : lanes(to, movement.exitLaneBits(entry.index))) {
        var crossing =
            new Crossing(turn, entry, exit, movement, lights, keepsClear, junction.occupancy);
        exit.feeders.add(crossing);
        for (Crossing other : junction.crossings) {
          relate(crossing, other, junction);
        }
        junction.crossings.add(crossing);
        built.add(crossing);
      }
      if (signal != null && lights != null && entry.detector == null && signal.isActuated()) {
        entry.detector = new Detector(entry, lights, signal, lightsOfTurns(entry, signal));
      }
    }
    return built.toArray(new Crossing[0]);
  }

  private void countUnknowns(Movement given) {
    turnsTaken++;
    unknownWays += given.crossingSeconds().isEmpty() ? 1 : 0;
    unknownRights += given.rightOfWay() == RightOfWay.UNKNOWN && given.cycleSeconds() == 0 ? 1 : 0;
    unknownPhases += given.cycleSeconds() > 0 && given.signal().isEmpty() ? 1 : 0;
  }

  private static void relate(Crossing one, Crossing other, Junction junction) {
    boolean yields = givesWay(one, other, junction);
    boolean goesFirst = givesWay(other, one, junction);
    if (yields && canMeet(one.movement, other.movement)) {
      one.foes.add(other);
      other.isWatched = true;
    }
    if (goesFirst && canMeet(other.movement, one.movement)) {
      other.foes.add(one);
      one.isWatched = true;
    }
    Meeting meeting = null;
    if (one.from == other.from) {
      meeting = Meeting.FORK;
    } else if (one.to == other.to) {
      meeting = Meeting.MERGE;
    } else if ((yields || goesFirst) && one.to.road != other.to.road) {
      meeting = Meeting.CROSS;
    }
    if (meeting != null) {
      one.meets(other, meeting);
      other.meets(one, meeting);
    }
  }

  /**
   * As in SUMO, who waits inside a junction also waits for those who enter the lane next to theirs.
   */
  private static boolean givesWay(Crossing one, Crossing other, Junction junction) {
    return Ints.contains(junction.foes.get(one.turn), other.turn)
        || (one.gateMetres > 0
            && other.gateMetres == 0
            && one.to.road == other.to.road
            && one.to != other.to
            && one.road != other.road);
  }

  /** At a signal, a turn looks out only for the foes that may go while it gives way. */
  private static boolean canMeet(Movement yielding, Movement foe) {
    if (yielding.signal().isEmpty() || !yielding.signal().equals(foe.signal())) {
      return true;
    }
    for (int phase = 0; phase < yielding.lights().length(); phase++) {
      if ("gs".indexOf(yielding.lights().charAt(phase)) >= 0 && foe.lights().charAt(phase) != 'r') {
        return true;
      }
    }
    return false;
  }

  private List<String> lightsOfTurns(Lane lane, Signal signal) {
    List<String> lights = new ArrayList<>();
    int edge = lane.road.edge;
    for (int turn = graph.firstTurn(edge); turn < graph.firstTurn(edge + 1); turn++) {
      Movement movement = junctions.movement(turn);
      boolean isUTurn = graph.toNode(graph.toEdge(turn)) == graph.fromNode(edge);
      if ((movement.laneBits() >>> lane.index & 1) != 0
          && signal.equals(movement.signal().orElse(null))
          && !isUTurn) {
        lights.add(movement.lights());
      }
    }
    return lights;
  }

  private Junction junction(int node) {
    Junction junction = junctionsByNode.get(node);
    if (junction == null) {
      junction =
          new Junction(
              new Int2ObjectOpenHashMap<>(),
              new IntOpenHashSet(),
              new ArrayList<>(),
              new Crossing.Occupancy());
      junctionsByNode.put(node, junction);
      for (int edge : graph.edgesEntering(node)) {
        for (int turn = graph.firstTurn(edge); turn < graph.firstTurn(edge + 1); turn++) {
          int[] foes = junctions.foes(turn);
          junction.foes.put(turn, foes);
          for (int foe : foes) {
            junction.contested.add(turn);
            junction.contested.add(foe);
          }
        }
      }
    }
    return junction;
  }

  /** Bits that name no lane of the road, as after it was narrowed, stand for its outermost. */
  private static List<Lane> lanes(Road road, int bits) {
    List<Lane> lanes = new ArrayList<>(road.lanes.length);
    for (Lane lane : road.lanes) {
      if ((bits >>> lane.index & 1) != 0) {
        lanes.add(lane);
      }
    }
    return lanes.isEmpty() ? List.of(road.lanes[road.lanes.length - 1]) : lanes;
  }
}
