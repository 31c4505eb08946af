package org.metis.io.sumo;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;
import org.metis.graph.VehicleClass;
import org.metis.io.internal.XmlTag;

/** SUMO's names of vehicle classes. An instance remembers the lists that it has parsed. */
final class VehicleClasses {
  private static final Map<String, VehicleClass> BY_NAME = byName();

  private final Map<String, Access> lists = new HashMap<>();

  static @Nullable VehicleClass named(String name) {
    return BY_NAME.get(name);
  }

  static String nameOf(VehicleClass vehicleClass) {
    return vehicleClass.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the speed that SUMO 1.15 gives a type of this class which states none. */
  static double topSpeedMetresPerSecond(VehicleClass vehicleClass) {
    double kilometresPerHour =
        switch (vehicleClass) {
          case PEDESTRIAN, WHEELCHAIR -> 5;
          case SHIP -> 8 * 3.6 / 1.94;
          case BICYCLE, SCOOTER -> 20;
          case MOPED -> 60;
          case TRAM -> 80;
          case BUS, COACH, RAIL_URBAN, SUBWAY -> 100;
          case TRUCK, TRAILER -> 130;
          case RAIL -> 160;
          case RAIL_ELECTRIC -> 220;
          case RAIL_FAST -> 330;
          default -> 200;
        };
    return kilometresPerHour / 3.6;
  }

  /** Returns whom a lane or connection admits. As in SUMO, {@code allow} wins. */
  Access access(XmlTag tag) {
    String allow = tag.attribute("allow");
    if (allow != null && !allow.isEmpty()) {
      return listed(allow);
    }
    String disallow = tag.attribute("disallow");
    return disallow == null ? Access.ALL : Access.ALL.except(listed(disallow));
  }

  /** Passes over unknown names, which later versions of SUMO keep adding. */
  private Access listed(String names) {
    Access listed = lists.get(names);
    if (listed == null) {
      listed = Access.NONE;
      for (String name : Values.words(names)) {
        VehicleClass known = named(name);
        if (known != null) {
          listed = listed.or(Access.of(known));
        } else if (name.equals("all")) {
          listed = Access.ALL;
        }
      }
      lists.put(names, listed);
    }
    return listed;
  }

  private static Map<String, VehicleClass> byName() {
    Map<String, VehicleClass> names = new HashMap<>();
    for (VehicleClass vehicleClass : VehicleClass.values()) {
      names.put(nameOf(vehicleClass), vehicleClass);
    }
    // Old names, which SUMO still reads.
    names.put("public_emergency", VehicleClass.EMERGENCY);
    names.put("public_authority", VehicleClass.AUTHORITY);
    names.put("public_army", VehicleClass.ARMY);
    names.put("public_transport", VehicleClass.BUS);
    names.put("transport", VehicleClass.TRUCK);
    names.put("lightrail", VehicleClass.TRAM);
    names.put("cityrail", VehicleClass.RAIL_URBAN);
    names.put("rail_slow", VehicleClass.RAIL);
    return names;
  }
}
