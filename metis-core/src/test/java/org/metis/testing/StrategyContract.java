package org.metis.testing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.metis.assign.Assignment;
import org.metis.assign.AssignmentStrategy;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Trip;
import org.metis.routing.EdgeWeights;

/**
 * What every strategy promises, as JUnit 5 tests. Extend it and return yours from {@link
 * #strategy}. The tests run on seeded cities with turn bans, bus lanes, zones, waypoints, fixed
 * routes, edges that take no time and trips that have no route, and need no files.
 */
public abstract class StrategyContract {
  private static final RunSettings RUN = RunSettings.defaults().withSeed(7).withThreads(2);
  private static final List<RandomCity> CITIES =
      List.of(withFixedRoutes(RandomCity.of(1, 7, 200)), RandomCity.of(2, 4, 60), oddities());

  /** Returns the strategy under test. */
  protected abstract AssignmentStrategy strategy();

  @Test
  public void accountsForEachTripOnce() {
    for (RandomCity city : CITIES) {
      Assignment result = assign(city, RUN);

      assertSame(city.graph(), result.graph(), "the result's graph");
      assertEquals(city.demand().trips(), result.outcomes().stream().map(Outcome::trip).toList());
    }
  }

  /** A strategy that turns trips away on purpose overrides this test. */
  @Test
  public void routesEveryTripThatHasARoute() {
    for (RandomCity city : CITIES) {
      assertEquals(unroutable(fastest(city)), unroutable(assign(city, RUN)), "trips with no route");
    }
  }

  /** A route cannot be made with a gap or a banned turn, so only the class is left to check. */
  @Test
  public void routesAreLegalForTheirClass() {
    assignOnly(trip -> true);
  }

  @Test
  public void keepsEnds() {
    assignOnly(trip -> trip.waypoints().isEmpty() && trip.fixedRoute().isEmpty());
  }

  @Test
  public void passesWaypointsInOrder() {
    assignOnly(trip -> !trip.waypoints().isEmpty());
  }

  @Test
  public void keepsFixedRoutes() {
    assignOnly(trip -> !trip.fixedRoute().isEmpty());
  }

  @Test
  public void arrivesAfterDeparting() {
    for (RoutedTrip routed : assign(CITIES.get(0), RUN).routed()) {
      double seconds = routed.arrivalSeconds() - routed.trip().departureSeconds();
      assertTrue(seconds >= 0 && Double.isFinite(seconds), () -> routed + " takes " + seconds);
    }
  }

  @Test
  public void givesTheSameRoutesForTheSameSeedOnAnyThreadCount() {
    RandomCity city = CITIES.get(0);
    AssignmentStrategy reused = strategy();
    List<Outcome> first = assign(city, RUN.withThreads(1)).outcomes();
    for (int threads : new int[] {1, 2, 5}) {
      List<Outcome> again =
          reused.assign(city.graph(), city.demand(), RUN.withThreads(threads)).outcomes();
      for (int i = 0; i < first.size(); i++) {
        assertEquals(first.get(i), again.get(i), "a later run, on " + threads + " threads");
      }
    }
  }

  /**
   * Graphs and trips are immutable, but copies lose what writers need, such as SUMO's attributes.
   */
  @Test
  public void handsItsInputsBackUntouched() {
    RandomCity city = CITIES.get(0);
    Demand demand =
        Demand.of(
                city.demand().trips().stream().map(trip -> trip.withAttachment(trip.id())).toList())
            .withAttachment("types");

    Assignment result = strategy().assign(city.graph(), demand, RUN);

    assertEquals(
        Optional.of("types"), result.demand().attachment(String.class), "the demand's attachment");
    for (Outcome outcome : result.outcomes()) {
      Trip trip = outcome.trip();
      assertEquals(Optional.of(trip.id()), trip.attachment(String.class), "a trip's attachment");
    }
  }

  @Test
  public void assignsAnEmptyDemand() {
    var empty = new RandomCity(CITIES.get(0).graph(), Demand.of(List.of()));

    assertEquals(List.of(), assign(empty, RUN).outcomes());
  }

