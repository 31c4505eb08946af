package org.metis.io.matsim;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;
import org.metis.graph.BprCurve;
import org.metis.graph.EdgeSpec;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.VehicleClass;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.geo.Coordinates;
import org.metis.io.internal.XmlCursor;
import org.metis.io.internal.XmlElement;
import org.metis.io.planning.TurnBudget;

/**
 * Reads a MATSim network of version 1 or 2. A link is open to the modes that it lists. A vehicle
 * class whose mode no link lists goes where cars may.
 */
public final class MatsimNetworkReader {
  private static final Splitter COMMAS = Splitter.on(',').trimResults().omitEmptyStrings();

  private final Path file;
  private final ReadOptions options;
  private final Modes modes;
  private final RoadGraphBuilder builder = RoadGraph.builder();
  private final TurnBudget turns;
  private final TurnBans bans = new TurnBans();
  private final Map<String, double[]> nodes = new LinkedHashMap<>();

  /** Networks have few distinct lists of modes, so access is worked out once for each. */
  private final Map<String, List<EdgeSpec>> edgesByModes = new HashMap<>();

  private final Set<String> listedModes = new HashSet<>();
  private @Nullable String coordinateSystem;
  private int stoppedLinks;

  private MatsimNetworkReader(Path file, ReadOptions options) throws InputException {
    this.file = file;
    this.options = options;
    modes = new Modes(file, options);
    turns = new TurnBudget(options);
  }

  public static RoadGraph read(Path file, ReadOptions options) throws IOException {
    var reader = new MatsimNetworkReader(file, options);
    try (XmlCursor xml = XmlCursor.open(file, options)) {
      while (xml.nextChildOf(XmlCursor.ROOT)) {
        switch (xml.name()) {
          case "attributes" ->
              reader.coordinateSystem =
                  MatsimValues.named(xml.element(), MatsimValues.COORDINATE_SYSTEM);
          case "nodes" -> reader.readNodes(xml);
          case "links" -> reader.readLinks(xml);
          default -> throw xml.error("has no place in a MATSim network, of <nodes> and <links>");
        }
      }
    }
    return reader.build();
  }

  private void readNodes(XmlCursor xml) throws InputException {
    for (int parent = xml.depth(); xml.nextChildOf(parent); ) {
      if (nodes.put(xml.required("id"), new double[] {xml.number("x"), xml.number("y")}) != null) {
        throw xml.error("is defined twice; give each node an id of its own");
      }
    }
  }

  private void readLinks(XmlCursor xml) throws InputException {
    double periodSeconds = MatsimValues.seconds(xml, "capperiod");
    if (periodSeconds == 0) {
      throw xml.invalid("capperiod", "a time above 0, such as 01:00:00");
    }
    double periodHours = Double.isNaN(periodSeconds) ? 1 : periodSeconds / 3600;
    for (int parent = xml.depth(); xml.nextChildOf(parent); ) {
      XmlElement link = xml.element();
      try {
        addLink(link, periodHours);
      } catch (IllegalArgumentException e) {
        throw new InputException(file, "line " + link.line(), String.valueOf(e.getMessage()));
      }
    }
  }

  private void addLink(XmlElement link, double periodHours) throws InputException {
    String from = node(link, "from");
    String to = node(link, "to");
    turns.addEdge(from, to);
    EdgeSpec edge =
        builder
            .edge(link.required("id"), from, to)
            .lengthMetres(link.amount("length"))
            .lanes(
                (int)
                    Math.max(1, Math.min(Byte.MAX_VALUE, Math.round(link.amount("permlanes", 1)))));
    double speed = amountOrInfinity(link, "freespeed");
    if (speed > 0 && Double.isFinite(speed)) {
      edge.speedMetresPerSecond(speed);
    } else {
      edge.freeFlowSeconds(0);
    }
    double capacity = amountOrInfinity(link, "capacity") / periodHours;
    if (capacity == Double.POSITIVE_INFINITY) {
      edge.bprCurve(new BprCurve(0, 1));
    } else if (capacity > 0) {
      edge.capacityPerHour(capacity);
    }
    boolean isStopped = speed == 0 || capacity == 0;
    stoppedLinks += isStopped ? 1 : 0;
    edgesByModes
        .computeIfAbsent(
            isStopped ? "" : link.attribute("modes", "car"), unused -> new ArrayList<>())
        .add(edge);
    for (XmlElement attributes : link.children("attributes")) {
      String disallowed = MatsimValues.named(attributes, "disallowedNextLinks");
      if (disallowed != null) {
        bans.read(link, disallowed);
      }
    }
  }

  private String node(XmlElement link, String end) throws InputException {
    String id = link.required(end);
    if (!nodes.containsKey(id)) {
      throw link.invalid(end, "the id of a node in <nodes>");
    }
    return id;
  }

  /** Links made for public transport often have no limit. */
  private static double amountOrInfinity(XmlElement link, String name) throws InputException {
    return link.required(name).equals("Infinity") ? Double.POSITIVE_INFINITY : link.amount(name);
  }

  private RoadGraph build() throws InputException {
    if (edgesByModes.isEmpty()) {
      throw new InputException(
          file, "has no links; give a MATSim network with <nodes> and <links>");
    }
    edgesByModes.keySet().forEach(list -> COMMAS.split(list).forEach(listedModes::add));
    edgesByModes.forEach(
        (list, edges) -> {
          Access access = classesOf(COMMAS.splitToList(list));
          edges.forEach(edge -> edge.access(access));
        });
    bans.applyTo(builder, this::classesOf, options);
    var unlisted = new TreeSet<>(options.modes());
    unlisted.removeAll(listedModes);
    unlisted.remove("car");
    if (!unlisted.isEmpty()) {
      options
          .notes()
          .accept("No link lists the modes " + unlisted + ", so they go where cars may.");
    }
    if (stoppedLinks > 0) {
      options.notes().accept("Links closed, as speed or capacity is 0: " + stoppedLinks + ".");
    }
    try {
      placeNodes();
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  private void placeNodes() {
    Coordinates plane = CoordinateSystem.named(coordinateSystem, options).orElse(null);
    if (plane != null && CoordinateSystem.isInDegrees(plane)) {
      double[] first = nodes.values().iterator().next();
      Coordinates local = Coordinates.around(first[0], first[1]);
      nodes.replaceAll((id, degrees) -> local.toMetres(degrees[0], degrees[1]));
      plane = local;
    }
    if (plane != null) {
      builder.projection(plane.projection());
    }
    nodes.forEach((id, point) -> builder.node(id).at(point[0], point[1]));
  }

  private Access classesOf(List<String> names) {
    Access access = names.contains("car") ? Access.ALL : Access.NONE;
    for (String mode : listedModes) {
      VehicleClass own = modes.classOf(mode);
      if (own != null) {
        access = names.contains(mode) ? access.or(Access.of(own)) : access.except(Access.of(own));
      }
    }
    return access;
  }
}
