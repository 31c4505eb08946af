package org.metis.demand;

import com.google.common.collect.ImmutableList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.metis.graph.EdgeRule;
import org.metis.graph.RoadGraph;

/**
 * The roads as one trip meets them: its vehicle's top speed, the {@linkplain EdgeRule rules} that
 * bind it, and the {@linkplain RoadGraph#measuredSeconds measured times}, all in one cost for each
 * edge. The router applies it to whatever weights a strategy gives. Immutable.
 */
public final class RoadConditions {
  /**
   * Through traffic pays this much more for each second on a destination-only edge, and for one
   * second besides. That outweighs any detour in a city, yet leaves a route where there is no
   * other.
   */
  private static final double THROUGH_TRAFFIC_FACTOR = 1000;

  private final RoadGraph graph;
  private final Trip trip;
  private final boolean isRuled;
  private final boolean variesInTime;

  /** All costs are divided by the lowest factor, so that none falls below its weight. */
  private final double lowestFactor;

  private final IntSet ownAreas;
  private final @Nullable IntFunction<List<EdgeRule>> moreRules;

  private RoadConditions(RoadGraph graph, Trip trip) {
    this.graph = graph;
    this.trip = trip;
    boolean ruled = false;
    boolean timed = graph.hasMeasuredTimes();
    boolean barred = false;
    double lowest = 1;
    for (EdgeRule rule : graph.rules()) {
      if (binds(rule)) {
        ruled = true;
        timed |= rule.isTimed();
        barred |= rule.effect() == EdgeRule.Effect.DESTINATION_ONLY;
        if (rule.effect() == EdgeRule.Effect.COST_FACTOR) {
          lowest = Math.min(lowest, rule.value());
        }
      }
    }
    isRuled = ruled;
    variesInTime = timed;
    lowestFactor = lowest;
    ownAreas = barred ? ownAreas(graph, trip) : IntSets.EMPTY_SET;
    moreRules = null;
  }

  private RoadConditions(RoadConditions base, IntFunction<List<EdgeRule>> more, boolean timed) {
    graph = base.graph;
    trip = base.trip;
    isRuled = true;
    variesInTime = base.variesInTime || timed;
    lowestFactor = base.lowestFactor;
    ownAreas = base.ownAreas;
    IntFunction<List<EdgeRule>> earlier = base.moreRules;
    moreRules = earlier == null ? more : edge -> joined(earlier.apply(edge), more.apply(edge));
  }

  /** Returns the conditions for a trip, in time linear in the graph's distinct rules. */
  public static RoadConditions of(RoadGraph graph, Trip trip) {
    return new RoadConditions(graph, trip);
  }

  /**
   * Returns a copy that also obeys closures and speed limits which the graph does not hold, such as
   * a live session learns of.
   *
   * @param more gives each edge's further rules, which for most is an empty list
   * @param timed whether any of them has a start or an end
   */
  public RoadConditions with(IntFunction<List<EdgeRule>> more, boolean timed) {
    return new RoadConditions(this, more, timed);
  }

  /** Tells whether every cost is just its weight, and every time the free-flow time. */
  public boolean isPlain() {
    return !isRuled
        && !variesInTime
        && trip.vehicle().topSpeedMetresPerSecond() == Double.POSITIVE_INFINITY;
  }

  /** Tells whether any cost depends on when the edge is entered. */
  public boolean variesInTime() {
    return variesInTime;
  }

  /**
   * Returns what an edge costs the trip, given a strategy's weight for it and the time at which it
   * is reached. That is never less than the weight. It includes the wait for a closed edge to open,
   * so it is infinite if the edge never will.
   */
  public double cost(int edge, double weight, double atSeconds) {
    List<EdgeRule> rules = rules(edge);
    double wait = waitSeconds(rules, atSeconds);
    if (wait == Double.POSITIVE_INFINITY) {
      return wait;
    }
    double cost = weight * slowdown(edge, rules, atSeconds + wait);
    double measured = graph.measuredSeconds(edge, atSeconds + wait);
    if (measured > 0) {
      double freeFlow = graph.freeFlowSeconds(edge);
      cost = Math.max(cost, freeFlow > 0 ? weight * (measured / freeFlow) : weight + measured);
    }
    return isRuled ? wait + perceived(edge, rules, cost, atSeconds + wait) : cost;
  }

  /**
   * Returns the trip's time along an edge: the measured time, or its own if that is longer, after
   * any wait for the edge to open. An edge that never opens counts as if it were open.
   */
  public double seconds(int edge, double atSeconds) {
    List<EdgeRule> rules = rules(edge);
    double untilOpen = waitSeconds(rules, atSeconds);
    double wait = untilOpen == Double.POSITIVE_INFINITY ? 0 : untilOpen;
    double own = graph.freeFlowSeconds(edge) * slowdown(edge, rules, atSeconds + wait);
    return wait + Math.max(own, graph.measuredSeconds(edge, atSeconds + wait));
  }

