package org.metis.baselines.equilibrium;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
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
  /** A search of the whole map costs about as much as this many guided searches. */
  private static final int PAIRS_WORTH_A_TREE = 10;

  final List<Row> rows = new ArrayList<>();
  final List<Place> destinations = new ArrayList<>();

  private final RoadGraph graph;
  private double highestLimit;
  private final Map<VehicleClass, Map<Place, Row>> rowsByOrigin = new EnumMap<>(VehicleClass.class);
  private final Object2IntOpenHashMap<Place> destinationNumbers = new Object2IntOpenHashMap<>();

  /** The pairs of one origin and vehicle class. */
  static final class Row {
    final Place origin;
    final VehicleClass vehicleClass;
    final List<Pair> pairs = new ArrayList<>();

    /** The pairs whose cost is just the sum of their edges', by destination. */
    private final Int2ObjectOpenHashMap<Pair> plain = new Int2ObjectOpenHashMap<>(2);

    /** The other pairs, by their trip without its id. */
    private final Map<Trip, Pair> others = new HashMap<>();

    private Row(Place origin, VehicleClass vehicleClass) {
      this.origin = origin;
      this.vehicleClass = vehicleClass;
    }

    /** Tells whether one search of the whole map serves the plain pairs. */
    boolean growsTree() {
      return plain.size() >= PAIRS_WORTH_A_TREE;
    }

    /** Returns the number of pairs that need a search of their own. */
    int lonePairs() {
      return growsTree() ? others.size() : pairs.size();
    }
  }

  Pairs(RoadGraph graph) {
    this.graph = graph;
    destinationNumbers.defaultReturnValue(Pair.ALONE);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      highestLimit = Math.max(highestLimit, graph.speedMetresPerSecond(edge));
    }
  }

  /** Adds vehicles that make a trip, and returns the pair that they belong to. */
  Pair add(Trip trip, double vehicles) {
    Row row = row(trip);
    RoadConditions conditions = RoadConditions.of(graph, trip);
    Pair pair =
        goesStraight(trip) && (conditions.isPlain() || isPlainButForTopSpeed(trip))
            ? plainPair(row, trip)
            : otherPair(row, trip, conditions.variesInTime());
    pair.vehicles += vehicles;
    return pair;
  }

  private static boolean goesStraight(Trip trip) {
    return trip.waypoints().isEmpty()
        && trip.fixedRoute().isEmpty()
        && trip.start().metresByEdge().isEmpty()
        && trip.end().metresByEdge().isEmpty()
        && !trip.origin().equals(trip.destination());
  }

  /** Most vehicle types have a top speed that no road lets them reach. */
  private boolean isPlainButForTopSpeed(Trip trip) {
    Vehicle vehicle = trip.vehicle();
    return vehicle.topSpeedMetresPerSecond() >= highestLimit
        && RoadConditions.of(graph, trip.withVehicle(Vehicle.of(vehicle.vehicleClass()))).isPlain();
  }

  private Row row(Trip trip) {
    VehicleClass vehicleClass = trip.vehicle().vehicleClass();
    Map<Place, Row> ofClass = rowsByOrigin.computeIfAbsent(vehicleClass, unused -> new HashMap<>());
    Row row = ofClass.get(trip.origin());
    if (row == null) {
      row = new Row(trip.origin(), vehicleClass);
      ofClass.put(trip.origin(), row);
      rows.add(row);
    }
    return row;
  }

  private Pair plainPair(Row row, Trip trip) {
    int destination = destinationNumbers.getInt(trip.destination());
    if (destination == Pair.ALONE) {
      destination = destinations.size();
      destinationNumbers.put(trip.destination(), destination);
      destinations.add(trip.destination());
    }
    Pair pair = row.plain.get(destination);
    if (pair == null) {
      pair = new Pair(trip, destination);
      row.plain.put(destination, pair);
      row.pairs.add(pair);
    }
    return pair;
  }

  private static Pair otherPair(Row row, Trip trip, boolean timeMatters) {
    // A trip hashes by its id alone, so the new id must tell most of a row's trips apart.
    double departureSeconds = timeMatters ? trip.departureSeconds() : 0;
    int hash =
        List.of(trip.end(), trip.start(), trip.waypoints(), trip.fixedRoute(), departureSeconds)
            .hashCode();
    Trip anonymous = trip.withId(Integer.toString(hash)).withDepartureSeconds(departureSeconds);
    Pair pair = row.others.get(anonymous);
    if (pair == null) {
      pair = new Pair(trip, Pair.ALONE);
      row.others.put(anonymous, pair);
      row.pairs.add(pair);
    }
    return pair;
  }
}
