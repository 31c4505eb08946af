package org.metis.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.metis.io.file.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that name measured times. */
final class WeightOptions implements ReadingFlags {
  @Option(
      names = {"-w", "--weight-files", "--weights"},
      paramLabel = NetworkOptions.FILE,
      order = 40,
      description = "Measured times as SUMO's edge data, interval by interval, for any network.")
  private List<Path> edgeFiles = new ArrayList<>();

  @Option(names = "--lane-weight-files", paramLabel = NetworkOptions.FILE, hidden = true)
  private List<Path> laneFiles = new ArrayList<>();

  @Option(
      names = {"-x", "--weight-attribute", "--measure"},
      paramLabel = "NAME",
      order = 41,
      description = "The attribute that holds those times. Default: traveltime.")
  private String attribute = ReadOptions.defaults().weightAttribute();

  @Override
  public void applyTo(ReadOptions.Builder options) {
    if (inputFiles().isEmpty() && !attribute.equals(ReadOptions.defaults().weightAttribute())) {
      throw new Usage(
          "--weight-attribute %s needs -w with a file that has it; routes go by time otherwise"
              .formatted(attribute));
    }
    options.weightFiles(inputFiles()).weightAttribute(attribute);
  }

  @Override
  public List<Path> inputFiles() {
    return Stream.concat(edgeFiles.stream(), laneFiles.stream()).toList();
  }
}
