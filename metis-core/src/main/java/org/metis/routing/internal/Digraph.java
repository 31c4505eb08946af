package org.metis.routing.internal;

import org.metis.graph.internal.Groups;

/**
 * Arcs in compressed sparse rows. Each arc carries a label, under which a search looks up its
 * weight. Immutable.
 */
public final class Digraph {
  final int[] first;
  final int[] tail;
  final int[] head;
  final int[] label;

  /** Makes the digraph whose arc {@code i} runs from {@code tails[i]} to {@code heads[i]}. */
  public Digraph(int vertexCount, int[] tails, int[] heads, int[] labels) {
    var byTail = new Groups(vertexCount, tails);
    first = new int[vertexCount + 1];
    for (int vertex = 0; vertex <= vertexCount; vertex++) {
      first[vertex] = byTail.first(vertex);
    }
    tail = new int[tails.length];
    head = new int[tails.length];
    label = new int[tails.length];
    for (int arc = 0; arc < tails.length; arc++) {
      int given = byTail.member(arc);
      tail[arc] = tails[given];
      head[arc] = heads[given];
      label[arc] = labels[given];
    }
  }

  /** Returns the same arcs the other way round. */
  public Digraph reversed() {
    return new Digraph(vertexCount(), head, tail, label);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return first.length - 1;
  }

  /** Returns the vertex that an arc leads to. */
  public int head(int arc) {
    return head[arc];
  }

  /** Returns an arc's label. */
  public int label(int arc) {
    return label[arc];
  }
}
