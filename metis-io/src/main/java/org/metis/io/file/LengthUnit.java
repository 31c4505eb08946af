package org.metis.io.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The units in which planners give the lengths of links. */
public enum LengthUnit {
  /** Metres. */
  METRES(1, "m|met(er|re)s?"),
  /** Kilometres. */
  KILOMETRES(1000, "kms?|kilomet(er|re)s?"),
  /** International feet. */
  FEET(0.3048, "ft|foot|feet"),
  /** Statute miles. */
  MILES(1609.344, "mi|miles?");

  private final double metres;
  private final String spellings;

  LengthUnit(double metres, String spellings) {
    this.metres = metres;
    this.spellings = spellings;
  }

  /** Returns the unit of a name or an abbreviation, in any letter case. */
  public static Optional<LengthUnit> named(String name) {
    String lower = name.strip().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(unit -> lower.matches(unit.spellings)).findFirst();
  }

  /** Returns the length of one unit. */
  public double metres() {
    return metres;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
