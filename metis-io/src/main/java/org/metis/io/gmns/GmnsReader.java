package org.metis.io.gmns;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metis.graph.EdgeSpec;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Zone;
import org.metis.io.file.InputException;
import org.metis.io.file.LengthUnit;
import org.metis.io.file.ReadOptions;
import org.metis.io.file.SpeedUnit;
import org.metis.io.geo.Lines;
import org.metis.io.gmns.Link.Road;
import org.metis.io.planning.NetworkScale;
import org.metis.io.planning.TurnBudget;

/** Reads a folder of GMNS tables. The reverse of a two-way link 7 is edge {@code -7}. */
public final class GmnsReader {
  private static final int DEFAULT_KMH = 50;

  /** No lane carries more cars in an hour. */
  private static final double MOST_LANE_CAPACITY = 2600;

  private final RoadGraphBuilder builder = RoadGraph.builder();
  private final Folder folder;
  private final Nodes nodes;
  private final Uses uses;
  private final List<Link> links;
  private final NetworkScale scale;
  private final @Nullable SpeedUnit knownSpeedUnit;
  private final boolean isCapacityTotal;

  /** A column of lanes that is 0 throughout was never filled in, and closes nothing. */
  private final boolean hasLanes;

  private GmnsReader(Folder folder) throws IOException {
    this.folder = folder;
    nodes = new Nodes(folder);
    uses = new Uses(folder);
    LinkTable table = LinkTable.read(folder, nodes, uses);
    links = table.links;
    Config config = Config.read(folder);
    LengthUnit declared = table.lengthUnit != null ? table.lengthUnit : config.lengthUnit();
    scale = new NetworkScale(nodes.positions, links, declared, config.system(), folder.options());
    knownSpeedUnit = folder.options().speedUnit().orElse(config.speedUnit());
    hasLanes = count(road -> road.lanes() != 0) > 0;
    // Some links have more than one lane can carry, and yet no more than all their lanes can.
    long beyondOneLane =
        count(
            road ->
                road.capacity() > MOST_LANE_CAPACITY
                    && road.capacity() <= MOST_LANE_CAPACITY * road.lanes());
    isCapacityTotal = table.isFromOsm2gmns || 10 * beyondOneLane > count(road -> road.lanes() > 1);
  }

  /** Reads the network in a folder, or in the folder of one of its tables. */
  public static RoadGraph read(Path path, ReadOptions options) throws IOException {
    Path folder = Files.isDirectory(path) ? path : path.resolveSibling(".").normalize();
    try {
      return new GmnsReader(new Folder(folder, options)).build();
    } catch (IllegalArgumentException e) {
      throw new InputException(path, String.valueOf(e.getMessage()));
    }
  }

  private RoadGraph build() throws IOException {
    var turns = new TurnBudget(folder.options());
    for (Link link : links) {
      add(link);
      turns.addEdge(link.from(), link.to());
    }
    scale.placeNodes(builder);
    nodes.findCentroids(links);
    ImmutableListMultimap<String, Link> entering = Multimaps.index(links, Link::to);
    ImmutableListMultimap<String, Link> leaving = Multimaps.index(links, Link::from);
    var movements = new Movements(builder, nodes, links);
    movements.read(folder, uses);
    movements.complete(entering, leaving);
    nodes
        .zoneNodes()
        .forEach((id, own) -> builder.zone(new Zone(id, at(own, leaving), at(own, entering))));
    report(movements);
    return builder.build();
  }

  private void add(Link link) {
    Road road = link.road();
    double[] shape = shape(link);
    double metres =
        Double.isNaN(road.length()) ? Lines.length(shape) : road.length() * scale.unit().metres();
    if (Double.isNaN(metres)) {
      throw new IllegalArgumentException(
          "link '%.40s' has no length, and the coordinates no known unit; give a length or a crs"
              .formatted(link.id()));
    }
    EdgeSpec edge =
        builder
            .edge(link.id(), link.from(), link.to())
            .lengthMetres(metres)
            .lanes(road.laneCount())
            .toll(road.toll())
            .access(isLaneless(road) ? Uses.withoutLanes(road.access()) : road.access());
    if (road.minutes() > 0) {
      edge.freeFlowSeconds(road.minutes() * 60);
    } else if (road.speedMetresPerSecond() > 0) {
      edge.speedMetresPerSecond(road.speedMetresPerSecond());
    } else {
      edge.speedMetresPerSecond(
          road.speed() > 0 ? speedUnit().toMetresPerSecond(road.speed()) : DEFAULT_KMH / 3.6);
    }
    double capacity =
        Double.isNaN(road.totalCapacity())
            ? road.capacity() * (isCapacityTotal ? 1 : road.laneCount())
            : road.totalCapacity();
    if (capacity > 0) {
      edge.capacityPerHour(capacity).bprCurve(road.curve());
    }
    if (Double.isFinite(Lines.length(shape))) {
      edge.shape(shape);
    }
  }

