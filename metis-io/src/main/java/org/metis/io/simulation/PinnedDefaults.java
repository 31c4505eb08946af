package org.metis.io.simulation;

import java.util.List;
import org.metis.io.internal.XmlElement;

/**
 * What the paper's settings leave to SUMO's defaults, written out as version 1.15 has it, so that a
 * simulation means the same on every version. Later ones use another emission model, under which
 * the same trip emits over a quarter less, and let vehicles enter at speed on the best lane.
 */
final class PinnedDefaults {
  static final String CAR_EMISSIONS = "HBEFA3/PC_G_EU4";

  private PinnedDefaults() {}

  /** Lets a vehicle start from rest on the first lane, unless it or the user's options say how. */
  static XmlElement vehicle(XmlElement vehicle, List<String> options) {
    XmlElement pinned = vehicle;
    if (!vehicle.has("departLane") && !hasOption(options, "--default.departlane")) {
      pinned = pinned.with("departLane", "first");
    }
    // The mesoscopic model has always let vehicles enter at speed.
    if (!vehicle.has("departSpeed")
        && !hasOption(options, "--default.departspeed")
        && !hasOption(options, "--mesosim")) {
      pinned = pinned.with("departSpeed", "0");
    }
    return pinned;
  }

  /** Gives a motor vehicle's type the class that SUMO 1.15 would, unless it has its own. */
  static XmlElement type(XmlElement type) {
    String standard =
        switch (type.attribute("vClass", "passenger")) {
          case "passenger", "private", "taxi", "hov", "army", "authority", "vip" -> CAR_EMISSIONS;
          case "custom1", "custom2", "ignoring" -> CAR_EMISSIONS;
          case "delivery", "emergency" -> "HBEFA3/LDV";
          case "motorcycle", "moped" -> "HBEFA3/LDV_G_EU6";
          case "truck", "trailer" -> "HBEFA3/HDV";
          case "bus" -> "HBEFA3/Bus";
          case "coach" -> "HBEFA3/Coach";
          case "rail", "ship" -> "HBEFA3/HDV_D_EU0";
          default -> "";
        };
    boolean settled =
        !type.name().equals("vType") || type.has("emissionClass") || type.has("refId");
    return settled || standard.isEmpty() ? type : type.with("emissionClass", standard);
  }

  private static boolean hasOption(List<String> options, String name) {
    return options.stream().anyMatch(word -> word.equals(name) || word.startsWith(name + "="));
  }
}
