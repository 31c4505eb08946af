package org.metis.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.assign.Assignment;
import org.metis.baselines.AllOrNothing;
import org.metis.demand.Demand;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;
import org.metis.traffic.TrafficModel;

/** Times the traffic model beside SUMO's mesoscopic one, and as the map and the demand grow. */
final class EstimateSpeed {
  private EstimateSpeed() {}

  static void run() throws Exception {
    besideMesosim(new City("baltimore"));
    besideMesosim(new City("mantes"));
    withMap();
    withTrips();
  }

  /** SUMO is asked for what the estimate gives too: each trip's time and CO2. */
  private static void besideMesosim(City place) throws Exception {
    Path network = place.networkFile();
    Path routes = Processes.scratch("out.rou.xml");
    List<?> assign = List.of(Processes.LAUNCHER, "assign", "--strategy", "forecast");
    Processes.route(assign, network, place.tripFile(), routes);
    List<?> files = List.of("-n", network, "-r", routes);
    List<Object> sumo = new ArrayList<>(List.of("sumo", "--mesosim", "-W", "--no-step-log"));
    sumo.addAll(List.of("-X", "never", "--xml-validation.net", "never"));
    sumo.addAll(List.of("--xml-validation.routes", "never", "--device.emissions.probability", 1));
    sumo.addAll(List.of("--tripinfo-output", Processes.scratch("tripinfo.xml")));
    sumo.addAll(files);
    List<Object> estimate = new ArrayList<>(List.of(Processes.LAUNCHER, "estimate"));
    estimate.addAll(files);
    new Race(place.name() + ", the outcome of forecast's routes, whole processes")
        .add("sumo --mesosim", () -> Processes.seconds(sumo))
        .add("metis estimate", () -> Processes.seconds(estimate))
        .runQuick();
  }

  private static void withMap() throws Exception {
    RoadGraph whole = GeneratedCity.of(190, 1);
    double tenthMetres = 190 * 160 / Math.sqrt(10);
    RoadGraph tenth = Scaling.corner(whole, tenthMetres);
    Demand demand = Scaling.LOCAL_TRIPS.generate(tenth, 5_000, 1);
    var race = new Race("traffic model, the same trips on a map ten times as large");
    for (RoadGraph graph : List.of(tenth, whole)) {
      add(race, graph.edgeCount() + " edges", new AllOrNothing().assign(graph, demand));
    }
    race.runQuick();
  }

  private static void withTrips() throws Exception {
    RoadGraph graph = GeneratedCity.of(40, 1);
    var race = new Race("traffic model, ten times the trips over ten times the period");
    for (int hours : new int[] {1, 10}) {
      Demand demand =
          Scaling.LOCAL_TRIPS.withPeriodSeconds(0, 3600 * hours).generate(graph, 3_000 * hours, 1);
      add(race, demand.size() + " trips", new AllOrNothing().assign(graph, demand));
    }
    race.runQuick();
  }

  private static void add(Race race, String name, Assignment routes) {
    TrafficModel.run(routes); // Else the first rival would pay for warming up.
    race.add(name, () -> Race.seconds(() -> TrafficModel.run(routes)));
  }
}
