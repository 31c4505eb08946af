package org.metis.assign;

import static org.metis.assign.UnroutableTrip.Cause.BLOCKED;
import static org.metis.assign.UnroutableTrip.Cause.CLOSED_TO_CLASS;
import static org.metis.assign.UnroutableTrip.Cause.CUT_OFF;
import static org.metis.assign.UnroutableTrip.Cause.ILLEGAL_ROUTE;
import static org.metis.assign.UnroutableTrip.Cause.UNKNOWN_PLACE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.RoadConditions;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.Islands;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Router;
import org.metis.routing.internal.Itinerary;

/**
 * Explains why trips have no route. {@link Assignment}'s loops use it; a strategy needs it only if
 * it builds its own outcomes. It caches what it learns of the graph, and is not thread-safe.
 */
public final class Diagnosis {
  private final RoadGraph graph;
  private final Router router;
  private final EdgeWeights freeFlow;
  private final Map<VehicleClass, Islands> islands = new EnumMap<>(VehicleClass.class);

  private Diagnosis(RoadGraph graph) {
    this.graph = graph;
    // No rule binds this vehicle, so a way that is only closed does not count as missing.
    Vehicle unbound = Vehicle.of(VehicleClass.IGNORING);
    router = Router.on(graph, trip -> RoadConditions.of(graph, trip.withVehicle(unbound)));
    freeFlow = EdgeWeights.freeFlow(graph);
  }

  /** Returns a new diagnosis for trips on this graph. */
  public static Diagnosis on(RoadGraph graph) {
    return new Diagnosis(graph);
  }

  /** Returns the first obstacle on a trip's way, at the cost of a search for each leg. */
  public UnroutableTrip explain(Trip trip) {
    Optional<UnroutableTrip> obstacle =
        trip.fixedRoute().isEmpty() ? obstacleAtPlaces(trip) : obstacleOnFixedRoute(trip);
    return obstacle.orElseGet(
        () -> new UnroutableTrip(trip, BLOCKED, "every way is closed, or the strategy gave none"));
  }

  private Optional<UnroutableTrip> obstacleOnFixedRoute(Trip trip) {
    VehicleClass vehicleClass = trip.vehicle().vehicleClass();
    int previous = RoadGraph.ABSENT;
    for (String id : trip.fixedRoute()) {
      int edge = graph.edgeIndex(id);
      if (edge == RoadGraph.ABSENT) {
        return lost(trip, UNKNOWN_PLACE, "the network has no edge '%s'", id);
      }
      if (!graph.access(edge).allows(vehicleClass)) {
        return lost(trip, ILLEGAL_ROUTE, "its edge '%s' is closed to class %s", id, classOf(trip));
      }
      if (previous != RoadGraph.ABSENT && !graph.mayTurn(previous, edge, vehicleClass)) {
        String text = "class %s has no turn from its edge '%s' to its edge '%s'";
        return lost(trip, ILLEGAL_ROUTE, text, classOf(trip), graph.edgeId(previous), id);
      }
      previous = edge;
    }
    return Optional.empty();
  }

  private Optional<UnroutableTrip> obstacleAtPlaces(Trip trip) {
    List<Position> places = new ArrayList<>(List.of(trip.start()));
    trip.waypoints().forEach(id -> places.add(Position.of(Place.edge(id))));
    places.add(trip.end());
    Optional<UnroutableTrip> obstacle = obstacleAt(trip, places.get(0), true);
    for (int i = 1; obstacle.isEmpty() && i < places.size(); i++) {
      obstacle = obstacleAt(trip, places.get(i), false);
    }
    for (int i = 1; obstacle.isEmpty() && i < places.size(); i++) {
      obstacle = gap(trip, places.get(i - 1), places.get(i));
    }
    return obstacle;
  }

  private Optional<UnroutableTrip> obstacleAt(Trip trip, Position position, boolean leaving) {
    Place place = position.place();
    if (place instanceof Place.Unknown unknown) {
      return lost(trip, UNKNOWN_PLACE, "%s", unknown.reason());
    }
    int[] edges = leaving ? Itinerary.edgesFrom(graph, place) : Itinerary.edgesTo(graph, place);
    if (edges.length == 0) {
      boolean exists =
          place instanceof Place.InZone
              || (place instanceof Place.AtNode at && graph.nodeIndex(at.id()) != RoadGraph.ABSENT);
      return exists
          ? lost(trip, CUT_OFF, "no edge %s %s", leaving ? "leaves" : "enters", position)
          : lost(trip, UNKNOWN_PLACE, "the network has no %s", place);
    }
    return Itinerary.openTo(trip.vehicle().vehicleClass(), graph, edges).length == 0
        ? lost(trip, CLOSED_TO_CLASS, "%s is closed to class %s", position, classOf(trip))
        : Optional.empty();
  }

  private Optional<UnroutableTrip> gap(Trip trip, Position from, Position to) {
    Trip leg = Trip.of(trip.id(), 0, from, to).withVehicle(trip.vehicle());
    if (router.cheapest(leg, freeFlow).isPresent()) {
      return Optional.empty();
    }
    Islands parts =
        islands.computeIfAbsent(trip.vehicle().vehicleClass(), found -> Islands.of(graph, found));
    return lost(
        trip,
        CUT_OFF,
        "class %s has no way from %s, on %s, to %s, on %s",
        classOf(trip),
        from,
        island(parts, Itinerary.edgesFrom(graph, from.place())),
        to,
        island(parts, Itinerary.edgesTo(graph, to.place())));
  }

  private static String island(Islands parts, int[] edges) {
    int island = Arrays.stream(edges).map(parts::islandOf).filter(i -> i >= 0).min().orElseThrow();
    int size = parts.edgeCount(island);
    return (island == 0 ? "the mainland" : "island " + island)
        + (size == 1 ? " (1 edge)" : " (" + size + " edges)");
  }

  private static String classOf(Trip trip) {
    return trip.vehicle().vehicleClass().name().toLowerCase(Locale.ROOT);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static Optional<UnroutableTrip> lost(
      Trip trip, UnroutableTrip.Cause cause, String format, Object... values) {
    return Optional.of(new UnroutableTrip(trip, cause, format.formatted(values)));
  }
}
