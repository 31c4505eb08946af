package org.metis.routing.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.metis.graph.internal.Groups;

/**
 * A digraph whose dead ends, chains and simple junctions are bypassed, whatever the costs. A
 * <i>shortcut</i> is an arc that stands for one fixed path of labels. None is dropped for being
 * dear, so every path without a loop can be written in shortcuts: up from its source to the
 * <i>core</i> of vertices that remain, across that, and down to its goal.
 *
 * <p>Vertices are numbered anew: first the core, and then the others, the last bypassed first.
 * Immutable.
 */
public final class Shortcuts {
  /** The most vertices that a search over shortcuts can tell apart. */
  public static final int MOST_VERTICES = 1 << ArcRows.HEAD_BITS;

  /** How many arcs a vertex may be given in either direction. */
  static final int ROW_ARCS = 4;

  /** The length of the longest path that a shortcut stands for. */
  static final int MOST_LABELS = 24;

  final int[] number;
  final int labelCount;
  final RowLayout forward;
  final RowLayout backward;
  final Groups stepsByLabel;

  /** The paths of all shortcuts end to end, and the step at which each begins. */
  private final int[] labelOfStep;

  private final int[] firstStep;

  Shortcuts(int[] number, int coreSize, int[] tail, int[] head, List<int[]> paths, int labelCount) {
    this.number = number;
    this.labelCount = labelCount;
    firstStep = new int[tail.length + 1];
    for (int arc = 0; arc < tail.length; arc++) {
      firstStep[arc + 1] = firstStep[arc] + paths.get(arc).length;
    }
    labelOfStep = new int[firstStep[tail.length]];
    int[] arcOfStep = new int[labelOfStep.length];
    for (int arc = 0; arc < tail.length; arc++) {
      int step = firstStep[arc];
      for (int label : paths.get(arc)) {
        labelOfStep[step] = label;
        arcOfStep[step++] = arc;
      }
    }
    stepsByLabel = new Groups(labelCount, labelOfStep);
    int[] arcsByLabel = new int[arcOfStep.length];
    for (int i = 0; i < arcsByLabel.length; i++) {
      arcsByLabel[i] = arcOfStep[stepsByLabel.member(i)];
    }
    forward = new RowLayout(number.length, coreSize, tail, head, arcsByLabel);
    backward = new RowLayout(number.length, coreSize, head, tail, arcsByLabel);
  }

  /** Returns the shortcuts of a digraph whose labels are below this count. */
  public static Shortcuts of(Digraph graph, int labelCount) {
    return Contraction.of(graph, labelCount);
  }

  /** Appends the labels that a shortcut stands for. */
  void unpack(int arc, IntArrayList labels) {
    labels.addElements(
        labels.size(), labelOfStep, firstStep[arc], firstStep[arc + 1] - firstStep[arc]);
  }
}
