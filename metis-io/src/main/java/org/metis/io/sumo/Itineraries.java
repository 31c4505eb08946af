package org.metis.io.sumo;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Places.End;

/** Works out the ends and waypoints of a vehicle that is to be routed. */
final class Itineraries {
  private final RoadGraph graph;
  private final Places places;
  private final Stops stops;
  private final ZoneDraws zoneDraws;
  private @Nullable Waypoints waypoints;

  Itineraries(RoadGraph graph, Places places, Stops stops) {
    this.graph = graph;
    this.places = places;
    this.stops = stops;
    zoneDraws = new ZoneDraws(graph, places);
  }

  /**
   * Returns origin, waypoints and destination.
   *
   * @param children the stops of the vehicle and its route, among other elements
   * @param freed a route whose ends the vehicle keeps, if it came with one
   */
  List<Place> plan(
      XmlElement element,
      List<XmlElement> children,
      @Nullable GivenRoute freed,
      Vehicle vehicle,
      RandomGenerator random)
      throws InputException {
    List<Visit> halts = halts(children);
    List<Place> plan = places.vias(element, vehicle.vehicleClass());
    List<Place> known = halts.isEmpty() || !plan.isEmpty() ? plan : placesOf(halts);
    Place origin = end(element, End.ORIGIN, freed, known, vehicle);
    Place destination = end(element, End.DESTINATION, freed, known, vehicle);
    plan.add(0, origin);
    plan.add(destination);
    if (origin instanceof Place.InZone || destination instanceof Place.InZone) {
      drawInZones(plan, halts, vehicle, random);
    }
    boolean mayLoop = element.has("arrivalPos") && plan.get(0).equals(plan.get(1));
    if (plan.size() == 2 && halts.isEmpty() && !mayLoop) {
      return plan;
    }
    List<Visit> visits = new ArrayList<>(plan.stream().map(Visit::of).toList());
    visits.set(0, at(plan.get(0), element, "departPos"));
    visits.set(plan.size() - 1, at(plan.get(plan.size() - 1), element, "arrivalPos"));
    if (waypoints == null) {
      waypoints = new Waypoints(graph);
    }
    return waypoints.arrange(visits, halts, vehicle);
  }

  /** Returns the trip along a plan. If a waypoint is unknown, the trip is lost for that reason. */
  Trip trip(String id, double seconds, List<Place> plan, Vehicle vehicle) {
    Place origin = plan.get(0);
    Place destination = plan.get(plan.size() - 1);
    List<String> edges = new ArrayList<>();
    for (int i = 1; i + 1 < plan.size(); i++) {
      if (!(plan.get(i) instanceof Place.OnEdge on)) {
        destination = plan.get(i);
        break;
      }
      if (!on.equals(plan.get(i - 1))) {
        edges.add(on.id());
      }
    }
    Trip trip = Trip.of(id, seconds, origin, destination).withVehicle(vehicle);
    if (!edges.isEmpty()) {
      return trip.withWaypoints(edges);
    }
    boolean staysPut =
        (origin instanceof Place.AtNode || origin instanceof Place.InZone)
            && origin.equals(destination);
    if (staysPut && SumoRouteWriter.edgeToStayOn(graph, trip).isEmpty()) {
      Place nowhere = Place.unknown("the network has no road for it at " + origin);
      return Trip.of(id, seconds, nowhere, nowhere).withVehicle(vehicle);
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

  private Place end(
      XmlElement element, End end, @Nullable GivenRoute freed, List<Place> between, Vehicle vehicle)
      throws InputException {
    if (freed != null) {
      return places.edge(pick(end, freed.edges()));
    }
    Place place = places.end(element, end, vehicle.vehicleClass());
    if (place == null && between.isEmpty()) {
      throw element.error(
          "needs a route, a stop, or one of %s, %s, %s, %s and %s"
              .formatted(end.edge, end.zone, end.junction, end.xy, end.lonLat));
    }
    return place != null ? place : pick(end, between);
  }

  private static List<Place> placesOf(List<Visit> visits) {
    return visits.stream().map(Visit::place).toList();
  }

  private static <T> T pick(End end, List<T> list) {
    return list.get(end == End.ORIGIN ? 0 : list.size() - 1);
  }

  /** The edges drawn must connect with what comes next, which may be a stop. */
  private void drawInZones(
      List<Place> plan, List<Visit> halts, Vehicle vehicle, RandomGenerator random) {
    List<Place> chain = new ArrayList<>(plan);
    chain.addAll(chain.size() - 1, placesOf(halts));
    zoneDraws.draw(chain, vehicle.vehicleClass(), random);
    plan.set(0, pick(End.ORIGIN, chain));
    plan.set(plan.size() - 1, pick(End.DESTINATION, chain));
  }

  /** A word for a position, such as {@code random}, parses to NaN: anywhere. */
  private static Visit at(Place place, XmlElement element, String attribute) {
    return new Visit(place, Decimals.parse(element.attribute(attribute, "")));
  }
}
