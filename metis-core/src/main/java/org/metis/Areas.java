package org.metis;

import java.util.HashMap;
import java.util.Map;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.Tile;

/** Numbers the areas where trips start and end, from 0 in the order met. */
final class Areas {
  private final RoadGraph graph;
  private final double tileMetres;
  private final Map<Object, Integer> numbers = new HashMap<>();

  Areas(RoadGraph graph, double tileMetres) {
    this.graph = graph;
    this.tileMetres = tileMetres;
  }

  int source(RoutedTrip routed) {
    return area(routed.trip().origin(), routed.route().edge(0));
  }

  int end(RoutedTrip routed) {
    return area(routed.trip().destination(), routed.route().edge(routed.route().size() - 1));
  }

  private int area(Place place, int edge) {
    int node = graph.fromNode(edge);
    Object area = graph.hasCoordinates() ? Tile.around(graph, node, tileMetres) : place;
    return numbers.computeIfAbsent(area, unused -> numbers.size());
  }
}