  @Test
  public void reportsProgressUpToOneOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    List<Double> shares = new ArrayList<>(List.of(0.0));

    assign(
        CITIES.get(0),
        RUN.withProgress(
            share -> {
              assertSame(caller, Thread.currentThread(), "the thread that reports progress");
              assertTrue(share >= shares.get(shares.size() - 1), "progress fell back to " + share);
              shares.add(share);
            }));

    assertEquals(1, shares.get(shares.size() - 1), "the last share reported");
  }

  /** Promptness is counted in trips, so that a busy machine cannot fail the test. */
  @Test
  public void stopsPromptlyWhenCancelled() {
    RandomCity city = CITIES.get(0);
    var looks = new AtomicInteger();
    assign(city, RUN.withThreads(1).withCancellation(() -> looks.incrementAndGet() < 0));
    assertTrue(
        looks.get() >= city.demand().size() / 20,
        "a run must look at its flag once in 20 trips at least; call RunSettings.checkpoint");

    for (int raisedAt : new int[] {1, looks.get() / 2}) {
      looks.set(0);
      RunSettings run =
          RUN.withThreads(1).withCancellation(() -> looks.incrementAndGet() >= raisedAt);
      assertThrows(CancellationException.class, () -> assign(city, run));
      assertEquals(
          raisedAt, looks.get(), "looks at the flag, of which the last should end the run");
    }
  }

  @Test
  public void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> assign(CITIES.get(0), RUN));
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  public void namesItselfAndItsParametersUnambiguously() {
    String name = strategy().name();
    List<String> keys =
        strategy().parameters().stream().flatMap(each -> each.names().stream()).toList();

    assertFalse(name.matches("|.*[\\s,=].*"), "'" + name + "' cannot be typed on a command line");
    assertEquals(keys.stream().distinct().toList(), keys, "the parameters' names");
  }

  private Assignment assign(RandomCity city, RunSettings run) {
    return strategy().assign(city.graph(), city.demand(), run);
  }

  /** An {@link Assignment} refuses a route that its trip may not drive or did not ask for. */
  private void assignOnly(Predicate<Trip> wanted) {
    for (RandomCity city : CITIES) {
      Demand some = Demand.of(city.demand().trips().stream().filter(wanted).toList());
      assertDoesNotThrow(() -> strategy().assign(city.graph(), some, RUN));
    }
  }

  private static List<String> unroutable(Assignment assignment) {
    return assignment.unroutable().stream().map(lost -> lost.trip().id()).toList();
  }

  private static Assignment fastest(RandomCity city) {
    return Assignment.cheapest(
        city.graph(), city.demand(), RUN, EdgeWeights.freeFlow(city.graph()));
  }

  /** Fixes each route through one waypoint, and forgets the waypoint, so that a detour is kept. */
  private static RandomCity withFixedRoutes(RandomCity city) {
    List<Trip> trips = new ArrayList<>(city.demand().trips());
    for (RoutedTrip routed : fastest(city).routed()) {
      Trip trip = routed.trip();
      if (trip.waypoints().size() == 1) {
        trips.add(
            Trip.of(
                    "fixed-" + trip.id(),
                    trip.departureSeconds(),
                    trip.origin(),
                    trip.destination())
                .withFixedRoute(routed.route().edgeIds()));
      }
    }
    return new RandomCity(city.graph(), Demand.of(trips));
  }

  /** No coordinates, ties, a loop, edges of no time, and trips that go nowhere or cannot go. */
  private static RandomCity oddities() {
    return new RandomCity(
        Tiny.graph(
            """
            A -0s-> B -10s-> D -0s-> E -0s-> D
            B -5s-> C -5s-> D
            C -3s-> C
            F -1s-> G
            """),
        Tiny.demand(
            "A to E",
            "A to E",
            "AB to AB",
            "A to A",
            "CC to DE",
            "D to E",
            "A to G",
            "A to ZZ",
            "Z to A",
            "AB to ED at 86400s"));
  }
}
