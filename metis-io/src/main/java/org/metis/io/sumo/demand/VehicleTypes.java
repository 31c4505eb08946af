package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Dynamics;
import org.metis.demand.Lottery;
import org.metis.demand.Vehicle;
import org.metis.graph.EdgeRule;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Traits;
import org.metis.io.sumo.Values;
import org.metis.io.sumo.VehicleClasses;

/** The types and type distributions of a demand. */
final class VehicleTypes {
  static final String DEFAULT = "DEFAULT_VEHTYPE";

  /**
   * A type, or a distribution if it has members. One of SUMO's own has no definition.
   *
   * @param traits what the network's rules may ask of its vehicles
   */
  record VehicleType(
      String id,
      Vehicle vehicle,
      Dynamics dynamics,
      Map<String, Double> traits,
      @Nullable Lottery<VehicleType> members,
      @Nullable TypeDefinition definition) {
    VehicleType draw(RandomGenerator random) {
      VehicleType drawn = this;
      while (drawn.members != null) {
        drawn = drawn.members.draw(random);
      }
      return drawn;
    }
  }

  private final RoadGraph graph;
  private final ReadOptions options;
  private final Map<String, VehicleType> types = new HashMap<>();
  private final Map<String, VehicleType> undefined = new HashMap<>();
  private final Map<String, XmlElement> asGiven = new HashMap<>();
  private final Map<VehicleClass, Double> highestLimits = new EnumMap<>(VehicleClass.class);
  private final List<TypeDefinition> definitions = new ArrayList<>();

  VehicleTypes(RoadGraph graph, ReadOptions options) {
    this.graph = graph;
    this.options = options;
    types.put(DEFAULT, builtIn(DEFAULT, Vehicle.CAR));
    Map.of(
            "DEFAULT_BIKETYPE", VehicleClass.BICYCLE,
            "DEFAULT_TAXITYPE", VehicleClass.TAXI,
            "DEFAULT_RAILTYPE", VehicleClass.RAIL,
            "DEFAULT_PEDTYPE", VehicleClass.PEDESTRIAN)
        .forEach((id, kind) -> types.put(id, builtIn(id, vehicle(kind, usualTopSpeed(kind)))));
  }

  @Nullable VehicleType find(String id) {
    return types.get(id);
  }

  /**
   * Returns a vehicle's type. One that keeps its route can do without: its class is whatever may
   * drive that route. Under {@code ignore-errors} any other falls back on SUMO's default type.
   */
  VehicleType of(XmlElement vehicle, boolean hasRoute) throws InputException {
    String id = vehicle.attribute("type", DEFAULT);
    VehicleType type = types.get(id);
    if (type != null) {
      return type;
    }
    if (hasRoute) {
      if (undefined.isEmpty()) {
        String note =
            "%s uses types that no file defines, such as '%s'; their vehicles keep their routes.";
        options.notes().accept(note.formatted(vehicle.file(), id));
      }
      return undefined.computeIfAbsent(id, key -> builtIn(key, Vehicle.of(VehicleClass.IGNORING)));
    }
    if (!options.duarouter().isOn("ignore-errors")) {
      throw vehicle.invalid("type", "defined in a route file or an additional file (-a)");
    }
    String note =
        "%s uses the type '%s', which no file defines; its vehicles get the default type.";
    options.notes().accept(note.formatted(vehicle.file(), id));
    return named(vehicle, DEFAULT);
  }

  /** Returns the definitions, each once, in a form that every version of SUMO reads. */
  List<TypeDefinition> definitions() {
    return List.copyOf(definitions);
  }

  /** Adds a {@code vType} or {@code vTypeDistribution}. SUMO refuses a second with the same id. */
  void define(XmlElement element, boolean inRouteFile) throws InputException {
    if (isRepeated(element)) {
      return;
    }
    if (element.name().equals("vType")) {
      definitions.add(addType(element, inRouteFile));
    } else {
      addDistribution(element, inRouteFile);
    }
  }

  private boolean isRepeated(XmlElement element) throws InputException {
    XmlElement first = asGiven.get(element.required("id"));
    if (first != null && !first.saysTheSameAs(element)) {
      options
          .notes()
          .accept(
              "%s defines type '%s' again, differently; the definition in %s, line %s, is kept."
                  .formatted(element.file(), first.required("id"), first.file(), first.line()));
    }
    return first != null;
  }

  private TypeDefinition addType(XmlElement given, boolean inRouteFile) throws InputException {
    XmlElement element = given.has("refId") ? withInherited(given) : given;
    VehicleClass vehicleClass = VehicleClasses.named(element.attribute("vClass", "passenger"));
    if (vehicleClass == null) {
      throw element.invalid("vClass", "one of SUMO's classes, such as passenger, bus or truck");
    }
    double speed = Math.min(speed(element, "maxSpeed"), speed(element, "desiredMaxSpeed"));
    String id = element.required("id");
    var definition = new TypeDefinition(element, inRouteFile);
    types.put(
        id,
        new VehicleType(
            id,
            vehicle(vehicleClass, Double.isInfinite(speed) ? usualTopSpeed(vehicleClass) : speed),
            TypeDynamics.read(element, vehicleClass, options),
            traits(id, element.children("param")),
            null,
            definition));
    asGiven.put(id, given);
    return definition;
  }

