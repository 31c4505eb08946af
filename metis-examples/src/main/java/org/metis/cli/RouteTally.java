package org.metis.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.assign.UnroutableTrip;

/** What {@code assign} remembers of the outcomes that pass by: sums, and the lost trips. */
final class RouteTally implements Consumer<Outcome> {
  private final List<UnroutableTrip> lost = new ArrayList<>();
  private int count;
  private int kept;
  private double metres;
  private double seconds;

  @Override
  public void accept(Outcome outcome) {
    if (outcome instanceof RoutedTrip routed) {
      count++;
      kept += routed.trip().fixedRoute().isEmpty() ? 0 : 1;
      metres += routed.trip().lengthMetres(routed.route());
      seconds += routed.route().freeFlowSeconds();
    } else {
      lost.add((UnroutableTrip) outcome);
    }
  }

  List<UnroutableTrip> lost() {
    return lost;
  }

  void print(String strategyName, long tookNanos, Path routes, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "Routed %,d of %,d trips with %s in %.1f s, and wrote %s%n",
        count,
        count + lost.size(),
        strategyName,
        tookNanos / 1e9,
        routes);
    if (count > 0) {
      out.printf(
          Locale.ROOT,
          "The mean route is %,.2f km long and takes %,.0f s on empty roads.%n",
          metres / count / 1000,
          seconds / count);
    }
    if (kept > 0) {
      out.printf(
          Locale.ROOT,
          "%,d kept the route that they came with; --reroute frees all but public transport.%n",
          kept);
    }
  }
}
