package org.metis.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.metis.assign.Assignment;
import org.metis.demand.Demand;
import org.metis.io.DemandFiles;
import org.metis.io.RouteFiles;
import org.metis.io.simulation.Scenario;
import org.metis.io.simulation.SimulationResult;
import org.metis.io.simulation.Sumo;

/**
 * Hands a study's routes and trips to SUMO, through temporary files.
 *
 * @param setting the network, the additional files and the times; its route files are not used
 */
public record Simulator(Sumo sumo, Scenario setting) {
  /** SUMO's own default, so that a first run agrees with {@code metis simulate}. */
  private static final int FIRST_SEED = 23_423;

  Simulator withProgress(DoubleConsumer listener) {
    return new Simulator(sumo.withProgress(listener), setting);
  }

  SimulationResult drive(Assignment assignment, int repeat) throws IOException {
    return through(
        file -> RouteFiles.write(assignment, file),
        scenario -> sumo.simulate(seeded(scenario, repeat)));
  }

  /** Lets every vehicle seek a better route at this period, and reports the edges driven. */
  SimulationResult driveRerouting(
      Assignment start, int repeat, int periodSeconds, Consumer<Map<String, List<String>>> driven)
      throws IOException {
    List<String> device =
        List.of("--device.rerouting.probability=1", "--device.rerouting.period=" + periodSeconds);
    return through(
        file -> RouteFiles.write(start, file),
        scenario -> sumo.simulate(seeded(scenario, repeat).withMoreOptions(device), driven));
  }

  Map<String, List<String>> duarouter(Demand demand) throws IOException {
    return through(file -> DemandFiles.write(demand, file), sumo::duarouter);
  }

  Map<String, List<String>> duaIterate(Demand demand, int rounds) throws IOException {
    return through(
        file -> DemandFiles.write(demand, file), scenario -> sumo.duaIterate(scenario, rounds));
  }

  private static Scenario seeded(Scenario scenario, int repeat) {
    return repeat == 0
        ? scenario
        : scenario.withMoreOptions(List.of("--seed=" + (FIRST_SEED + repeat)));
  }

  private <T> T through(Writer writer, Call<T> call) throws IOException {
    Path file = Files.createTempFile("metis-study-", ".rou.xml");
    file.toFile().deleteOnExit();
    try {
      writer.write(file);
      return call.on(setting.withRouteFiles(List.of(file)));
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private interface Writer {
    void write(Path file) throws IOException;
  }

  private interface Call<T> {
    T on(Scenario scenario) throws IOException;
  }
}
