package org.metis.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.metis.io.file.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that say how to read OMX matrices and MATSim's plans. */
final class PlanningFormatOptions implements ReadingFlags {
  @Option(
      names = "--matrix",
      paramLabel = "NAME",
      order = 40,
      description = "The table of an OMX file to read, if it has several.")
  private String matrix = "";

  @Option(
      names = "--mapping",
      paramLabel = "NAME",
      order = 40,
      description = "The OMX mapping that names the zones, if it has several.")
  private String mapping = "";

  @Option(
      names = "--modes",
      paramLabel = "MODE",
      split = ",",
      order = 41,
      description = "The modes of the MATSim legs to route, with commas between. Default: car.")
  private List<String> modes = new ArrayList<>();

  @Option(
      names = "--link-activities",
      order = 41,
      description = "Gives MATSim activities without a link that of their route, in the output.")
  private boolean linkActivities;

  @Override
  public void applyTo(ReadOptions.Builder options) {
    options.matrixName(matrix).mappingName(mapping).linkActivities(linkActivities);
    if (!modes.isEmpty()) {
      options.modes(modes.stream().map(String::strip).collect(Collectors.toSet()));
    }
  }
}
