package org.metis.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.io.NetworkFiles;
import org.metis.io.place.Point;
import org.metis.io.place.Snapper;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;

/** Times the search for a trip beside the snapping of its two ends, on the extracts named. */
public final class Snapping {
  private static final int TRIPS = 5000;

  /** About 50 m. */
  private static final double SCATTER_DEGREES = 0.0005;

  private Snapping() {}

  public static void main(String[] extracts) throws Exception {
    for (String extract : extracts) {
      RoadGraph graph = NetworkFiles.read(Path.of(extract));
      Snapper snapper = Snapper.on(graph);
      List<Point> points = pointsNearRoads(graph, snapper);
      List<Trip> trips = trips(snapper, points);
      Router router = Router.on(graph);
      EdgeWeights weights = EdgeWeights.freeFlow(graph);
      new Race(extract + ", " + TRIPS + " trips")
          .add(
              "search",
              () ->
                  Race.seconds(() -> trips.stream().map(t -> router.cheapest(t, weights)).toList()))
          .add("snapping both ends", () -> Race.seconds(() -> trips(snapper, points)))
          .add(
              "making the snapper, once",
              () -> Race.seconds(() -> trips(Snapper.on(graph), points.subList(0, 2))))
          .runQuick();
    }
  }

  private static List<Trip> trips(Snapper snapper, List<Point> points) {
    List<Trip> trips = new ArrayList<>();
    for (int i = 0; i < points.size(); i += 2) {
      trips.add(snapper.trip("t" + i, 0, points.get(i), points.get(i + 1)));
    }
    return trips;
  }

  private static List<Point> pointsNearRoads(RoadGraph graph, Snapper snapper) {
    var random = new SplittableRandom(1);
    Trip whole = Trip.of("whole", 0, Place.unknown(""), Place.unknown(""));
    List<Point> points = new ArrayList<>();
    while (points.size() < 2 * TRIPS) {
      double[] line = snapper.line(whole, Route.of(graph, random.nextInt(graph.edgeCount())));
      points.add(
          Point.lonLat(
              line[0] + random.nextDouble(-SCATTER_DEGREES, SCATTER_DEGREES),
              line[1] + random.nextDouble(-SCATTER_DEGREES, SCATTER_DEGREES)));
    }
    return points;
  }
}
