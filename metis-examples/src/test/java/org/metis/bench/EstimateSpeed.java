package org.metis.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.metis.assign.Assignment;
import org.metis.baselines.AllOrNothing;
import org.metis.demand.Demand;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;
import org.metis.traffic.TrafficModel;

/** Times the traffic model beside SUMO's mesoscopic one, and as the map and the demand grow. */
final class EstimateSpeed {
  private static final Path ROOT = Path.of(System.getProperty("metis.root"));

  private EstimateSpeed() {}

  static void run() throws Exception {
    besideMesosim("cities/baltimore");
    besideMesosim("towns/mantes");
    withMap();
    withTrips();
  }

  /** SUMO is asked for what the estimate gives too: each trip's time and CO2. */
  private static void besideMesosim(String place) throws Exception {
    Path data = Path.of(System.getProperty("metis.data"));
    String network = data.resolve(place + ".net.xml.gz").toString();
    Processes.metis(Path.of(network), data.resolve(place + ".trips.xml"), "forecast", "");
    String routes = ROOT.resolve("target/bench/out.rou.xml").toString();
    String trips = ROOT.resolve("target/bench/tripinfo.xml").toString();
    new Race(place + ", the outcome of forecast's routes, whole processes")
        .add(
            "sumo --mesosim",
            () ->
                time(
                    "sumo",
                    "--mesosim",
                    "-n",
                    network,
                    "-r",
                    routes,
                    "-W",
                    "--no-step-log",
                    "-X",
                    "never",
                    "--xml-validation.net",
                    "never",
                    "--xml-validation.routes",
                    "never",
                    "--device.emissions.probability",
                    "1",
                    "--tripinfo-output",
                    trips))
        .add(
            "metis estimate",
            () -> time(ROOT.resolve("metis").toString(), "estimate", "-n", network, "-r", routes))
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

  private static double time(String... command) throws Exception {
    Path log = ROOT.resolve("target/bench/last.log");
    var builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    return Race.seconds(
        () -> {
          if (builder.start().waitFor() != 0) {
            throw new IOException(List.of(command) + " failed: " + Files.readString(log));
          }
          return log;
        });
  }
}
