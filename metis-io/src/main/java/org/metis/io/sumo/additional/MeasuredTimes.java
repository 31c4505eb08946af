package org.metis.io.sumo.additional;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.metis.graph.EdgeSpec;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlCursor;
import org.metis.io.sumo.SumoFiles;
import org.metis.io.sumo.Values;

/** Reads the edge times of SUMO's {@code edgeData} and {@code laneData}, for any network. */
public final class MeasuredTimes {
  /** A blend of two intervals is drawn in this many steps. */
  private static final int BLEND_STEPS = 8;

  private record Measurement(double beginSeconds, double endSeconds, double seconds) {}

  private final RoadGraphBuilder network;
  private final ReadOptions options;
  private final Map<String, Measurement> latest = new HashMap<>();
  private int edgesInFile;
  private int timesInFile;

  private MeasuredTimes(RoadGraphBuilder network, ReadOptions options) {
    this.network = network;
    this.options = options;
  }

  /** Gives a network's edges the times in the options' weight files. A later file wins. */
  public static void addTo(RoadGraphBuilder network, ReadOptions options) throws IOException {
    var times = new MeasuredTimes(network, options);
    for (Path file : options.weightFiles()) {
      times.read(file);
    }
    if (options.duarouter().isOn("weights.expand")) {
      times.latest.forEach(
          (id, last) ->
              network
                  .edge(id)
                  .measuredSeconds(last.endSeconds, Double.POSITIVE_INFINITY, last.seconds));
    }
  }

  private void read(Path file) throws IOException {
    edgesInFile = 0;
    timesInFile = 0;
    SumoFiles.walk(file, options, this::readInterval);
    if (timesInFile == 0) {
      var useless =
          new InputException(
              file,
              "gives '%s' for no edge of this network; use edgeData output"
                  .formatted(options.weightAttribute()));
      // A round of duaIterate.py in which nobody drove leaves such a file.
      if (!options.duarouter().isOn("ignore-errors") && !options.duarouter().choosesRoutes()) {
        throw useless;
      }
      options.notes().accept(useless.getMessage() + ".");
    } else if (timesInFile < edgesInFile) {
      String note = "%s has %s times for edges that the network lacks; those are left out.";
      options.notes().accept(note.formatted(file, edgesInFile - timesInFile));
    }
  }

  private void readInterval(XmlCursor xml) throws InputException {
    if (!xml.name().equals("interval")) {
      return;
    }
    double begin = Values.seconds(xml, "begin");
    double end = Values.seconds(xml, "end");
    if (end < begin) {
      throw xml.invalid("end", "no earlier than its begin");
    }
    for (int parent = xml.depth(); end > begin && xml.nextChildOf(parent); ) {
      String id = xml.attribute("id", "");
      double seconds = secondsOf(xml);
      if (!Double.isNaN(seconds) && !id.startsWith(":")) {
        edgesInFile++;
        if (network.hasEdge(id)) {
          timesInFile++;
          add(id, new Measurement(begin, end, seconds));
        }
      }
    }
  }

  /** Returns an edge's own time, or else the mean of its lanes', or else NaN. */
  private double secondsOf(XmlCursor edge) throws InputException {
    String attribute = options.weightAttribute();
    if (edge.has(attribute)) {
      return Values.seconds(edge, attribute);
    }
    double sum = 0;
    int lanes = 0;
    for (int parent = edge.depth(); edge.nextChildOf(parent); ) {
      if (edge.has(attribute)) {
        sum += Values.seconds(edge, attribute);
        lanes++;
      }
    }
    return lanes == 0 ? Double.NaN : sum / lanes;
  }

  private void add(String id, Measurement next) {
    EdgeSpec edge = network.edge(id);
    edge.measuredSeconds(next.beginSeconds, next.endSeconds, next.seconds);
    Measurement before = latest.get(id);
    if (before == null || before.endSeconds <= next.endSeconds) {
      latest.put(id, next);
    }
    if (before != null
        && before.endSeconds == next.beginSeconds
        && options.duarouter().isOn("weights.interpolate")) {
      blend(edge, before, next);
    }
  }

  /**
   * A vehicle that enters r seconds before an interval's end covers the share r / t1 of the edge at
   * that interval's pace, and the rest at the next one's: it takes r + (1 - r / t1) t2.
   */
  private static void blend(EdgeSpec edge, Measurement first, Measurement second) {
    double step = Math.min(first.seconds, first.endSeconds - first.beginSeconds) / BLEND_STEPS;
    for (int i = 0; i < BLEND_STEPS; i++) {
      double from = Math.max(0, first.endSeconds - (i + 1) * step);
      double until = first.endSeconds - i * step;
      double remaining = (i + 0.5) * step;
      if (from < until) {
        edge.measuredSeconds(
            from, until, remaining + (1 - remaining / first.seconds) * second.seconds);
      }
    }
  }
}
