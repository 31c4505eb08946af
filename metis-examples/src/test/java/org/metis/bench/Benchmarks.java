package org.metis.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Strategies;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the named parts of the comparison, or all. Start it with {@code scripts/benchmark}. */
public final class Benchmarks {
  private static final List<String> PARTS =
      List.of(
          "textbook",
          "duarouter",
          "peers",
          "strategies",
          "scaling",
          "reading",
          "loops",
          "equilibrium",
          "live",
          "incident",
          "estimate",
          "metropolis");

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    for (String part : args.length == 0 ? PARTS : List.of(args)) {
      switch (part) {
        case "textbook" -> onEachCity(Benchmarks::textbook);
        case "duarouter" -> RouterRace.run();
        case "peers" -> onEachCity(Benchmarks::peers);
        case "strategies" -> onEachCity(Benchmarks::strategies);
        case "scaling" -> scaling();
        case "reading" -> Reading.run();
        case "live" -> LiveDay.main(new String[0]);
        case "incident" -> ClosedLoop.main(new String[0]);
        case "equilibrium" -> EquilibriumRace.main(new String[0]);
        case "loops" -> OneLoop.main(new String[0]);
        case "estimate" -> EstimateSpeed.run();
        case "metropolis" -> Metropolis.run();
        default -> throw new IllegalArgumentException("no part '" + part + "' among " + PARTS);
      }
    }
  }

  private interface Part {
    void run(City city) throws Exception;
  }

  private static void onEachCity(Part part) throws Exception {
    for (City city : City.chosenPlaces()) {
      if (!city.isTown()) {
        part.run(city);
      }
    }
  }

  private static void textbook(City city) throws Exception {
    new Race(city.name() + ", METIS on one thread, by JMH")
        .add("ours", () -> jmh("ours", city))
        .add("textbook", () -> jmh("textbook", city))
        .run();
  }

  private static double jmh(String method, City city) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include("MetisBenchmark." + method)
            .param("city", city.name())
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }

  private static void peers(City city) throws Exception {
    RoadGraph graph = city.graph();
    var peers = new Peers(graph, city.demand(graph));
    new Race(city.name() + ", fastest routes in the library, preparation counted")
        .add("aon", () -> seconds("aon", city))
        .add("GraphHopper, contraction hierarchy", peers::graphHopperHierarchy)
        .add("GraphHopper, landmarks", peers::graphHopperLandmarks)
        .add("JGraphT, contraction hierarchy", peers::jgraphtHierarchy)
        .add("JGraphT, landmarks", peers::jgraphtLandmarks)
        .run();
  }

  private static void strategies(City city) throws Exception {
    var race = new Race(city.name() + ", each strategy in the library");
    for (String name :
        List.of("metis", "forecast", "aon", "ita", "pp", "gr", "pr", "kd", "pla", "kmd")) {
      race.add(name, () -> seconds(name, city));
    }
    race.run();
  }

  private static void scaling() throws Exception {
    onEachCity(Scaling::bytesPerEdge);
    for (String name : List.of("metis", "forecast")) {
      Scaling.withTrips(strategy(name));
      Scaling.withMap(strategy(name));
    }
  }

  private static double seconds(String name, City city) throws Exception {
    RoadGraph graph = city.graph();
    Demand demand = city.demand(graph);
    AssignmentStrategy strategy = strategy(name);
    return Race.seconds(() -> strategy.assign(graph, demand));
  }

  private static AssignmentStrategy strategy(String name) {
    return Strategies.load().create(name, Map.of());
  }
}
