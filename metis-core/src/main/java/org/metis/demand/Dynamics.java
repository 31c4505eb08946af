package org.metis.demand;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metis.graph.VehicleClass;

/**
 * How a vehicle moves in traffic, and what it emits. Start from {@link #of} and change what you
 * know. The quantities, and each class's defaults, are those of Eclipse SUMO's vehicle types.
 * Immutable.
 */
public final class Dynamics {
  private static final int LENGTH = 0;
  private static final int GAP = 1;
  private static final int ACCELERATION = 2;
  private static final int DECELERATION = 3;
  private static final int REACTION = 4;
  private static final int IMPERFECTION = 5;
  private static final int SPEED_FACTOR = 6;
  private static final int SPEED_SPREAD = 7;

  /** SUMO has no class for two wheels, and gives them {@code HBEFA3/LDV_G_EU6}. */
  private static final Emissions TWO_WHEELER =
      new Emissions(1228.6, 257.75, 0, 77.501, 0, 0.079002);

  private static final Map<VehicleClass, Dynamics> DEFAULTS = new EnumMap<>(VehicleClass.class);

  static {
    for (VehicleClass vehicleClass : VehicleClass.values()) {
      DEFAULTS.put(vehicleClass, typical(vehicleClass));
    }
  }

  private final double[] values;
  private final Emissions emissions;
  private final boolean rollingStart;

  private Dynamics(double[] values, Emissions emissions, boolean rollingStart) {
    this.values = values;
    this.emissions = requireNonNull(emissions, "emissions");
    this.rollingStart = rollingStart;
  }

  /** Returns the dynamics of a typical vehicle of a class. */
  public static Dynamics of(VehicleClass vehicleClass) {
    return requireNonNull(DEFAULTS.get(vehicleClass), "vehicleClass");
  }

  /** Returns a copy this long. */
  public Dynamics withLengthMetres(double value) {
    return with(LENGTH, "length", value, value > 0);
  }

  /** Returns a copy that keeps this far from the vehicle ahead when it stands. */
  public Dynamics withGapMetres(double value) {
    return with(GAP, "gap", value, value >= 0);
  }

  /** Returns a copy that speeds up by at most this many m/s². */
  public Dynamics withAcceleration(double value) {
    return with(ACCELERATION, "acceleration", value, value > 0);
  }

  /** Returns a copy that brakes by this many m/s² when it has the choice. */
  public Dynamics withDeceleration(double value) {
    return with(DECELERATION, "deceleration", value, value > 0);
  }

  /** Returns a copy whose driver keeps this time to the vehicle ahead. */
  public Dynamics withReactionSeconds(double value) {
    return with(REACTION, "reaction", value, value > 0);
  }

  /** Returns a copy whose driver loses up to this share of the acceleration by dawdling. */
  public Dynamics withImperfection(double value) {
    return with(IMPERFECTION, "imperfection", value, value >= 0);
  }

  /** Returns a copy whose drivers aim at this multiple of the limit, on average. */
  public Dynamics withSpeedFactor(double value) {
    return with(SPEED_FACTOR, "speed factor", value, value > 0);
  }

  /** Returns a copy with this standard deviation of the drivers' speed factors. */
  public Dynamics withSpeedSpread(double value) {
    return with(SPEED_SPREAD, "speed spread", value, value >= 0);
  }

  /** Returns a copy with these emissions. */
  public Dynamics withEmissions(Emissions other) {
    return new Dynamics(values, other, rollingStart);
  }

  /** Returns a copy that enters the network at speed, as one does that comes from beyond it. */
  public Dynamics withRollingStart() {
    return new Dynamics(values, emissions, true);
  }

  /** Returns the length. */
  public double lengthMetres() {
    return values[LENGTH];
  }

  /** Returns the gap that it keeps when it stands. */
  public double gapMetres() {
    return values[GAP];
  }

  /** Returns its greatest acceleration, in m/s². */
  public double acceleration() {
    return values[ACCELERATION];
  }

  /** Returns its usual braking, in m/s². */
  public double deceleration() {
    return values[DECELERATION];
  }

  /** Returns the time that its driver keeps to the vehicle ahead. */
  public double reactionSeconds() {
    return values[REACTION];
  }

  /** Returns the share of the acceleration that dawdling may cost in any second. */
  public double imperfection() {
    return values[IMPERFECTION];
  }

  /** Returns the multiple of the limit that its drivers aim at, on average. */
  public double speedFactor() {
    return values[SPEED_FACTOR];
  }

  /** Returns the standard deviation of the drivers' speed factors. */
  public double speedSpread() {
    return values[SPEED_SPREAD];
  }

  /** Returns its emissions. */
  public Emissions emissions() {
    return emissions;
  }

  /** Tells whether it enters the network at speed, and not from a standstill. */
  public boolean hasRollingStart() {
    return rollingStart;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dynamics that
        && Arrays.equals(values, that.values)
        && emissions.equals(that.emissions)
        && rollingStart == that.rollingStart;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return "Dynamics[%s, %s, rolling start %s]"
        .formatted(Arrays.toString(values), emissions, rollingStart);
  }

  private Dynamics with(int index, String quantity, double value, boolean inRange) {
    checkArgument(
        inRange && Double.isFinite(value), "a vehicle's %s cannot be %s", quantity, value);
    double[] changed = values.clone();
    changed[index] = value;
    return new Dynamics(changed, emissions, rollingStart);
  }

  private static Dynamics typical(VehicleClass vehicleClass) {
    return switch (vehicleClass) {
      case TAXI -> row(5, 2.5, 2.6, 4.5, 0.05, Emissions.CAR);
      case EVEHICLE -> row(5, 2.5, 2.6, 4.5, 0.1, Emissions.NONE);
      case DELIVERY, EMERGENCY -> row(6.5, 2.5, 2.6, 4.5, 0.05, Emissions.VAN);
      case TRUCK -> row(7.1, 2.5, 1.3, 4, 0.05, Emissions.LORRY);
      case TRAILER -> row(16.5, 2.5, 1.1, 4, 0.05, Emissions.LORRY);
      case BUS -> row(12, 2.5, 1.2, 4, 0, Emissions.BUS);
      case COACH -> row(14, 2.5, 2, 4, 0.05, Emissions.COACH);
      case MOTORCYCLE -> row(2.2, 2.5, 6, 10, 0.1, TWO_WHEELER);
      case MOPED -> row(2.1, 2.5, 1.1, 7, 0.1, TWO_WHEELER);
      case BICYCLE, SCOOTER -> row(1.6, 0.5, 1.2, 3, 0.1, Emissions.NONE);
      case PEDESTRIAN, WHEELCHAIR -> row(0.215, 0.25, 1.5, 2, 0.1, Emissions.NONE);
      case TRAM, CABLE_CAR -> row(22, 2.5, 1, 3, 0, Emissions.NONE);
      case RAIL_URBAN, SUBWAY -> row(109.5, 2.5, 1, 3, 0, Emissions.NONE);
      case RAIL, RAIL_ELECTRIC, RAIL_FAST -> row(135, 2.5, 0.25, 1.3, 0, Emissions.NONE);
      default -> row(5, 2.5, 2.6, 4.5, 0.1, Emissions.CAR);
    };
  }

  private static Dynamics row(
      double metres, double gap, double speedingUp, double braking, double spread, Emissions co2) {
    return new Dynamics(
        new double[] {metres, gap, speedingUp, braking, 1, 0.5, 1, spread}, co2, false);
  }
}
