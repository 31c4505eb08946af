package org.metis.baselines;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.RouteTrees;
import org.metis.routing.TripSearch;

/**
 * A trip's plateaus, longest first.
 *
 * <p>Two edges are linked if each is the other's neighbour in the trees, so that both trees cross
 * the junction between them the same way. A chain of links enters on an edge of the forward tree
 * alone and leaves on one of the backward tree alone. The edges between are the plateau, which may
 * be a mere junction, of no length.
 */
final class PlateauQueue {
  private final RouteTrees trees;
  private final IntArrayList entryEdges = new IntArrayList();
  private final DoubleArrayList lengths = new DoubleArrayList();
  private final IntHeapPriorityQueue longestFirst;

  PlateauQueue(TripSearch search) {
    trees = search.trees();
    int edgeCount = search.cheapest().graph().edgeCount();
    int[] linkOnward = new int[edgeCount];
    Arrays.fill(linkOnward, RoadGraph.ABSENT);
    var linkedInto = new BitSet(edgeCount);
    BitSet backwardTree = backwardTree(edgeCount);
    for (int next = backwardTree.nextSetBit(0);
        next >= 0;
        next = backwardTree.nextSetBit(next + 1)) {
      int edge = trees.before(next);
      if (edge != RoadGraph.ABSENT && trees.after(edge) == next) {
        linkOnward[edge] = next;
        linkedInto.set(next);
      }
    }
    for (int entry = 0; entry < edgeCount; entry++) {
      if (linkOnward[entry] != RoadGraph.ABSENT && !linkedInto.get(entry)) {
        double length = 0;
        for (int edge = linkOnward[entry];
            linkOnward[edge] != RoadGraph.ABSENT;
            edge = linkOnward[edge]) {
          length += search.cost(edge);
        }
        entryEdges.add(entry);
        lengths.add(length);
      }
    }
    int[] plateaus = new int[lengths.size()];
    Arrays.setAll(plateaus, plateau -> plateau);
    longestFirst = new IntHeapPriorityQueue(plateaus, this::compare);
  }

  boolean isEmpty() {
    return longestFirst.isEmpty();
  }

  /** Removes the longest plateau, and returns the cheapest route along it. */
  Route takeLongest() {
    return trees.through(entryEdges.getInt(longestFirst.dequeueInt()));
  }

  /** Only these edges, about one a junction, need the dearer look into the forward tree. */
  private BitSet backwardTree(int edgeCount) {
    var edges = new BitSet(edgeCount);
    for (int edge = 0; edge < edgeCount; edge++) {
      int next = trees.after(edge);
      if (next != RoadGraph.ABSENT) {
        edges.set(next);
      }
    }
    return edges;
  }

  private int compare(int a, int b) {
    int byLength = Double.compare(lengths.getDouble(b), lengths.getDouble(a));
    return byLength != 0 ? byLength : Integer.compare(a, b);
  }
}