  /** Writes out what a type takes from the one that its {@code refId} names. */
  private XmlElement withInherited(XmlElement type) throws InputException {
    VehicleType base = named(type, type.required("refId"));
    if (base.members != null) {
      throw type.invalid("refId", "a vType, and not a distribution");
    }
    List<String> attributes = type.attributesExcept("refId"::equals);
    List<XmlElement> children = new ArrayList<>();
    if (base.definition != null) {
      attributes.addAll(base.definition.element().attributesExcept(type::has));
      children.addAll(base.definition.element().children());
    } else if (!type.has("vClass")) {
      attributes.addAll(List.of("vClass", VehicleClasses.nameOf(base.vehicle.vehicleClass())));
    }
    children.addAll(type.children());
    return type.withAttributes(attributes).withChildren(children);
  }

  private Map<String, Double> traits(String id, List<XmlElement> parameters) throws InputException {
    Map<String, Double> traits = new HashMap<>(nameAsTrait(id));
    for (XmlElement parameter : parameters) {
      if (Traits.restricted(options).contains(parameter.attribute("key", ""))) {
        traits.put(parameter.required("key"), parameter.number("value"));
      }
    }
    return Map.copyOf(traits);
  }

  /** Only a network with preferences asks for a vehicle's type. */
  private Map<String, Double> nameAsTrait(String id) {
    Map<String, Double> own = Map.of(Traits.ofType(id), 1.0);
    for (EdgeRule rule : graph.rules()) {
      if (rule.binds(VehicleClass.PASSENGER, own)
          && !rule.binds(VehicleClass.PASSENGER, Map.of())) {
        return own;
      }
    }
    return Map.of();
  }

  private static double speed(XmlElement type, String attribute) throws InputException {
    double speed = type.amount(attribute, Double.POSITIVE_INFINITY);
    if (speed == 0) {
      throw type.invalid(attribute, "above 0");
    }
    return speed;
  }

  private void addDistribution(XmlElement element, boolean inRouteFile) throws InputException {
    Map<String, Double> weights = new LinkedHashMap<>();
    List<String> ids = Values.words(element.attribute("vTypes", ""));
    List<String> listed = Values.words(element.attribute("probabilities", ""));
    for (int i = 0; i < ids.size(); i++) {
      VehicleType member = named(element, ids.get(i));
      double weight = i < listed.size() ? Decimals.parse(listed.get(i)) : weightOf(member);
      if (!(weight >= 0)) {
        throw element.invalid("probabilities", "numbers of at least 0");
      }
      weights.merge(member.id, weight, Double::sum);
    }
    List<TypeDefinition> nested = new ArrayList<>();
    for (XmlElement child : element.children("vType")) {
      String id = child.required(child.has("id") || !child.has("refId") ? "id" : "refId");
      if (!id.equals(child.attribute("refId"))) {
        if (isRepeated(child)) {
          throw child.error("is defined twice; name it in the distribution's vTypes instead");
        }
        nested.add(addType(child, inRouteFile));
      }
      weights.merge(id, child.amount("probability", weightOf(named(child, id))), Double::sum);
    }
    if (weights.isEmpty()) {
      throw element.error("has no types");
    }
    var members = new Lottery<VehicleType>();
    for (Map.Entry<String, Double> member : weights.entrySet()) {
      members.add(named(element, member.getKey()), member.getValue());
    }
    boolean refers = element.children("vType").stream().anyMatch(child -> child.has("refId"));
    definitions.addAll(refers ? nested : List.of());
    definitions.add(new TypeDefinition(refers ? asList(element, weights) : element, inRouteFile));
    String id = element.required("id");
    types.put(
        id,
        new VehicleType(
            id, Vehicle.CAR, Dynamics.of(VehicleClass.PASSENGER), Map.of(), members, null));
    asGiven.put(id, element);
  }

  /** SUMO stops at a member with {@code refId}, so such a distribution lists its members by id. */
  private static XmlElement asList(XmlElement distribution, Map<String, Double> weights) {
    List<String> numbers = weights.values().stream().map(Decimals::format).toList();
    return distribution
        .withChildren(List.of())
        .with("vTypes", String.join(" ", weights.keySet()))
        .with("probabilities", String.join(" ", numbers));
  }

  private VehicleType named(XmlElement user, String id) throws InputException {
    VehicleType type = types.get(id);
    if (type == null) {
      throw user.error("names the type '" + id + "', which must be defined before it");
    }
    return type;
  }

  private static double weightOf(VehicleType type) throws InputException {
    return type.definition == null ? 1 : type.definition.element().amount("probability", 1);
  }

  private VehicleType builtIn(String id, Vehicle vehicle) {
    return new VehicleType(
        id, vehicle, Dynamics.of(vehicle.vehicleClass()), nameAsTrait(id), null, null);
  }

  private static double usualTopSpeed(VehicleClass vehicleClass) {
    return Vehicle.typical(vehicleClass).topSpeedMetresPerSecond();
  }

  /** A top speed that no road reaches is dropped, since vehicles without one are routed faster. */
  private Vehicle vehicle(VehicleClass vehicleClass, double topSpeed) {
    return topSpeed >= highestLimits.computeIfAbsent(vehicleClass, this::highestLimit)
        ? Vehicle.of(vehicleClass)
        : new Vehicle(vehicleClass, topSpeed);
  }

  private double highestLimit(VehicleClass vehicleClass) {
    double highest = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.access(edge).allows(vehicleClass)) {
        highest = Math.max(highest, graph.speedMetresPerSecond(edge));
      }
    }
    return highest;
  }
}
