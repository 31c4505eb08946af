package org.metis.io.tntp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metis.graph.Access;
import org.metis.graph.BprCurve;
import org.metis.graph.EdgeSpec;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.planning.NetworkScale;
import org.metis.io.planning.TurnBudget;
import org.metis.io.tntp.LinkColumns.Link;

/** Reads a TNTP network. The link from node 1 to node 2 is {@code 1_2}; a second, {@code 1_2#2}. */
public final class TntpNetworkReader {
  private static final BprCurve NO_DELAY = new BprCurve(0, 1);
  private static final double LEAST_LIKELY_KMH = 10;
  private static final double MOST_LIKELY_KMH = 150;

  private final List<Link> links = new ArrayList<>();
  private final LinkColumns columns;
  private final NetworkScale scale;
  private final double timeUnitSeconds;
  private final ReadOptions options;
  private final RoadGraphBuilder builder = RoadGraph.builder();

  private TntpNetworkReader(Path file, TntpLines lines, ReadOptions options) throws IOException {
    this.options = options;
    boolean hasRow = lines.next();
    columns = new LinkColumns(lines.headers());
    for (; hasRow; hasRow = lines.next()) {
      links.add(columns.read(lines));
    }
    if (links.isEmpty() || links.size() < lines.declared("NUMBER OF LINKS")) {
      throw new InputException(
          file,
          "has only %s links; copy it again if it is cut off, or else correct <NUMBER OF LINKS>"
              .formatted(links.size()));
    }
    scale =
        new NetworkScale(
            NodeFile.beside(file, options), links, columns.lengthUnit(), null, options);
    boolean isStated = options.timeUnitSeconds() != ReadOptions.defaults().timeUnitSeconds();
    double declared = columns.timeUnitSeconds();
    timeUnitSeconds = isStated || Double.isNaN(declared) ? options.timeUnitSeconds() : declared;
  }

  public static RoadGraph read(Path file, ReadOptions options) throws IOException {
    try (var lines = new TntpLines(file, options)) {
      var reader = new TntpNetworkReader(file, lines, options);
      RoadGraph graph = reader.build(lines.declared("FIRST THRU NODE"));
      reader.describeUnits();
      reader.describeLinks(lines);
      return graph;
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the nodes of a graph that its file declares to be zones, in the order of numbers. */
  public static List<String> zones(Path file, RoadGraph graph, ReadOptions options)
      throws IOException {
    try (var lines = new TntpLines(file, options)) {
      lines.next();
      double count = lines.declared("NUMBER OF ZONES");
      return IntStream.range(0, graph.nodeCount())
          .mapToObj(graph::nodeId)
          .filter(id -> count >= graph.nodeCount() || Decimals.parse(id) <= count)
          .sorted(Comparator.comparingDouble(Decimals::parse))
          .toList();
    }
  }

  private RoadGraph build(double firstThroughNode) {
    Map<String, Integer> parallels = new HashMap<>();
    Set<String> onTimedLinks = new HashSet<>();
    var turns = new TurnBudget(options);
    for (Link link : links) {
      String id = link.from() + "_" + link.to();
      int copy = parallels.merge(id, 1, Integer::sum);
      add(copy == 1 ? id : id + "#" + copy, link);
      turns.addEdge(link.from(), link.to());
      if (link.hasTime()) {
        onTimedLinks.addAll(List.of(link.from(), link.to()));
      }
    }
    for (Link link : links) {
      if (Double.parseDouble(link.to()) < firstThroughNode || !onTimedLinks.contains(link.to())) {
        builder.node(link.to()).onlyListedTurns();
      }
    }
    scale.placeNodes(builder);
    return builder.build();
  }

  private void add(String id, Link link) {
    EdgeSpec edge =
        builder
            .edge(id, link.from(), link.to())
            .lengthMetres(link.length() * scale.unit().metres())
            .freeFlowSeconds(link.hasTime() ? link.time() * timeUnitSeconds : 0)
            .toll(link.toll())
            .bprCurve(link.capacity() > 0 ? link.curve() : NO_DELAY);
    if (link.capacity() > 0) {
      edge.capacityPerHour(link.capacity());
    }
    if (link.lanes() > 0) {
      edge.lanes(link.lanes());
    }
    if (!link.hasTime() && link.length() > 0) {
      edge.access(Access.NONE);
    }
  }

  private void describeUnits() {
    double perUnit = NetworkScale.median(links.stream().mapToDouble(l -> l.length() / l.time()));
    double kmh = perUnit * scale.unit().metres() / timeUnitSeconds * 3.6;
    String speed =
        kmh < LEAST_LIKELY_KMH || kmh > MOST_LIKELY_KMH
            ? String.format(
                Locale.ROOT,
                " That makes the median speed %,.1f km/h, so the times may be in another unit,"
                    + " which --time-unit gives in seconds.",
                kmh)
            : "";
    String unit =
        timeUnitSeconds == 60 ? "minutes" : "units of " + Decimals.format(timeUnitSeconds) + " s";
    options
        .notes()
        .accept(
            "TNTP times are taken to be in %s, and capacities %s; speeds and link types are not read. %s%s"
                .formatted(unit, columns.describeCapacities(), scale.findings(), speed));
  }

  private void describeLinks(TntpLines lines) throws InputException {
    count(
        link -> !link.hasTime(),
        "Links with no finite time: %s. Those of no length connect zones; others are closed.");
    count(link -> link.capacity() == 0, "Links of capacity 0, which load never slows: %s.");
    count(
        link -> link.toll() > 0,
        "Links with a toll, which counts only with --minutes-per-toll: %s.");
    if (lines.declared("TOLL FACTOR") > 0 || lines.declared("DISTANCE FACTOR") > 0) {
      options
          .notes()
          .accept(
              "The network's <TOLL FACTOR> and <DISTANCE FACTOR> are not applied; give them to"
                  + " equilibrium as --minutes-per-toll, and --minutes-per-mile or --minutes-per-km.");
    }
  }

  private void count(Predicate<Link> kind, String note) {
    long count = links.stream().filter(kind).count();
    if (count > 0) {
      options.notes().accept(note.formatted(count));
    }
  }
}
