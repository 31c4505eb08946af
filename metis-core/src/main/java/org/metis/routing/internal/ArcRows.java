package org.metis.routing.internal;

import static org.metis.routing.internal.Shortcuts.ROW_ARCS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.metis.graph.internal.Groups;

/**
 * One direction of {@link Shortcuts} with their present costs, as {@link RoundedSearch} reads them.
 * A slot is one long, with an arc's cost above its head, and loops fill up the rows. The extras
 * that a search must try hang in a list for each vertex. See {@link RowLayout}.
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
  final RowLayout layout;
  private final Shortcuts shortcuts;
  private final long[] unitsOfLabel;
  private final boolean[] leadsToGoal;
  private final IntArrayList nearGoal = new IntArrayList();
  private final IntArrayList arcsDown = new IntArrayList();

  /** Lays out arcs that cost nothing so far. */
  ArcRows(Shortcuts shortcuts, RowLayout layout) {
    this.shortcuts = shortcuts;
    this.layout = layout;
    firstExtra = new int[layout.vertexCount];
    leadsToGoal = new boolean[layout.vertexCount];
    unitsOfLabel = new long[shortcuts.labelCount];
    slots = new long[layout.slotCount];
    nextExtra = new int[layout.slotCount];
    int rowsEnd = ROW_ARCS * layout.vertexCount;
    for (int slot = 0; slot < rowsEnd; slot++) {
      slots[slot] = slot / ROW_ARCS;
    }
    for (int arc = 0; arc < layout.head.length; arc++) {
      slots[layout.slotOfArc[arc]] = layout.head[arc];
      if (layout.slotOfArc[arc] >= rowsEnd && !layout.leadsDown(arc)) {
        hang(arc);
      }
    }
  }

  static long units(double seconds) {
    return (long) Math.min((double) MOST_UNITS, seconds * UNITS_PER_SECOND);
  }

  /** Changes the cost of every shortcut that holds a label. */
  void setCost(int label, long units) {
    long change = (units - unitsOfLabel[label]) << HEAD_BITS;
    if (change == 0) {
      return;
    }
    unitsOfLabel[label] = units;
    int end = shortcuts.stepsByLabel.first(label + 1);
    for (int i = shortcuts.stepsByLabel.first(label); i != end; i++) {
      slots[layout.slotsByLabel[i]] += change;
    }
  }

  /** Adds the arcs that lead down to these goals, in place of those to the last ones. */
  void openWaysDown(Terminals goals) {
    while (!arcsDown.isEmpty()) {
      int arc = arcsDown.popInt();
      firstExtra[layout.tail[arc]] = nextExtra[layout.slotOfArc[arc]];
    }
    while (!nearGoal.isEmpty()) {
      leadsToGoal[nearGoal.popInt()] = false;
    }
    for (int goal = 0; goal < goals.size(); goal++) {
      noteNearGoal(shortcuts.number[goals.vertex(goal)]);
    }
    Groups arcsByHead = layout.arcsByHead;
    for (int next = 0; next < nearGoal.size(); next++) {
      int vertex = nearGoal.getInt(next);
      for (int i = arcsByHead.first(vertex); i != arcsByHead.first(vertex + 1); i++) {
        int arc = arcsByHead.member(i);
        if (layout.leadsDown(arc)) {
          hang(arc);
          arcsDown.add(arc);
          noteNearGoal(layout.tail[arc]);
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

  private void hang(int arc) {
    nextExtra[layout.slotOfArc[arc]] = firstExtra[layout.tail[arc]];
    firstExtra[layout.tail[arc]] = layout.slotOfArc[arc];
  }
}
