package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metis.graph.Islands;
import org.metis.graph.Projection;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.NetworkFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Describes a network, above all where its vehicles cannot get. */
@Command(name = "inspect", description = "Describes a network, with its islands for each class.")
final class InspectCommand implements Callable<Integer> {
  private static final int ISLANDS_NAMED = 3;

  @Mixin private final NetworkOptions input = new NetworkOptions();

  @Override
  public Integer call() throws IOException {
    RoadGraph graph = NetworkFiles.read(input.networkFile(), input.readOptions().build());
    PrintWriter out = input.out();
    out.println(input.networkFile());
    describe(graph, out);
    out.println();
    out.println("Within an island a class can drive from any edge to any other.");
    classesByRoads(graph).forEach(classes -> describeIslands(graph, classes, out));
    TouchingRoads.print(graph, VehicleClass.PASSENGER, true, out);
    return Main.DONE;
  }

  private static void describe(RoadGraph graph, PrintWriter out) {
    double kilometres = edges(graph).mapToDouble(graph::lengthMetres).sum() / 1000;
    double laneKilometres =
        edges(graph).mapToDouble(edge -> graph.lengthMetres(edge) * graph.lanes(edge)).sum() / 1000;
    long signalled =
        IntStream.range(0, graph.turnCount())
            .filter(turn -> graph.movement(turn).cycleSeconds() > 0)
            .map(turn -> graph.toNode(graph.fromEdge(turn)))
            .distinct()
            .count();
    out.printf(
        Locale.ROOT, "  Nodes  %,d, of which %,d have signals%n", graph.nodeCount(), signalled);
    out.printf(
        Locale.ROOT,
        "  Edges  %,d, with %,.1f km of road and %,.1f km of lanes%n",
        graph.edgeCount(),
        kilometres,
        laneKilometres);
    out.printf(Locale.ROOT, "  Turns  %,d%n", graph.turnCount());
    out.printf(Locale.ROOT, "  Zones  %,d%n", graph.zones().size());
    String unplaced = graph.hasCoordinates() ? "metres, not tied to the earth" : "no coordinates";
    out.println("  Plane  " + graph.projection().map(Projection::definition).orElse(unplaced));
  }

  /** Groups the classes that may use the very same edges and turns, cars first. */
  private static List<List<VehicleClass>> classesByRoads(RoadGraph graph) {
    var rules =
        Stream.concat(
                edges(graph).mapToObj(graph::access),
                IntStream.range(0, graph.turnCount()).mapToObj(graph::turnAccess))
            .distinct()
            .toList();
    Map<List<Boolean>, List<VehicleClass>> groups = new LinkedHashMap<>();
    for (VehicleClass vehicleClass : VehicleClass.values()) {
      List<Boolean> admitted = rules.stream().map(rule -> rule.allows(vehicleClass)).toList();
      if (vehicleClass != VehicleClass.IGNORING && admitted.contains(true)) {
        groups.computeIfAbsent(admitted, unused -> new ArrayList<>()).add(vehicleClass);
      }
    }
    return List.copyOf(groups.values());
  }

  private static void describeIslands(
      RoadGraph graph, List<VehicleClass> classes, PrintWriter out) {
    Islands islands = Islands.of(graph, classes.get(0));
    int open = IntStream.range(0, islands.count()).map(islands::edgeCount).sum();
    out.println(
        classes.stream()
            .map(vehicleClass -> vehicleClass.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", ")));
    out.printf(
        Locale.ROOT,
        "  open edges: %,d; on the mainland: %,d; other islands: %,d%n",
        open,
        islands.edgeCount(0),
        islands.count() - 1);
    for (int island = 1; island < Math.min(islands.count(), 1 + ISLANDS_NAMED); island++) {
      int size = islands.edgeCount(island);
      out.printf(
          Locale.ROOT,
          "  island %d: %s '%s'%n",
          island,
          size == 1 ? "only edge" : String.format(Locale.ROOT, "%,d edges, such as", size),
          graph.edgeId(islands.firstEdge(island)));
    }
  }

  private static IntStream edges(RoadGraph graph) {
    return IntStream.range(0, graph.edgeCount());
  }
}
