package org.metis.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metis.graph.DrivingSide;
import org.metis.io.file.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that change a network of any format after it is read. */
final class ScenarioOptions implements ReadingFlags {
  @Option(
      names = "--changes",
      paramLabel = "FILE",
      order = 38,
      description =
          "A table of changes to the network, with the column edge and any of closed, lanes,"
              + " speed_kmh and capacity_per_h.")
  private List<Path> changes = new ArrayList<>();

  @Option(
      names = "--driving-side",
      paramLabel = "SIDE",
      order = 39,
      description = "left or right. Default: what the network's file or place says.")
  private @Nullable String side;

  @Override
  public List<Path> inputFiles() {
    return List.copyOf(changes);
  }

  @Override
  public void applyTo(ReadOptions.Builder options) {
    options.changeFiles(changes);
    if (side != null) {
      options.drivingSide(
          switch (side.toLowerCase(Locale.ROOT)) {
            case "left" -> DrivingSide.LEFT;
            case "right" -> DrivingSide.RIGHT;
            default ->
                throw new Usage("--driving-side must be left or right, but is '" + side + "'");
          });
    }
  }
}
