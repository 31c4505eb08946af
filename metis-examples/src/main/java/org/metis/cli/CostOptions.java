package org.metis.cli;

import java.util.stream.IntStream;
import org.metis.graph.RoadGraph;
import org.metis.measure.GeneralisedCost;
import picocli.CommandLine.Option;

/** The flags that say what distance and tolls are worth in time. */
final class CostOptions {
  @Option(
      names = "--minutes-per-km",
      paramLabel = "X",
      order = 20,
      description = "What a kilometre adds to the cost of a route. Default: 0.")
  private double perKm;

  @Option(
      names = "--minutes-per-mile",
      paramLabel = "X",
      order = 20,
      description = "What a mile adds. Default: 0.")
  private double perMile;

  @Option(
      names = "--minutes-per-toll",
      paramLabel = "X",
      order = 20,
      description = "What a toll of 1 adds, in the money of the network's file. Default: 0.")
  private double perToll;

  GeneralisedCost cost() {
    if (!(Math.min(perKm, Math.min(perMile, perToll)) >= 0)) {
      throw new Usage(
          "--minutes-per-km, --minutes-per-mile and --minutes-per-toll must be at least 0");
    }
    return Usage.checked(
        () ->
            GeneralisedCost.TIME
                .plusMinutesPerKm(perKm)
                .plusMinutesPerMile(perMile)
                .plusMinutesPerToll(perToll));
  }

  /** Tells a planning model, whose links come with delay curves, from a map of streets. */
  static boolean hasDelayCurves(RoadGraph graph) {
    return IntStream.range(0, graph.edgeCount())
        .anyMatch(edge -> graph.bprCurve(edge).filter(curve -> curve.alpha() > 0).isPresent());
  }
}
