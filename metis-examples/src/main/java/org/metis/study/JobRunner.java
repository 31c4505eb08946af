package org.metis.study;

import com.google.common.base.Stopwatch;
import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.io.simulation.SimulationResult;
import org.metis.measure.EdgeLoads;
import org.metis.routing.EdgeWeights;
import org.metis.traffic.Estimate;
import org.metis.traffic.TrafficModel;

/**
 * Carries out one job: routes, measures, estimates and perhaps simulates.
 *
 * @param simulator SUMO, if the study simulates or has a reference
 */
public record JobRunner(
    RoadGraph graph,
    Demand demand,
    StrategyCatalogue catalogue,
    RunSettings settings,
    Optional<Simulator> simulator,
    boolean simulates,
    Versions versions) {
  public RunResult run(Job job, DoubleConsumer progress) throws IOException {
    SumoReference reference = SumoReference.named(job.variant().strategy()).orElse(null);
    if (reference == SumoReference.REROUTE) {
      return rerouted(job, progress);
    }
    // The share of a job's time that goes into routing, roughly.
    double routing = reference == SumoReference.DUE ? 0.9 : simulates ? 0.1 : 0.4;
    DoubleConsumer early = share -> progress.accept(share * routing);
    Stopwatch watch = Stopwatch.createUnstarted();
    Assignment assignment;
    if (reference == null) {
      AssignmentStrategy strategy = catalogue.create(job.variant());
      watch.start();
      assignment = strategy.assign(graph, demand, seeded(job).withProgress(early));
    } else {
      Demand trips = routable();
      watch.start();
      assignment =
          assignment(
              reference == SumoReference.DUE
                  ? sumo(early).duaIterate(trips, reference.setting(job.variant()))
                  : sumo(early).duarouter(trips));
    }
    Map<Metric, Double> values = new EnumMap<>(Map.of(Metric.ROUTING_SECONDS, seconds(watch)));
    DoubleConsumer late = share -> progress.accept(routing + share * (1 - routing));
    if (!simulates) {
      return result(job, assignment, values, seeded(job).withProgress(late));
    }
    values.putAll(RunMetrics.of(sumo(late).drive(assignment, job.repeat())));
    return result(job, assignment, values, seeded(job));
  }

  /** Adds the measures and the estimate to the values. The map shows only a row's first run. */
  private RunResult result(
      Job job, Assignment assignment, Map<Metric, Double> values, RunSettings estimating)
      throws IOException {
    EdgeLoads loads = EdgeLoads.of(assignment);
    values.putAll(RunMetrics.of(assignment, loads, settings));
    Estimate estimate = TrafficModel.run(assignment, estimating);
    values.putAll(RunMetrics.of(estimate));
    boolean mapped = job.repeat() == 0 && graph.hasCoordinates();
    return new RunResult(
        versions,
        values,
        ImmutableIntArray.copyOf(IntStream.range(0, graph.edgeCount()).map(loads::volume)),
        estimate.assumptions(),
        mapped ? MapTraffic.of(assignment, estimate).pack() : "");
  }

  private RunSettings seeded(Job job) {
    return settings.withSeed(settings.seed() + job.repeat());
  }

  /** duarouter would cut the other trips short, which would flatter it. */
  private Demand routable() {
    return demand.withTrips(fastest().routed().stream().map(RoutedTrip::trip).toList());
  }

  private Assignment fastest() {
    return Assignment.cheapest(graph, demand, settings, EdgeWeights.freeFlow(graph));
  }

  /** Here routing and simulating are one, so the routing time is that of the simulation. */
  private RunResult rerouted(Job job, DoubleConsumer progress) throws IOException {
    Stopwatch watch = Stopwatch.createStarted();
    Assignment start = fastest();
    Map<String, List<String>> driven = new HashMap<>();
    start.routed().forEach(routed -> driven.put(routed.trip().id(), routed.route().edgeIds()));
    int period = SumoReference.REROUTE.setting(job.variant());
    SimulationResult simulated =
        sumo(progress).driveRerouting(start, job.repeat(), period, driven::putAll);
    Map<Metric, Double> values = new EnumMap<>(RunMetrics.of(simulated));
    values.put(Metric.ROUTING_SECONDS, seconds(watch));
    return result(job, assignment(driven), values, seeded(job));
  }

  /** Takes SUMO's routes for our trips, so that all rows are written and driven alike. */
  private Assignment assignment(Map<String, List<String>> routes) throws IOException {
    EdgeWeights freeFlow = EdgeWeights.freeFlow(graph);
    try {
      return Assignment.inDepartureOrder(
          graph,
          demand,
          settings,
          (router, trip) ->
              trip.fixedRoute().isEmpty()
                  ? Optional.ofNullable(routes.get(trip.id())).map(this::route)
                  : router.cheapest(trip, freeFlow));
    } catch (IllegalArgumentException e) {
      throw new IOException("SUMO gave a route that cannot be measured: " + e.getMessage(), e);
    }
  }

  private Route route(List<String> edgeIds) {
    return Route.of(graph, edgeIds.stream().mapToInt(graph::edgeIndex).toArray());
  }

  private Simulator sumo(DoubleConsumer progress) {
    return simulator.orElseThrow().withProgress(progress);
  }

  private static double seconds(Stopwatch watch) {
    return watch.elapsed().toNanos() / 1e9;
  }
}
