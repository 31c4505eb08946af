package org.metis.io.planning;

import java.util.Locale;
import java.util.Optional;

/** The units in which planners give the lengths of links. */
public enum LengthUnit {
  METRES(1),
  KILOMETRES(1000),
  FEET(0.3048),
  MILES(1609.344);

  private final double metres;

  LengthUnit(double metres) {
    this.metres = metres;
  }

  /** Returns the unit of a name or an abbreviation, in any letter case. */
  public static Optional<LengthUnit> named(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT).replaceAll("s$", "")) {
      case "m", "meter", "metre" -> Optional.of(METRES);
      case "km", "kilometer", "kilometre" -> Optional.of(KILOMETRES);
      case "ft", "foot", "feet" -> Optional.of(FEET);
      case "mi", "mile" -> Optional.of(MILES);
      default -> Optional.empty();
    };
  }

  public double metres() {
    return metres;
  }

  public boolean isImperial() {
    return this == FEET || this == MILES;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
