package org.metis.io.planning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.Zone;
import org.metis.io.csv.ColumnName;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.planning.ZoneFile.Feature;

/** The zones of a user's file, laid over a graph's roads. */
final class MappedZones {
  private final Path file;
  private final List<ZoneIds> properties;
  private final ZoneRoads roads;
  private final Map<String, Place> places = new HashMap<>();
  private @Nullable ZoneIds chosen;

  MappedZones(Path file, RoadGraph graph, ReadOptions options) throws IOException {
    this.file = file;
    List<Feature> features = ZoneFile.read(file, graph, options);
    List<ZoneIds> all = ZoneIds.ofEachProperty(features);
    String stated = options.tableFormat().columns().get("zone");
    properties =
        all.stream()
            .filter(ids -> stated == null || ids.property.equalsIgnoreCase(stated))
            .toList();
    if (stated != null && properties.isEmpty()) {
      throw new InputException(
          file,
          "has no property or column '%.60s' for --column zone; it has %.300s"
              .formatted(stated, all.stream().map(ids -> ids.property).toList()));
    }
    roads = new ZoneRoads(graph, features, options);
    if (features.stream().allMatch(feature -> roads.of(List.of(feature)).isEmpty())) {
      throw new InputException(
          file,
          "none of its zones lies on the network; they must cover the same place, in WGS 84"
              + " degrees with the longitude first, or in the network's own metres");
    }
  }

  int fit(Collection<String> wanted) {
    List<ZoneIds> tried = chosen != null ? List.of(chosen) : properties;
    return tried.stream().mapToInt(ids -> ids.fit(wanted)).max().orElse(0);
  }

  /** Settles which property holds the ids, unless that has been done. */
  ZoneIds identifyBy(Collection<String> wanted, ColumnName column) throws InputException {
    if (chosen == null) {
      chosen = ZoneIds.choose(file, properties, wanted, column);
    }
    return chosen;
  }

  Place place(String id) throws InputException {
    ZoneIds ids = identifyBy(List.of(), ColumnName.of(""));
    List<Feature> parts = ids.find(id);
    if (parts.isEmpty()) {
      return Place.unknown("%s has no zone whose %s is '%s'".formatted(file, ids.property, id));
    }
    return places.computeIfAbsent(
        ids.idOf(parts.get(0)),
        own -> {
          Map<String, Double> edges = roads.of(parts);
          return edges.isEmpty()
              ? Place.unknown("zone '%s' has no road on this network".formatted(own))
              : Place.zone(new Zone(own, edges, edges));
        });
  }

  /** Tells whether a place is one of these zones, as opposed to a point's two-way road. */
  boolean owns(Place place) {
    return place instanceof Place.InZone in && place.equals(places.get(in.zone().id()));
  }

  String summary() {
    if (chosen == null) {
      return "The zones of %s are not used, as no trip names a zone.".formatted(file);
    }
    long empty = places.values().stream().filter(Place.Unknown.class::isInstance).count();
    return String.format(
        Locale.ROOT,
        "Zones of %s go by %s (--column zone=NAME names another). Of its %,d zones, trips name %,d%s.",
        file,
        chosen.property,
        chosen.ids().size(),
        places.size(),
        empty == 0 ? "" : "; those with no road on this network: " + empty);
  }
}
