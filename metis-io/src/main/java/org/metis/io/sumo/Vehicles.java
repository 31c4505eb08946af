package org.metis.io.sumo;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Dynamics;
import org.metis.demand.Trip;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.VehicleTypes.VehicleType;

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

  final VehicleTypes types;
  final GivenRoutes routes;
  final Places places;
  final Stops stops;
  private final ReadOptions options;
  private final Itineraries itineraries;
  private final Map<Unread, Unread> shared = new HashMap<>();
  private final Map<String, VehicleType> undefinedTypes = new HashMap<>();

  Vehicles(RoadGraph graph, ReadOptions options) {
    this.options = options;
    stops = new Stops(graph);
    types = new VehicleTypes(graph, options);
    routes = new GivenRoutes(graph, options);
    places = new Places(graph, options);
    itineraries = new Itineraries(graph, places, stops);
  }

  /** Tells whether all that an element names is defined, so that it need not wait for the rest. */
  boolean isReady(XmlElement element) {
    String route = element.attribute("route");
    return types.find(element.attribute("type", VehicleTypes.DEFAULT)) != null
        && (route == null
            ? !element.has("fromTaz") && !element.has("toTaz")
            : routes.isDefined(route))
        && element.children("stop").isEmpty();
  }

  /** Returns chance that depends only on the seed and a name, and so not on the files' order. */
  RandomGenerator randomFor(String name) {
    long state = options.seed();
    for (int i = 0; i < name.length(); i++) {
      state = new SplittableRandom(state + name.charAt(i)).nextLong();
    }
    return new SplittableRandom(state);
  }

  /**
   * Returns one vehicle of an element.
   *
   * @param laterSeconds how long after its flow's begin it departs, which delays its timetable
   */
  Trip trip(XmlElement element, String id, double seconds, double laterSeconds)
      throws InputException {
    RandomGenerator random = randomFor(id);
    Weighted<GivenRoute> choices = routes.of(element);
    GivenRoute route = choices == null ? null : choices.draw(random);
    VehicleType type = typeOf(element, route).draw(random);
    List<XmlElement> children = children(element, route, seconds, laterSeconds);
    boolean keeps = route != null && keepsRoute(element, route, type, children);
    Trip trip =
        route != null && keeps
            ? along(route, id, seconds).withVehicle(type.vehicle())
            : itineraries.trip(
                id,
                seconds,
                itineraries.plan(element, children, route, type.vehicle(), random),
                type.vehicle());
    String departSpeed =
        element.attribute("departSpeed", options.vehicleDefaults().getOrDefault("departSpeed", ""));
    Dynamics dynamics = type.dynamics();
    trip =
        trip.withDynamics(
                TypeDynamics.isRolling(departSpeed) ? dynamics.withRollingStart() : dynamics)
            .withStops(stops.among(children));
    String depart = element.attribute("depart", "");
    var unread =
        new Unread(
            Departures.isTrigger(depart) ? depart : null,
            attributes(element, type, keeps),
            route == null ? List.of() : route.attributes(),
            children);
    if (unread.isNothing() && type.definition() == null) {
      return trip;
    }
    return trip.withAttachment(shared.computeIfAbsent(unread, first -> first));
  }

  private Trip along(GivenRoute route, String id, double seconds) {
    List<String> edges = route.edges();
    return Trip.of(id, seconds, places.edge(edges.get(0)), places.edge(edges.get(edges.size() - 1)))
        .withFixedRoute(edges);
  }

  /** A vehicle with a route can do without its type: its class is whatever may drive the route. */
  private VehicleType typeOf(XmlElement element, @Nullable GivenRoute route) throws InputException {
    String id = element.attribute("type", VehicleTypes.DEFAULT);
    VehicleType type = types.find(id);
    if (type != null) {
      return type;
    }
    if (route == null || options.reroute()) {
      throw element.invalid("type", "defined in a route file or an additional file (-a)");
    }
    if (undefinedTypes.isEmpty()) {
      options
          .notes()
          .accept(
              "%s uses types that no file defines, such as '%s'; their vehicles keep their routes."
                  .formatted(element.file(), id));
    }
    return undefinedTypes.computeIfAbsent(
        id, key -> new VehicleType(key, Vehicle.of(VehicleClass.IGNORING)));
  }

  /** SUMO moves a flow's timetable with each vehicle, and counts a named route's from departure. */
  private static List<XmlElement> children(
      XmlElement element, @Nullable GivenRoute route, double seconds, double laterSeconds)
      throws InputException {
    List<XmlElement> children = new ArrayList<>(element.children());
    children.removeIf(GivenRoutes::isRoute);
    List<XmlElement> all = new ArrayList<>();
    if (route != null) {
      all.addAll(Stops.later(route.children(), route.named() ? seconds : laterSeconds));
    }
    all.addAll(Stops.later(children, laterSeconds));
    return List.copyOf(all);
  }

  /** Laps, and indices into the route, mean nothing on another route. */
  private boolean keepsRoute(
      XmlElement element, GivenRoute route, VehicleType type, List<XmlElement> children) {
    return !options.reroute()
        || element.has("line")
        || PUBLIC_TRANSPORT.contains(type.vehicle().vehicleClass())
        || children.stream().anyMatch(stop -> stop.has("busStop") || stop.has("trainStop"))
        || route.repeats()
        || element.has("departEdge")
        || element.has("arrivalEdge");
  }

  private List<String> attributes(XmlElement element, VehicleType type, boolean keepsRoute) {
    List<String> attributes =
        element.attributesExcept(
            name -> CONSUMED.contains(name) || (!keepsRoute && name.equals("via")));
    if (element.has("type") || !type.id().equals(VehicleTypes.DEFAULT)) {
      attributes.addAll(0, List.of("type", type.id()));
    }
    for (Map.Entry<String, String> fallback : options.vehicleDefaults().entrySet()) {
      if (!element.has(fallback.getKey())) {
        attributes.addAll(List.of(fallback.getKey(), fallback.getValue()));
      }
    }
    return List.copyOf(attributes);
  }
}
