package org.metis.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.metis.graph.internal.Groups;

/** The permitted turns, numbered by the edge that they leave, then by the edge that they enter. */
final class TurnTable {
  final int[] first;
  final int[] from;
  final int[] to;
  final Palette<Access> access;
  final SparseColumn<Double> penalties;
  private final Palette<Access> ownAccess;
  private final SparseColumn<Movement> movements;
  private final SparseColumn<int[]> foes;

  TurnTable(RoadGraphBuilder builder, Groups edgesLeavingNode) {
    List<TurnSpec> turns = new ArrayList<>();
    first = new int[builder.edges.size() + 1];
    for (EdgeSpec edge : builder.edges) {
      for (int next : edgesLeavingNode.of(edge.to.index)) {
        TurnSpec turn = builder.permittedTurn(edge, builder.edges.get(next));
        if (turn != null) {
          turns.add(turn);
        }
      }
      first[edge.index + 1] = turns.size();
    }
    from = new int[turns.size()];
    to = new int[turns.size()];
    access = new Palette<>(turns.size());
    ownAccess = new Palette<>(turns.size());
    penalties = new SparseColumn<>(turns.size());
    movements = new SparseColumn<>(turns.size());
    foes = new SparseColumn<>(turns.size());
    for (int index = 0; index < turns.size(); index++) {
      TurnSpec turn = turns.get(index);
      from[index] = turn.from.index;
      to[index] = turn.to.index;
      access.set(index, turn.access.and(turn.from.road.access).and(turn.to.road.access));
      penalties.set(index, turn.penaltySeconds > 0 ? turn.penaltySeconds : null);
      ownAccess.set(index, turn.access);
      movements.set(index, turn.movement == Movement.UNKNOWN ? null : onPresentLanes(turn));
    }
    for (int index = 0; index < turns.size(); index++) {
      foes.set(index, turns.get(index).foes.isEmpty() ? null : permittedFoes(turns.get(index)));
    }
  }

  /** Lists these turns in a builder that has the same edges. */
  void copyTo(RoadGraphBuilder builder) {
    TurnSpec[] copies = new TurnSpec[to.length];
    for (int turn = 0; turn < to.length; turn++) {
      copies[turn] = builder.turn(builder.edges.get(from[turn]), builder.edges.get(to[turn]));
      copies[turn].access = ownAccess.get(turn);
      copies[turn].movement = movement(turn);
      copies[turn].penaltySeconds = penaltySeconds(turn);
      copies[turn].hasOriginalLanes = true;
    }
    for (int turn = 0; turn < to.length; turn++) {
      for (int foe : foes(turn)) {
        copies[turn].foe(copies[foe]);
      }
    }
  }

  /** Fits a copied turn to edges whose number of lanes has changed. */
  private static Movement onPresentLanes(TurnSpec turn) {
    Movement movement = turn.movement;
    return !turn.hasOriginalLanes || !(turn.from.road.hasNewLanes() || turn.to.road.hasNewLanes())
        ? movement
        : movement.withLaneBits(turn.from.road.presentLanes(movement.laneBits()));
  }

  private int[] permittedFoes(TurnSpec turn) {
    var found = new IntArrayList(turn.foes.size());
    for (TurnSpec foe : turn.foes) {
      int index = between(foe.from.index, foe.to.index);
      if (index != RoadGraph.ABSENT) {
        found.add(index);
      }
    }
    return found.toIntArray();
  }

  int between(int fromEdge, int toEdge) {
    for (int turn = first[fromEdge]; turn < first[fromEdge + 1]; turn++) {
      if (to[turn] == toEdge) {
        return turn;
      }
    }
    return RoadGraph.ABSENT;
  }

  double penaltySeconds(int turn) {
    Double penalty = penalties.get(turn);
    return penalty == null ? 0 : penalty;
  }

  Movement movement(int turn) {
    return Objects.requireNonNullElse(movements.get(turn), Movement.UNKNOWN);
  }

  int[] foes(int turn) {
    int[] known = foes.get(turn);
    return known == null ? IntArrays.EMPTY_ARRAY : known.clone();
  }
}
