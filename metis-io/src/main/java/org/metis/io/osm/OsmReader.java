package org.metis.io.osm;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.metis.graph.Access;
import org.metis.graph.DrivingSide;
import org.metis.graph.EdgeSpec;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Coordinates;
import org.metis.io.geo.Lines;
import org.metis.io.osm.DrivingSideClues.Verdict;
import org.metis.io.planning.TurnBudget;

/**
 * Reads an extract. The third stretch of way 4711 is edge {@code 4711#2}, and {@code -4711#2} in
 * reverse. Its pieces, if it has any, are {@code 4711#2.0} and so on, and its twins for
 * restrictions through ways are {@code 4711#2~1} and so on.
 */
public final class OsmReader {
  private OsmReader() {}

  /** One of the encodings. */
  private interface Scanner {
    void scan(Path file, ReadOptions options, Elements sink) throws IOException;
  }

  public static RoadGraph readPbf(Path file, ReadOptions options) throws IOException {
    return read(file, options, OsmPbf::scan);
  }

  public static RoadGraph readXml(Path file, ReadOptions options) throws IOException {
    return read(file, options, OsmXml::scan);
  }

  private static RoadGraph read(Path file, ReadOptions options, Scanner scanner)
      throws IOException {
    var extract = new Extract();
    scanner.scan(file, options, extract);
    extract.turnToNodes();
    scanner.scan(file, options, extract);
    List<Point> points = extract.carPoints();
    double longitude = middle(points, Point::longitude);
    double latitude = middle(points, Point::latitude);
    Coordinates plane = Coordinates.around(longitude, latitude);
    var streets = new Streets(extract, plane);
    if (streets.links.isEmpty()) {
      throw new InputException(
          file, "has no road open to cars; the extract needs highway ways with their nodes");
    }
    try {
      var turns = new TurnBudget(options);
      streets.links.forEach(l -> turns.addEdge(Long.toString(l.from()), Long.toString(l.to())));
      var rules = new TurnRules(streets);
      Verdict found = extract.sideClues.decide(streets, longitude, latitude);
      DrivingSide side = options.drivingSide().orElse(found.side());
      RoadGraphBuilder builder = build(streets, rules, side).projection(plane.projection());
      addShores(streets, builder);
      RoadGraph graph = builder.build();
      String sideNote =
          " Traffic keeps %s, by the %s."
              .formatted(side.name().toLowerCase(Locale.ROOT), found.source());
      options
          .notes()
          .accept(summary(streets, rules) + (options.drivingSide().isEmpty() ? sideNote : ""));
      return graph;
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  private static double middle(List<Point> points, ToDoubleFunction<Point> coordinate) {
    double[] values = points.stream().mapToDouble(coordinate).toArray();
    Arrays.sort(values);
    return values.length == 0 ? 0 : values[values.length / 2];
  }

  /** Twins come after all links, so that snapping, which takes the first of equals, skips them. */
  private static RoadGraphBuilder build(Streets streets, TurnRules rules, DrivingSide side) {
    RoadGraphBuilder builder = RoadGraph.builder().drivingSide(side);
    Map<List<Link>, String> ids = new LinkedHashMap<>();
    for (Link link : streets.links) {
      String id = link.id();
      ids.put(List.of(link), id);
      addEdge(builder, id, link, speed(streets, link));
    }
    Map<Link, Integer> twins = new HashMap<>();
    for (List<Link> history : rules.longHistories()) {
      Link link = Link.last(history);
      String id = link.id() + "~" + twins.merge(link, 1, Integer::sum);
      ids.put(history, id);
      builder.twin(id, link.id());
    }
    var controls = new Controls(streets);
    ids.forEach(
        (history, id) -> {
          Link link = Link.last(history);
          Movement movement = controls.movement(link);
          List<TurnRules.Step> steps = rules.after(history);
          List<Link> next = Lists.transform(steps, step -> Link.last(step.history()));
          int[] lanes = TurnLanes.laneBits(link, next, side);
          for (int i = 0; i < steps.size(); i++) {
            // The turn refuses only whom its edges admit, so that it follows a change to those.
            Access onBoth = link.direction.access().and(next.get(i).direction.access());
            Access refused = onBoth.except(steps.get(i).classes());
            builder
                .turn(id, requireNonNull(ids.get(steps.get(i).history())))
                .access(Access.ALL.except(refused))
                .movement(lanes[i] == 0 ? movement : movement.withLaneBits(lanes[i]));
          }
        });
    return builder;
  }

  private static void addEdge(RoadGraphBuilder builder, String id, Link link, double speed) {
    String from = Long.toString(link.from());
    String to = Long.toString(link.to());
    double[] shape = link.shape;
    builder.node(from).at(shape[0], shape[1]).onlyListedTurns();
    builder.node(to).at(shape[shape.length - 2], shape[shape.length - 1]).onlyListedTurns();
    EdgeSpec edge =
        builder
            .edge(id, from, to)
            .shape(shape)
            .lengthMetres(Lines.length(shape))
            .speedMetresPerSecond(speed)
            .lanes(link.direction.lanes().count())
            .access(link.direction.access());
    link.direction.rules().forEach(edge::rule);
    if (!link.way.road.allowsStopping) {
      edge.noStopping();
    }
  }

  /** A ferry's duration is for its whole way. */
  private static double speed(Streets streets, Link link) {
    double seconds = link.way.road.durationSeconds;
    double metres = 0;
    for (Link part : seconds > 0 ? streets.ofWay.get(link.way.id) : List.<Link>of()) {
      metres += part.isForward == link.isForward ? Lines.length(part.shape) : 0;
    }
    return metres > 0 ? metres / seconds : link.direction.metresPerSecond();
  }

  /** Adds each run of a shore's nodes that the extract has. */
  private static void addShores(Streets streets, RoadGraphBuilder builder) {
    for (Extract.Shore shore : streets.extract.shores.values()) {
      long[] nodes = shore.nodes();
      for (int start = 0, end = 0; end <= nodes.length; end++) {
        if (end == nodes.length || !streets.extract.points.containsKey(nodes[end])) {
          double[] line = streets.shape(Arrays.copyOfRange(nodes, start, end));
          for (int bank = 0; Lines.length(line) > 0 && bank < shore.banks(); bank++) {
            builder.shore(line);
          }
          start = end + 1;
        }
      }
    }
  }

  private static String summary(Streets streets, TurnRules rules) {
    List<Link> roads = streets.links.stream().filter(link -> link.direction.admitsCars()).toList();
    long assumed = roads.stream().filter(link -> !link.direction.isSpeedTagged()).count();
    long missing = streets.extract.missingNodes();
    int unfit = streets.extract.restrictions.size() - rules.applied();
    int conditional = streets.extract.conditional;
    return "OpenStreetMap: %s%% of edges have no speed limit and take that of their kind of road."
            .formatted(Math.round(100.0 * assumed / Math.max(1, roads.size())))
        + " Turn restrictions: "
        + rules.applied()
        + (unfit == 0 ? "." : ", and " + unfit + " more on missing, closed or unjoined ways.")
        + (conditional == 0
            ? ""
            : " Roads and restrictions with conditional tags, whose times are not read: "
                + conditional
                + ".")
        + (missing == 0 ? "" : " Roads are cut at nodes that the extract lacks: " + missing + ".");
  }
}
