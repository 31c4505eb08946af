package org.metis.io.sumo.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;
import org.metis.graph.EdgeSpec;
import org.metis.graph.Projection;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.graph.TurnSpec;
import org.metis.graph.VehicleClass;
import org.metis.graph.Zone;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlCursor;
import org.metis.io.sumo.SumoFiles;
import org.metis.io.sumo.Values;
import org.metis.io.sumo.VehicleClasses;
import org.metis.io.sumo.additional.Districts;
import org.metis.io.sumo.additional.Rerouters;

/**
 * Reads a {@code .net.xml} in one pass. Lanes become edges and connections become turns; what lies
 * inside junctions only describes the turns.
 */
public final class SumoNetworkReader {
  /** An edge, with the links that leave it in the file's order. */
  private record Road(EdgeSpec spec, List<Lane> lanes, List<Link> links) {}

  /** What {@link #readAddition} reads, but for zones, which a SUMO demand reads on any network. */
  private static final Set<String> ADDITIONS = Set.of("tlLogic", "type", "preference", "rerouter");

  private final ReadOptions options;
  private final RoadGraphBuilder builder = RoadGraph.builder();
  private final VehicleClasses classes = new VehicleClasses();
  private final RoadRules rules;
  private final @Nullable JunctionTimes junctionTimes;
  private final Junctions junctions = new Junctions();
  private final Map<String, Road> roads = new LinkedHashMap<>();
  private final Map<String, Lane> lanesById = new HashMap<>();
  private final Map<String, Zone> zones = new LinkedHashMap<>();

  private SumoNetworkReader(ReadOptions options) {
    this.options = options;
    rules = new RoadRules(options);
    DuarouterSettings settings = options.duarouter();
    junctionTimes = settings.chargesForJunctions() ? new JunctionTimes(settings) : null;
  }

