package org.metis.io.planning;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.Zone;
import org.metis.io.file.ReadOptions;

/** Finds the place of each zone that a matrix names. All trips of a zone share one place. */
public final class Zones {
  private final RoadGraph graph;
  private final Map<String, Zone> defined;
  private final Map<String, Place> places = new HashMap<>();

  public Zones(RoadGraph graph, ReadOptions options) throws IOException {
    this.graph = graph;
    defined = graph.zones();
  }

  public Set<String> ids() {
    return defined.keySet();
  }

  /** Tells whether a zone is defined, as opposed to taken for a node. */
  public boolean defines(String id) {
    return defined.containsKey(id);
  }

  /** Returns the zone with this id, or else the node, since centroids bear their zones' numbers. */
  public Place place(String id) {
    return places.computeIfAbsent(id, this::find);
  }

  /** Returns a sentence on the ids that were taken for nodes although the network has zones. */
  public Optional<String> summary() {
    if (defined.isEmpty()) {
      return Optional.empty();
    }
    long count =
        places.keySet().stream()
            .filter(id -> !defines(id) && graph.nodeIndex(id) != RoadGraph.ABSENT)
            .count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "Zones that the network lacks, taken as nodes of the same id: " + count + ".");
  }

  private Place find(String id) {
    Zone zone = defined.get(id);
    if (zone == null) {
      return graph.nodeIndex(id) != RoadGraph.ABSENT
          ? Place.node(id)
          : Place.unknown("the network has no zone or node '" + id + "'");
    }
    int edge = zone.sources().keySet().stream().mapToInt(graph::edgeIndex).min().orElse(-1);
    return edge >= 0 && isCentroid(graph.fromNode(edge), zone)
        ? Place.node(graph.nodeId(graph.fromNode(edge)))
        : Place.zone(zone);
  }

  private boolean isCentroid(int node, Zone zone) {
    return ids(graph.edgesLeaving(node)).equals(zone.sources().keySet())
        && ids(graph.edgesEntering(node)).equals(zone.sinks().keySet());
  }

  private Set<String> ids(int[] edges) {
    return Arrays.stream(edges).mapToObj(graph::edgeId).collect(Collectors.toSet());
  }
}
