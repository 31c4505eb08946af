package org.metis.io;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.TreeMap;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.Zone;
import org.metis.io.geo.Coordinates;

/**
 * Three zones round a hub at 10 E, 50 N: zone 1 lies to the west, 2 to the east, 3 to the north.
 */
final class Star {
  private Star() {}

  static RoadGraph graph() {
    Coordinates plane = Coordinates.around(10, 50);
    var builder = RoadGraph.builder().projection(plane.projection());
    builder.node("hub").at(0, 0);
    double[][] places = {{9.99, 50}, {10.01, 50}, {10, 50.01}};
    for (int zone = 1; zone <= 3; zone++) {
      double[] at = plane.toMetres(places[zone - 1][0], places[zone - 1][1]);
      builder.node("c" + zone).at(at[0], at[1]);
      builder.edge("out" + zone, "c" + zone, "hub").lengthMetres(1000).freeFlowSeconds(60);
      builder.edge("in" + zone, "hub", "c" + zone).lengthMetres(1000).freeFlowSeconds(60);
      builder.zone(new Zone("" + zone, Map.of("out" + zone, 1.0), Map.of("in" + zone, 1.0)));
    }
    return builder.build();
  }

  /** Counts the trips by their arms and the hour, as in {@code 1>2@7*5 2>3@8*1}. */
  static String cells(Demand demand) {
    return demand.trips().stream()
        .map(
            t ->
                arm(t.origin())
                    + ">"
                    + arm(t.destination())
                    + "@"
                    + (int) (t.departureSeconds() / 3600))
        .collect(groupingBy(cell -> cell, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .map(cell -> cell.getKey() + "*" + cell.getValue())
        .collect(joining(" "));
  }

  private static String arm(Place place) {
    return place instanceof Place.Unknown ? "?" : place.toString().replaceAll("\\D", "");
  }
}
