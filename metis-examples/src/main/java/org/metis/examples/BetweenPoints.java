package org.metis.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.io.NetworkFiles;
import org.metis.io.place.Point;
import org.metis.io.place.Snapper;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;

/** Finds the fastest way between two longitudes and latitudes. */
public final class BetweenPoints {
  private BetweenPoints() {}

  /** Takes a network, and then the longitude and latitude of the start and of the end. */
  public static void main(String[] args) throws IOException {
    RoadGraph graph = NetworkFiles.read(Path.of(args[0]));
    Point from = Point.lonLat(Double.parseDouble(args[1]), Double.parseDouble(args[2]));
    Point to = Point.lonLat(Double.parseDouble(args[3]), Double.parseDouble(args[4]));

    Snapper snapper = Snapper.on(graph);
    Trip trip = snapper.trip("errand", 0, from, to);
    Optional<Route> route = Router.on(graph).cheapest(trip, EdgeWeights.freeFlow(graph));

    System.out.println(route.map(found -> describe(trip, found)).orElse("No route for " + trip));
  }

  private static String describe(Trip trip, Route route) {
    double metres = trip.lengthMetres(route);
    return String.format(
        Locale.ROOT, "%.0f m in %.0f s along %s", metres, trip.freeFlowSeconds(route), route);
  }
}
