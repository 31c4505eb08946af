package org.metis.io.planning;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.metis.demand.Lottery;
import org.metis.demand.Place;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/** Draws the edges on which trips start and end in their zones, by the zones' weights. */
public final class ZoneDraws {
  private static final int ATTEMPTS = 100;

  private record Key(Place zone, boolean leaving, VehicleClass vehicleClass) {}

  private final RoadGraph graph;
  private final Map<Key, Lottery<Place>> openEdges = new HashMap<>();
  private final Map<VehicleClass, Reach> reaches = new EnumMap<>(VehicleClass.class);

  public ZoneDraws(RoadGraph graph) {
    this.graph = graph;
  }

  /**
   * Replaces the zones at the ends of a trip's places by edges that are open to the class and
   * connected. If chance finds none the zones stay, and the router finds a pair or says why not.
   */
  public void draw(List<Place> trip, VehicleClass vehicleClass, RandomGenerator random) {
    int last = trip.size() - 1;
    Place origin = trip.get(0);
    Place destination = trip.get(last);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      trip.set(0, drawn(origin, true, vehicleClass, random));
      trip.set(last, drawn(destination, false, vehicleClass, random));
      if (mayConnect(trip.get(0), trip.get(1), vehicleClass)
          && mayConnect(trip.get(last - 1), trip.get(last), vehicleClass)) {
        return;
      }
    }
    trip.set(0, origin);
    trip.set(last, destination);
  }

  private Place drawn(
      Place place, boolean leaving, VehicleClass vehicleClass, RandomGenerator random) {
    if (!(place instanceof Place.InZone in)) {
      return place;
    }
    Lottery<Place> edges =
        openEdges.computeIfAbsent(
            new Key(place, leaving, vehicleClass),
            key -> open(leaving ? in.zone().sources() : in.zone().sinks(), vehicleClass));
    return edges.isEmpty() ? place : edges.draw(random);
  }

  private Lottery<Place> open(Map<String, Double> weights, VehicleClass vehicleClass) {
    var open = new Lottery<Place>();
    weights.forEach(
        (id, weight) -> {
          if (graph.access(graph.edgeIndex(id)).allows(vehicleClass)) {
            open.add(Place.edge(id), weight);
          }
        });
    return open;
  }

  private boolean mayConnect(Place from, Place to, VehicleClass vehicleClass) {
    int start = edgeOf(from);
    int end = edgeOf(to);
    return start == RoadGraph.ABSENT
        || end == RoadGraph.ABSENT
        || reaches.computeIfAbsent(vehicleClass, key -> new Reach(graph, key)).connects(start, end);
  }

  private int edgeOf(Place place) {
    return place instanceof Place.OnEdge on ? graph.edgeIndex(on.id()) : RoadGraph.ABSENT;
  }
}
