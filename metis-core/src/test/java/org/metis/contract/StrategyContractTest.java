package org.metis.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.routing.EdgeWeights;
import org.metis.testing.StrategyContract;

/** Each test of the contract must fail on a strategy that breaks its promise. */
class StrategyContractTest {
  private static final AssignmentStrategy FASTEST =
      (graph, demand, run) -> Assignment.cheapest(graph, demand, run, EdgeWeights.freeFlow(graph));

  @Nested
  class ASoundStrategy extends StrategyContract {
    @Override
    protected AssignmentStrategy strategy() {
      return FASTEST;
    }
  }

  @Test
  void rejectsADroppedTrip() {
    rejects(
        StrategyContract::accountsForEachTripOnce,
        (graph, demand, run) ->
            FASTEST.assign(graph, Demand.of(demand.trips().subList(1, demand.size())), run));
  }

  @Test
  void rejectsGivingUp() {
    rejects(
        StrategyContract::routesEveryTripThatHasARoute,
        (graph, demand, run) ->
            Assignment.inParallel(graph, demand, run, (router, trip) -> Optional.empty()));
  }

  @Test
  void rejectsCarsInBusLanes() {
    rejects(
        StrategyContract::routesAreLegalForTheirClass,
        routing(trip -> trip.withVehicle(Vehicle.of(VehicleClass.BUS))));
  }

  @Test
  void rejectsAWrongOriginOrDestination() {
    rejects(
        StrategyContract::keepsEnds,
        routing(trip -> Trip.of("x", 0, Place.edge("e0"), trip.destination())));
    rejects(
        StrategyContract::keepsEnds,
        routing(trip -> Trip.of("x", 0, trip.origin(), Place.edge("e0"))));
  }

  @Test
  void rejectsWaypointsOutOfOrder() {
    rejects(
        StrategyContract::passesWaypointsInOrder,
        routing(trip -> bare(trip).withWaypoints(trip.waypoints().stream().sorted().toList())));
  }

  @Test
  void rejectsARewrittenFixedRoute() {
    rejects(StrategyContract::keepsFixedRoutes, routing(StrategyContractTest::bare));
  }

  @Test
  void rejectsAnArrivalBeforeDeparture() {
    rejects(
        StrategyContract::arrivesAfterDeparting,
        changing(routed -> new RoutedTrip(routed.trip(), routed.route(), 0)));
  }

  @Test
  void rejectsRoutesThatDependOnThreadsOrOnEarlierRuns() {
    var runs = new AtomicInteger();
    AssignmentStrategy other =
        changing(routed -> new RoutedTrip(routed.trip(), routed.route(), 1e6));

    rejects(
        StrategyContract::givesTheSameRoutesForTheSameSeedOnAnyThreadCount,
        (graph, demand, run) -> (run.threads() > 2 ? other : FASTEST).assign(graph, demand, run));
    rejects(
        StrategyContract::givesTheSameRoutesForTheSameSeedOnAnyThreadCount,
        (graph, demand, run) ->
            (runs.getAndIncrement() > 0 ? other : FASTEST).assign(graph, demand, run));
  }

  @Test
  void rejectsLostAttachments() {
    rejects(
        StrategyContract::handsItsInputsBackUntouched,
        (graph, demand, run) -> FASTEST.assign(graph, Demand.of(demand.trips()), run));
    rejects(
        StrategyContract::handsItsInputsBackUntouched,
        changing(
            routed ->
                RoutedTrip.atFreeFlow(routed.trip().withAttachment("other"), routed.route())));
  }

  @Test
  void rejectsAStrategyDeafToItsRunSettings() {
    AssignmentStrategy deaf = (graph, demand, run) -> FASTEST.assign(graph, demand);

    rejects(StrategyContract::reportsProgressUpToOneOnTheCallingThread, deaf);
    rejects(StrategyContract::stopsPromptlyWhenCancelled, deaf);
  }

  @Test
  void rejectsProgressThatStartsOver() {
    rejects(
        StrategyContract::reportsProgressUpToOneOnTheCallingThread,
        (graph, demand, run) ->
            FASTEST.assign(graph, FASTEST.assign(graph, demand, run).demand(), run));
  }

  @Test
  void rejectsAStrategyThatLooksAtItsFlagOnlyOnce() {
    rejects(
        StrategyContract::stopsPromptlyWhenCancelled,
        (graph, demand, run) -> {
          run.checkpoint(0);
          return FASTEST.assign(graph, demand);
        });
  }

  @Test
  void rejectsASwallowedInterrupt() {
    rejects(
        StrategyContract::stopsWhenInterrupted,
        (graph, demand, run) -> {
          Thread.interrupted();
          return FASTEST.assign(graph, demand, run);
        });
  }

  @Test
  void rejectsAStrategyWithoutAName() {
    rejects(
        StrategyContract::namesItselfAndItsParametersUnambiguously,
        new AssignmentStrategy() {
          @Override
          public Assignment assign(RoadGraph graph, Demand demand, RunSettings run) {
            return FASTEST.assign(graph, demand, run);
          }
        });
  }

  private static void rejects(Consumer<StrategyContract> test, AssignmentStrategy broken) {
    var contract =
        new StrategyContract() {
          @Override
          protected AssignmentStrategy strategy() {
            return broken;
          }
        };
    assertThatThrownBy(() -> test.accept(contract)).isInstanceOf(AssertionError.class);
  }

  /** Gives each trip the route of a changed one. */
  private static AssignmentStrategy routing(UnaryOperator<Trip> change) {
    return (graph, demand, run) -> {
      EdgeWeights weights = EdgeWeights.freeFlow(graph);
      return Assignment.inParallel(
          graph, demand, run, (router, trip) -> router.cheapest(change.apply(trip), weights));
    };
  }

  private static AssignmentStrategy changing(UnaryOperator<RoutedTrip> change) {
    return (graph, demand, run) ->
        Assignment.of(
            graph,
            demand,
            FASTEST.assign(graph, demand, run).outcomes().stream()
                .map(
                    outcome ->
                        outcome instanceof RoutedTrip routed ? change.apply(routed) : outcome)
                .toList());
  }

  private static Trip bare(Trip trip) {
    return Trip.of(trip.id(), trip.departureSeconds(), trip.origin(), trip.destination());
  }
}
