package org.metis.io.sumo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/** Writes an assignment as a route file that SUMO drives. */
public final class SumoRouteWriter {
  private SumoRouteWriter() {}

  /** Writes the routed trips in order of departure, with all that their input passed on. */
  public static void write(Assignment assignment, Path path) throws IOException {
    RouteFile.write(
        path,
        assignment.demand(),
        file -> {
          for (RoutedTrip routed : assignment.routed()) {
            file.vehicle(routed.trip(), edgeIds(routed.trip(), routed.route()));
          }
        });
  }

  /**
   * SUMO has no route of no edges, so a trip that stays at its node or in its zone drives the
   * shortest edge there that is open to it.
   */
  static Optional<String> edgeToStayOn(RoadGraph graph, Trip trip) {
    IntStream edges = IntStream.empty();
    if (trip.origin() instanceof Place.InZone in) {
      List<String> ids = new ArrayList<>(in.zone().sources().keySet());
      ids.addAll(in.zone().sinks().keySet());
      edges = ids.stream().mapToInt(graph::edgeIndex).filter(edge -> edge != RoadGraph.ABSENT);
    } else if (trip.origin() instanceof Place.AtNode at
        && graph.nodeIndex(at.id()) != RoadGraph.ABSENT) {
      int node = graph.nodeIndex(at.id());
      edges =
          IntStream.concat(
              IntStream.of(graph.edgesLeaving(node)), IntStream.of(graph.edgesEntering(node)));
    }
    return edges
        .filter(edge -> graph.access(edge).allows(trip.vehicle().vehicleClass()))
        .boxed()
        .min(Comparator.comparingDouble(graph::lengthMetres))
        .map(graph::edgeId);
  }

  private static List<String> edgeIds(Trip trip, Route route) throws IOException {
    if (route.size() == 0) {
      return List.of(
          edgeToStayOn(route.graph(), trip)
              .orElseThrow(() -> new IOException(trip + " has no edge to drive on; use .csv")));
    }
    List<String> ids = new ArrayList<>(route.size());
    for (int i = 0; i < route.size(); i++) {
      ids.add(route.graph().edgeId(route.edge(i)));
    }
    return ids;
  }
}
