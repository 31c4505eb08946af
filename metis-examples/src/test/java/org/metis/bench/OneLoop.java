package org.metis.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.Consumer;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;
import org.metis.routing.TurnWeights;

/**
 * Shows why the router keeps two search loops. It finds the same routes under plain edge weights
 * with each: the loop made for them, and the general one that prices turns by the clock.
 */
public final class OneLoop {
  private OneLoop() {}

  /** Races the loops on Baltimore, in processor time. */
  public static void main(String[] args) throws Exception {
    var city = new City("baltimore");
    RoadGraph graph = city.graph();
    Demand demand = city.demand(graph);
    Router router = Router.on(graph);
    EdgeWeights changing = EdgeWeights.freeFlow(graph);
    for (EdgeWeights weights : new EdgeWeights[] {changing, changing.frozen()}) {
      TurnWeights general = TurnWeights.of(weights, (turn, seconds) -> 0);
      new Race("baltimore, " + (weights == changing ? "weights that may change" : "frozen weights"))
          .add("loop for edge weights", () -> seconds(demand, t -> router.cheapest(t, weights)))
          .add("general loop", () -> seconds(demand, t -> router.cheapest(t, general)))
          .runQuick();
    }
  }

  private static double seconds(Demand demand, Consumer<Trip> search) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    demand.trips().forEach(search);
    return (threads.getCurrentThreadCpuTime() - start) / 1e9;
  }
}
