package org.metis.io.sumo.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.metis.graph.Access;
import org.metis.graph.EdgeRule;
import org.metis.graph.EdgeSpec;
import org.metis.graph.VehicleClass;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlElement;
import org.metis.io.internal.XmlTag;
import org.metis.io.sumo.Traits;
import org.metis.io.sumo.VehicleClasses;
import org.metis.io.sumo.additional.Preferences;

/** What makes a road slower or dearer for some vehicles, by its type, priority or parameters. */
final class RoadRules {
  /**
   * Random factors are rounded to this many levels, as a trip's set-up reads each distinct rule.
   */
  private static final int RANDOM_LEVELS = 16;

  private record Labels(EdgeSpec edge, String type, String routingType, double priority) {}

  final Preferences preferences = new Preferences();
  private final ReadOptions options;
  private final List<String> restrictedKeys;
  private final double priorityFactor;
  private final Map<String, List<EdgeRule>> limitsByType = new HashMap<>();
  private final Map<Access, EdgeRule> closures = new HashMap<>();
  private final List<Labels> roads = new ArrayList<>();

  RoadRules(ReadOptions options) {
    this.options = options;
    restrictedKeys = Traits.restricted(options);
    priorityFactor = options.duarouter().number("weights.priority-factor");
  }

  /** Reads the speed limits that a {@code type} has for single classes. */
  void readType(XmlElement type) throws InputException {
    for (XmlElement restriction : type.children("restriction")) {
      VehicleClass limited = VehicleClasses.named(restriction.required("vClass"));
      double speed = Math.max(Lane.CRAWL_METRES_PER_SECOND, restriction.amount("speed"));
      if (limited != null) {
        limitsByType
            .computeIfAbsent(type.required("id"), id -> new ArrayList<>())
            .add(EdgeRule.speedLimit(speed).forClasses(Access.of(limited)));
      }
    }
  }

  void readEdge(EdgeSpec edge, XmlTag tag) throws InputException {
    String type = tag.attribute("type", "");
    double priority = priorityFactor != 0 && tag.has("priority") ? tag.number("priority") : -1;
    roads.add(new Labels(edge, type, tag.attribute("routingType", type), priority));
    if (type.startsWith("highway.motorway")) {
      edge.noStopping();
    }
  }

  void readParameter(EdgeSpec edge, XmlTag parameter) throws InputException {
    String key = parameter.attribute("key", "");
    if (restrictedKeys.contains(key)) {
      edge.rule(EdgeRule.closed().whereTraitExceeds(key, parameter.number("value")));
    }
  }

  /**
   * Closes an edge to classes that its lanes seem to admit. This is a rule, and no change of the
   * edge's access, because stored studies know their network by a hash of that.
   */
  void close(EdgeSpec edge, Access classes) {
    if (!classes.equals(Access.NONE)) {
      edge.rule(closures.computeIfAbsent(classes, EdgeRule.closed()::forClasses));
    }
  }

  /** Gives the edges their rules. Of an edge's cost factors the last counts, so each is whole. */
  void apply() {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (Labels road : roads) {
      lowest = Math.min(lowest, road.priority);
      highest = Math.max(highest, road.priority);
    }
    double randomFactor = options.duarouter().number("weights.random-factor");
    var random = new SplittableRandom(options.seed());
    for (Labels road : roads) {
      for (EdgeRule limit : limitsByType.getOrDefault(road.type, List.of())) {
        road.edge.rule(limit);
      }
      double factor = 1;
      if (road.priority < highest) {
        factor += priorityFactor * (highest - road.priority) / (highest - lowest);
        road.edge.rule(EdgeRule.costFactor(factor));
      }
      for (int draw = 0; randomFactor > 1 && draw < Traits.RANDOM_DRAWS; draw++) {
        double drawn = 1 + (randomFactor - 1) * random.nextInt(RANDOM_LEVELS) / RANDOM_LEVELS;
        road.edge.rule(
            EdgeRule.costFactor(factor * drawn).whereTraitExceeds(Traits.ofDraw(draw), 0));
      }
      preferences.addTo(road.edge, road.routingType, factor);
    }
    roads.clear();
  }
}
