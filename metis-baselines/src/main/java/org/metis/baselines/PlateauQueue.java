package org.metis.baselines;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.BitSet;
import java.util.stream.IntStream;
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
    var linksOnward = new BitSet();
    var linksBack = new BitSet();
    for (int edge = search.cheapest().graph().edgeCount() - 1; edge >= 0; edge--) {
      int next = trees.after(edge);
      if (next != RoadGraph.ABSENT && trees.before(next) == edge) {
        linksOnward.set(edge);
        linksBack.set(next);
      }
    }
    linksOnward.stream().filter(edge -> !linksBack.get(edge)).forEach(entryEdges::add);
    for (int i = 0; i < entryEdges.size(); i++) {
      double length = 0;
      int edge = trees.after(entryEdges.getInt(i));
      for (; linksOnward.get(edge); edge = trees.after(edge)) {
        length += search.cost(edge);
      }
      lengths.add(length);
    }
    longestFirst =
        new IntHeapPriorityQueue(IntStream.range(0, lengths.size()).toArray(), this::compare);
  }

  boolean isEmpty() {
    return longestFirst.isEmpty();
  }

  /** Removes the longest plateau, and returns the cheapest route along it. */
  Route takeLongest() {
    return trees.through(entryEdges.getInt(longestFirst.dequeueInt()));
  }

  private int compare(int a, int b) {
    int byLength = Double.compare(lengths.getDouble(b), lengths.getDouble(a));
    return byLength != 0 ? byLength : Integer.compare(a, b);
  }
}
