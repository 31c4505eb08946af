package org.metis.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The rules of all edges. It takes no memory if there are none, and edges share equal lists. */
final class RuleTable {
  final List<EdgeRule> distinct;
  private final SparseColumn<List<EdgeRule>> byEdge;

  /** Each node's area of destination-only edges, or empty if the graph has no such edge. */
  private final int[] areaOfNode;

  RuleTable(List<EdgeSpec> edges, int nodeCount) {
    byEdge = new SparseColumn<>(edges.size());
    Map<List<EdgeRule>, List<EdgeRule>> shared = new HashMap<>();
    Set<EdgeRule> all = new LinkedHashSet<>();
    var joinedNodes = new IntArrayList();
    for (EdgeSpec edge : edges) {
      if (!edge.road.rules.isEmpty()) {
        if (shared.putIfAbsent(edge.road.rules, edge.road.rules) == null) {
          all.addAll(edge.road.rules);
        }
        byEdge.set(edge.index, shared.get(edge.road.rules));
      }
      for (EdgeRule rule : edge.road.rules) {
        if (rule.effect() == EdgeRule.Effect.DESTINATION_ONLY) {
          joinedNodes.add(edge.from.index);
          joinedNodes.add(edge.to.index);
        }
      }
    }
    distinct = List.copyOf(all);
    areaOfNode = areas(joinedNodes, joinedNodes.isEmpty() ? 0 : nodeCount);
  }

  List<EdgeRule> of(int edge) {
    return Objects.requireNonNullElse(byEdge.get(edge), List.of());
  }

  int area(int node) {
    return areaOfNode.length == 0 ? RoadGraph.ABSENT : areaOfNode[node];
  }

  /** Joins pairs of nodes by union and find, and names each set by one of its nodes. */
  private static int[] areas(IntArrayList pairs, int nodeCount) {
    int[] parent = new int[nodeCount];
    Arrays.fill(parent, RoadGraph.ABSENT);
    for (int i = 0; i < pairs.size(); i++) {
      parent[pairs.getInt(i)] = pairs.getInt(i);
    }
    for (int i = 0; i < pairs.size(); i += 2) {
      int one = root(parent, pairs.getInt(i));
      int other = root(parent, pairs.getInt(i + 1));
      parent[one] = other;
    }
    for (int i = 0; i < pairs.size(); i++) {
      parent[pairs.getInt(i)] = root(parent, pairs.getInt(i));
    }
    return parent;
  }

  private static int root(int[] parent, int start) {
    int node = start;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}
