package org.metis.live;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.routing.Schedule;
import org.metis.testing.RandomCity;

/** A seeded mix of every kind of call, to be played on sessions whose answers must agree. */
final class RandomDay {
  final RandomCity city;
  final List<Function<FleetSession, Object>> calls = new ArrayList<>();
  private final RoadGraph graph;
  private final SplittableRandom random;

  RandomDay(long seed) {
    city = RandomCity.of(seed, 4, 90);
    graph = city.graph();
    random = new SplittableRandom(seed);
    List<Trip> trips = city.demand().trips();
    double now = 30_000;
    for (int i = 0; i < trips.size(); i++) {
      now += random.nextInt(40) == 0 ? 1500 : random.nextInt(8);
      Trip trip = trips.get(i).withDepartureSeconds(now);
      Trip stopping = trip.withStops(trip.waypoints().stream().map(w -> Stop.of(w, 40)).toList());
      calls.add(session -> session.route(stopping));
      for (int extra = 0; extra < 2; extra++) {
        calls.add(anyCall(trips.get(Math.max(0, i - random.nextInt(25))), now));
      }
    }
  }

  /** Returns the answers to a stretch of the calls. A refusal is an answer too. */
  List<Object> play(FleetSession session, int from, int until) {
    List<Object> answers = new ArrayList<>();
    for (Function<FleetSession, Object> call : calls.subList(from, until)) {
      try {
        answers.add(call.apply(session));
      } catch (IllegalArgumentException refusal) {
        if (!refusal.getMessage().matches(".*(never routed|still under way).*")) {
          throw refusal;
        }
        answers.add(refusal.getMessage());
      }
    }
    return answers;
  }

  private Function<FleetSession, Object> anyCall(Trip trip, double now) {
    String id = trip.id();
    String edge = graph.edgeId(random.nextInt(graph.edgeCount()));
    Place node = Place.node(graph.nodeId(random.nextInt(graph.nodeCount())));
    double share = random.nextDouble();
    return switch (random.nextInt(14)) {
      case 0 -> session -> session.cancel(id);
      case 1 -> session -> session.reroute(id, Place.edge(edge), now);
      case 2 -> session -> session.reroute(id, node, now);
      case 3 -> session -> session.reroute(session.closeRoad(edge, now + 20, now + 400));
      case 4 -> session -> session.reroute(session.observeSpeed(edge, 1, now + 300));
      case 5 -> session -> session.report(id, Position.on(edge, 100), now);
      case 6 ->
          session -> session.route(trip.withId("later " + id).withDepartureSeconds(now + 3700));
      case 7 -> session -> session.quote(trip.withDepartureSeconds(now + 900 * share), 3);
      case 8 -> session -> share < 0.3 ? session.reroute(session.closeRoad(edge)) : "nothing";
      default -> session -> session.report(id, along(session, id, share, edge), now);
    };
  }

  private Position along(FleetSession session, String id, double share, String otherwise) {
    List<String> edges =
        session.schedule(id).map(Schedule::route).map(route -> route.edgeIds()).orElse(List.of());
    return Position.on(
        edges.isEmpty() ? otherwise : edges.get((int) (share * edges.size())), 500 * share);
  }
}
