package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Chance;
import org.metis.io.sumo.Traits;
import org.metis.io.sumo.Values;
import org.metis.io.sumo.demand.VehicleTypes.VehicleType;

/**
 * Makes trips of {@code trip}, {@code vehicle} and {@code flow} elements, given the definitions.
 */
final class Vehicles {
  /** The attributes that a route or the writer replaces. All others pass through. */
  private static final Set<String> CONSUMED =
      Set.copyOf(
          Values.words(
              """
              id depart type route from to fromJunction toJunction viaJunctions fromXY toXY viaXY
              fromLonLat toLonLat viaLonLat begin end number period vehsPerHour perHour probability
              """));

  private static final Set<VehicleClass> PUBLIC_TRANSPORT =
      EnumSet.of(
          VehicleClass.BUS,
          VehicleClass.TRAM,
          VehicleClass.RAIL,
          VehicleClass.RAIL_URBAN,
          VehicleClass.RAIL_ELECTRIC,
          VehicleClass.RAIL_FAST,
          VehicleClass.SUBWAY,
          VehicleClass.SHIP,
          VehicleClass.CABLE_CAR);

  private static final List<String> BARE = List.of("id", "depart", "from", "to");

  private static final Place NOT_YET = Place.unknown("its places have not been read");

  final VehicleTypes types;
  final GivenRoutes routes;
  final Places places;
  final Stops stops;
  private final ReadOptions options;
  private final Itineraries itineraries;
  private final RouteRepair repair;
  private final TrainRoutes trains;
  private final Map<UnreadAttributes, UnreadAttributes> shared = new HashMap<>();
  private final boolean choosesRoutes;
  private final boolean freesRoutes;
  private final boolean keepsDistributions;
  private final boolean overridesAttributes;
  private final boolean drawsWeights;

  Vehicles(RoadGraph graph, ReadOptions options) {
    this.options = options;
    types = new VehicleTypes(graph, options);
    routes = new GivenRoutes(graph, options);
    places = new Places(graph, options);
    stops = new Stops(graph, places);
    itineraries = new Itineraries(graph, options, places, stops);
    repair = new RouteRepair(graph, options);
    trains = new TrainRoutes(graph, options);
    DuarouterSettings settings = options.duarouter();
    // duarouter looks for no new route while it mends the old one or cuts its loops.
    choosesRoutes =
        settings.choosesRoutes() && !settings.isOn("repair") && !settings.isOn("remove-loops");
    freesRoutes = options.reroute() || (choosesRoutes && !settings.isOn("skip-new-routes"));
    keepsDistributions = settings.isOn("keep-vtype-distributions") || settings.isOn("keep-flows");
    overridesAttributes = settings.isOn("defaults-override");
    drawsWeights = settings.number("weights.random-factor") > 1;
  }

  /** Tells whether all that an element names is defined, so that it need not wait for the rest. */
  boolean isReady(XmlElement element) {
    String route = element.attribute("route");
    return types.find(element.attribute("type", VehicleTypes.DEFAULT)) != null
        && (route == null
            ? !element.has("fromTaz") && !element.has("toTaz")
            : routes.isDefined(route))
        && hasNoStop(element);
  }

  /** Returns chance that depends only on the seed and a name, and so not on the files' order. */
  RandomGenerator randomFor(String name) {
    return Chance.of(options.seed(), name);
  }

  /**
   * Returns one vehicle of an element: one trip, or one for each leg if it jumps.
   *
   * @param laterSeconds how long after its flow's begin it departs, which delays its timetable
   */
  List<Trip> trips(XmlElement given, String id, double seconds, double laterSeconds)
      throws InputException {
    XmlElement element = withDefaults(given);
    if (isBare(element)) {
      Place from = places.edge(element.required("from").strip());
      return List.of(Trip.of(id, seconds, from, places.edge(element.required("to").strip())));
    }
    return tripsInFull(element, id, seconds, laterSeconds);
  }

  private List<Trip> tripsInFull(XmlElement element, String id, double seconds, double laterSeconds)
      throws InputException {
    RandomGenerator random = randomFor(id);
    RouteDistribution choices = routes.of(element);
    GivenRoute route = choices == null ? null : choices.draw(random);
    List<String> edges = route == null ? List.of() : route.edges();
    VehicleType declared = types.of(element, !edges.isEmpty() && !options.reroute());
    VehicleType type = declared.draw(random);
    List<XmlElement> children =
        stops.onRoads(children(element, route, seconds, laterSeconds), type.vehicle());
    Trip blank = blank(element, id, seconds, type, children);
    boolean bound = route != null && isBoundToRoute(element, route, blank, children);
    boolean keeps = !edges.isEmpty() && (bound || !freesRoutes);
    String typeId = isWrittenAsDeclared(element) ? declared.id() : type.id();
    blank = withUnread(blank, element, attributes(element, typeId, keeps), route, children, type);
    if (choosesRoutes && choices != null && !edges.isEmpty() && !bound) {
      blank = blank.withAttachment(choices.alternatives());
    }
    List<Trip> legs =
        keeps
            ? along(blank, element, edges, children)
            : itineraries.plan(blank, element, children, edges, random);
    if (legs.size() > 1) {
      return Jumps.numbered(legs, children);
    }
    return keeps ? legs : List.of(trains.routedIfReversing(legs.get(0)));
  }

  void report() {
    places.report();
    repair.report();
  }

