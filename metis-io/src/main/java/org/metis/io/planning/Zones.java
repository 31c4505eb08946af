package org.metis.io.planning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Zone;
import org.metis.io.csv.ColumnName;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;

/**
 * Finds the place of each zone that a table or a matrix names: in the user's file of zones if there
 * is one, and else in the network. All trips of a zone share one place.
 */
public final class Zones {
  private final RoadGraph graph;
  private final long seed;
  private final Map<String, Zone> defined;
  private final @Nullable MappedZones mapped;
  private final Map<String, Place> places = new HashMap<>();

  public Zones(RoadGraph graph, ReadOptions options) throws IOException {
    this.graph = graph;
    seed = options.seed();
    Path file = options.zonesFile().orElse(null);
    mapped = file == null ? null : new MappedZones(file, graph, options);
    defined = file == null ? graph.zones() : Map.of();
  }

  /** Returns every zone's place by its id, in order. */
  public Map<String, Place> all() throws InputException {
    return named(
        mapped == null ? defined.keySet() : mapped.identifyBy(List.of(), ColumnName.of("")).ids());
  }

  /** Returns the places of these zones by their ids, in order. */
  public Map<String, Place> named(Collection<String> ids) throws InputException {
    Map<String, Place> found = new LinkedHashMap<>();
    for (String id : ids) {
      found.put(id, place(id));
    }
    return found;
  }

  /** Tells whether the network defines a zone, as opposed to its being taken for a node. */
  public boolean defines(String id) {
    return defined.containsKey(id);
  }

  /** Returns how many of these ids are zones, or could be if a file's id is not yet settled. */
  public int fit(Collection<String> ids) {
    return mapped != null
        ? mapped.fit(ids)
        : (int) ids.stream().map(this::spelling).filter(this::defines).count();
  }

  /** Lets the first ids in a table's column settle which property of a file's zones is their id. */
  public void identifyBy(Collection<String> ids, ColumnName column) throws InputException {
    if (mapped != null) {
      mapped.identifyBy(ids, column);
    }
  }

  /** Returns the zone with this id, or else the node, since centroids bear their zones' numbers. */
  public Place place(String id) throws InputException {
    Place place = places.get(id);
    if (place == null) {
      place = mapped != null ? mapped.place(id) : find(spelling(id));
      places.put(id, place);
    }
    return place;
  }

  /** Replaces the file's zones at the ends of trips by roads, drawn by their lengths. */
  public void spread(List<Trip> trips) {
    if (mapped == null) {
      return;
    }
    var draws = new ZoneDraws(graph);
    var random = new SplittableRandom(seed);
    trips.replaceAll(
        trip -> {
          boolean leaves = mapped.owns(trip.origin());
          boolean enters = mapped.owns(trip.destination());
          if (!leaves && !enters) {
            return trip;
          }
          List<Place> ends = Arrays.asList(trip.origin(), trip.destination());
          draws.draw(ends, trip.vehicle().vehicleClass(), random);
          Trip started = leaves ? trip.withStart(Position.of(ends.get(0))) : trip;
          return enters ? started.withEnd(Position.of(ends.get(1))) : started;
        });
  }

  /** Returns the graph with the file's zones in it, for readers that look for zones there. */
  public RoadGraph addedToGraph() throws InputException {
    if (mapped == null) {
      return graph;
    }
    RoadGraphBuilder builder = graph.toBuilder();
    for (Place place : all().values()) {
      if (place instanceof Place.InZone in) {
        builder.zone(in.zone());
      }
    }
    return builder.build();
  }

  /** Returns a sentence on the file's zones, or on ids that the network's zones do not explain. */
  public Optional<String> summary() {
    if (mapped != null) {
      return Optional.of(mapped.summary());
    }
    if (defined.isEmpty()) {
      return places.values().stream().anyMatch(Place.Unknown.class::isInstance)
          ? Optional.of(
              "Some ids are no nodes, and the network has no zones; --zones FILE gives it some.")
          : Optional.empty();
    }
    long count =
        places.keySet().stream()
            .map(this::spelling)
            .filter(id -> !defines(id) && isNode(id))
            .count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "Zones that the network lacks, taken as nodes of the same id: " + count + ".");
  }

  private String spelling(String id) {
    return Decimals.respelled(id, known -> defines(known) || isNode(known));
  }

  private boolean isNode(String id) {
    return graph.nodeIndex(id) != RoadGraph.ABSENT;
  }

  private Place find(String id) {
    Zone zone = defined.get(id);
    if (zone == null) {

      return isNode(id)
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
