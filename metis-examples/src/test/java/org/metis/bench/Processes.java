package org.metis.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs programs in the scratch folder {@code target/bench}, and times them from start to exit. */
final class Processes {
  private static final Path ROOT = Path.of(System.getProperty("metis.root"));
  private static final String RELEASE_COMMIT = "bbe4175";

  static final Path LAUNCHER = ROOT.resolve("metis");

  private Processes() {}

  static Path scratch(String name) throws IOException {
    return Files.createDirectories(ROOT.resolve("target/bench")).resolve(name);
  }

  /** Returns the launcher of release 1.0.0, which is built from the history when first needed. */
  static Path release() throws Exception {
    Path launcher = scratch("release").resolve("metis");
    if (!Files.exists(launcher)) {
      Path archive = scratch("release.tar");
      seconds(List.of("git", "-C", ROOT, "archive", "-o", archive, RELEASE_COMMIT));
      seconds(List.of("tar", "-xf", archive, "-C", Files.createDirectories(launcher.getParent())));
    }
    seconds(List.of(launcher, "--version"));
    return launcher;
  }

  /** Times a router that takes duarouter's flags for its files. */
  static double route(List<?> program, Path network, Path trips, Path routes) throws Exception {
    List<Object> command = new ArrayList<>(program);
    command.addAll(List.of("-n", network, "-r", trips, "-o", routes));
    return seconds(command);
  }

  static double seconds(List<?> command) throws Exception {
    var builder =
        new ProcessBuilder(command.stream().map(String::valueOf).toList())
            .redirectErrorStream(true)
            .redirectOutput(scratch("last.log").toFile());
    return Race.seconds(
        () -> {
          if (builder.start().waitFor() != 0) {
            throw new IOException(command + " failed: " + lastOutput());
          }
          return command;
        });
  }

  static String lastOutput() throws IOException {
    return Files.readString(scratch("last.log"));
  }
}
