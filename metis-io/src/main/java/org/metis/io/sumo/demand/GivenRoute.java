package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Values;

/**
 * A {@code route} of the input, with its repetitions written out.
 *
 * @param edges the ids of its edges, or none if its stops alone say where it leads
 * @param attributes what passes through, such as its colour, as names and values by turns
 * @param children its stops and parameters
 * @param named whether it stands alone, so that its stops' times count from a vehicle's departure
 * @param repeats whether it goes round more than once
 */
record GivenRoute(
    List<String> edges,
    List<String> attributes,
    List<XmlElement> children,
    boolean named,
    boolean repeats) {
  private static final Set<String> CONSUMED =
      Set.of(
          "id", "edges", "repeat", "cycleTime", "probability", "cost", "exitTimes", "routeLength");

  static GivenRoute read(XmlElement route, boolean named, RoadGraph graph, ReadOptions options)
      throws InputException {
    List<String> lap = Values.words(route.attribute("edges", ""));
    if (lap.isEmpty() && route.children("stop").isEmpty()) {
      throw route.error("needs a value for 'edges'");
    }
    lap.replaceAll(id -> shared(graph, id));
    double laps = 1 + Math.floor(route.amount("repeat", 0));
    double length = route.attribute("edges", "").length() + 32.0 * route.children().size();
    if (laps * length > options.limit(Limit.VALUE_LENGTH)) {
      throw route.error("repeats to a length " + InputFiles.beyond(Limit.VALUE_LENGTH, options));
    }
    List<String> edges = new ArrayList<>();
    Collections.nCopies((int) laps, lap).forEach(edges::addAll);
    List<XmlElement> children = new ArrayList<>(route.children());
    double cycleSeconds = Values.seconds(route, "cycleTime", 0);
    // The stops of a route inside a vehicle are the vehicle's, and SUMO makes them only once.
    for (int done = 1; named && done < laps; done++) {
      children.addAll(Stops.later(route.children("stop"), done * cycleSeconds));
    }
    return new GivenRoute(
        List.copyOf(edges),
        List.copyOf(route.attributesExcept(CONSUMED::contains)),
        List.copyOf(children),
        named,
        laps > 1);
  }

  /** A million routes must not each hold their own copies of the ids. */
  private static String shared(RoadGraph graph, String id) {
    int edge = graph.edgeIndex(id);
    return edge == RoadGraph.ABSENT ? id : graph.edgeId(edge);
  }
}
