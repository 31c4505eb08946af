package org.metis.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.generate.DemandGenerator;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;
import org.metis.io.DemandFiles;

/**
 * Whole processes in bounded heaps, on a generated city of 500,000 edges, where a million trips
 * depart in a day. {@code -Dtrips} shortens the period, and leaves the traffic as dense.
 */
final class Metropolis {
  /** The city is some 60 km across. */
  private static final int SIDE = 375;

  /** Gives routes of 8 km on average. */
  private static final double DECAY_METRES = 3300;

  private static final double TRIPS_PER_SECOND = 1e6 / 86_400;
  private static final int TRIPS = Integer.getInteger("trips", 1_000_000);

  private record Case(String name, String strategy, int periods, int heapMegabytes) {
    int trips() {
      return periods * TRIPS;
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("aon", "aon", 1, 2048),
          new Case("forecast", "forecast", 1, 1024),
          new Case("forecast-5", "forecast", 5, 1536));

  private Metropolis() {}

  static void run() throws Exception {
    List<String> chosen = Choice.among(CASES.stream().map(Case::name).toList(), "cases");
    List<Case> cases = CASES.stream().filter(each -> chosen.contains(each.name)).toList();
    RoadGraph graph = GeneratedCity.of(SIDE, 1);
    Path network = Processes.scratch("metropolis.net.xml");
    writeSumoNetwork(graph, network);
    var race = new Race("a metropolis of %,d edges, whole processes".formatted(graph.edgeCount()));
    Map<Integer, Path> tripFiles = new HashMap<>();
    for (Case each : cases) {
      if (!tripFiles.containsKey(each.trips())) {
        tripFiles.put(each.trips(), tripFile(graph, each.trips()));
      }
      Path trips = tripFiles.get(each.trips());
      race.add(each.name, () -> assign(each, network, trips));
    }
    Map<String, Double> seconds = race.run();
    System.out.printf("%n| Case | Trips | Heap | Seconds | Against the row above |%n");
    System.out.println("|---|--:|--:|--:|--:|");
    double above = Double.NaN;
    for (Case each : cases) {
      double own = seconds.get(each.name);
      String ratio = Double.isNaN(above) ? "" : "%.2f times".formatted(own / above);
      System.out.printf(
          "| `%s` | %,d | %.1f GB | %.0f | %s |%n",
          each.name, each.trips(), each.heapMegabytes / 1024.0, own, ratio);
      above = own;
    }
  }

  private static double assign(Case each, Path network, Path trips) throws Exception {
    String heap = "JAVA_OPTS=-Xmx" + each.heapMegabytes + "m";
    List<?> program =
        List.of("env", heap, Processes.LAUNCHER, "assign", "--strategy", each.strategy);
    Path routes = Processes.scratch("metropolis.rou.xml");
    double seconds = Processes.route(program, network, trips, routes);
    System.out.print(Processes.lastOutput());
    Files.delete(routes); // It takes a kilobyte a trip.
    return seconds;
  }

  private static Path tripFile(RoadGraph graph, int count) throws IOException {
    Path file = Processes.scratch("metropolis-" + count + ".trips.xml");
    DemandGenerator generator =
        DemandGenerator.defaults()
            .withDecayMetres(DECAY_METRES)
            .withPeriodSeconds(0, count / TRIPS_PER_SECOND);
    DemandFiles.write(generator.generate(graph, count, 1), file);
    return file;
  }

  /** Writes what routing needs of a generated city, whose ids need no escaping. */
  private static void writeSumoNetwork(RoadGraph graph, Path file) throws IOException {
    try (var out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println("<net version='1.9'>");
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        String id = graph.edgeId(edge);
        out.printf(
            "<edge id='%s' from='%s' to='%s'>",
            id, graph.nodeId(graph.fromNode(edge)), graph.nodeId(graph.toNode(edge)));
        for (int lane = 0; lane < graph.lanes(edge); lane++) {
          out.printf(
              "<lane id='%s_%d' index='%2$d' speed='%.2f' length='%.2f'/>",
              id, lane, graph.speedMetresPerSecond(edge), graph.lengthMetres(edge));
        }
        out.println("</edge>");
      }
      for (int node = 0; node < graph.nodeCount(); node++) {
        out.printf(
            "<junction id='%s' type='priority' x='%.2f' y='%.2f'/>%n",
            graph.nodeId(node), graph.xMetres(node), graph.yMetres(node));
      }
      for (int turn = 0; turn < graph.turnCount(); turn++) {
        out.printf(
            "<connection from='%s' to='%s' fromLane='0' toLane='0' state='M'/>%n",
            graph.edgeId(graph.fromEdge(turn)), graph.edgeId(graph.toEdge(turn)));
      }
      out.println("</net>");
    }
  }
}