  /** Reads a network, with what additional files say of its zones, signals and roads. */
  public static RoadGraph read(Path file, ReadOptions options) throws IOException {
    var reader = new SumoNetworkReader(options);
    try (XmlCursor xml = XmlCursor.open(file, options)) {
      if (!xml.name().equals("net")) {
        throw xml.error(
            "is not the start of a SUMO network, which is <net>; are the arguments swapped?");
      }
      reader.classes.ofNetworkVersion(xml.attribute("version", ""));
      while (xml.nextChildOf(XmlCursor.ROOT)) {
        reader.readElement(xml);
      }
    }
    if (reader.roads.isEmpty()) {
      throw new InputException(file, "has no edges");
    }
    for (Path additional : options.additionalFiles()) {
      SumoFiles.walk(additional, options, reader::readCheckedAddition);
    }
    try {
      return reader.build();
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  /** Names what additional files say of roads, for a network of another format. */
  public static void noteUnusedAdditions(ReadOptions options) throws IOException {
    for (Path additional : options.additionalFiles()) {
      Set<String> unused = new TreeSet<>();
      SumoFiles.walk(additional, options, xml -> unused.add(xml.name()));
      unused.retainAll(ADDITIONS);
      if (!unused.isEmpty()) {
        String note =
            "%s has elements that count only on a SUMO network, and are not used: %s."
                + " On any network, --changes closes or slows roads.";
        options.notes().accept(note.formatted(additional, String.join(", ", unused)));
      }
    }
  }

  private void readElement(XmlCursor xml) throws IOException {
    try {
      switch (xml.name()) {
        case "edge" -> readEdge(xml);
        case "connection" -> readConnection(xml);
        case "junction" -> readJunction(xml);
        case "location" -> readLocation(xml);
        case "roundabout" -> markRoundabout(xml);
        case "succ" -> throw xml.error("is from before SUMO 0.13; renew the file with netconvert");
        default -> readAddition(xml);
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(xml.file(), "line " + xml.line(), String.valueOf(e.getMessage()));
    }
  }

  private void markRoundabout(XmlCursor xml) {
    for (String id : Values.words(xml.attribute("edges", ""))) {
      Road road = roads.get(id);
      if (road != null) {
        road.lanes.forEach(lane -> lane.isInRoundabout = true);
      }
    }
  }

  private void readCheckedAddition(XmlCursor xml) throws IOException {
    try {
      readAddition(xml);
    } catch (IllegalArgumentException e) {
      throw new InputException(xml.file(), "line " + xml.line(), String.valueOf(e.getMessage()));
    }
  }

  private void readAddition(XmlCursor xml) throws IOException {
    switch (xml.name()) {
      case "taz" -> {
        Zone zone = Districts.read(xml.element(), roads::containsKey, options);
        zones.put(zone.id(), zone);
      }
      case "tlLogic" -> {
        if (options.detail()) {
          junctions.readProgram(xml);
        }
      }
      case "type" -> rules.readType(xml.element());
      case "preference" -> rules.preferences.read(xml);
      case "rerouter" -> Rerouters.addTo(builder, xml.element(), options);
      default -> {}
    }
  }

  private void readLocation(XmlCursor xml) throws InputException {
    String definition = xml.attribute("projParameter", "!");
    if (definition.contains("+proj")) {
      double[] offset = points(xml, "netOffset");
      builder.projection(new Projection(definition, offset[0], offset[1]));
    }
  }

  private void readEdge(XmlCursor xml) throws InputException {
    switch (xml.attribute("function", "normal")) {
      case "internal" -> readInnerLanes(xml);
      case "crossing", "walkingarea" -> {}
      default -> readRoad(xml);
    }
  }

  private void readInnerLanes(XmlCursor xml) throws InputException {
    for (int parent = xml.depth(); xml.nextChildOf(parent); ) {
      if (xml.name().equals("lane")) {
        readLane(xml, true);
      }
    }
  }

  private void readRoad(XmlCursor xml) throws InputException {
    String id = xml.required("id");
    EdgeSpec spec = addEdge(id, xml.required("from"), xml.required("to"));
    rules.readEdge(spec, xml);
    List<Lane> lanes = new ArrayList<>(1);
    Lane main = null;
    Access reallyAdmitted = Access.NONE;
    Access barredByAge = Access.NONE;
    for (int parent = xml.depth(); xml.nextChildOf(parent); ) {
      if (xml.name().equals("lane")) {
        Lane lane = readLane(xml, false);
        lanes.add(lane);
        Access barred = classes.barredByAge(xml).and(lane.access);
        barredByAge = barredByAge.or(barred);
        reallyAdmitted = reallyAdmitted.or(lane.access.except(barred));
        if (main == null || outranks(lane, main)) {
          main = lane;
          describe(spec, lane, xml);
        }
      } else if (xml.name().equals("param")) {
        rules.readParameter(spec, xml);
      }
    }
    if (main == null) {
      throw xml.error("'" + id + "' has no lanes; build the network with netconvert");
    }
    countLanes(spec, lanes, admitsCars(main));
    rules.close(spec, barredByAge.except(reallyAdmitted));
    roads.put(id, new Road(spec, lanes, new ArrayList<>(4)));
  }

  /** Edges that share a junction are joined only by the connections that the file lists. */
  private EdgeSpec addEdge(String id, String fromNode, String toNode) {
    EdgeSpec spec = builder.edge(id, fromNode, toNode);
    builder.node(toNode).onlyListedTurns();
    return spec;
  }

  private Lane readLane(XmlCursor xml, boolean inJunction) throws InputException {
    var lane = new Lane(classes.access(xml));
    if (!inJunction || options.detail() || junctionTimes != null) {
      lane.metresPerSecond = Math.max(Lane.CRAWL_METRES_PER_SECOND, xml.amount("speed"));
      lane.metres = xml.amount("length");
    }
    if (inJunction || options.detail()) {
      lanesById.put(xml.required("id"), lane);
    }
    return lane;
  }

  /** An edge takes after its fastest lane for cars, or its fastest of all if it has none. */
  private static boolean outranks(Lane lane, Lane other) {
    return admitsCars(lane) == admitsCars(other)
        ? lane.metresPerSecond > other.metresPerSecond
        : admitsCars(lane);
  }

  private static boolean admitsCars(Lane lane) {
    return lane.access.allows(VehicleClass.PASSENGER);
  }

  private void describe(EdgeSpec spec, Lane lane, XmlCursor xml) throws InputException {
    spec.lengthMetres(lane.metres).speedMetresPerSecond(lane.metresPerSecond);
    if (options.detail() && !xml.attribute("shape", "").isBlank()) {
      double[] shape = points(xml, "shape");
      if (shape.length > 2) {
        spec.shape(shape);
      }
    }
  }

  private static void countLanes(EdgeSpec spec, List<Lane> lanes, boolean forCars) {
    Access access = Access.NONE;
    int count = 0;
    for (Lane lane : lanes) {
      access = access.or(lane.access);
      if (!forCars || admitsCars(lane)) {
        lane.bit = 1 << Math.min(count++, Integer.SIZE - 1);
      }
    }
    spec.lanes(count).access(access);
  }

  private void readJunction(XmlCursor xml) throws InputException {
    if (!"internal".equals(xml.attribute("type"))) {
      builder.node(xml.required("id")).at(xml.number("x"), xml.number("y"));
      if (options.detail()) {
        junctions.readRequests(xml);
      }
    }
  }

  /** The ids of edges inside junctions begin with a colon, and connections to them are no turns. */
  private void readConnection(XmlCursor xml) throws InputException {
    String viaId = xml.attribute("via");
    Lane via = viaId == null ? null : lanesById.get(viaId);
    if (via != null && junctionTimes != null) {
      via.penaltySeconds = junctionTimes.penaltySeconds(xml);
    }
    String fromId = xml.required("from");
    if (!fromId.startsWith(":")) {
      String toId = xml.required("to");
      if (!toId.startsWith(":")) {
        readLink(xml, fromId, toId, via);
      }
    } else if (via != null) {
      Lane first = lanesById.get(fromId.concat("_").concat(xml.required("fromLane")));
      if (first != null) {
        first.onward = via;
      }
    }
  }

  private void readLink(XmlCursor xml, String fromId, String toId, @Nullable Lane via)
      throws InputException {
    Road road = road(xml, "from", fromId);
    Lane from = lane(xml, "fromLane", road);
    Lane to = lane(xml, "toLane", road(xml, "to", toId));
    TurnSpec turn = builder.turn(fromId, toId);
    Access ends = classes.access(xml).and(from.access).and(to.access);
    Link link;
    if (options.detail()) {
      char state = xml.attribute("state", "").concat("M").charAt(0);
      int index = xml.has("linkIndex") ? (int) xml.number("linkIndex") : -1;
      link =
          new Link(
              turn,
              from,
              to,
              via,
              ends,
              state,
              !"0".equals(xml.attribute("keepClear")),
              xml.amount("visibility", 0),
              index < 0 ? null : xml.attribute("tl"),
              index);
      from.links.add(link);
    } else {
      link = new Link(turn, from, to, via, ends, 'M', true, 0, null, -1);
    }
    road.links.add(link);
  }

  private Road road(XmlCursor xml, String attribute, String id) throws InputException {
    Road road = roads.get(id);
    if (road == null) {
      throw xml.invalid(attribute, "an edge defined above");
    }
    return road;
  }

  private static Lane lane(XmlCursor xml, String attribute, Road road) throws InputException {
    double index = xml.amount(attribute);
    if (index >= road.lanes.size()) {
      throw xml.invalid(attribute, "below " + road.lanes.size() + ", the edge's number of lanes");
    }
    return road.lanes.get((int) index);
  }

  /** Parses {@code x,y x,y,z ...} to x and y by turns. */
  private static double[] points(XmlCursor xml, String attribute) throws InputException {
    String text = xml.required(attribute);
    var numbers = new DoubleArrayList();
    boolean isSound = true;
    for (String point : Values.words(text)) {
      int first = point.indexOf(',');
      int second = point.indexOf(',', first + 1);
      double x = Decimals.parse(point, 0, Math.max(0, first));
      double y = Decimals.parse(point, first + 1, second < 0 ? point.length() : second);
      isSound &= !Double.isNaN(x) && !Double.isNaN(y);
      numbers.add(x);
      numbers.add(y);
    }
    if (numbers.isEmpty() || !isSound) {
      throw xml.invalid(attribute, "points such as 10.5,20");
    }
    return numbers.toDoubleArray();
  }

  private void describeTurns(Road road) {
    Map<TurnSpec, List<Link>> turns = new LinkedHashMap<>();
    for (Link link : road.links) {
      turns.computeIfAbsent(link.turn(), unused -> new ArrayList<>(1)).add(link);
    }
    turns.forEach(this::describeTurn);
  }

  private void describeTurn(TurnSpec turn, List<Link> links) {
    Access access = Access.NONE;
    for (Link link : links) {
      access = access.or(link.access());
    }
    turn.access(access);
    if (junctionTimes != null) {
      turn.penaltySeconds(JunctionTimes.seconds(links));
    }
    if (options.detail()) {
      turn.movement(junctions.movement(links));
    }
  }

  private RoadGraph build() {
    rules.apply();
    junctions.addFoes(lanesById);
    lanesById.clear();
    // Each road makes room for what is said of its turns.
    for (Iterator<Road> left = roads.values().iterator(); left.hasNext(); left.remove()) {
      describeTurns(left.next());
    }
    zones.values().forEach(builder::zone);
    return builder.build();
  }
}
