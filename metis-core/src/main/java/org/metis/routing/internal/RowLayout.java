package org.metis.routing.internal;

import static org.metis.routing.internal.Shortcuts.ROW_ARCS;

import org.metis.graph.internal.Groups;

/**
 * Where {@link ArcRows} keeps the shortcuts of one direction. Each has a numbered <i>slot</i>. The
 * first slots are a row for each vertex, so that a search need not guess where its arcs end. Then
 * come the <i>extras</i>: arcs that find no room in a row, and those that lead down. Immutable.
 */
final class RowLayout {
  final int vertexCount;
  final int[] tail;
  final int[] head;
  final int[] slotOfArc;
  final int slotCount;
  final Groups arcsByHead;

  /** The slots of the shortcuts that hold each label, in the order of the steps by label. */
  final int[] slotsByLabel;

  /** The most arcs that leave one vertex. */
  final int mostArcs;

  private final int coreSize;

  RowLayout(int vertexCount, int coreSize, int[] tail, int[] head, int[] arcsByLabel) {
    this.vertexCount = vertexCount;
    this.coreSize = coreSize;
    this.tail = tail;
    this.head = head;
    arcsByHead = new Groups(vertexCount, head);
    slotOfArc = new int[tail.length];
    int[] inRow = new int[vertexCount];
    int[] leaving = new int[vertexCount];
    int nextExtra = ROW_ARCS * vertexCount;
    int most = 0;
    for (int arc = 0; arc < tail.length; arc++) {
      boolean isExtra = leadsDown(arc) || inRow[tail[arc]] == ROW_ARCS;
      slotOfArc[arc] = isExtra ? nextExtra++ : ROW_ARCS * tail[arc] + inRow[tail[arc]]++;
      most = Math.max(most, ++leaving[tail[arc]]);
    }
    slotCount = nextExtra;
    mostArcs = most;
    slotsByLabel = new int[arcsByLabel.length];
    for (int i = 0; i < arcsByLabel.length; i++) {
      slotsByLabel[i] = slotOfArc[arcsByLabel[i]];
    }
  }

  /**
   * Tells whether an arc's head was bypassed before its tail. Only a goal is worth going down to.
   */
  boolean leadsDown(int arc) {
    return head[arc] >= coreSize && head[arc] > tail[arc];
  }
}
