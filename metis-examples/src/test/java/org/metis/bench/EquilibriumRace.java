package org.metis.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.assign.RunSettings;
import org.metis.baselines.equilibrium.Equilibrium;
import org.metis.demand.Place;
import org.metis.demand.TripMatrix;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.DemandFiles;
import org.metis.io.NetworkFiles;
import org.metis.io.file.ReadOptions;
import org.metis.measure.GeneralisedCost;
import org.metis.routing.EdgeWeights;
import org.metis.routing.OriginTree;
import org.metis.testing.RealData;

/** Times the equilibrium on Chicago Sketch, beside searches from every zone and as a process. */
public final class EquilibriumRace {
  private static final Path NETWORK = RealData.file("tntp/ChicagoSketch_net.tntp");
  private static final Path TRIPS = RealData.file("tntp/ChicagoSketch_trips.tntp.gz");
  private static final int SWEEPS = 15;

  private final RoadGraph graph = NetworkFiles.read(NETWORK);
  private final TripMatrix matrix =
      DemandFiles.readMatrix(List.of(TRIPS), graph, ReadOptions.defaults());
  private final List<Place> zones =
      List.copyOf(DemandFiles.zones(NETWORK, graph, ReadOptions.defaults()).values());

  private EquilibriumRace() throws IOException {}

  public static void main(String[] args) throws Exception {
    var chicago = new EquilibriumRace();
    int cores = RunSettings.defaults().threads();
    for (int warmUp = 0; warmUp < 3; warmUp++) {
      chicago.solve(1e-4, 1);
      chicago.searchFromEveryZone();
    }
    new Race("Chicago Sketch, in a warm JVM")
        .add(SWEEPS + " searches from every zone", () -> Race.seconds(chicago::searchFromEveryZone))
        .add("gap 1e-4, one thread", () -> chicago.solve(1e-4, 1))
        .add("gap 1e-8, one thread", () -> chicago.solve(1e-8, 1))
        .add("gap 1e-4, all cores", () -> chicago.solve(1e-4, cores))
        .add("gap 1e-8, all cores", () -> chicago.solve(1e-8, cores))
        .runQuick();
    new Race("Chicago Sketch, the whole process")
        .add("gap 1e-4", () -> process("1e-4"))
        .add("gap 1e-8", () -> process("1e-8"))
        .runQuick();
  }

  /** Uses the library's own search, on one thread, and reads no route off the trees. */
  private OriginTree searchFromEveryZone() {
    OriginTree tree = OriginTree.towards(graph, VehicleClass.PASSENGER, zones);
    EdgeWeights weights = EdgeWeights.freeFlow(graph);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (Place zone : zones) {
        tree.grow(zone, weights);
        for (int to = 0; to < zones.size(); to++) {
          tree.cost(to);
        }
      }
    }
    return tree;
  }

  private double solve(double gap, int threads) throws Exception {
    Equilibrium solver =
        new Equilibrium()
            .withGap(gap)
            .withCost(GeneralisedCost.TIME.plusMinutesPerMile(0.04).plusMinutesPerToll(0.02));
    return Race.seconds(
        () -> solver.solve(graph, matrix, RunSettings.defaults().withThreads(threads)));
  }

  private static double process(String gap) throws Exception {
    Path flows =
        Files.createDirectories(RealData.root().resolve("target/bench")).resolve("flows.csv");
    List<String> command =
        new ArrayList<>(List.of("" + RealData.root().resolve("metis"), "equilibrium"));
    command.addAll(List.of("-n", "" + NETWORK, "-r", "" + TRIPS, "-o", "" + flows, "--gap", gap));
    command.addAll(List.of("--minutes-per-mile", "0.04", "--minutes-per-toll", "0.02"));
    var builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
    return Race.seconds(
        () -> {
          if (builder.start().waitFor() != 0) {
            throw new IOException(command + " failed");
          }
          return flows;
        });
  }
}
