package org.metis.bench;

import java.lang.reflect.Field;
import org.metis.assign.AssignmentStrategy;
import org.metis.demand.Demand;
import org.metis.generate.DemandGenerator;
import org.metis.generate.GeneratedCity;
import org.metis.graph.RoadGraph;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.NetworkFiles;
import org.metis.io.file.ReadOptions;
import org.openjdk.jol.info.GraphLayout;

/** How time and memory grow with the trips and with the map, on generated cities. */
final class Scaling {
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
}
