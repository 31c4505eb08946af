package org.metis.io.osm;

import static org.metis.graph.VehicleClass.ARMY;
import static org.metis.graph.VehicleClass.AUTHORITY;
import static org.metis.graph.VehicleClass.DELIVERY;
import static org.metis.graph.VehicleClass.EVEHICLE;
import static org.metis.graph.VehicleClass.PASSENGER;
import static org.metis.graph.VehicleClass.PRIVATE;
import static org.metis.graph.VehicleClass.TRUCK;
import static org.metis.graph.VehicleClass.VIP;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.metis.graph.Access;
import org.metis.graph.VehicleClass;

/**
 * The kinds of vehicle that OpenStreetMap tells apart. Each has its own keys, the most specific
 * first, and the height, width and length in metres and the weight in tonnes that we assume for it.
 */
enum Mode {
  CAR("motorcar motor_vehicle", 1.6, 1.8, 4.5, 1.8, PASSENGER, PRIVATE, EVEHICLE, VIP, ARMY),
  SHARED_CAR("hov motorcar motor_vehicle", 1.6, 1.8, 4.5, 1.8, VehicleClass.HOV),
  TAXI("taxi psv motorcar motor_vehicle", 1.6, 1.8, 4.5, 1.8, VehicleClass.TAXI),
  VAN("goods motorcar motor_vehicle", 2.6, 2, 6.5, 3.5, DELIVERY),
  LORRY("hgv motorcar motor_vehicle", 4, 2.5, 10, 18, TRUCK),
  ARTICULATED("hgv_articulated hgv motorcar motor_vehicle", 4, 2.5, 16.5, 40, VehicleClass.TRAILER),
  BUS("bus psv motor_vehicle", 3.2, 2.5, 12, 18, VehicleClass.BUS),
  COACH("coach tourist_bus motorcar motor_vehicle", 3.6, 2.5, 14, 18, VehicleClass.COACH),
  EMERGENCY(
      "emergency motorcar motor_vehicle", 2.6, 2, 6.5, 3.5, VehicleClass.EMERGENCY, AUTHORITY),
  MOTORCYCLE("motorcycle motor_vehicle", 1.5, 0.8, 2.2, 0.3, VehicleClass.MOTORCYCLE),
  BICYCLE("bicycle", 1.5, 0.6, 1.8, 0.1, VehicleClass.BICYCLE);

  static final List<Mode> ALL = List.of(values());

  /** The keys that name this mode or a narrow group of modes. */
  @SuppressWarnings("ImmutableEnumChecker") // It is a List.of.
  final List<String> ownKeys;

  /** Those, and then the keys for everything on wheels and for everyone. */
  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> keys;

  @SuppressWarnings("ImmutableEnumChecker")
  final Access classes;

  final double height;
  final double width;
  final double length;
  final double weight;

  Mode(
      String names,
      double height,
      double width,
      double length,
      double weight,
      VehicleClass... classes) {
    ownKeys = List.of(names.split(" ", -1));
    List<String> all = new ArrayList<>(ownKeys);
    all.addAll(List.of("vehicle", "access"));
    keys = List.copyOf(all);
    this.classes = Access.of(classes);
    this.height = height;
    this.width = width;
    this.length = length;
    this.weight = weight;
  }

  /** Returns the classes of the modes that pass a test. */
  static Access classesWhere(Predicate<Mode> test) {
    Access found = Access.NONE;
    for (Mode mode : ALL) {
      found = test.test(mode) ? found.or(mode.classes) : found;
    }
    return found;
  }
}
