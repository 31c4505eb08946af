package org.metis.io;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/** Judges routes by an extract's own tags, read with GraphHopper's parser and none of our code. */
final class RawExtract {
  private static final Set<String> STREETS =
      Set.of("motorway", "trunk", "primary", "secondary", "tertiary", "residential", "service");
  private static final String RELATION =
      "<relation id='%s'><member type='way' ref='%s' role='from'/>"
          + "<member type='%s' ref='%s' role='via'/><member type='way' ref='%s' role='to'/>"
          + "<tag k='type' v='restriction'/><tag k='restriction' v='%s_straight_on'/></relation>";

  private final Map<Long, double[]> nodes = new HashMap<>();
  private final Map<Long, ReaderWay> ways = new TreeMap<>();
  private final Map<Long, List<ReaderRelation>> restrictionsFrom = new HashMap<>();

  /** A stay on one way, up to the node where the route leaves it. */
  private record Step(long way, long end, boolean turnedRound) {}

  RawExtract(Path file) throws Exception {
    try (OSMInputFile in = new OSMInputFile(file.toFile()).setWorkerThreads(1).open()) {
      for (ReaderElement element = in.getNext(); element != null; element = in.getNext()) {
        if (element instanceof ReaderNode node) {
          nodes.put(node.getId(), new double[] {node.getLon(), node.getLat()});
        } else if (element instanceof ReaderWay way) {
          ways.put(way.getId(), way);
        } else if (element instanceof ReaderRelation relation && bindsCars(relation)) {
          for (long from : members(relation, "from", ReaderElement.Type.WAY)) {
            restrictionsFrom.computeIfAbsent(from, unused -> new ArrayList<>()).add(relation);
          }
        }
      }
    }
  }

  /** Draws nodes of streets, whether or not they are open or connected. */
  List<double[]> randomPointsOnRoads(int count, Random random) {
    List<double[]> all =
        ways.values().stream()
            .filter(way -> STREETS.contains(way.getTag("highway", "")))
            .flatMap(way -> LongStream.of(way.getNodes().toArray()).boxed())
            .filter(nodes::containsKey)
            .map(nodes::get)
            .toList();
    return random.ints(count, 0, all.size()).mapToObj(all::get).toList();
  }

  /** Invents restrictions, as XML, on streets that meet end to end. Every second passes a way. */
  String randomRestrictions(int count, Random random) {
    record Leg(long way, long start, long end) {}
    List<Leg> legs = new ArrayList<>();
    for (ReaderWay way : ways.values()) {
      long[] own = way.getNodes().toArray();
      long last = own[own.length - 1];
      if (STREETS.contains(way.getTag("highway", "")) && !way.hasTag("access") && own[0] != last) {
        Stream.of(new Leg(way.getId(), own[0], last), new Leg(way.getId(), last, own[0]))
            .filter(leg -> mayDrive(way, leg.start, leg.end))
            .forEach(legs::add);
      }
    }
    Map<Long, List<Leg>> leaving = legs.stream().collect(Collectors.groupingBy(Leg::start));
    var xml = new StringBuilder();
    for (int made = 0; made < count; ) {
      List<Leg> path = new ArrayList<>(List.of(legs.get(random.nextInt(legs.size()))));
      int length = 2 + made % 2;
      for (List<Leg> next = leaving.get(path.get(0).end); next != null && path.size() < length; ) {
        path.add(next.get(random.nextInt(next.size())));
        next = leaving.get(path.get(path.size() - 1).end);
      }
      if (path.stream().map(Leg::way).distinct().count() == length) {
        xml.append(
            RELATION.formatted(
                1_000_000_000 + made++,
                path.get(0).way,
                length == 2 ? "node" : "way",
                length == 2 ? path.get(0).end : path.get(1).way,
                path.get(length - 1).way,
                random.nextInt(4) == 0 ? "only" : "no"));
      }
    }
    return xml.toString();
  }

  List<String> rulesBrokenBy(Route route) {
    RoadGraph graph = route.graph();
    List<String> broken = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    long before = 0;
    for (int edge : route.edges()) {
      long way = Long.parseLong(graph.edgeId(edge).replaceAll("^-|#.*", ""));
      long from = Long.parseLong(graph.nodeId(graph.fromNode(edge)));
      long to = Long.parseLong(graph.nodeId(graph.toNode(edge)));
      if (!mayDrive(ways.get(way), from, to)) {
        broken.add("one-way " + way);
      }
      steps.add(new Step(way, to, to == before));
      before = from;
    }
    for (int i = 0; i < steps.size(); i++) {
      for (ReaderRelation rule : restrictionsFrom.getOrDefault(steps.get(i).way, List.of())) {
        if (breaks(rule, steps.subList(i, steps.size()))) {
          broken.add("restriction " + rule.getId());
        }
      }
    }
    return broken;
  }

  private static boolean mayDrive(ReaderWay way, long from, long to) {
    int start = way.getNodes().indexOf(from);
    int end = way.getNodes().lastIndexOf(to);
    if (start < 0 || end < 0) {
      return false;
    }
    if (way.hasTag("oneway", "-1")) {
      return way.getNodes().lastIndexOf(from) > way.getNodes().indexOf(to);
    }
    boolean oneway =
        way.hasTag("oneway", "yes", "true", "1")
            || (way.hasTag("junction", "roundabout") && !way.hasTag("oneway", "no"));
    return !oneway || start < end;
  }

  private boolean breaks(ReaderRelation rule, List<Step> steps) {
    List<Long> to = members(rule, "to", ReaderElement.Type.WAY);
    List<Long> viaWays = members(rule, "via", ReaderElement.Type.WAY);
    int next = 1;
    while (next < steps.size() && viaWays.contains(steps.get(next).way)) {
      next++;
    }
    boolean passesVia =
        viaWays.isEmpty()
            ? members(rule, "via", ReaderElement.Type.NODE).contains(steps.get(0).end)
            : steps.subList(1, next).stream().map(Step::way).toList().containsAll(viaWays);
    if (!passesVia || next == steps.size() || !ways.keySet().containsAll(to) || to.isEmpty()) {
      return false;
    }
    Step after = steps.get(next);
    if (rule.getTag("restriction", "").startsWith("only_")) {
      return !to.contains(after.way);
    }
    return to.contains(after.way) && (after.way != steps.get(0).way || after.turnedRound);
  }

  private static boolean bindsCars(ReaderRelation relation) {
    return relation.hasTag("type", "restriction")
        && relation.getTag("restriction", "").matches("(no|only)_.*(?<!_on_red)")
        && !relation.getTag("except", "").contains("motorcar");
  }

  private static List<Long> members(ReaderRelation rule, String role, ReaderElement.Type type) {
    return rule.getMembers().stream()
        .filter(member -> member.getRole().equals(role) && member.getType() == type)
        .map(ReaderRelation.Member::getRef)
        .toList();
  }
}
