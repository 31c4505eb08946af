package org.metis.io.simulation;

import org.metis.io.internal.XmlElement;

/**
 * The paper's emission model, HBEFA3, which was SUMO's default until 1.23. Under the later default
 * the same trip emits over a quarter less, so figures compare only if the class is pinned.
 */
final class EmissionClasses {
  static final String CAR = "HBEFA3/PC_G_EU4";

  private EmissionClasses() {}

  /** Gives a motor vehicle's type the class that SUMO 1.15 would, unless it has its own. */
  static XmlElement pinned(XmlElement type) {
    String standard =
        switch (type.attribute("vClass", "passenger")) {
          case "passenger", "private", "taxi", "hov", "army", "authority", "vip" -> CAR;
          case "custom1", "custom2", "ignoring" -> CAR;
          case "delivery", "emergency" -> "HBEFA3/LDV";
          case "motorcycle", "moped" -> "HBEFA3/LDV_G_EU6";
          case "truck", "trailer" -> "HBEFA3/HDV";
          case "bus" -> "HBEFA3/Bus";
          case "coach" -> "HBEFA3/Coach";
          default -> "";
        };
    boolean settled =
        !type.name().equals("vType") || type.has("emissionClass") || type.has("refId");
    return settled || standard.isEmpty() ? type : type.with("emissionClass", standard);
  }
}
