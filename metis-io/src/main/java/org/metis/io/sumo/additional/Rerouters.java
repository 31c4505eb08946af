package org.metis.io.sumo.additional;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.graph.Access;
import org.metis.graph.EdgeRule;
import org.metis.graph.RoadGraphBuilder;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.SumoFiles;
import org.metis.io.sumo.Values;
import org.metis.io.sumo.VehicleClasses;

/** Reads the closures of SUMO's rerouters. */
public final class Rerouters {
  private Rerouters() {}

  /**
   * Closes edges, for each interval of a {@code rerouter}, to the classes that it shuts out. A
   * closure that names no classes shuts out nobody: SUMO only turns away those who pass its sign.
   */
  public static void addTo(RoadGraphBuilder network, XmlElement rerouter, ReadOptions options)
      throws IOException {
    List<XmlElement> intervals = new ArrayList<>(rerouter.children("interval"));
    for (XmlElement include : rerouter.children("include")) {
      Path file = Values.path(include, include.required("href"));
      SumoFiles.walk(file, options, xml -> intervals.add(xml.element()));
    }
    var classes = new VehicleClasses();
    for (XmlElement interval : intervals) {
      double begin = Values.secondsUnlessNegative(interval, "begin", 0);
      double end = Values.secondsUnlessNegative(interval, "end", Double.POSITIVE_INFINITY);
      for (XmlElement closure : interval.children("closingReroute")) {
        if (!network.hasEdge(closure.required("id"))) {
          throw closure.invalid("id", "an edge of the network");
        }
        Access shutOut = Access.ALL.except(classes.access(closure));
        if (shutOut.equals(Access.NONE)) {
          String note = "%s has closures without allow or disallow, which change no route here.";
          options.notes().accept(note.formatted(closure.file()));
        } else if (begin < end) {
          network
              .edge(closure.required("id"))
              .rule(EdgeRule.closed().forClasses(shutOut).during(begin, end));
        }
      }
      if (!interval.children("closingLaneReroute").isEmpty()) {
        String note = "%s closes single lanes, which changes no route here, nor in duarouter.";
        options.notes().accept(note.formatted(interval.file()));
      }
    }
  }
}
