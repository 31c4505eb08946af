package org.metis.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.file.WholeFile;
import org.metis.io.geojson.MapWriter;

/** What a file's name asks for. */
enum OutputFormat {
  XML,
  CSV,
  GEOJSON;

  /** Returns the format, out of those on offer. A stream gets the first. */
  static OutputFormat of(Path file, OutputFormat... offered) throws InputException {
    WholeFile.checkWritable(file);
    String name = file.toString().replaceFirst("\\.gz$", "").toLowerCase(Locale.ROOT);
    for (OutputFormat format : offered) {
      if (name.endsWith(format.ending())) {
        return format;
      }
    }
    if (WholeFile.isStandardOutput(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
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

  private String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }
}