  /** Returns the wait for an edge to open: 0 if it is open, and infinite if it never will be. */
  public double waitSeconds(int edge, double atSeconds) {
    return waitSeconds(rules(edge), atSeconds);
  }

  private List<EdgeRule> rules(int edge) {
    List<EdgeRule> own = isRuled ? graph.rules(edge) : List.of();
    return moreRules == null ? own : joined(own, moreRules.apply(edge));
  }

  private static List<EdgeRule> joined(List<EdgeRule> first, List<EdgeRule> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    return ImmutableList.<EdgeRule>builder().addAll(first).addAll(second).build();
  }

  private double waitSeconds(List<EdgeRule> rules, double atSeconds) {
    double opens = atSeconds;
    int i = 0;
    while (i < rules.size() && opens < Double.POSITIVE_INFINITY) {
      EdgeRule rule = rules.get(i++);
      if (rule.effect() == EdgeRule.Effect.CLOSED && rule.holdsAt(opens) && binds(rule)) {
        opens = rule.untilSeconds();
        i = 0; // Another closure may hold by then.
      }
    }
    return opens == atSeconds ? 0 : opens - atSeconds;
  }

  private double slowdown(int edge, List<EdgeRule> rules, double atSeconds) {
    double speed = trip.vehicle().topSpeedMetresPerSecond();
    for (int i = 0; i < rules.size(); i++) {
      EdgeRule rule = rules.get(i);
      if (rule.effect() == EdgeRule.Effect.SPEED_LIMIT && rule.holdsAt(atSeconds) && binds(rule)) {
        speed = Math.min(speed, rule.value());
      }
    }
    return speed == Double.POSITIVE_INFINITY
        ? 1
        : Math.max(1, graph.speedMetresPerSecond(edge) / speed);
  }

  /** Of several cost factors on one edge, the last that binds the trip counts. */
  private double perceived(int edge, List<EdgeRule> rules, double cost, double atSeconds) {
    double factor = 1;
    boolean passesThrough = false;
    for (int i = 0; i < rules.size(); i++) {
      EdgeRule rule = rules.get(i);
      if (rule.holdsAt(atSeconds) && binds(rule)) {
        if (rule.effect() == EdgeRule.Effect.COST_FACTOR) {
          factor = rule.value();
        } else if (rule.effect() == EdgeRule.Effect.DESTINATION_ONLY) {
          passesThrough = !ownAreas.contains(graph.destinationArea(graph.fromNode(edge)));
        }
      }
    }
    double fine = passesThrough ? THROUGH_TRAFFIC_FACTOR * (graph.freeFlowSeconds(edge) + 1) : 0;
    return (cost + fine) * (factor / lowestFactor);
  }

  private boolean binds(EdgeRule rule) {
    return rule.binds(trip.vehicle().vehicleClass(), trip.traits());
  }

  private static IntSet ownAreas(RoadGraph graph, Trip trip) {
    var areas = new IntOpenHashSet(2);
    addAreas(graph, trip.origin(), true, areas);
    addAreas(graph, trip.destination(), false, areas);
    addAreas(graph, trip.waypoints(), areas);
    addAreas(graph, trip.fixedRoute(), areas);
    return areas;
  }

  private static void addAreas(RoadGraph graph, Place place, boolean isOrigin, IntSet areas) {
    if (place instanceof Place.OnEdge on) {
      addAreas(graph, List.of(on.id()), areas);
    } else if (place instanceof Place.InZone in) {
      addAreas(graph, (isOrigin ? in.zone().sources() : in.zone().sinks()).keySet(), areas);
    } else if (place instanceof Place.AtNode at && graph.nodeIndex(at.id()) != RoadGraph.ABSENT) {
      areas.add(graph.destinationArea(graph.nodeIndex(at.id())));
    }
  }

  /** An edge that only touches an area, as the main road past its entrance does, is not in it. */
  private static void addAreas(RoadGraph graph, Collection<String> edgeIds, IntSet areas) {
    for (String id : edgeIds) {
      int edge = graph.edgeIndex(id);
      if (edge != RoadGraph.ABSENT) {
        for (EdgeRule rule : graph.rules(edge)) {
          if (rule.effect() == EdgeRule.Effect.DESTINATION_ONLY) {
            areas.add(graph.destinationArea(graph.fromNode(edge)));
          }
        }
      }
    }
  }
}
