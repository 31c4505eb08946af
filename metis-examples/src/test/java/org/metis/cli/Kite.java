package org.metis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Calls {@code assign --strategy aon} on a small SUMO network in a scratch folder.
 *
 * <pre>
 *           E
 *         /   \        Every road is two-way, at 10 m/s. An edge is named for its ends.
 * A --- B ----- C --- D    BC takes 40 s, and BE and EC together 57 s.
 * </pre>
 */
abstract class Kite {
  static final String DIRECT = "AB BC CD";
  static final String DETOUR = "AB BE EC CD";
  static final String TRIP = "<trip id='t' depart='0' from='AB' to='CD'/>";

  @TempDir Path folder;

  final Map<Character, int[]> nodes = new TreeMap<>();
  List<String> roads = List.of("AB", "BC", "CD", "BE", "EC");
  String version = "1.20";
  String types = "";

  /** By edge: more attributes for it and for its lane, and more elements inside it. */
  final Map<String, String> edgeAttributes = new HashMap<>();

  final Map<String, String> laneAttributes = new HashMap<>();
  final Map<String, String> insideEdge = new HashMap<>();

  Kite() {
    nodes.put('A', new int[] {0, 0});
    nodes.put('B', new int[] {200, 0});
    nodes.put('C', new int[] {600, 0});
    nodes.put('D', new int[] {800, 0});
    nodes.put('E', new int[] {400, 200});
  }

  /** Tells whether the network has a turn between two edges that meet. */
  boolean connects(String from, String to) {
    return true;
  }

  Path network() throws IOException {
    var net = new StringBuilder("<net version='" + version + "'>" + types);
    List<String> edges =
        roads.stream()
            .flatMap(road -> Stream.of(road, road.charAt(1) + "" + road.charAt(0)))
            .toList();
    edges.forEach(id -> net.append(edge(id)));
    nodes.forEach(
        (id, at) -> net.append("<junction id='%s' x='%d' y='%d'/>".formatted(id, at[0], at[1])));
    for (String from : edges) {
      for (String to : edges) {
        if (from.charAt(1) == to.charAt(0) && connects(from, to)) {
          net.append("<connection from='%s' to='%s' fromLane='0' toLane='0'/>".formatted(from, to));
        }
      }
    }
    return write("net.net.xml", net + "</net>");
  }

  private String edge(String id) {
    int[] from = nodes.get(id.charAt(0));
    int[] to = nodes.get(id.charAt(1));
    double metres = Math.hypot(to[0] - from[0], to[1] - from[1]);
    double rightX = 1.6 * (to[1] - from[1]) / metres;
    double rightY = 1.6 * (from[0] - to[0]) / metres;
    String shape =
        "%s,%s %s,%s".formatted(from[0] + rightX, from[1] + rightY, to[0] + rightX, to[1] + rightY);
    return "<edge id='%1$s' from='%2$s' to='%3$s' %4$s>"
            .formatted(id, id.charAt(0), id.charAt(1), edgeAttributes.getOrDefault(id, ""))
        + "<lane id='%s_0' speed='10' length='%s' shape='%s' %s/>%s</edge>"
            .formatted(
                id,
                metres,
                shape,
                laneAttributes.getOrDefault(id, ""),
                insideEdge.getOrDefault(id, ""));
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Path demand(String elements) throws IOException {
    return write("in.rou.xml", "<routes>\n" + elements + "\n</routes>");
  }

  Path output() {
    return folder.resolve("out.rou.xml");
  }

  Run attempt(String elements, Object... flags) throws IOException {
    List<Object> words = new ArrayList<>(List.of("-r", demand(elements), "-o", output()));
    words.addAll(List.of(flags));
    return onNetwork(words.toArray());
  }

  Run onNetwork(Object... flags) throws IOException {
    List<Object> words = new ArrayList<>(List.of("assign", "--strategy", "aon", "-n", network()));
    words.addAll(List.of(flags));
    return Run.metis(words.toArray());
  }

  /** Routes a demand, which must succeed, and returns each vehicle's edges. */
  Map<String, String> assign(String elements, Object... flags) throws Exception {
    Run run = attempt(elements, flags);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return routes(output());
  }

  static Map<String, String> routes(Path file) throws Exception {
    Map<String, String> routes = new LinkedHashMap<>();
    for (Element vehicle : elements(file, "vehicle")) {
      Element route = (Element) vehicle.getElementsByTagName("route").item(0);
      routes.put(vehicle.getAttribute("id"), route.getAttribute("edges"));
    }
    return routes;
  }

  /** Returns one attribute of each element of a name in the output. */
  List<String> written(String name, String attribute) throws Exception {
    return attributes(output(), name, attribute);
  }

  static List<String> attributes(Path file, String name, String attribute) throws Exception {
    return elements(file, name).stream().map(element -> element.getAttribute(attribute)).toList();
  }

  /** Reads with the JDK's parser, so that nothing of ours judges our own output. */
  static List<Element> elements(Path file, String name) throws Exception {
    NodeList all =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagName(name);
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }
}