  private boolean isLaneless(Road road) {
    return hasLanes && road.lanes() == 0;
  }

  private SpeedUnit speedUnit() {
    boolean isImperial = scale.unit() == LengthUnit.FEET || scale.unit() == LengthUnit.MILES;
    SpeedUnit guess = isImperial ? SpeedUnit.MILES_PER_HOUR : SpeedUnit.KILOMETRES_PER_HOUR;
    return knownSpeedUnit != null ? knownSpeedUnit : guess;
  }

  /** Returns a link's course in metres. Its ends show which way it is drawn, whatever the flag. */
  private double[] shape(Link link) {
    double[] straight = scale.toMetres(scale.straight(link));
    double[] drawn = scale.toMetres(link.shape());
    if (drawn.length == 0 || !Double.isFinite(Lines.length(drawn))) {
      return straight;
    }
    double[] back = Lines.reversed(drawn);
    return gap(straight, drawn) <= gap(straight, back) ? drawn : back;
  }

  private static double gap(double[] straight, double[] line) {
    return Lines.length(straight[0], straight[1], line[0], line[1]);
  }

  private static Map<String, Double> at(List<String> nodes, ListMultimap<String, Link> links) {
    Map<String, Double> edges = new LinkedHashMap<>();
    nodes.forEach(node -> links.get(node).forEach(link -> edges.put(link.id(), 1.0)));
    return edges;
  }

  private void report(Movements movements) throws IOException {
    boolean usesSpeeds = count(road -> road.speed() > 0 && !isTimed(road)) > 0;
    String speeds =
        "GMNS speeds are taken to be in %s%s. "
            .formatted(
                speedUnit(), knownSpeedUnit != null ? "" : ", a guess; --speed-unit names another");
    String capacities =
        isCapacityTotal
            ? "The column capacity is read as the hourly total of all lanes, as osm2gmns writes it. "
            : "The column capacity is read per lane and hour. ";
    boolean usesCapacities =
        count(road -> road.capacity() > 0 && Double.isNaN(road.totalCapacity())) > 0;
    String units =
        (usesSpeeds ? speeds : "") + (usesCapacities ? capacities : "") + scale.findings();
    folder.options().notes().accept(units.strip());
    folder.noteCount(
        count(road -> !(road.speed() > 0 || isTimed(road))),
        "Links with no speed, which get " + DEFAULT_KMH + " km/h");
    folder.noteCount(
        count(road -> Double.isNaN(road.length())),
        "Links with no length, which are measured on the map");
    folder.noteCount(
        count(this::isLaneless), "Links with 0 lanes, which are closed to motor vehicles");
    folder.noteCount(
        count(road -> road.toll() > 0),
        "Links with a toll, which counts only with --minutes-per-toll");
    folder.noteCount(
        nodes.zoneNodes().values().stream()
            .filter(own -> own.size() == 1 && movements.hasAllTurns(own.get(0)))
            .count(),
        "Zones whose node routes may pass through, as neither node_type nor connectors mark a centroid");
    if (!uses.unknown().isEmpty()) {
      String note = "These allowed uses admit no known vehicle: %.200s.";
      folder.options().notes().accept(note.formatted(uses.unknown()));
    }
    folder.noteUnread();
  }

  private static boolean isTimed(Road road) {
    return road.minutes() > 0 || road.speedMetresPerSecond() > 0;
  }

  private long count(Predicate<Road> kind) {
    return links.stream().map(Link::road).filter(kind).count();
  }
}
