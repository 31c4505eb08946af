package org.metis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metis.demand.Demand;
import org.metis.graph.Islands;
import org.metis.graph.Projection;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.io.file.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Describes a network, above all where its vehicles cannot get, or how trips were understood. */
@Command(
    name = "inspect",
    description = "Describes a network and its islands, or with -r how trips are understood.")
final class InspectCommand implements Callable<Integer> {
  private static final int ISLANDS_NAMED = 3;

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  private CommandSpec command;

  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    ReadOptions options = input.readOptions().build();
    RoadGraph graph = NetworkFiles.read(input.networkFile(), options);
    PrintWriter out = input.out();
    out.println(input.networkFile());
    describe(graph, out);
    out.println();
    // Trips that only a configuration names do not change what the command is asked about.
    if (command.commandLine().getParseResult().hasMatchedOption("-r")) {
      describeDemand(graph, options, out);
      return Main.DONE;
    }
    out.println("Within an island a class can drive from any edge to any other.");
    classesByRoads(graph).forEach(classes -> describeIslands(graph, classes, out));
    TouchingRoads.print(graph, VehicleClass.PASSENGER, true, out);
    return Main.DONE;
  }

  /** Here the readers' notes are the answer, so they go to standard output. */
  private void describeDemand(RoadGraph graph, ReadOptions options, PrintWriter out)
      throws IOException {
    Set<String> notes = new LinkedHashSet<>();
    Demand demand =
        DemandFiles.read(input.routeFiles(), graph, options.toBuilder().notes(notes::add).build());
    input.routeFiles().forEach(out::println);
    notes.forEach(note -> out.println("  " + Main.oneLine(note)));
    out.println();
    DemandSummary.print(demand, graph, out);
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
