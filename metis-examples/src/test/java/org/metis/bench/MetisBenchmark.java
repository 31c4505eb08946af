package org.metis.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.metis.Metis;
import org.metis.MetisParams;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A city's whole demand under our METIS and the textbook's, each on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class MetisBenchmark {
  @Param({"baltimore", "luxembourg", "porto-alegre"})
  public String city;

  private RoadGraph graph;
  private Demand demand;

  /** Warms both versions up on the first trips, and checks that they agree there. */
  @Setup
  public void warmUp() {
    graph = new City(city).graph();
    Demand whole = new City(city).demand(graph);
    demand = Demand.of(whole.trips().subList(0, 300));
    if (!ours().equals(textbook())) {
      throw new IllegalStateException("the two versions give different routes");
    }
    graph = new City(city).graph();
    demand = whole;
  }

  @Benchmark
  public List<Route> ours() {
    RunSettings oneThread = RunSettings.defaults().withThreads(1);
    return new Metis()
        .assign(graph, demand, oneThread).routed().stream().map(RoutedTrip::route).toList();
  }

  @Benchmark
  public List<Route> textbook() {
    return TextbookMetis.assign(graph, demand, MetisParams.defaults());
  }
}
