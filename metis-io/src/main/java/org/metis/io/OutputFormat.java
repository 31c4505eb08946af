package org.metis.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.metis.graph.RoadGraph;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.InputException;
import org.metis.io.file.WholeFile;
import org.metis.io.geojson.MapWriter;

/** What a file's name asks for. */
enum OutputFormat {
  XML,
  CSV,
  GEOJSON;

  private static final List<String> ONLY_FOR_XML =
      List.of(
          "write-trips",
          "keep-flows",
          "vtype-output",
          "alternatives-output",
          "remove-loops",
          "exit-times",
          "named-routes");

  /** Returns the format, out of those on offer. A stream gets the first. */
  static OutputFormat of(Path file, OutputFormat... offered) throws InputException {
    WholeFile.checkWritable(file);
    String name = file.toString().replaceFirst("\\.gz$", "").toLowerCase(Locale.ROOT);
    for (OutputFormat format : offered) {
      if (name.endsWith(format.ending())) {
        return format;
      }
    }
    if (isStream(file)) {
      return offered[0];
    }
    throw new InputException(
        file,
        "its name must say the format: end it in %s, with .gz added to compress it"
            .formatted(
                Arrays.stream(offered)
                    .map(OutputFormat::ending)
                    .collect(Collectors.joining(" or "))));
  }

  /** As {@link #of(Path, OutputFormat...)}, and refuses a map of a graph that cannot be drawn. */
  static OutputFormat of(Path file, RoadGraph graph, OutputFormat... offered)
      throws InputException {
    OutputFormat format = of(file, offered);
    if (format == GEOJSON) {
      MapWriter.checkDrawable(graph, file);
    }
    return format;
  }

  /** Returns the format of a file of routes, and refuses options that only SUMO's XML can meet. */
  static OutputFormat ofRoutes(Path file, RoadGraph graph, DuarouterSettings settings)
      throws InputException {
    boolean saysFormat =
        file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(csv|geojson|parquet)(\\.gz)?");
    if (settings.has("output.format") && !saysFormat) {
      WholeFile.checkWritable(file);
      return XML;
    }
    OutputFormat format = of(file, graph, XML, CSV, GEOJSON);
    for (String option : ONLY_FOR_XML) {
      if (format != XML && !List.of("", "false", "/dev/null").contains(settings.text(option))) {
        throw new InputException(file, "must end in .xml, as --" + option + " is for SUMO's files");
      }
    }
    return format;
  }

  /** Tells whether a path is written to directly, as a pipe or a device is. */
  static boolean isStream(Path file) {
    return WholeFile.isStandardOutput(file) || (Files.exists(file) && !Files.isRegularFile(file));
  }

  private String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }
}