  /** Most large demands say only when a car leaves and between which edges, so that is quick. */
  private boolean isBare(XmlElement element) throws InputException {
    if (element.attributes().size() != 2 * BARE.size() || !element.children().isEmpty()) {
      return false;
    }
    for (int i = 0; i < BARE.size(); i++) {
      if (!element.has(BARE.get(i))) {
        return false;
      }
    }
    VehicleType type = types.of(element, /* hasRoute= */ false);
    return type.definition() == null
        && type.members() == null
        && type.traits().isEmpty()
        && !drawsWeights
        && !Departures.isTrigger(element.required("depart"));
  }

  /** The route of a flow or trip need list only some of the edges on its way. */
  private static boolean isSketch(XmlElement element) {
    return !element.name().equals("vehicle");
  }

  private static boolean hasNoStop(XmlElement element) {
    return !element.name().equals("stop")
        && (element.children().isEmpty()
            || element.children().stream().allMatch(Vehicles::hasNoStop));
  }

  private Trip withUnread(
      Trip trip,
      XmlElement element,
      List<String> attributes,
      @Nullable GivenRoute route,
      List<XmlElement> children,
      VehicleType type) {
    String depart = element.attribute("depart", "");
    var unread =
        new UnreadAttributes(
            Departures.isTrigger(depart) ? depart : null,
            attributes,
            route == null ? List.of() : route.attributes(),
            children,
            type.definition());
    return unread.isNothing()
        ? trip
        : trip.withAttachment(shared.computeIfAbsent(unread, first -> first));
  }

  private boolean isWrittenAsDeclared(XmlElement element) {
    return keepsDistributions
        && (element.name().equals("flow") || options.duarouter().isOn("keep-vtype-distributions"));
  }

  private XmlElement withDefaults(XmlElement element) {
    XmlElement filled = element;
    for (Map.Entry<String, String> fallback : options.vehicleDefaults().entrySet()) {
      if (overridesAttributes || !element.has(fallback.getKey())) {
        filled = filled.with(fallback.getKey(), fallback.getValue());
      }
    }
    return filled;
  }

  private Trip blank(
      XmlElement element, String id, double seconds, VehicleType type, List<XmlElement> children)
      throws InputException {
    Trip trip = Trip.of(id, seconds, NOT_YET, NOT_YET);
    if (type.definition() != null || !type.id().equals(VehicleTypes.DEFAULT)) {
      trip = trip.withVehicle(type.vehicle()).withDynamics(type.dynamics());
    }
    if (element.has("departSpeed")
        && TypeDynamics.isRolling(element.attribute("departSpeed", ""))) {
      trip = trip.withDynamics(type.dynamics().withRollingStart());
    }
    if (!children.isEmpty()) {
      trip = trip.withStops(stops.among(children));
    }
    Map<String, Double> traits = type.traits();
    if (drawsWeights) {
      traits = new HashMap<>(traits);
      traits.put(Traits.ofDraw(randomFor("weights " + id).nextInt(Traits.RANDOM_DRAWS)), 1.0);
    }
    return traits.isEmpty() ? trip : trip.withTraits(traits);
  }

  private List<Trip> along(
      Trip blank, XmlElement element, List<String> route, List<XmlElement> children)
      throws InputException {
    List<Trip> legs = new ArrayList<>(1);
    for (List<String> part : Jumps.cut(route, children, stops)) {
      List<String> edges = repair.mend(blank, part, isSketch(element));
      legs.add(
          blank
              .withStart(places.wholeEdge(edges.get(0)))
              .withEnd(places.wholeEdge(edges.get(edges.size() - 1)))
              .withFixedRoute(edges));
    }
    return legs;
  }

  /** SUMO moves a flow's timetable with each vehicle, and counts a named route's from departure. */
  private static List<XmlElement> children(
      XmlElement element, @Nullable GivenRoute route, double seconds, double laterSeconds)
      throws InputException {
    if (route == null && element.children().isEmpty()) {
      return List.of();
    }
    List<XmlElement> children = new ArrayList<>(element.children());
    children.removeIf(GivenRoutes::isRoute);
    List<XmlElement> all = new ArrayList<>();
    if (route != null) {
      all.addAll(Stops.later(route.children(), route.named() ? seconds : laterSeconds));
    }
    all.addAll(Stops.later(children, laterSeconds));
    return List.copyOf(all);
  }

  /**
   * Public transport has its line. Laps, and indices into a route, mean nothing on another. A
   * sketch with gaps is there to say which way to go, and without its type a vehicle's class is
   * unknown.
   */
  private boolean isBoundToRoute(
      XmlElement element, GivenRoute route, Trip trip, List<XmlElement> children) {
    return element.has("line")
        || PUBLIC_TRANSPORT.contains(trip.vehicle().vehicleClass())
        || (!options.reroute()
            && types.find(element.attribute("type", VehicleTypes.DEFAULT)) == null)
        || (isSketch(element) && !repair.isSound(route.edges(), trip))
        || children.stream().anyMatch(stop -> stop.has("busStop") || stop.has("trainStop"))
        || route.repeats()
        || element.has("departEdge")
        || element.has("arrivalEdge");
  }

  private static List<String> attributes(XmlElement element, String typeId, boolean keepsRoute) {
    List<String> attributes =
        element.attributesExcept(
            name -> CONSUMED.contains(name) || (!keepsRoute && name.equals("via")));
    if (!typeId.equals(VehicleTypes.DEFAULT) || typeId.equals(element.attribute("type"))) {
      attributes.addAll(0, List.of("type", typeId));
    }
    return List.copyOf(attributes);
  }
}
