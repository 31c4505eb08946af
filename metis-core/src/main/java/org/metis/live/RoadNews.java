package org.metis.live;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.graph.EdgeRule;
import org.metis.graph.RoadGraph;

/** A session's closures and observed speeds, which become rules beside the graph's own. */
final class RoadNews {
  private final RoadGraph graph;
  private final ListMultimap<Integer, Integer> twins = ArrayListMultimap.create();
  private final Map<Integer, List<Item>> itemsByEdge = new TreeMap<>();
  private final List<List<EdgeRule>> rulesByEdge;
  private int timedCount;

  /** Nothing ends before this time. */
  private double firstEndSeconds = Double.POSITIVE_INFINITY;

  /** A speed that holds on an edge, and on its twins, for a time. A speed of 0 is a closure. */
  record Item(int edge, double metresPerSecond, double fromSeconds, double untilSeconds) {
    boolean isClosure() {
      return metresPerSecond == 0;
    }

    EdgeRule rule() {
      EdgeRule always = isClosure() ? EdgeRule.closed() : EdgeRule.speedLimit(metresPerSecond);
      return always.during(fromSeconds, untilSeconds);
    }
  }

  RoadNews(RoadGraph graph) {
    this.graph = graph;
    rulesByEdge = new ArrayList<>(Collections.nCopies(graph.edgeCount(), List.of()));
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.twinOf(edge) != edge) {
        twins.put(graph.twinOf(edge), edge);
      }
    }
  }

  /** Returns the edge that stands for the road with this id. */
  int edge(String id) {
    int edge = graph.edgeIndex(id);
    checkArgument(edge != RoadGraph.ABSENT, "the network has no edge '%s'", id);
    return graph.twinOf(edge);
  }

  RoadConditions conditions(Trip trip) {
    RoadConditions own = RoadConditions.of(graph, trip);
    return itemsByEdge.isEmpty() ? own : own.with(rulesByEdge::get, timedCount > 0);
  }

  /** Closures add up, but an observed speed replaces the one before it. */
  void add(Item item) {
    List<Item> items = new ArrayList<>(itemsByEdge.getOrDefault(item.edge, List.of()));
    items.removeIf(old -> old.equals(item) || (!old.isClosure() && !item.isClosure()));
    items.add(item);
    set(item.edge, items);
    firstEndSeconds = Math.min(firstEndSeconds, item.untilSeconds);
  }

  void reopen(int edge) {
    remove(edge, Item::isClosure);
  }

  void dropEndedBy(double seconds) {
    if (firstEndSeconds <= seconds) {
      for (int edge : List.copyOf(itemsByEdge.keySet())) {
        remove(edge, item -> item.untilSeconds <= seconds);
      }
      firstEndSeconds =
          items().stream().mapToDouble(Item::untilSeconds).min().orElse(Double.POSITIVE_INFINITY);
    }
  }

  List<Item> items() {
    return itemsByEdge.values().stream().flatMap(List::stream).toList();
  }

  void replaceAll(List<Item> items) {
    dropEndedBy(Double.POSITIVE_INFINITY);
    items.forEach(this::add);
  }

  private void remove(int edge, Predicate<Item> unwanted) {
    List<Item> items = itemsByEdge.getOrDefault(edge, List.of());
    if (items.stream().anyMatch(unwanted)) {
      set(edge, items.stream().filter(unwanted.negate()).toList());
    }
  }

  private void set(int edge, List<Item> items) {
    List<EdgeRule> rules = items.stream().map(Item::rule).toList();
    timedCount += timed(rules) - timed(rulesByEdge.set(edge, rules));
    twins.get(edge).forEach(twin -> rulesByEdge.set(twin, rules));
    if (items.isEmpty()) {
      itemsByEdge.remove(edge);
    } else {
      itemsByEdge.put(edge, items);
    }
  }

  private static int timed(List<EdgeRule> rules) {
    return (int) rules.stream().filter(EdgeRule::isTimed).count();
  }
}
