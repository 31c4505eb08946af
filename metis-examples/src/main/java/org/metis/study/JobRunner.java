package org.metis.study;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.io.simulation.SimulationResult;
import org.metis.routing.EdgeWeights;

/**
 * Carries out one job: routes, measures and perhaps simulates.
 *
 * @param simulator SUMO, if the study simulates or has a reference
 */
public record JobRunner(
    RoadGraph graph,
    Demand demand,
    StrategyCatalogue catalogue,
    RunSettings settings,
    Optional<Simulator> simulator,
    boolean simulates) {
  public RunResult run(Job job, DoubleConsumer progress) throws IOException {
    SumoReference reference = SumoReference.named(job.variant().strategy()).orElse(null);
    if (reference == SumoReference.REROUTE) {
      return rerouted(job, progress);
    }
    // The share of a job's time that goes into routing, roughly.
    double routing = !simulates ? 1 : reference == SumoReference.DUE ? 0.9 : 0.1;
    DoubleConsumer early = share -> progress.accept(share * routing);
    Stopwatch watch = Stopwatch.createUnstarted();
    Assignment assignment;
    if (reference == null) {
      AssignmentStrategy strategy = catalogue.create(job.variant());
      RunSettings seeded = settings.withSeed(settings.seed() + job.repeat()).withProgress(early);
      watch.start();
      assignment = strategy.assign(graph, demand, seeded);
    } else {
      Demand trips = routable();
      watch.start();
      assignment =
          assignment(
              reference == SumoReference.DUE
                  ? sumo(early).duaIterate(trips, reference.setting(job.variant()))
                  : sumo(early).duarouter(trips));
    }
    RunResult result = RunResult.of(assignment, seconds(watch), settings);
    DoubleConsumer late = share -> progress.accept(routing + share * (1 - routing));
    return simulates ? result.with(sumo(late).drive(assignment, job.repeat())) : result;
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
    double seconds = seconds(watch);
    return RunResult.of(assignment(driven), seconds, settings).with(simulated);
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
