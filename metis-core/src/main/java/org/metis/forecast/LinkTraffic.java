package org.metis.forecast;

import java.util.Arrays;
import org.metis.graph.BprCurve;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.Price;
import org.metis.routing.Schedule;

/**
 * Traffic on a planner's network, whose edges have BPR curves. An edge costs its marginal time: the
 * vehicle's own, plus what it adds to everyone else's. The curves describe a steady flow, so an
 * edge's volume is the rate at which departing trips have lately chosen it.
 */
final class LinkTraffic implements Traffic {
  /** The span over which volumes are counted: an hour, as for capacities. */
  private static final double WINDOW_SECONDS = 3600;

  /** The shortest span that is scaled up to an hour, lest the first vehicle look like a flood. */
  private static final double LEAST_SPAN_SECONDS = 10;

  /** Keeps sums finite however steep a curve is. */
  private static final double GREATEST_DELAY = 1e12;

  private final RoadGraph graph;
  private final RecentTrips recent = new RecentTrips();
  private final BprCurve[] curves;
  private final int[] vehicles;

  // Powers are slow, so each edge keeps its last delay, and the volume that gave it.
  private final double[] pricedVolume;
  private final double[] relativeDelay;

  private double nowSeconds;

  LinkTraffic(RoadGraph graph) {
    this.graph = graph;
    curves = new BprCurve[graph.edgeCount()];
    Arrays.setAll(curves, edge -> graph.bprCurve(edge).orElse(BprCurve.STANDARD));
    vehicles = new int[graph.edgeCount()];
    pricedVolume = new double[graph.edgeCount()];
    relativeDelay = new double[graph.edgeCount()];
    Arrays.setAll(relativeDelay, edge -> relativeDelay(edge, 0));
  }

  @Override
  public void advanceTo(double seconds) {
    nowSeconds = seconds;
    recent.dropBefore(seconds - WINDOW_SECONDS);
  }

  @Override
  public void priceStart(int edge, Price price) {
    double volume = vehicles[edge] * spansPerHour();
    if (volume != pricedVolume[edge]) {
      pricedVolume[edge] = volume;
      relativeDelay[edge] = relativeDelay(edge, volume);
    }
    double freeFlow = graph.freeFlowSeconds(edge);
    double delay = freeFlow * relativeDelay[edge];
    // A burst scaled up to an hour can give any delay, but its queue clears at the edge's capacity.
    double clearing = WINDOW_SECONDS * vehicles[edge] / graph.capacityPerHour(edge);
    double longest = freeFlow * curves[edge].alpha() + clearing;
    price.set(freeFlow + Math.min(delay, longest), freeFlow + (1 + curves[edge].beta()) * delay);
  }

  @Override
  public void priceTurn(int turn, double atSeconds, Price price) {
    priceStart(graph.toEdge(turn), price);
  }

  @Override
  public double emptyCost(int turn) {
    return graph.freeFlowSeconds(graph.toEdge(turn));
  }

  @Override
  public Runnable add(Schedule schedule) {
    double departureSeconds = schedule.trip().departureSeconds();
    if (departureSeconds < nowSeconds - WINDOW_SECONDS) {
      return () -> {};
    }
    Route route = schedule.route();
    count(route, 1);
    return recent.add(departureSeconds, () -> count(route, -1));
  }

  private double spansPerHour() {
    double span = Math.ceil(nowSeconds - recent.earliestSeconds());
    return WINDOW_SECONDS / Math.max(LEAST_SPAN_SECONDS, span);
  }

  private void count(Route route, int change) {
    for (int i = 0; i < route.size(); i++) {
      vehicles[route.edge(i)] += change;
    }
  }

  private double relativeDelay(int edge, double volume) {
    BprCurve curve = curves[edge];
    return curve.alpha() == 0
        ? 0
        : Math.min(GREATEST_DELAY, curve.slowdown(volume / graph.capacityPerHour(edge)) - 1);
  }
}
