package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;
import org.metis.graph.VehicleClass;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;

/**
 * Routes the trains that must reverse. Such a train drives on until all its length has cleared the
 * points, and comes back the same way. Strategies know nothing of that, so it gets a fixed route.
 */
final class TrainRoutes {
  private static final Set<VehicleClass> TRAINS =
      EnumSet.of(
          VehicleClass.RAIL,
          VehicleClass.RAIL_URBAN,
          VehicleClass.RAIL_ELECTRIC,
          VehicleClass.RAIL_FAST,
          VehicleClass.SUBWAY,
          VehicleClass.TRAM);

  /**
   * A train's way up to the end of an edge.
   *
   * @param passed how many of its waypoints lie behind it
   */
  private record Way(int edge, int passed, double seconds, @Nullable Way before) {}

  private final RoadGraph graph;
  private final double reversalSeconds;
  private final Map<List<Object>, List<String>> known = new HashMap<>();
  private @Nullable EmptyRoads roads;

  TrainRoutes(RoadGraph graph, ReadOptions options) {
    this.graph = graph;
    reversalSeconds = options.duarouter().number("weights.reversal-penalty");
  }

  /** Returns the trip as it is, unless it is a train's whose quickest way has a reversal. */
  Trip routedIfReversing(Trip trip) {
    if (!TRAINS.contains(trip.vehicle().vehicleClass())) {
      return trip;
    }
    if (roads == null) {
      roads = new EmptyRoads(graph);
    }
    Route plain = roads.quickest(trip).orElse(null);
    if (plain == null
        || IntStream.range(1, plain.size())
            .noneMatch(i -> areOpposite(plain.edge(i - 1), plain.edge(i)))) {
      return trip;
    }
    List<String> edges =
        known.computeIfAbsent(
            List.of(plain, trip.waypoints(), trip.vehicle(), trip.dynamics()),
            key -> new Search(trip, plain).run());
    if (edges.isEmpty()) {
      String reason =
          reversalSeconds < 0
              ? "it would have to reverse, which --weights.reversal-penalty forbids"
              : "no track on its way is long enough for a train of %s m to reverse"
                  .formatted(Decimals.format(trip.dynamics().lengthMetres()));
      return trip.withEnd(Position.of(Place.unknown(reason)));
    }
    return trip.withFixedRoute(edges);
  }

  private boolean areOpposite(int edge, int other) {
    return graph.fromNode(edge) == graph.toNode(other)
        && graph.toNode(edge) == graph.fromNode(other)
        && edge != other;
  }

  /** Dijkstra's search, in which a whole reversal is one step. */
  private final class Search {
    private final Trip trip;
    private final int[] waypoints;
    private final int destination;
    private final RoadConditions conditions;
    private final PriorityQueue<Way> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Way::seconds));

    Search(Trip trip, Route plain) {
      this.trip = trip;
      waypoints = trip.waypoints().stream().mapToInt(graph::edgeIndex).toArray();
      destination = plain.edge(plain.size() - 1);
      conditions = RoadConditions.of(graph, trip);
      queue.add(new Way(plain.edge(0), 0, 0, null));
    }

    List<String> run() {
      Set<Long> settled = new HashSet<>();
      while (!queue.isEmpty() && Double.isFinite(queue.element().seconds)) {
        Way way = queue.remove();
        if (way.edge == destination && way.passed == waypoints.length) {
          List<String> edges = new ArrayList<>();
          for (Way step = way; step != null; step = step.before) {
            edges.add(graph.edgeId(step.edge));
          }
          Collections.reverse(edges);
          return edges;
        }
        if (settled.add((long) way.passed * graph.edgeCount() + way.edge)) {
          onward(way.edge, false).forEach(edge -> queue.add(step(way, edge, 0)));
          if (reversalSeconds >= 0) {
            reverse(way, 1, graph.lengthMetres(way.edge), new HashSet<>());
          }
        }
      }
      return List.of();
    }

    /** Drives on until the last {@code count} edges can hold the train, and then back over them. */
    private void reverse(Way way, int count, double metres, Set<Integer> tried) {
      if (metres >= trip.dynamics().lengthMetres()) {
        Way back = way;
        Way retraced = way;
        for (int i = 0; i < count && back != null && retraced != null; i++) {
          back = stepOpposite(back, retraced.edge, i == 0 ? reversalSeconds : 0);
          retraced = retraced.before;
        }
        if (back != null) {
          queue.add(back);
        }
        return;
      }
      for (int edge : onward(way.edge, false).filter(tried::add).toArray()) {
        reverse(step(way, edge, 0), count + 1, metres + graph.lengthMetres(edge), tried);
      }
    }

    private @Nullable Way stepOpposite(Way way, int forward, double extraSeconds) {
      return onward(way.edge, true)
          .filter(edge -> areOpposite(edge, forward))
          .mapToObj(edge -> step(way, edge, extraSeconds))
          .findFirst()
          .orElse(null);
    }

    private IntStream onward(int from, boolean mayReverse) {
      return IntStream.range(graph.firstTurn(from), graph.firstTurn(from + 1))
          .map(graph::toEdge)
          .filter(to -> graph.mayTurn(from, to, trip.vehicle().vehicleClass()))
          .filter(to -> mayReverse || !areOpposite(from, to));
    }

    private Way step(Way way, int edge, double extraSeconds) {
      boolean passes = way.passed < waypoints.length && waypoints[way.passed] == edge;
      double now = trip.departureSeconds() + way.seconds;
      double seconds = extraSeconds + conditions.cost(edge, graph.freeFlowSeconds(edge), now);
      return new Way(edge, way.passed + (passes ? 1 : 0), way.seconds + seconds, way);
    }
  }
}
