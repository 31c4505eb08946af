package org.metis.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Whole runs of the launcher and of duarouter, timed from start to exit. */
final class Processes {
  private Processes() {}

  static double metis(Path network, Path trips, String strategy, String javaOptions)
      throws Exception {
    String launcher = Path.of(System.getProperty("metis.root"), "metis").toString();
    return route(
        List.of(launcher, "assign", "--strategy", strategy),
        network,
        trips,
        Map.of("JAVA_OPTS", javaOptions));
  }

  /** Runs duarouter without schema validation, which would only slow it and may go online. */
  static double duarouter(City city, String... options) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("duarouter", "--xml-validation", "never", "--xml-validation.net", "never"));
    command.addAll(List.of(options));
    return route(command, city.networkFile(), city.tripFile(), Map.of());
  }

  private static double route(
      List<String> program, Path network, Path trips, Map<String, String> environment)
      throws Exception {
    Path folder =
        Files.createDirectories(Path.of(System.getProperty("metis.root"), "target", "bench"));
    Path log = folder.resolve("last.log");
    List<String> command = new ArrayList<>(program);
    command.addAll(
        List.of("-n", "" + network, "-r", "" + trips, "-o", "" + folder.resolve("out.rou.xml")));
    var builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    return Race.seconds(
        () -> {
          if (builder.start().waitFor() != 0) {
            throw new IOException(command + " failed: " + Files.readString(log));
          }
          return log;
        });
  }
}
