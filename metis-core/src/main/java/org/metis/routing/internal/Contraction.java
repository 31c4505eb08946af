package org.metis.routing.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes {@link Shortcuts}: it bypasses the simplest vertices first, for as long as arcs fit. */
final class Contraction {
  private final List<int[]> paths = new ArrayList<>();
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();

  /** The arcs between vertices that are not bypassed yet. */
  private final IntArrayList[] leaving;

  private final IntArrayList[] entering;

  /** Counts down from the last number as vertices are bypassed. The others have 0 so far. */
  private final int[] number;

  private int coreSize;

  private Contraction(Digraph graph) {
    coreSize = graph.vertexCount();
    number = new int[coreSize];
    leaving = new IntArrayList[coreSize];
    entering = new IntArrayList[coreSize];
    for (int vertex = 0; vertex < coreSize; vertex++) {
      leaving[vertex] = new IntArrayList(Shortcuts.ROW_ARCS);
      entering[vertex] = new IntArrayList(Shortcuts.ROW_ARCS);
    }
    for (int arc = 0; arc < graph.head.length; arc++) {
      if (graph.tail[arc] != graph.head[arc]) {
        add(graph.tail[arc], graph.head[arc], new int[] {graph.label[arc]});
      }
    }
  }

  static Shortcuts of(Digraph graph, int labelCount) {
    var contraction = new Contraction(graph);
    for (int mostPairs : new int[] {1, 2, 4, 4, 6, 9, 12, 16}) {
      contraction.bypassAll(mostPairs);
    }
    return contraction.finish(labelCount);
  }

  private void bypassAll(int mostPairs) {
    for (int vertex = 0; vertex < number.length && coreSize > 1; vertex++) {
      if (number[vertex] == 0
          && entering[vertex].size() * leaving[vertex].size() <= mostPairs
          && longest(entering[vertex]) + longest(leaving[vertex]) <= Shortcuts.MOST_LABELS
          && fits(entering[vertex], tails, leaving[vertex], heads, leaving)
          && fits(leaving[vertex], heads, entering[vertex], tails, entering)) {
        bypass(vertex);
      }
    }
  }

  private int longest(IntArrayList arcs) {
    int labels = 0;
    for (int i = 0; i < arcs.size(); i++) {
      labels = Math.max(labels, paths.get(arcs.getInt(i)).length);
    }
    return labels;
  }

  /** Tells whether each neighbour on the near side of a vertex has room for its shortcuts. */
  private static boolean fits(
      IntArrayList near,
      IntArrayList nearEnds,
      IntArrayList far,
      IntArrayList farEnds,
      IntArrayList[] rows) {
    for (int i = 0; i < near.size(); i++) {
      int neighbour = nearEnds.getInt(near.getInt(i));
      int shortcutsPerArc = far.size() - count(far, farEnds, neighbour);
      int growth = count(near, nearEnds, neighbour) * (shortcutsPerArc - 1);
      if (growth > 0 && rows[neighbour].size() + growth > Shortcuts.ROW_ARCS) {
        return false;
      }
    }
    return true;
  }

  private static int count(IntArrayList arcs, IntArrayList ends, int vertex) {
    int count = 0;
    for (int i = 0; i < arcs.size(); i++) {
      count += ends.getInt(arcs.getInt(i)) == vertex ? 1 : 0;
    }
    return count;
  }

  private void bypass(int vertex) {
    number[vertex] = --coreSize;
    int[] onward = leaving[vertex].toIntArray();
    for (int out : onward) {
      entering[heads.getInt(out)].rem(out);
    }
    for (int in : entering[vertex].toIntArray()) {
      leaving[tails.getInt(in)].rem(in);
      for (int out : onward) {
        if (tails.getInt(in) != heads.getInt(out)) {
          add(tails.getInt(in), heads.getInt(out), joined(paths.get(in), paths.get(out)));
        }
      }
    }
  }

  private static int[] joined(int[] first, int[] second) {
    int[] path = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, path, first.length, second.length);
    return path;
  }

  private void add(int tail, int head, int[] path) {
    leaving[tail].add(paths.size());
    entering[head].add(paths.size());
    tails.add(tail);
    heads.add(head);
    paths.add(path);
  }

  private Shortcuts finish(int labelCount) {
    int next = 0;
    for (int vertex = 0; vertex < number.length; vertex++) {
      number[vertex] = number[vertex] == 0 ? next++ : number[vertex];
    }
    return new Shortcuts(number, coreSize, renumbered(tails), renumbered(heads), paths, labelCount);
  }

  private int[] renumbered(IntArrayList vertices) {
    int[] numbers = vertices.toIntArray();
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = number[numbers[i]];
    }
    return numbers;
  }
}
