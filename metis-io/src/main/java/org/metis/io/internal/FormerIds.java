package org.metis.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;

/**
 * Lets the id of a stretch stand for its pieces. Files from version 1.0, which cut no stretch into
 * pieces, name edges so.
 */
public final class FormerIds {
  private FormerIds() {}

  /** Returns the pieces that an id stands for in the order of travel, or else just that id. */
  public static List<String> pieces(String id, Predicate<String> isEdge) {
    if (isEdge.test(id)) {
      return List.of(id);
    }
    String stretch = id.contains("#") ? id.replaceFirst("~\\d+$", "") : id;
    if (isEdge.test(stretch)) {
      return List.of(stretch);
    }
    List<String> pieces = new ArrayList<>();
    for (int piece = 0; id.contains("#") && isEdge.test(stretch + "." + piece); piece++) {
      pieces.add(id.startsWith("-") ? 0 : piece, stretch + "." + piece);
    }
    return pieces.isEmpty() ? List.of(id) : pieces;
  }

  /** Returns a trip whose edges have the graph's ids, which for most is the trip itself. */
  public static Trip upgrade(Trip trip, RoadGraph graph) {
    Predicate<String> isEdge = id -> graph.edgeIndex(id) != RoadGraph.ABSENT;
    Trip upgraded = trip;
    if (trip.origin() instanceof Place.OnEdge on && !isEdge.test(on.id())) {
      upgraded = upgraded.withStart(Position.of(Place.edge(pieces(on.id(), isEdge).get(0))));
    }
    if (trip.destination() instanceof Place.OnEdge on && !isEdge.test(on.id())) {
      List<String> pieces = pieces(on.id(), isEdge);
      String last = pieces.get(pieces.size() - 1);
      upgraded = upgraded.withEnd(Position.of(Place.edge(last)));
    }
    if (!trip.fixedRoute().isEmpty()) {
      return trip.fixedRoute().stream().allMatch(id -> isPlain(graph, id))
          ? upgraded
          : upgraded.withFixedRoute(joined(graph, allPieces(trip.fixedRoute(), isEdge)));
    }
    return trip.waypoints().stream().allMatch(isEdge)
        ? upgraded
        : upgraded.withWaypoints(allPieces(trip.waypoints(), isEdge));
  }

  private static boolean isPlain(RoadGraph graph, String id) {
    int edge = graph.edgeIndex(id);
    return edge != RoadGraph.ABSENT && graph.twinOf(edge) == edge;
  }

  private static List<String> allPieces(List<String> ids, Predicate<String> isEdge) {
    return ids.stream().flatMap(id -> pieces(id, isEdge).stream()).toList();
  }

  /** Takes each road on whichever of its twins the edge before it leads to. */
  private static List<String> joined(RoadGraph graph, List<String> ids) {
    List<String> route = new ArrayList<>(ids);
    for (int i = 1; i < route.size(); i++) {
      int before = graph.edgeIndex(route.get(i - 1));
      int edge = graph.edgeIndex(route.get(i));
      if (before != RoadGraph.ABSENT && edge != RoadGraph.ABSENT) {
        for (int turn = graph.firstTurn(before); turn < graph.firstTurn(before + 1); turn++) {
          if (graph.twinOf(graph.toEdge(turn)) == graph.twinOf(edge)) {
            route.set(i, graph.edgeId(graph.toEdge(turn)));
          }
        }
      }
    }
    return route;
  }
}
