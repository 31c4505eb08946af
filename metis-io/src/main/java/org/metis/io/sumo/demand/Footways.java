package org.metis.io.sumo.demand;

import java.util.List;
import java.util.stream.IntStream;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.InputException;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Values;

/**
 * Finds the plans of persons that SUMO could not follow. It takes any two pavements that share a
 * junction as joined, so a plan that it refuses is surely impossible.
 */
final class Footways {
  private final RoadGraph graph;

  /** A forest of nodes, with one tree for each part of the network that can be walked. */
  private final int[] parents;

  Footways(RoadGraph graph) {
    this.graph = graph;
    parents = IntStream.range(0, graph.nodeCount()).toArray();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (isWalkable(edge)) {
        parents[root(graph.fromNode(edge))] = root(graph.toNode(edge));
      }
    }
  }

  /** Refuses a person or container that names an unknown edge, or has a walk with no way. */
  void check(XmlElement traveller) throws InputException {
    String at = null;
    for (XmlElement stage : traveller.children()) {
      for (String attribute : List.of("from", "to", "edges", "edge")) {
        for (String id : Values.words(stage.attribute(attribute, ""))) {
          if (graph.edgeIndex(id) == RoadGraph.ABSENT) {
            throw traveller.error("names the edge '" + id + "', which the network lacks");
          }
        }
      }
      String from = stage.has("from") ? stage.required("from").strip() : at;
      String to = stage.has("to") ? stage.required("to").strip() : null;
      at = stage.name().equals("param") ? at : to;
      if (isOnFoot(stage) && from != null && to != null && !areJoined(from, to)) {
        throw traveller.error("has no way on foot from edge '%s' to '%s'".formatted(from, to));
      }
    }
  }

  private static boolean isOnFoot(XmlElement stage) {
    return stage.name().equals("walk")
        || (stage.name().equals("personTrip") && !stage.has("modes") && !stage.has("vTypes"));
  }

  private boolean areJoined(String fromId, String toId) {
    int from = graph.edgeIndex(fromId);
    int to = graph.edgeIndex(toId);
    return from != RoadGraph.ABSENT
        && to != RoadGraph.ABSENT
        && isWalkable(from)
        && isWalkable(to)
        && root(graph.fromNode(from)) == root(graph.fromNode(to));
  }

  private boolean isWalkable(int edge) {
    return graph.access(edge).allows(VehicleClass.PEDESTRIAN);
  }

  private int root(int node) {
    int at = node;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
