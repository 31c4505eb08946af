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
import org.metis.graph.EdgeSpec;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.Zone;
import org.metis.io.file.InputException;
import org.metis.io.file.LengthUnit;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Lines;
import org.metis.io.planning.NetworkScale;
import org.metis.io.planning.TurnBudget;

/** Reads a folder of GMNS tables. The reverse of a two-way link 7 is edge {@code -7}. */
public final class GmnsReader {
  private static final int DEFAULT_KMH = 50;

  private final RoadGraphBuilder builder = RoadGraph.builder();
  private final Folder folder;
  private final Nodes nodes;
  private final Uses uses;
  private final List<Link> links;
  private final NetworkScale scale;
  private final LengthUnit speedUnit;

  private GmnsReader(Folder folder) throws IOException {
    this.folder = folder;
    nodes = new Nodes(folder);
    uses = new Uses(folder);
    links = LinkTable.read(folder, nodes, uses);
    Config config = Config.read(folder);
    scale =
        new NetworkScale(
            nodes.positions, links, config.lengthUnit(), config.system(), folder.options());
    LengthUnit declared = config.speedUnit();
    speedUnit =
        declared != null
            ? declared
            : scale.unit() == LengthUnit.FEET || scale.unit() == LengthUnit.MILES
                ? LengthUnit.MILES
                : LengthUnit.KILOMETRES;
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
    if (links.isEmpty()) {
      throw new InputException(folder.find("link").orElseThrow(), "has no links below its header");
    }
    var turns = new TurnBudget(folder.options());
    for (Link link : links) {
      add(link);
      turns.addEdge(link.from(), link.to());
    }
    scale.placeNodes(builder);
    ImmutableListMultimap<String, Link> entering = Multimaps.index(links, Link::to);
    ImmutableListMultimap<String, Link> leaving = Multimaps.index(links, Link::from);
    var movements = new Movements(builder, nodes, links);
    movements.read(folder, uses);
    movements.complete(entering, leaving);
    nodes
        .zoneNodes()
        .forEach((id, own) -> builder.zone(new Zone(id, at(own, leaving), at(own, entering))));
    report();
    return builder.build();
  }

  private void add(Link link) {
    double[] shape = shape(link);
    double metres =
        Double.isNaN(link.length()) ? Lines.length(shape) : link.length() * scale.unit().metres();
    if (Double.isNaN(metres)) {
      throw new IllegalArgumentException(
          "link '%.40s' has no length, and the coordinates no known unit; give a length or a crs"
              .formatted(link.id()));
    }
    EdgeSpec edge =
        builder
            .edge(link.id(), link.from(), link.to())
            .lengthMetres(metres)
            .lanes(link.lanes())
            .access(link.access());
    if (link.minutes() > 0) {
      edge.freeFlowSeconds(link.minutes() * 60);
    } else {
      edge.speedMetresPerSecond(
          link.speed() > 0 ? link.speed() * speedUnit.metres() / 3600 : DEFAULT_KMH / 3.6);
    }
    if (link.capacity() > 0) {
      edge.capacityPerHour(link.capacity()).bprCurve(link.curve());
    }
    if (Double.isFinite(Lines.length(shape))) {
      edge.shape(shape);
    }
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

  private void report() {
    String note =
        "GMNS speeds are taken to be in %s, and capacities per lane and hour. %s"
            .formatted(speedUnit == LengthUnit.MILES ? "mph" : "km/h", scale.findings());
    long untimed = links.stream().filter(l -> !(l.speed() > 0 || l.minutes() > 0)).count();
    if (untimed > 0) {
      note += " Links with no speed, which get %s km/h: %s.".formatted(DEFAULT_KMH, untimed);
    }
    if (!uses.unknown().isEmpty()) {
      note += " These allowed uses admit no known vehicle: %.200s.".formatted(uses.unknown());
    }
    folder.options().notes().accept(note);
  }
}
