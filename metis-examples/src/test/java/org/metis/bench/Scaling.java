package org.metis.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import org.metis.assign.AssignmentStrategy;
import org.metis.demand.Demand;
import org.metis.generate.DemandGenerator;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.io.file.ReadOptions;
import org.openjdk.jol.info.GraphLayout;

/** How time and memory grow with the trips and with the map, on generated cities. */
final class Scaling {
  /** The side of a city of 500,000 edges, some 60 km across. */
  private static final int METROPOLIS_SIDE = 375;

  static final DemandGenerator LOCAL_TRIPS = DemandGenerator.defaults().withDecayMetres(1000);

  private Scaling() {}

  static void withTrips(AssignmentStrategy strategy) throws Exception {
    RoadGraph graph = GeneratedCity.of(40, 1);
    Demand hour = LOCAL_TRIPS.generate(graph, 5_000, 1);
    Demand tenHours = LOCAL_TRIPS.withPeriodSeconds(0, 36_000).generate(graph, 50_000, 1);
    strategy.assign(graph, tenHours); // Else the short run would pay for warming up.
    new Race(strategy.name() + ", ten times the trips over ten times the period")
        .add("5,000 trips", () -> Race.seconds(() -> strategy.assign(graph, hour)))
        .add("50,000 trips", () -> Race.seconds(() -> strategy.assign(graph, tenHours)))
        .run();
  }

  static void withMap(AssignmentStrategy strategy) throws Exception {
    RoadGraph whole = GeneratedCity.of(190, 1);
    double wholeMetres = 190 * 160;
    double tenthMetres = wholeMetres / Math.sqrt(10);
    Demand demand = LOCAL_TRIPS.generate(corner(whole, tenthMetres), 15_000, 1);
    var race = new Race(strategy.name() + ", the same trips on a map ten times as large");
    for (double metres : new double[] {tenthMetres, 2 * wholeMetres}) {
      race.add(
          corner(whole, metres).edgeCount() + " edges",
          () -> {
            RoadGraph unprepared = corner(whole, metres);
            return Race.seconds(() -> strategy.assign(unprepared, demand));
          });
    }
    race.run();
  }

  static void million() throws Exception {
    Path folder =
        Files.createDirectories(Path.of(System.getProperty("metis.root"), "target", "bench"));
    Path network = folder.resolve("metropolis.net.xml");
    Path trips = folder.resolve("metropolis.trips.xml");
    RoadGraph graph = GeneratedCity.of(METROPOLIS_SIDE, 1);
    writeSumoNetwork(graph, network);
    DemandFiles.write(
        LOCAL_TRIPS.withPeriodSeconds(0, 86_400).generate(graph, 1_000_000, 1), trips);
    double seconds = Processes.metis(network, trips, "metis", "-Xmx2g");
    System.out.printf(
        "1,000,000 trips on %,d edges in a 2 GB heap: %.0f s%n", graph.edgeCount(), seconds);
    System.out.print(Files.readString(folder.resolve("last.log")));
  }

  static void bytesPerEdge(City city) throws Exception {
    RoadGraph graph =
        NetworkFiles.read(city.networkFile(), ReadOptions.builder().detail(false).build());
    long bytes = GraphLayout.parseInstance(graph).totalSize();
    for (String name : new String[] {"nodeIds", "edgeIds"}) {
      Field ids = RoadGraph.class.getDeclaredField(name);
      ids.setAccessible(true);
      bytes -= GraphLayout.parseInstance(ids.get(graph)).totalSize();
    }
    System.out.printf("%s: %.1f bytes an edge%n", city.name(), (double) bytes / graph.edgeCount());
  }

  /** Copies the south-west corner of a city. */
  static RoadGraph corner(RoadGraph city, double sideMetres) {
    RoadGraphBuilder builder = RoadGraph.builder();
    for (int edge = 0; edge < city.edgeCount(); edge++) {
      double[] ends = city.shape(edge);
      if (Math.max(Math.max(ends[0], ends[1]), Math.max(ends[2], ends[3])) < sideMetres) {
        String from = city.nodeId(city.fromNode(edge));
        String to = city.nodeId(city.toNode(edge));
        builder.node(from).at(ends[0], ends[1]);
        builder
            .edge(city.edgeId(edge), from, to)
            .lengthMetres(city.lengthMetres(edge))
            .speedMetresPerSecond(city.speedMetresPerSecond(edge))
            .lanes(city.lanes(edge));
      }
    }
    return builder.build();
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
