package org.metis.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;

/** A generated city and its rush hour: cars from everywhere to a centre north of the river. */
record DemoCity(RoadGraph graph, Demand rushHour) {
  static final int RUSH_MINUTES = 30;

  private static final int SIDE = 19;
  private static final int TRIPS = 3000;
  private static final double CENTRE_RADIUS_METRES = 600;

  static DemoCity of(long seed) {
    RoadGraph city = GeneratedCity.of(SIDE, seed);
    int centre = (SIDE * 2 / 3) * SIDE + SIDE / 2;
    double x = city.xMetres(centre);
    double y = city.yMetres(centre);
    int[] workplaces =
        IntStream.range(0, city.nodeCount())
            .filter(
                n ->
                    StrictMath.hypot(city.xMetres(n) - x, city.yMetres(n) - y)
                        < CENTRE_RADIUS_METRES)
            .toArray();
    var random = new SplittableRandom(seed);
    List<Trip> trips = new ArrayList<>();
    for (int i = 0; i < TRIPS; i++) {
      Place home = Place.edge(city.edgeId(random.nextInt(city.edgeCount())));
      int[] ways = city.edgesEntering(workplaces[random.nextInt(workplaces.length)]);
      Place work = Place.edge(city.edgeId(ways[random.nextInt(ways.length)]));
      trips.add(Trip.of("car" + i, random.nextInt(60 * RUSH_MINUTES), home, work));
    }
    return new DemoCity(city, Demand.of(trips));
  }
}
