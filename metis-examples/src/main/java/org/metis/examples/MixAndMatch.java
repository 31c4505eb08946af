package org.metis.examples;

import java.util.List;
import java.util.SplittableRandom;
import org.metis.Metis;
import org.metis.assign.Assignment;
import org.metis.baselines.PathPenalisation;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.generate.DemandGenerator;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.measure.Measures;
import org.metis.routing.EdgeWeights;
import org.metis.routing.RouteGenerator;
import org.metis.routing.Router;
import org.metis.routing.TripSearch;

/** Uses a baseline's route generator for one trip alone, and then inside METIS. */
public final class MixAndMatch {
  private MixAndMatch() {}

  /** Prints three routes of one trip, and the measures of METIS with PP in place of KMD. */
  public static void main(String[] args) {
    RoadGraph graph = GeneratedCity.of(24, 1);
    Demand demand = DemandGenerator.defaults().generate(graph, 500, 1);
    Trip trip = demand.trips().get(0);

    RouteGenerator generator = new PathPenalisation(3, 0.2);
    TripSearch search = Router.on(graph).search(trip, EdgeWeights.freeFlow(graph)).orElseThrow();
    List<Route> routes = generator.alternatives(search, new SplittableRandom(1));

    Assignment result = new Metis().withGenerator(generator).assign(graph, demand);

    routes.forEach(System.out::println);
    System.out.println(Measures.of(result));
  }
}
