package org.metis.baselines.equilibrium;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.metis.demand.Place;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;

/** Merges trips into pairs, and sorts the pairs into rows by origin and vehicle class. */
final class Pairs {
  /** A tree costs about as much as this many guided searches. */
  private static final int PAIRS_WORTH_A_TREE = 10;

  final List<Row> rows = new ArrayList<>();

  /** The origins and destinations, each once. */
  final List<Place> places = new ArrayList<>();

  private final RoadGraph graph;
  private double highestLimit;
  private final Map<VehicleClass, Int2ObjectMap<Row>> rowsByOrigin =
      new EnumMap<>(VehicleClass.class);
  private final Object2IntOpenHashMap<Place> numbers = new Object2IntOpenHashMap<>();
  private final IdentityHashMap<Place, Integer> numbersByIdentity = new IdentityHashMap<>();

  /** The pairs of one origin and vehicle class. */
  static final class Row {
    final Place origin;
    final VehicleClass vehicleClass;
    final List<Pair> pairs = new ArrayList<>();

    /** The pairs whose cost is just the sum of their edges', by destination. */
    private final Int2ObjectOpenHashMap<Pair> plain = new Int2ObjectOpenHashMap<>(2);

    /** The other pairs, by their trip without its id. */
    private final Map<Trip, Pair> others = new HashMap<>();

    private final int originNumber;
    private int fixedPairs;

    private Row(Place origin, int originNumber, VehicleClass vehicleClass) {
      this.origin = origin;
      this.originNumber = originNumber;
      this.vehicleClass = vehicleClass;
    }

    /** Tells whether one tree of cheapest routes serves the plain pairs. */
    boolean growsTree() {
      return plain.size() >= PAIRS_WORTH_A_TREE;
    }

    /** Returns the number of pairs that need a search of their own. */
    int lonePairs() {
      return (growsTree() ? others.size() : pairs.size()) - fixedPairs;
    }
  }

  Pairs(RoadGraph graph) {
    this.graph = graph;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      highestLimit = Math.max(highestLimit, graph.speedMetresPerSecond(edge));
    }
  }

  /** Adds vehicles that make a trip, and returns the pair that they belong to. */
  Pair add(Trip trip, double vehicles) {
    Row row = row(trip);
    RoadConditions conditions = RoadConditions.of(graph, trip);
    int destination = number(trip.destination());
    boolean isDirect =
        trip.waypoints().isEmpty()
            && trip.start().metresByEdge().isEmpty()
            && trip.end().metresByEdge().isEmpty();
    boolean isFixed = !trip.fixedRoute().isEmpty() || (isDirect && destination == row.originNumber);
    Pair pair =
        isDirect && !isFixed && (conditions.isPlain() || isPlainButForTopSpeed(trip))
            ? plainPair(row, trip, destination)
            : otherPair(row, trip, isFixed, conditions.variesInTime());
    pair.vehicles += vehicles;
    return pair;
  }

  /** Most vehicle types have a top speed that no road lets them reach. */
  private boolean isPlainButForTopSpeed(Trip trip) {
    Vehicle vehicle = trip.vehicle();
    return vehicle.topSpeedMetresPerSecond() >= highestLimit
        && RoadConditions.of(graph, trip.withVehicle(Vehicle.of(vehicle.vehicleClass()))).isPlain();
  }

  private Row row(Trip trip) {
    VehicleClass vehicleClass = trip.vehicle().vehicleClass();
    int origin = number(trip.origin());
    Int2ObjectMap<Row> ofClass =
        rowsByOrigin.computeIfAbsent(vehicleClass, unused -> new Int2ObjectOpenHashMap<>());
    Row row = ofClass.get(origin);
    if (row == null) {
      row = new Row(trip.origin(), origin, vehicleClass);
      ofClass.put(origin, row);
      rows.add(row);
    }
    return row;
  }

  /**
   * A matrix's millions of cells share a few objects as places, which are quicker told by identity.
   */
  private int number(Place place) {
    Integer number = numbersByIdentity.get(place);
    if (number == null) {
      number = numbers.getOrDefault(place, places.size());
      if (number == places.size()) {
        numbers.put(place, places.size());
        numbersByIdentity.put(place, number);
        places.add(place);
      }
    }
    return number;
  }

  private static Pair plainPair(Row row, Trip trip, int destination) {
    Pair pair = row.plain.get(destination);
    if (pair == null) {
      pair = new Pair(trip, destination, /* isFixed= */ false);
      row.plain.put(destination, pair);
      row.pairs.add(pair);
    }
    return pair;
  }

  private static Pair otherPair(Row row, Trip trip, boolean isFixed, boolean timeMatters) {
    // A trip hashes by its id alone, so the new id must tell most of a row's trips apart.
    double departureSeconds = timeMatters ? trip.departureSeconds() : 0;
    int hash =
        List.of(trip.end(), trip.start(), trip.waypoints(), trip.fixedRoute(), departureSeconds)
            .hashCode();
    Trip anonymous = trip.withId(Integer.toString(hash)).withDepartureSeconds(departureSeconds);
    Pair pair = row.others.get(anonymous);
    if (pair == null) {
      pair = new Pair(trip, Pair.ALONE, isFixed);
      row.fixedPairs += isFixed ? 1 : 0;
      row.others.put(anonymous, pair);
      row.pairs.add(pair);
    }
    return pair;
  }
}
