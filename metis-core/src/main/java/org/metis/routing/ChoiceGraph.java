package org.metis.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.graph.internal.Groups;
import org.metis.routing.internal.Digraph;
import org.metis.routing.internal.Shortcuts;

/**
 * The digraph that searches run on, for one vehicle class. A vertex is a choice: a set of edges
 * that a driver may take next. An arc is one of those edges, and leads to the choice at its end.
 *
 * <p>Edges that end in the same choice share a vertex. A junction that permits every turn is thus
 * one vertex, not one per approach, which halves a search's work while turn bans still hold.
 */
final class ChoiceGraph {
  /** Values hold no reference to their graph, so they go when it goes. */
  private static final Map<RoadGraph, Map<VehicleClass, ChoiceGraph>> SHARED = new WeakHashMap<>();

  final Digraph forward;
  final Digraph backward;
  private final int[] choiceAfterEdge;
  private final Groups arcsByEdge;
  private @Nullable Shortcuts shortcuts;

  private ChoiceGraph(RoadGraph graph, VehicleClass vehicleClass) {
    choiceAfterEdge = new int[graph.edgeCount()];
    var tails = new IntArrayList();
    var edges = new IntArrayList();
    int choiceCount = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      var choicesHere = new ArrayList<IntArrayList>();
      for (int edge : graph.edgesEntering(node)) {
        IntArrayList onward = onwardEdges(graph, edge, vehicleClass);
        if (!choicesHere.contains(onward)) {
          for (int i = 0; i < onward.size(); i++) {
            tails.add(choiceCount + choicesHere.size());
          }
          edges.addAll(onward);
          choicesHere.add(onward);
        }
        choiceAfterEdge[edge] = choiceCount + choicesHere.indexOf(onward);
      }
      choiceCount += choicesHere.size();
    }
    int[] heads = edges.intStream().map(this::choiceAfter).toArray();
    forward = new Digraph(choiceCount, tails.toIntArray(), heads, edges.toIntArray());
    backward = forward.reversed();
    arcsByEdge =
        new Groups(
            graph.edgeCount(), IntStream.range(0, heads.length).map(backward::label).toArray());
  }

  static ChoiceGraph of(RoadGraph graph, VehicleClass vehicleClass) {
    Map<VehicleClass, ChoiceGraph> byClass;
    synchronized (SHARED) {
      byClass = SHARED.computeIfAbsent(graph, unused -> new EnumMap<>(VehicleClass.class));
    }
    synchronized (byClass) {
      return byClass.computeIfAbsent(vehicleClass, unused -> new ChoiceGraph(graph, vehicleClass));
    }
  }

  synchronized Shortcuts shortcuts() {
    if (shortcuts == null) {
      shortcuts = Shortcuts.of(forward, choiceAfterEdge.length);
    }
    return shortcuts;
  }

  int choiceAfter(int edge) {
    return choiceAfterEdge[edge];
  }

  /** Returns where an edge's offers begin, which is where the previous edge's end. */
  int firstOffer(int edge) {
    return arcsByEdge.first(edge);
  }

  /** Returns the choice that makes an offer. */
  int offeringChoice(int offer) {
    return backward.head(arcsByEdge.member(offer));
  }

  /**
   * Lists later edges first: of twin edges the later then wins, as in the paper's authors' output.
   */
  private static IntArrayList onwardEdges(RoadGraph graph, int edge, VehicleClass vehicleClass) {
    var onward = new IntArrayList(4);
    for (int turn = graph.firstTurn(edge + 1) - 1; turn >= graph.firstTurn(edge); turn--) {
      if (graph.turnAccess(turn).allows(vehicleClass)) {
        onward.add(graph.toEdge(turn));
      }
    }
    return onward;
  }
}
