package org.metis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metis.assign.RoutedTrip;
import org.metis.io.NetworkFiles;
import org.metis.io.RouteFiles;
import org.metis.testing.RealData;

/** Calls {@code assign} on the small town of the SUMO readers' tests, in a scratch folder. */
record TownFiles(Path folder) {
  static final Path SOURCES = RealData.root().resolve("metis-io/src/test/resources/sumo");
  static final Path NETWORK = SOURCES.resolve("town.net.xml");
  static final Path ADDITIONAL = SOURCES.resolve("town.add.xml");
  static final Path FEATURES = SOURCES.resolve("features.rou.xml");

  Path output() {
    return folder.resolve("out.rou.xml");
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Writes elements to a route file, the first on line 2. */
  Path demand(String elements) throws IOException {
    return write("demand.xml", "<routes>\n" + elements + "</routes>\n");
  }

  Object[] arguments(Path demand, Object... more) {
    List<Object> words =
        new ArrayList<>(List.of("assign", "-n", NETWORK, "-r", demand, "-o", output()));
    words.addAll(List.of(more));
    return words.toArray();
  }

  Run assign(Path demand, Object... more) {
    return Run.metis(arguments(demand, more));
  }

  /** Returns the edges written for each vehicle, in order of departure. */
  Map<String, String> routes() throws IOException {
    Map<String, String> routes = new LinkedHashMap<>();
    for (RoutedTrip routed : RouteFiles.read(output(), NetworkFiles.read(NETWORK)).routed()) {
      routes.put(routed.trip().id(), routed.route().toString());
    }
    return routes;
  }
}
