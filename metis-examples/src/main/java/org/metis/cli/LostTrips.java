package org.metis.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.metis.assign.UnroutableTrip;
import org.metis.assign.UnroutableTrip.Cause;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/** Tells the user which trips have no route and why, grouped by cause. */
final class LostTrips {
  private static final int NAMED_PER_CAUSE = 5;

  private LostTrips() {}

  /**
   * Prints the first few trips of each cause.
   *
   * @param hasShapes whether the graph was read with its roads' shapes
   */
  static void explain(
      List<UnroutableTrip> unroutable, RoadGraph graph, boolean hasShapes, PrintWriter err) {
    Map<Cause, List<UnroutableTrip>> byCause = new EnumMap<>(Cause.class);
    for (UnroutableTrip lost : unroutable) {
      byCause.computeIfAbsent(lost.cause(), cause -> new ArrayList<>()).add(lost);
    }
    int count = unroutable.size();
    err.printf(Locale.ROOT, "%,d %s no route.%n", count, count == 1 ? "trip has" : "trips have");
    byCause.forEach(
        (cause, trips) -> {
          err.printf(Locale.ROOT, "  %s: %,d%n", heading(cause), trips.size());
          for (UnroutableTrip lost : trips.subList(0, Math.min(NAMED_PER_CAUSE, trips.size()))) {
            err.println(Main.oneLine("    trip '" + lost.trip().id() + "': " + lost.reason()));
          }
          if (trips.size() > NAMED_PER_CAUSE) {
            err.printf(Locale.ROOT, "    and %,d more%n", trips.size() - NAMED_PER_CAUSE);
          }
        });
    List<UnroutableTrip> cutOff = byCause.get(Cause.CUT_OFF);
    if (cutOff != null) {
      VehicleClass vehicleClass = cutOff.get(0).trip().vehicle().vehicleClass();
      TouchingRoads.print(graph, vehicleClass, hasShapes, err);
      err.println("'metis inspect' describes the network's islands.");
    }
  }

  private static String heading(Cause cause) {
    return switch (cause) {
      case UNKNOWN_PLACE -> "Unknown edge or place";
      case CLOSED_TO_CLASS -> "Closed to the vehicle's class";
      case CUT_OFF -> "In a cut-off part of the network";
      case ILLEGAL_ROUTE -> "Given a route that it cannot drive";
      case BLOCKED -> "Blocked";
    };
  }
}
