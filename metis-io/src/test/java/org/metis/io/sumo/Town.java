package org.metis.io.sumo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.metis.assign.Assignment;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.assign.UnroutableTrip;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.io.file.ReadOptions;
import org.metis.io.sumo.network.SumoNetworkReader;
import org.metis.routing.EdgeWeights;
import org.metis.testing.RealData;

/**
 * The tests' town: two-way roads of about 200 m, named by their ends, with limits in m/s.
 *
 * <pre>
 * G -12- H -13- I X -10- Y    X lies on I, but is another node.
 * 9      15     7             E has a signal. Trucks may not turn from DE to EH.
 * D -20- E -20- F             BE and EB are for buses only.
 * 14     15     8             AB has a bus lane too, with a limit of 30.
 * A -10- B -11- C             Vehicles can turn round only at X and Y.
 * </pre>
 */
final class Town {
  static final Path FOLDER = RealData.root().resolve("metis-io/src/test/resources/sumo");
  static final Path NETWORK = FOLDER.resolve("town.net.xml");
  static final Path ADDITIONAL = FOLDER.resolve("town.add.xml");

  private Town() {}

  static RoadGraph graph() throws IOException {
    return SumoNetworkReader.read(NETWORK, ReadOptions.defaults());
  }

  static ReadOptions.Builder options() {
    return ReadOptions.builder().additionalFiles(List.of(ADDITIONAL));
  }

  /** Writes elements to a new route file, the first on line 2. */
  static Path routeFile(Path folder, String elements) throws IOException {
    Path file = Files.createTempFile(folder, "demand", ".xml");
    return Files.writeString(file, "<routes>\n" + elements + "</routes>\n");
  }

  static Assignment fastest(RoadGraph graph, Demand demand) {
    RunSettings run = RunSettings.defaults().withThreads(1);
    return Assignment.cheapest(graph, demand, run, EdgeWeights.freeFlow(graph));
  }

  /** Returns each trip's edges, or the reason why it has none. */
  static List<String> outcomes(Assignment assignment) {
    return assignment.outcomes().stream()
        .map(
            outcome ->
                outcome instanceof RoutedTrip routed
                    ? routed.route().toString()
                    : ((UnroutableTrip) outcome).reason())
        .toList();
  }
}
