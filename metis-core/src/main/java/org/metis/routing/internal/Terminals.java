package org.metis.routing.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** One end of a query: vertices where a path may begin or end, each with a cost and a label. */
public final class Terminals {
  private final IntArrayList vertices = new IntArrayList();
  private final IntArrayList labels = new IntArrayList();
  private final DoubleArrayList costs = new DoubleArrayList();

  /** Removes all terminals. */
  public void clear() {
    vertices.clear();
    labels.clear();
    costs.clear();
  }

  /** Adds a terminal, whose label begins or ends every path through it. */
  public void add(int vertex, int label, double cost) {
    vertices.add(vertex);
    labels.add(label);
    costs.add(cost);
  }

  int size() {
    return vertices.size();
  }

  int vertex(int terminal) {
    return vertices.getInt(terminal);
  }

  int label(int terminal) {
    return labels.getInt(terminal);
  }

  double cost(int terminal) {
    return costs.getDouble(terminal);
  }
}
