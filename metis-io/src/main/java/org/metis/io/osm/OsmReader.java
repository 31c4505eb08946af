package org.metis.io.osm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.metis.graph.Movement;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Coordinates;
import org.metis.io.planning.TurnBudget;

/**
 * Reads an extract. The third stretch of way 4711 is edge {@code 4711#2}, and {@code -4711#2} in
 * reverse. Its copies for restrictions through ways are {@code 4711#2~1} and so on.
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
    Coordinates plane =
        Coordinates.around(middle(extract, Point::longitude), middle(extract, Point::latitude));
    var streets = new Streets(extract, plane);
    if (streets.links.isEmpty()) {
      throw new InputException(
          file, "has no road open to cars; the extract needs highway ways with their nodes");
    }
    try {
      var turns = new TurnBudget(options);
      streets.links.forEach(l -> turns.addEdge(Long.toString(l.from()), Long.toString(l.to())));
      var rules = new TurnRules(streets);
      RoadGraph graph = build(streets, rules).projection(plane.projection()).build();
      options.notes().accept(summary(streets, rules));
      return graph;
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  private static double middle(Extract extract, ToDoubleFunction<Point> coordinate) {
    double[] values = extract.points.values().stream().mapToDouble(coordinate).toArray();
    Arrays.sort(values);
    return values.length == 0 ? 0 : values[values.length / 2];
  }

  /** Copies come after all links, so that snapping, which takes the first of equals, skips them. */
  private static RoadGraphBuilder build(Streets streets, TurnRules rules) {
    Map<List<Link>, String> ids = new LinkedHashMap<>();
    streets.links.forEach(link -> ids.put(List.of(link), link.id()));
    Map<Link, Integer> copies = new HashMap<>();
    for (List<Link> history : rules.longHistories()) {
      Link link = Link.last(history);
      ids.put(history, link.id() + "~" + copies.merge(link, 1, Integer::sum));
    }
    RoadGraphBuilder builder = RoadGraph.builder();
    ids.forEach((history, id) -> addEdge(builder, id, Link.last(history)));
    var controls = new Controls(streets);
    ids.forEach(
        (history, id) -> {
          Movement movement = controls.movement(Link.last(history));
          for (List<Link> next : rules.after(history)) {
            builder.turn(id, requireNonNull(ids.get(next))).movement(movement);
          }
        });
    return builder;
  }

  private static void addEdge(RoadGraphBuilder builder, String id, Link link) {
    String from = Long.toString(link.from());
    String to = Long.toString(link.to());
    double[] shape = link.shape;
    builder.node(from).at(shape[0], shape[1]).onlyListedTurns();
    builder.node(to).at(shape[shape.length - 2], shape[shape.length - 1]).onlyListedTurns();
    builder
        .edge(id, from, to)
        .shape(shape)
        .lengthMetres(Coordinates.length(shape))
        .speedMetresPerSecond(link.direction.metresPerSecond())
        .lanes(link.direction.lanes())
        .access(link.road.access);
  }

  private static String summary(Streets streets, TurnRules rules) {
    long assumed = streets.links.stream().filter(link -> !link.direction.isSpeedTagged()).count();
    int missing = streets.extract.missingNodes();
    int unfit = streets.extract.restrictions.size() - rules.applied();
    return "OpenStreetMap: %s%% of edges have no speed limit and take that of their kind of road."
            .formatted(Math.round(100.0 * assumed / streets.links.size()))
        + " Turn restrictions: "
        + rules.applied()
        + (unfit == 0 ? "." : ", and " + unfit + " more on missing, closed or unjoined ways.")
        + (missing == 0 ? "" : " Roads are cut at nodes that the extract lacks: " + missing + ".");
  }
}
