package org.metis.io.sumo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metis.graph.EdgeSpec;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlCursor;

/** The edge times of weight files, averaged over the intervals between the begin and the end. */
final class MeasuredTimes {
  private record Sum(double weightedSeconds, double weight) {
    Sum plus(Sum other) {
      return new Sum(weightedSeconds + other.weightedSeconds, weight + other.weight);
    }
  }

  private final ReadOptions options;
  private final Function<String, @Nullable EdgeSpec> edges;
  private final Map<EdgeSpec, Sum> sums = new HashMap<>();
  private int timesInFile;

  private MeasuredTimes(ReadOptions options, Function<String, @Nullable EdgeSpec> edges) {
    this.options = options;
    this.edges = edges;
  }

  /** Sets the free-flow time of each edge that the weight files mention. */
  static void apply(ReadOptions options, Function<String, @Nullable EdgeSpec> edges)
      throws IOException {
    var times = new MeasuredTimes(options, edges);
    for (Path file : options.weightFiles()) {
      times.timesInFile = 0;
      SumoFiles.walk(file, options, times::readInterval);
      if (times.timesInFile == 0) {
        throw new InputException(
            file,
            "gives '%s' for no edge of this network in the time asked for; use edgeData output"
                .formatted(options.weightAttribute()));
      }
    }
    times.sums.forEach((edge, sum) -> edge.freeFlowSeconds(sum.weightedSeconds / sum.weight));
  }

  private void readInterval(XmlCursor xml) throws InputException {
    if (!xml.name().equals("interval")) {
      return;
    }
    double overlap =
        Math.min(Values.seconds(xml, "end"), options.endSeconds())
            - Math.max(Values.seconds(xml, "begin"), options.beginSeconds());
    for (int parent = xml.depth(); overlap > 0 && xml.nextChildOf(parent); ) {
      EdgeSpec edge = edges.apply(xml.attribute("id", ""));
      if (edge != null && xml.has(options.weightAttribute())) {
        double seconds = Values.seconds(xml, options.weightAttribute());
        sums.merge(edge, new Sum(seconds * overlap, overlap), Sum::plus);
        timesInFile++;
      }
    }
  }
}
