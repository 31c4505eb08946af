package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;

/**
 * Puts a trip's vias and stops in one order, as edges. Wherever the input leaves a choice, the
 * quickest on empty roads is taken.
 */
final class Waypoints {
  private record Leg(Place from, Place to, Vehicle vehicle) {}

  private final RoadGraph graph;
  private final EmptyRoads roads;
  private final Map<Leg, Double> legSeconds = new HashMap<>();

  Waypoints(RoadGraph graph) {
    this.graph = graph;
    roads = new EmptyRoads(graph);
  }

  /**
   * Returns the places to pass, ends included.
   *
   * @param planned the origin, the vias and the destination
   * @param stops the stops in their order, which need not be among the vias
   */
  List<Visit> arrange(List<Visit> planned, List<Visit> stops, Vehicle vehicle) {
    List<Visit> visits = new ArrayList<>(planned);
    for (int i = 1; i + 1 < visits.size(); i++) {
      if (visits.get(i).place() instanceof Place.AtNode at) {
        Place before = visits.get(i - 1).place();
        visits.set(i, Visit.of(edgeInto(at, before, visits.get(i + 1).place(), vehicle)));
      }
    }
    int next = 1;
    for (Visit stop : stops) {
      next = slotFor(stop.place(), visits, next, vehicle);
      visits.add(next++, stop);
    }
    return withLoops(visits, vehicle);
  }

  private Place edgeInto(Place.AtNode junction, Place before, Place after, Vehicle vehicle) {
    int node = graph.nodeIndex(junction.id());
    if (node == RoadGraph.ABSENT) {
      return Place.unknown("the network has no " + junction);
    }
    int[] edges = graph.edgesEntering(node);
    return edges.length == 0
        ? Place.unknown("no edge enters " + junction)
        : quickest(edges, before, after, vehicle);
  }

  /** A stop goes where its edge is visited anyway, or else where it costs the least detour. */
  private int slotFor(Place stop, List<Visit> visits, int earliest, Vehicle vehicle) {
    int last = visits.size() - 1;
    for (int i = earliest - 1; i < last; i++) {
      if (visits.get(i).place().equals(stop)) {
        return i + 1;
      }
    }
    int best = last;
    double least = Double.POSITIVE_INFINITY;
    for (int slot = earliest; earliest < last && slot <= last; slot++) {
      Place before = visits.get(slot - 1).place();
      Place after = visits.get(slot).place();
      double detour = through(before, stop, after, vehicle) - seconds(before, after, vehicle);
      if (detour < least) {
        least = detour;
        best = slot;
      }
    }
    return best;
  }

  /** A vehicle cannot reverse: to reach a point behind it on its edge, it must drive round. */
  private List<Visit> withLoops(List<Visit> visits, Vehicle vehicle) {
    List<Visit> all = new ArrayList<>();
    double reachedMetres = 0;
    for (Visit visit : visits) {
      Place place = visit.place();
      int edge = place instanceof Place.OnEdge on ? graph.edgeIndex(on.id()) : RoadGraph.ABSENT;
      double metres = edge == RoadGraph.ABSENT ? Double.NaN : along(edge, visit.metres());
      Visit before = all.isEmpty() ? null : all.get(all.size() - 1);
      if (before == null || before.jumps() || !before.place().equals(place)) {
        reachedMetres = 0;
      } else if (metres < reachedMetres) {
        addLoop(all, edge, place, vehicle);
      }
      reachedMetres = Double.isNaN(metres) ? reachedMetres : metres;
      all.add(visit);
    }
    return all;
  }

  private double along(int edge, double metres) {
    double length = graph.lengthMetres(edge);
    return metres < 0 ? length + metres : Math.min(length, metres);
  }

  private void addLoop(List<Visit> visits, int edge, Place place, Vehicle vehicle) {
    int[] onward =
        IntStream.range(graph.firstTurn(edge), graph.firstTurn(edge + 1))
            .map(graph::toEdge)
            .toArray();
    if (onward.length > 0) {
      Place round = quickest(onward, place, place, vehicle);
      if (Double.isFinite(through(place, round, place, vehicle))) {
        visits.add(Visit.of(round));
      }
    }
  }

  private Place quickest(int[] edges, Place before, Place after, Vehicle vehicle) {
    List<Place> candidates = Arrays.stream(edges).mapToObj(graph::edgeId).map(Place::edge).toList();
    Place best = candidates.get(0);
    for (Place other : candidates) {
      if (through(before, other, after, vehicle) < through(before, best, after, vehicle)) {
        best = other;
      }
    }
    return best;
  }

  /** Both legs include the edge between them, which must count once. */
  private double through(Place before, Place edge, Place after, Vehicle vehicle) {
    double both = seconds(before, edge, vehicle) + seconds(edge, after, vehicle);
    return Double.isFinite(both) ? both - seconds(edge, edge, vehicle) : both;
  }

  private double seconds(Place from, Place to, Vehicle vehicle) {
    return legSeconds.computeIfAbsent(
        new Leg(from, to, vehicle),
        leg ->
            roads
                .quickest(Trip.of("leg", 0, from, to).withVehicle(vehicle))
                .map(vehicle::freeFlowSeconds)
                .orElse(Double.POSITIVE_INFINITY));
  }
}
