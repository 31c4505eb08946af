package org.metis.internal.plan;

import java.util.Optional;
import org.metis.assign.Parameter;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;

/** Bounds a route's free-flow time by a multiple of the fastest that is open. Not thread-safe. */
public final class DetourCap {
  /** The multiple, as strategies declare it. */
  public static final Parameter<Double> MAX_DETOUR =
      Parameter.number("maxDetour", Double.POSITIVE_INFINITY, 1, Double.POSITIVE_INFINITY)
          .withDescription("the most that a route may take, as a multiple of the fastest");

  private final RoadGraph graph;
  private final double multiple;
  private final Router router;
  private final EdgeWeights freeFlow;

  /**
   * What the cap means for one trip.
   *
   * @param fastest the route to take if no other is admitted
   */
  public record Limit(Route fastest, Vehicle vehicle, double seconds) {
    /** Tells whether a route keeps within the cap. */
    public boolean admits(Route route) {
      return vehicle.freeFlowSeconds(route) <= seconds;
    }
  }

  /** Makes the cap, which is off if the multiple is infinite. */
  public DetourCap(RoadGraph graph, double multiple) {
    this.graph = graph;
    this.multiple = multiple;
    router = Router.on(graph);
    freeFlow = EdgeWeights.freeFlow(graph);
  }

  /** Keeps later fastest routes off an edge, or lets them on again. */
  public void setClosed(int edge, boolean closed) {
    freeFlow.set(edge, closed ? Double.POSITIVE_INFINITY : graph.freeFlowSeconds(edge));
  }

  /** Returns the free-flow times of the open roads, which the caller must not change. */
  public EdgeWeights freeFlow() {
    return freeFlow;
  }

  /** Returns the limit of a trip that has a route, by one search; or nothing if the cap is off. */
  public Optional<Limit> limitOf(Trip trip) {
    if (multiple == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    Route fastest = router.cheapest(trip, freeFlow).orElseThrow();
    Vehicle vehicle = trip.vehicle();
    return Optional.of(new Limit(fastest, vehicle, multiple * vehicle.freeFlowSeconds(fastest)));
  }
}
