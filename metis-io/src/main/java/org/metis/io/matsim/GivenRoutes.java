package org.metis.io.matsim;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.io.internal.XmlElement;

/** Reads the route that a leg comes with. Version 4 lists its nodes, and later ones its links. */
final class GivenRoutes {
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private GivenRoutes() {}

  /** Returns the links, with the first and the last, or none if the leg has no route on links. */
  static List<String> ofLinks(XmlElement route) {
    return route.attribute("type", "links").equals("links")
        ? WORDS.splitToList(route.text())
        : List.of();
  }

  /** Does the same for nodes, which run from the first link's end to the last link's start. */
  static List<String> ofNodes(XmlElement route, Place origin, Place destination, RoadGraph graph) {
    if (!(origin instanceof Place.OnEdge first && destination instanceof Place.OnEdge last)) {
      return List.of();
    }
    List<String> nodes = WORDS.splitToList(route.text());
    if (nodes.isEmpty()) {
      return first.equals(last) ? List.of(first.id()) : List.of();
    }
    List<String> links = new ArrayList<>(List.of(first.id()));
    for (int i = 1; i < nodes.size(); i++) {
      links.add(linkBetween(nodes.get(i - 1), nodes.get(i), graph));
    }
    links.add(last.id());
    return links;
  }

  /** Of parallel links it takes the fastest. A missing one gets a name that shows in the error. */
  private static String linkBetween(String from, String to, RoadGraph graph) {
    int node = graph.nodeIndex(from);
    int best = RoadGraph.ABSENT;
    for (int edge : node == RoadGraph.ABSENT ? new int[0] : graph.edgesLeaving(node)) {
      if (graph.nodeId(graph.toNode(edge)).equals(to)
          && (best == RoadGraph.ABSENT
              || graph.freeFlowSeconds(edge) < graph.freeFlowSeconds(best))) {
        best = edge;
      }
    }
    return best == RoadGraph.ABSENT ? "from node " + from + " to node " + to : graph.edgeId(best);
  }
}
