package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;
import org.metis.io.planning.ZoneDraws;
import org.metis.io.sumo.demand.Places.End;

/** Works out the ends and waypoints of a vehicle that is to be routed. */
final class Itineraries {
  private final RoadGraph graph;
  private final ReadOptions options;
  private final Places places;
  private final Stops stops;
  private final ZoneDraws zoneDraws;
  private @Nullable Waypoints waypoints;

  Itineraries(RoadGraph graph, ReadOptions options, Places places, Stops stops) {
    this.graph = graph;
    this.options = options;
    this.places = places;
    this.stops = stops;
    zoneDraws = new ZoneDraws(graph);
  }

  /**
   * Returns a vehicle's trip, or several if it jumps.
   *
   * @param blank the vehicle as a trip that has no places yet
   * @param children the stops of the vehicle and its route, among other elements
   * @param freed the edges of a route whose ends the vehicle keeps, if it came with one
   */
  List<Trip> plan(
      Trip blank,
      XmlElement element,
      List<XmlElement> children,
      List<String> freed,
      RandomGenerator random)
      throws InputException {
    Vehicle vehicle = blank.vehicle();
    List<Visit> halts = halts(children);
    List<Place> plan = places.vias(element, vehicle.vehicleClass());
    List<Place> between = halts.isEmpty() || !plan.isEmpty() ? plan : placesOf(halts);
    Position start = end(element, End.ORIGIN, freed, between, vehicle);
    Position end = end(element, End.DESTINATION, freed, between, vehicle);
    plan.add(0, start.place());
    plan.add(end.place());
    if (isZone(start) || isZone(end)) {
      drawInZones(plan, start, end, halts, vehicle, random);
    }
    Trip whole = blank.withStart(settled(start, plan.get(0))).withEnd(settled(end, last(plan)));
    boolean mayLoop = element.has("arrivalPos") && plan.get(0).equals(plan.get(1));
    if (plan.size() == 2 && halts.isEmpty() && !mayLoop) {
      return List.of(staysOnRoad(whole));
    }
    List<Visit> visits = new ArrayList<>(plan.stream().map(Visit::of).toList());
    visits.set(0, at(plan.get(0), element, End.ORIGIN));
    visits.set(plan.size() - 1, at(last(plan), element, End.DESTINATION));
    if (waypoints == null) {
      waypoints = new Waypoints(graph);
    }
    return legs(whole, waypoints.arrange(visits, halts, vehicle));
  }

  /** Cuts a vehicle's visits at each jump. */
  private List<Trip> legs(Trip whole, List<Visit> visits) {
    List<Trip> legs = new ArrayList<>(1);
    int first = 0;
    for (int i = 0; i < visits.size(); i++) {
      boolean ends = i == visits.size() - 1;
      if (ends || visits.get(i).jumps()) {
        Trip leg = first == 0 ? whole : whole.withStart(Position.of(visits.get(first).place()));
        leg = ends ? leg : leg.withEnd(Position.of(visits.get(i).place()));
        legs.add(through(leg, placesOf(visits.subList(first, i + 1))));
        first = i + 1;
      }
    }
    return legs;
  }

  /** Adds the waypoints between a plan's ends. If one is unknown, the trip is lost for that. */
  private Trip through(Trip trip, List<Place> plan) {
    List<String> edges = new ArrayList<>();
    for (int i = 1; i + 1 < plan.size(); i++) {
      if (!(plan.get(i) instanceof Place.OnEdge on)) {
        return trip.withEnd(Position.of(plan.get(i)));
      }
      if (!on.equals(plan.get(i - 1))) {
        edges.add(on.id());
      }
    }
    return edges.isEmpty() ? staysOnRoad(trip) : trip.withWaypoints(edges);
  }

  private Trip staysOnRoad(Trip trip) {
    Place origin = trip.origin();
    boolean staysPut =
        (origin instanceof Place.AtNode || origin instanceof Place.InZone)
            && origin.equals(trip.destination());
    if (staysPut && StandingTrips.edgeToStayOn(graph, trip).isEmpty()) {
      Position nowhere = Position.of(Place.unknown("the network has no road for it at " + origin));
      return trip.withStart(nowhere).withEnd(nowhere);
    }
    return trip;
  }

  /** A stop inside a junction is no waypoint: routes do not name such lanes. */
  private List<Visit> halts(List<XmlElement> children) throws InputException {
    List<Visit> halts = new ArrayList<>();
    for (XmlElement child : children) {
      if (child.name().equals("stop") && !child.attribute("lane", "").startsWith(":")) {
        halts.add(stops.locate(child));
      }
    }
    return halts;
  }

  private Position end(
      XmlElement element, End end, List<String> freed, List<Place> between, Vehicle vehicle)
      throws InputException {
    if (!freed.isEmpty()) {
      return places.wholeEdge(pick(end, freed));
    }
    Position position = places.end(element, end, vehicle.vehicleClass());
    if (position != null) {
      return position;
    }
    if (!between.isEmpty()) {
      return Position.of(pick(end, between));
    }
    if (end == End.DESTINATION && element.has(End.ORIGIN.edge)) {
      String note = "%s has vehicles with 'from' and no destination; they stay on that edge.";
      options.notes().accept(note.formatted(element.file()));
      return places.wholeEdge(element.required(End.ORIGIN.edge).strip());
    }
    throw element.error(
        "needs a route, a stop, or one of %s, %s, %s, %s and %s"
            .formatted(end.edge, end.zone, end.junction, end.xy, end.lonLat));
  }

  /** A point on a two-way road is a zone too, but there the router picks the direction. */
  private static boolean isZone(Position end) {
    return end.place() instanceof Place.InZone && end.metresByEdge().isEmpty();
  }

  private static Position settled(Position end, Place drawn) {
    return isZone(end) ? Position.of(drawn) : end;
  }

  /** The edges drawn must connect with what comes next, which may be a stop. */
  private void drawInZones(
      List<Place> plan,
      Position start,
      Position end,
      List<Visit> halts,
      Vehicle vehicle,
      RandomGenerator random) {
    List<Place> chain = new ArrayList<>(plan);
    chain.addAll(chain.size() - 1, placesOf(halts));
    zoneDraws.draw(chain, vehicle.vehicleClass(), random);
    plan.set(0, settled(start, chain.get(0)).place());
    plan.set(plan.size() - 1, settled(end, last(chain)).place());
  }

  private static List<Place> placesOf(List<Visit> visits) {
    return visits.stream().map(Visit::place).toList();
  }

  private static <T> T pick(End end, List<T> list) {
    return end == End.ORIGIN ? list.get(0) : last(list);
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }

  /** A word for a position, such as {@code random}, parses to NaN: anywhere. */
  private static Visit at(Place place, XmlElement element, End end) {
    return new Visit(place, Decimals.parse(element.attribute(end.position, "")), false);
  }
}
