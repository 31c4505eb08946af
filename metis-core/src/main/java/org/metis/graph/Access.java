package org.metis.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The vehicle classes that may use an edge or a turn. Immutable. */
public final class Access {
  private static final VehicleClass[] CLASSES = VehicleClass.values();

  /** Open to every class. */
  public static final Access ALL = of(CLASSES);

  /** Closed to every class but {@link VehicleClass#IGNORING}, which no rule stops. */
  public static final Access NONE = of();

  private final long bits;

  private Access(long bits) {
    this.bits = bits | bit(VehicleClass.IGNORING);
  }

  /** Returns access for these classes only. */
  public static Access of(VehicleClass... classes) {
    long bits = 0;
    for (VehicleClass vehicleClass : classes) {
      bits |= bit(vehicleClass);
    }
    return new Access(bits);
  }

  /** Tells whether a class may pass. */
  public boolean allows(VehicleClass vehicleClass) {
    return (bits & bit(vehicleClass)) != 0;
  }

  /** Returns the classes that both admit. */
  public Access and(Access other) {
    return either(other, bits & other.bits);
  }

  /** Returns the classes that either admits. */
  public Access or(Access other) {
    return either(other, bits | other.bits);
  }

  /** Returns the classes that this admits and the other does not. */
  public Access except(Access other) {
    return either(NONE, (bits & ~other.bits) | NONE.bits);
  }

  /** The result is mostly one of the two, and a large network asks for millions. */
  private Access either(Access other, long wanted) {
    return wanted == bits ? this : wanted == other.bits ? other : new Access(wanted);
  }

  @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
  private static long bit(VehicleClass vehicleClass) {
    return 1L << vehicleClass.ordinal();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Access that && bits == that.bits;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(bits);
  }

  @Override
  public String toString() {
    return Arrays.stream(CLASSES).filter(this::allows).toList().toString();
  }
}
