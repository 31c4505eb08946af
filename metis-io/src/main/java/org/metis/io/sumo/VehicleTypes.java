package org.metis.io.sumo;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Dynamics;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.graph.VehicleClass;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;

/** The types and type distributions of a demand, and which of them a route file must repeat. */
final class VehicleTypes {
  static final String DEFAULT = "DEFAULT_VEHTYPE";

  /** A type, or a distribution if it has members. One of SUMO's own has no definition. */
  record VehicleType(
      String id,
      Vehicle vehicle,
      Dynamics dynamics,
      @Nullable Weighted<VehicleType> members,
      @Nullable XmlElement definition) {
    /** Makes a type that no file defines. */
    VehicleType(String id, Vehicle vehicle) {
      this(id, vehicle, Dynamics.of(vehicle.vehicleClass()), null, null);
    }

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
  private final Map<VehicleClass, Double> highestLimits = new EnumMap<>(VehicleClass.class);
  private final List<XmlElement> toWrite = new ArrayList<>();

  VehicleTypes(RoadGraph graph, ReadOptions options) {
    this.graph = graph;
    this.options = options;
    types.put(DEFAULT, new VehicleType(DEFAULT, Vehicle.CAR));
    Map.of(
            "DEFAULT_BIKETYPE", VehicleClass.BICYCLE,
            "DEFAULT_TAXITYPE", VehicleClass.TAXI,
            "DEFAULT_RAILTYPE", VehicleClass.RAIL,
            "DEFAULT_PEDTYPE", VehicleClass.PEDESTRIAN)
        .forEach(
            (id, kind) -> {
              Vehicle vehicle = vehicle(kind, VehicleClasses.topSpeedMetresPerSecond(kind));
              types.put(id, new VehicleType(id, vehicle));
            });
  }

  @Nullable VehicleType find(String id) {
    return types.get(id);
  }

  /** Returns the definitions that came in route files, each once. */
  List<XmlElement> toWrite() {
    return toWrite;
  }

  /** Adds a {@code vType} or {@code vTypeDistribution}. SUMO refuses a second with the same id. */
  void define(XmlElement element, boolean inRouteFile) throws InputException {
    if (isRepeated(element)) {
      return;
    }
    if (element.name().equals("vType")) {
      addType(element);
    } else {
      addDistribution(element);
    }
    if (inRouteFile) {
      toWrite.add(element);
    }
  }

  private boolean isRepeated(XmlElement element) throws InputException {
    VehicleType earlier = types.get(element.required("id"));
    XmlElement first = earlier == null ? null : earlier.definition;
    if (first != null && !first.saysTheSameAs(element)) {
      options
          .notes()
          .accept(
              "%s defines type '%s' again, differently; the definition in %s, line %s, is kept."
                  .formatted(element.file(), first.required("id"), first.file(), first.line()));
    }
    return first != null;
  }

  private void addType(XmlElement element) throws InputException {
    VehicleClass vehicleClass = VehicleClasses.named(element.attribute("vClass", "passenger"));
    if (vehicleClass == null) {
      throw element.invalid("vClass", "one of SUMO's classes, such as passenger, bus or truck");
    }
    double speed = Math.min(speed(element, "maxSpeed"), speed(element, "desiredMaxSpeed"));
    if (Double.isInfinite(speed)) {
      speed = VehicleClasses.topSpeedMetresPerSecond(vehicleClass);
    }
    String id = element.required("id");
    types.put(
        id,
        new VehicleType(
            id,
            vehicle(vehicleClass, speed),
            TypeDynamics.read(element, vehicleClass, options),
            null,
            element));
  }

  private static double speed(XmlElement type, String attribute) throws InputException {
    double speed = type.amount(attribute, Double.POSITIVE_INFINITY);
    if (speed == 0) {
      throw type.invalid(attribute, "above 0");
    }
    return speed;
  }

  private void addDistribution(XmlElement element) throws InputException {
    var members = new Weighted<VehicleType>();
    List<String> ids = Values.words(element.attribute("vTypes", ""));
    List<String> weights = Values.words(element.attribute("probabilities", ""));
    for (int i = 0; i < ids.size(); i++) {
      VehicleType member = member(element, ids.get(i));
      double weight = i < weights.size() ? Decimals.parse(weights.get(i)) : weightOf(member);
      if (!(weight >= 0)) {
        throw element.invalid("probabilities", "numbers of at least 0");
      }
      members.add(member, weight);
    }
    for (XmlElement child : element.children("vType")) {
      if (!child.has("refId")) {
        if (isRepeated(child)) {
          throw child.error("is defined twice; name it in the distribution's vTypes instead");
        }
        addType(child);
      }
      VehicleType member = member(child, child.required(child.has("refId") ? "refId" : "id"));
      members.add(member, child.amount("probability", weightOf(member)));
    }
    if (members.isEmpty()) {
      throw element.error("has no types");
    }
    String id = element.required("id");
    types.put(
        id,
        new VehicleType(id, Vehicle.CAR, Dynamics.of(VehicleClass.PASSENGER), members, element));
  }

  private VehicleType member(XmlElement user, String id) throws InputException {
    VehicleType member = types.get(id);
    if (member == null) {
      throw user.error("names the type '" + id + "', which must be defined before it");
    }
    return member;
  }

  private static double weightOf(VehicleType type) throws InputException {
    return type.definition == null ? 1 : type.definition.amount("probability", 1);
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
