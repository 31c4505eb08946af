package org.metis.routing.internal;

import static org.metis.routing.internal.Shortcuts.ROW_ARCS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.metis.graph.internal.Groups;

/**
 * {@link Shortcuts} in one direction with their present costs, laid out for {@link RoundedSearch}.
 * Each arc has a <i>slot</i>: one long, with its cost above its head. Each vertex has a row of
 * slots, which loops fill up, so that a search need not guess where its arcs end. Arcs that find no
 * room in a row, and those that lead down to the goal, hang in a list of extras.
 */
final class ArcRows {
  static final int HEAD_BITS = 24;
  static final int HEAD_MASK = (1 << HEAD_BITS) - 1;

  /** Costs are rounded down to units of about a microsecond. */
  static final double UNITS_PER_SECOND = 1 << 20;

  /** A label counts as no more than these 4.5 hours, so that every shortcut fits its slot. */
  static final long MOST_UNITS = 1L << 34;

  final long[] slots;

  /** For each vertex the slot of its first extra arc, and for each slot the next. 0 ends a list. */
  final int[] firstExtra;

  final int[] nextExtra;
  final int[] tail;
  final int[] slotOfArc;
  final Groups arcsByHead;
  private final Shortcuts shortcuts;
  private final long[] unitsOfLabel;

  /** The slots of the shortcuts that hold each label, in the order of the steps by label. */
  private final int[] slotsByLabel;

  private final boolean[] leadsToGoal;
  private final IntArrayList nearGoal = new IntArrayList();
  private final IntArrayList arcsDown = new IntArrayList();

  /** Lays out arcs that cost nothing so far. */
  ArcRows(Shortcuts shortcuts, int[] tail, int[] head) {
    this.shortcuts = shortcuts;
    this.tail = tail;
    int vertexCount = shortcuts.number.length;
    arcsByHead = new Groups(vertexCount, head);
    firstExtra = new int[vertexCount];
    leadsToGoal = new boolean[vertexCount];
    unitsOfLabel = new long[shortcuts.labelCount];
    slotOfArc = new int[tail.length];
    int[] taken = new int[vertexCount];
    int rowsEnd = ROW_ARCS * vertexCount;
    int slotCount = rowsEnd;
    for (int arc = 0; arc < tail.length; arc++) {
      boolean isInRow = !leadsDown(tail[arc], head[arc]) && taken[tail[arc]] < ROW_ARCS;
      slotOfArc[arc] = isInRow ? ROW_ARCS * tail[arc] + taken[tail[arc]]++ : slotCount++;
    }
    slots = new long[slotCount];
    nextExtra = new int[slotCount];
    for (int slot = 0; slot < rowsEnd; slot++) {
      slots[slot] = slot / ROW_ARCS;
    }
    for (int arc = 0; arc < tail.length; arc++) {
      slots[slotOfArc[arc]] = head[arc];
      if (slotOfArc[arc] >= rowsEnd && !leadsDown(tail[arc], head[arc])) {
        hang(arc);
      }
    }
    slotsByLabel = new int[shortcuts.arcOfStep.length];
    for (int i = 0; i < slotsByLabel.length; i++) {
      slotsByLabel[i] = slotOfArc[shortcuts.arcOfStep[shortcuts.stepsByLabel.member(i)]];
    }
  }

  static long units(double seconds) {
    return (long) Math.min((double) MOST_UNITS, seconds * UNITS_PER_SECOND);
  }

  /** Changes the cost of every shortcut that holds a label. */
  void setCost(int label, long units) {
    long change = (units - unitsOfLabel[label]) << HEAD_BITS;
    unitsOfLabel[label] = units;
    int end = shortcuts.stepsByLabel.first(label + 1);
    for (int i = shortcuts.stepsByLabel.first(label); i != end; i++) {
      slots[slotsByLabel[i]] += change;
    }
  }

  /** Adds the arcs that lead down to these goals, in place of those to the last ones. */
  void openWaysDown(Terminals goals) {
    while (!arcsDown.isEmpty()) {
      int arc = arcsDown.popInt();
      firstExtra[tail[arc]] = nextExtra[slotOfArc[arc]];
    }
    while (!nearGoal.isEmpty()) {
      leadsToGoal[nearGoal.popInt()] = false;
    }
    for (int goal = 0; goal < goals.size(); goal++) {
      noteNearGoal(shortcuts.number[goals.vertex(goal)]);
    }
    for (int next = 0; next < nearGoal.size(); next++) {
      int vertex = nearGoal.getInt(next);
      for (int i = arcsByHead.first(vertex); i != arcsByHead.first(vertex + 1); i++) {
        int arc = arcsByHead.member(i);
        if (leadsDown(tail[arc], vertex)) {
          hang(arc);
          arcsDown.add(arc);
          noteNearGoal(tail[arc]);
        }
      }
    }
  }

  private void noteNearGoal(int vertex) {
    if (!leadsToGoal[vertex]) {
      leadsToGoal[vertex] = true;
      nearGoal.add(vertex);
    }
  }

  private boolean leadsDown(int from, int to) {
    return to >= shortcuts.coreSize && to > from;
  }

  private void hang(int arc) {
    nextExtra[slotOfArc[arc]] = firstExtra[tail[arc]];
    firstExtra[tail[arc]] = slotOfArc[arc];
  }
}
