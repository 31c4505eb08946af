package org.metis.io.sumo.demand;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metis.demand.Dynamics;
import org.metis.demand.Emissions;
import org.metis.graph.VehicleClass;
import org.metis.io.file.InputException;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;

/** Reads how the vehicles of a {@code vType} move, and what they emit. */
final class TypeDynamics {
  private static final Pattern NORMAL = Pattern.compile("normc?\\(([^,]+),([^,)]+).*");

  private TypeDynamics() {}

  static Dynamics read(XmlElement type, VehicleClass vehicleClass, ReadOptions options)
      throws InputException {
    try {
      Dynamics dynamics = withDriving(Dynamics.of(vehicleClass), type);
      for (XmlElement child : type.children()) {
        if (child.name().startsWith("carFollowing-")) {
          dynamics = withDriving(dynamics, child);
        }
      }
      return withEmissions(withSpeedFactor(dynamics, type), type, options);
    } catch (IllegalArgumentException e) {
      throw type.error("is no possible vehicle: " + e.getMessage());
    }
  }

  /** Tells whether a {@code departSpeed} puts a vehicle on the road at speed. */
  static boolean isRolling(String departSpeed) {
    return List.of("max", "desired", "speedLimit", "avg", "last", "random").contains(departSpeed)
        || Decimals.parse(departSpeed) > 0;
  }

  private static Dynamics withDriving(Dynamics base, XmlElement element) throws InputException {
    return base.withLengthMetres(element.amount("length", base.lengthMetres()))
        .withGapMetres(element.amount("minGap", base.gapMetres()))
        .withAcceleration(element.amount("accel", base.acceleration()))
        .withDeceleration(element.amount("decel", base.deceleration()))
        .withReactionSeconds(element.amount("tau", base.reactionSeconds()))
        .withImperfection(element.amount("sigma", base.imperfection()));
  }

  /** A speed factor is a number, or a normal distribution whose cut-offs are left aside. */
  private static Dynamics withSpeedFactor(Dynamics base, XmlElement type) throws InputException {
    Matcher normal = NORMAL.matcher(type.attribute("speedFactor", "").replace(" ", ""));
    Dynamics dynamics =
        normal.matches()
            ? base.withSpeedFactor(Decimals.parse(normal.group(1)))
                .withSpeedSpread(Decimals.parse(normal.group(2)))
            : base.withSpeedFactor(type.amount("speedFactor", base.speedFactor()));
    return dynamics.withSpeedSpread(type.amount("speedDev", dynamics.speedSpread()));
  }

  private static Dynamics withEmissions(Dynamics base, XmlElement type, ReadOptions options) {
    String name = type.attribute("emissionClass");
    if (name == null) {
      return base;
    }
    Optional<Emissions> known = Emissions.named(name);
    if (known.isEmpty()) {
      String note =
          "Estimates do not know emission class '%s', and use its vehicle class's usual one.";
      options.notes().accept(note.formatted(name));
    }
    return base.withEmissions(known.orElse(base.emissions()));
  }
}
