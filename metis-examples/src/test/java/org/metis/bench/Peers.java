package org.metis.bench;

import com.graphhopper.routing.AlgorithmOptions;
import com.graphhopper.routing.RoutingAlgorithm;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValueImpl;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.lm.LMConfig;
import com.graphhopper.routing.lm.LMRoutingAlgorithmFactory;
import com.graphhopper.routing.lm.PrepareLandmarks;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.weighting.SpeedWeighting;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.RAMDirectory;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.util.PMap;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.ALTAdmissibleHeuristic;
import org.jgrapht.alg.shortestpath.AStarShortestPath;
import org.jgrapht.alg.shortestpath.ContractionHierarchyBidirectionalDijkstra;
import org.jgrapht.alg.shortestpath.ContractionHierarchyPrecomputation;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.metis.assign.Assignment;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.measure.Measures;
import org.metis.routing.EdgeWeights;

/**
 * GraphHopper and JGraphT on our graph and trips, with a vertex for each edge so that turn bans
 * hold. Each method returns the seconds for preparation and all queries, on all cores. Loading is
 * not timed, and a peer whose routes take another total time than ours fails.
 */
final class Peers {
  private static final int LANDMARKS = 16;

  private final RoadGraph graph;
  private final Demand demand;
  private final double ourTotalSeconds;

  Peers(RoadGraph graph, Demand demand) {
    this.graph = graph;
    this.demand = demand;
    EdgeWeights freeFlow = EdgeWeights.freeFlow(graph);
    ourTotalSeconds =
        Measures.of(Assignment.cheapest(graph, demand, RunSettings.defaults(), freeFlow))
            .freeFlowSeconds();
  }

  double graphHopperHierarchy() throws Exception {
    var hopper = new Hopper(graph);
    return time(
        () -> {
          CHConfig config = CHConfig.nodeBased("car", hopper.weighting);
          var prepared = PrepareContractionHierarchies.fromGraph(hopper.base, config).doWork();
          var factory =
              new CHRoutingAlgorithmFactory(
                  RoutingCHGraphImpl.fromGraph(hopper.base, prepared.getCHStorage(), config));
          return queries(() -> factory.createAlgo(new PMap()));
        });
  }

  double graphHopperLandmarks() throws Exception {
    var hopper = new Hopper(graph);
    return time(
        () -> {
          var config = new LMConfig("car", hopper.weighting);
          var landmarks =
              new PrepareLandmarks(
                  new RAMDirectory(), hopper.base, hopper.values, config, LANDMARKS);
          landmarks.setMaximumWeight(10_000).doWork();
          var factory = new LMRoutingAlgorithmFactory(landmarks.getLandmarkStorage());
          return queries(
              () ->
                  factory.createAlgo(
                      hopper.base,
                      hopper.weighting,
                      new AlgorithmOptions().setAlgorithm("astarbi")));
        });
  }

  double jgraphtHierarchy() throws Exception {
    Graph<Integer, DefaultWeightedEdge> copy = jgrapht();
    var pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(RunSettings.defaults().threads());
    try {
      return time(
          () -> {
            var hierarchy =
                new ContractionHierarchyPrecomputation<>(copy, pool).computeContractionHierarchy();
            var search = new ContractionHierarchyBidirectionalDijkstra<>(hierarchy);
            return (from, to) -> search.getPath(from, to).getWeight();
          });
    } finally {
      pool.shutdown();
    }
  }

  double jgraphtLandmarks() throws Exception {
    Graph<Integer, DefaultWeightedEdge> copy = jgrapht();
    Set<Integer> landmarks = new HashSet<>();
    new SplittableRandom(1).ints(LANDMARKS, 0, graph.edgeCount()).forEach(landmarks::add);
    return time(
        () -> {
          var bounds = new ALTAdmissibleHeuristic<>(copy, landmarks);
          return (from, to) -> new AStarShortestPath<>(copy, bounds).getPath(from, to).getWeight();
        });
  }

  private static ToDoubleBiFunction<Integer, Integer> queries(
      Supplier<RoutingAlgorithm> algorithm) {
    return (from, to) -> algorithm.get().calcPath(from, to).getWeight();
  }

  private double time(Callable<ToDoubleBiFunction<Integer, Integer>> preparation) throws Exception {
    return Race.seconds(
        () -> {
          ToDoubleBiFunction<Integer, Integer> query = preparation.call();
          double total =
              demand.trips().parallelStream()
                  .mapToDouble(
                      trip -> {
                        int from = CarTurns.edge(graph, trip.origin());
                        int to = CarTurns.edge(graph, trip.destination());
                        return graph.freeFlowSeconds(from) + query.applyAsDouble(from, to);
                      })
                  .sum();
          if (Math.abs(total / ourTotalSeconds - 1) > 1e-3) {
            throw new IllegalStateException(
                "the peer took " + total + " s, not " + ourTotalSeconds);
          }
          return total;
        });
  }

  private Graph<Integer, DefaultWeightedEdge> jgrapht() {
    var copy =
        new DefaultDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      copy.addVertex(edge);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      for (int next : CarTurns.onward(graph, edge)) {
        copy.setEdgeWeight(copy.addEdge(edge, next), graph.freeFlowSeconds(next));
      }
    }
    return copy;
  }

  /** Our graph in GraphHopper's storage: each link is as many metres as it takes seconds. */
  private static final class Hopper {
    private final DecimalEncodedValue speed = new DecimalEncodedValueImpl("speed", 5, 1, true);
    private final EncodingManager values =
        EncodingManager.start().add(speed).add(Subnetwork.create("car")).build();
    private final BaseGraph base = new BaseGraph.Builder(values).create();
    private final Weighting weighting = new SpeedWeighting(speed);

    Hopper(RoadGraph graph) {
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        base.getNodeAccess().setNode(edge, 0, 0);
        for (int next : CarTurns.onward(graph, edge)) {
          if (next != edge) {
            base.edge(edge, next).setDistance(graph.freeFlowSeconds(next)).set(speed, 1, 0);
          }
        }
      }
      base.freeze();
    }
  }
}
