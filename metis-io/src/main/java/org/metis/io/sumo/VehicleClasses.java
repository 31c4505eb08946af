package org.metis.io.sumo;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Access;
import org.metis.graph.VehicleClass;
import org.metis.io.internal.XmlTag;

/** SUMO's names of vehicle classes. An instance remembers the lists that it has parsed. */
public final class VehicleClasses {
  private static final Map<String, VehicleClass> BY_NAME = byName();
  private static final Access FAST_RAIL = Access.of(VehicleClass.RAIL_FAST);
  private static final Access URBAN_RAIL_KIN =
      Access.of(VehicleClass.SUBWAY, VehicleClass.CABLE_CAR);

  private final Map<String, Access> lists = new HashMap<>();
  private boolean predatesFastRail;
  private boolean predatesSubway;

  /** Heeds a network's version: its lanes' lists cannot name the classes that came later. */
  public void ofNetworkVersion(String version) {
    predatesFastRail = version.matches("0\\..*|1\\.[0-2](\\..*)?");
    predatesSubway = version.matches("0\\..*|1\\.1?\\d(\\..*)?");
  }

  public static @Nullable VehicleClass named(String name) {
    return BY_NAME.get(name);
  }

  public static String nameOf(VehicleClass vehicleClass) {
    return vehicleClass.name().toLowerCase(Locale.ROOT);
  }

  /** Returns whom a lane or connection admits. As in SUMO, {@code allow} wins. */
  public Access access(XmlTag tag) {
    String allow = tag.attribute("allow");
    if (allow != null && !allow.isEmpty()) {
      return listed(allow);
    }
    String disallow = tag.attribute("disallow");
    return disallow == null ? Access.ALL : Access.ALL.except(listed(disallow));
  }

  /** Returns whom a lane shuts out without naming them, since its network is older than they. */
  public Access barredByAge(XmlTag lane) {
    String disallow = lane.attribute("disallow", "");
    if (!predatesSubway || disallow.isEmpty() || !lane.attribute("allow", "").isEmpty()) {
      return Access.NONE;
    }
    Access barred = predatesFastRail ? FAST_RAIL : Access.NONE;
    return listed(disallow).allows(VehicleClass.RAIL_URBAN) ? barred.or(URBAN_RAIL_KIN) : barred;
  }

  /**
   * Returns the classes of a list. It passes over unknown names, which later versions of SUMO keep
   * adding.
   */
  public Access listed(String names) {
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
