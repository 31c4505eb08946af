package org.metis.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.internal.search.Groups;

/** The permitted turns, numbered by the edge that they leave, then by the edge that they enter. */
final class TurnTable {
  private static final int[] NO_FOES = {};

  final int[] first;
  final int[] from;
  final int[] to;
  final Palette<Access> access;

  // Null on networks that say nothing of junctions, which so pay nothing for them.
  private final Movement @Nullable [] movements;
  private final int @Nullable [][] foes;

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
    from = turns.stream().mapToInt(turn -> turn.from.index).toArray();
    to = turns.stream().mapToInt(turn -> turn.to.index).toArray();
    access = new Palette<>(turns.size(), turn -> admitted(turns.get(turn)));
    movements =
        turns.stream().allMatch(turn -> turn.movement == Movement.UNKNOWN)
            ? null
            : turns.stream().map(turn -> turn.movement).toArray(Movement[]::new);
    foes =
        turns.stream().allMatch(turn -> turn.foes.isEmpty())
            ? null
            : turns.stream().map(this::permittedFoes).toArray(int[][]::new);
  }

  private static Access admitted(TurnSpec turn) {
    return turn.access.and(turn.from.access).and(turn.to.access);
  }

  private int[] permittedFoes(TurnSpec turn) {
    int[] found = turn.foes.isEmpty() ? NO_FOES : new int[turn.foes.size()];
    int count = 0;
    for (TurnSpec foe : turn.foes) {
      int index = between(foe.from.index, foe.to.index);
      if (index != RoadGraph.ABSENT) {
        found[count++] = index;
      }
    }
    return count == found.length ? found : Arrays.copyOf(found, count);
  }

  int between(int fromEdge, int toEdge) {
    for (int turn = first[fromEdge]; turn < first[fromEdge + 1]; turn++) {
      if (to[turn] == toEdge) {
        return turn;
      }
    }
    return RoadGraph.ABSENT;
  }

  Movement movement(int turn) {
    return movements == null ? Movement.UNKNOWN : movements[turn];
  }

  int[] foes(int turn) {
    return foes == null ? NO_FOES : foes[turn].clone();
  }
}
