package org.metis.bench;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.metis.Metis;
import org.metis.assign.OneTripAtATime;
import org.metis.assign.Outcome;
import org.metis.assign.RoutedTrip;
import org.metis.assign.RunSettings;
import org.metis.demand.Demand;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.forecast.Forecast;
import org.metis.graph.RoadGraph;
import org.metis.live.FleetSession;
import org.metis.measure.EdgeLoads;
import org.metis.traffic.Estimate;
import org.metis.traffic.TrafficRun;
import org.metis.traffic.TrafficRun.Whereabouts;

/**
 * Lets a session route Baltimore's trips while the traffic model drives them, with the busiest edge
 * slowed to a crawl from minute 20. One session hears nothing of it. The other gets every vehicle's
 * position, and the speeds that follow from those alone, and reroutes.
 */
public final class ClosedLoop {
  private static final double CRAWL_METRES_PER_SECOND = 1;
  private static final double CRAWL_FROM_SECONDS = 1200;
  private static final double REPORT_SECONDS = 30;

  /** A vehicle that loses this long on one edge is held by more than a red light. */
  private static final double HELD_SECONDS = 90;

  private static final double SPEED_LIFE_SECONDS = 300;

  private final RoadGraph graph;
  private final FleetSession session;
  private final TrafficRun traffic;
  private final Map<String, Sighting> firstOnEdge = new HashMap<>();

  private record Sighting(int edge, double metres, double seconds) {}

  private ClosedLoop(OneTripAtATime strategy, RoadGraph graph, Demand demand, RunSettings run) {
    this.graph = graph;
    session = FleetSession.open(strategy, graph, demand, run);
    traffic = TrafficRun.on(graph, run);
  }

  /** Prints the mean trip times for one seed of the traffic model, or for as many as are given. */
  public static void main(String[] args) {
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 1;
    var city = new City("baltimore");
    RoadGraph graph = city.graph();
    Demand demand = city.demand(graph);
    for (OneTripAtATime strategy : List.of(new Forecast(), new Metis())) {
      EdgeLoads loads = EdgeLoads.of(strategy.assign(graph, demand));
      int busiest =
          IntStream.range(0, graph.edgeCount())
              .boxed()
              .max(Comparator.comparingDouble(loads::volume))
              .orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "%s: edge '%s', %.0f m long, with %s of %s trips%n",
          strategy.name(),
          graph.edgeId(busiest),
          graph.lengthMetres(busiest),
          loads.volume(busiest),
          demand.size());
      for (int seed = 1; seed <= seeds; seed++) {
        RunSettings run = RunSettings.defaults().withSeed(seed);
        Estimate deaf = new ClosedLoop(strategy, graph, demand, run).drive(demand, busiest, false);
        Estimate told = new ClosedLoop(strategy, graph, demand, run).drive(demand, busiest, true);
        System.out.printf(
            Locale.ROOT,
            "  seed %d: %.0f s without reports, %.0f s with (%+.1f%%); unfinished %d and %d%n",
            seed,
            deaf.meanSeconds(),
            told.meanSeconds(),
            100 * (told.meanSeconds() / deaf.meanSeconds() - 1),
            deaf.unfinished(),
            told.unfinished());
      }
    }
  }

  private Estimate drive(Demand demand, int slowedEdge, boolean listens) {
    List<Trip> trips = demand.trips();
    double start = trips.get(0).departureSeconds();
    double end = trips.get(trips.size() - 1).departureSeconds() + 1800;
    int next = 0;
    for (double now = start; now <= end; now += REPORT_SECONDS) {
      traffic.advanceTo(now);
      if (now >= start + CRAWL_FROM_SECONDS) {
        traffic.limitSpeed(slowedEdge, CRAWL_METRES_PER_SECOND);
      }
      if (listens) {
        listen(now);
      }
      while (next < trips.size() && trips.get(next).departureSeconds() < now + REPORT_SECONDS) {
        if (session.route(trips.get(next++)) instanceof RoutedTrip routed) {
          traffic.add(routed.trip(), routed.route());
        }
      }
    }
    return traffic.finish();
  }

  private void listen(double now) {
    Set<String> gone = new LinkedHashSet<>(firstOnEdge.keySet());
    Map<Integer, Double> speeds = new TreeMap<>();
    for (Whereabouts seen : traffic.vehicles()) {
      String id = seen.trip().id();
      gone.remove(id);
      session.report(id, Position.on(graph.edgeId(seen.edge()), seen.metres()), now);
      var sighting = new Sighting(seen.edge(), seen.metres(), now);
      Sighting first =
          firstOnEdge.merge(id, sighting, (old, fresh) -> old.edge == fresh.edge ? old : fresh);
      double metres = seen.metres() - first.metres;
      double seconds = now - first.seconds;
      if (seconds - metres / graph.speedMetresPerSecond(seen.edge()) >= HELD_SECONDS) {
        speeds.merge(
            seen.edge(), Math.max(metres, graph.lengthMetres(seen.edge())) / seconds, Math::min);
      }
    }
    for (String id : gone) {
      Trip trip = session.schedule(id).orElseThrow().trip();
      session.report(id, trip.end(), now);
      firstOnEdge.remove(id);
    }
    Set<String> concerned = new LinkedHashSet<>();
    speeds.forEach(
        (edge, speed) ->
            concerned.addAll(
                session.observeSpeed(graph.edgeId(edge), speed, now + SPEED_LIFE_SECONDS)));
    concerned.retainAll(firstOnEdge.keySet());
    for (Outcome outcome : session.reroute(List.copyOf(concerned))) {
      if (outcome instanceof RoutedTrip routed
          && routed.route().edge(0) == firstOnEdge.get(routed.trip().id()).edge) {
        traffic.reroute(routed.trip().id(), routed.route());
      }
    }
  }
}
