package org.metis.demand;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;

/**
 * A vehicle's CO2 in mg/s, as a polynomial in its speed {@code v} in m/s and its acceleration
 * {@code a} in m/s². This is the form in which Eclipse SUMO fits the Handbook Emission Factors for
 * Road Transport (HBEFA), and the constants here are SUMO's. Only the exhaust counts.
 *
 * @param idle the constant term
 * @param va the factor of {@code v·a}
 * @param va2 the factor of {@code v·a²}
 * @param v the factor of {@code v}
 * @param v2 the factor of {@code v²}
 * @param v3 the factor of {@code v³}
 */
public record Emissions(double idle, double va, double va2, double v, double v2, double v3) {
  /** A petrol car of the Euro 4 standard, {@code HBEFA3/PC_G_EU4}. */
  public static final Emissions CAR = new Emissions(2624.72, 260.667, 0, -129.75, 7.85, 0);

  /** The average van, {@code HBEFA3/LDV}. */
  public static final Emissions VAN = new Emissions(1997.8, 283.89, 0, -44.724, 6.4807, 0);

  /** The average lorry, {@code HBEFA3/HDV}. */
  public static final Emissions LORRY = new Emissions(7380.6, 1965.6, 0, 486.94, 0, 0);

  /** The average urban bus, {@code HBEFA3/Bus}. */
  public static final Emissions BUS = new Emissions(5286.1, 1798.6, 0, 575.84, 0, 0);

  /** The average overland bus, {@code HBEFA3/Coach}. */
  public static final Emissions COACH = new Emissions(4630.5, 2156.4, 0, 725.01, 0, 0);

  /** An electric vehicle or a bicycle. */
  public static final Emissions NONE = new Emissions(0, 0, 0, 0, 0, 0);

  /** Below this speed an engine idles even while the vehicle brakes. */
  private static final double IDLING_METRES_PER_SECOND = 0.5;

  /** Refuses factors that are not finite. */
  public Emissions {
    checkArgument(
        Double.isFinite(idle + va + va2 + v + v2 + v3), "emission factors must be finite");
  }

  /** Returns the emissions of a class as SUMO names it, such as {@code HBEFA3/PC_D_EU6}. */
  public static Optional<Emissions> named(String emissionClass) {
    return EmissionClasses.find(emissionClass);
  }

  /** Returns the rate at a speed and acceleration. An engine that brakes gets no fuel. */
  public double co2MilligramsPerSecond(double metresPerSecond, double acceleration) {
    // Rolling and air resistance slow a coasting car by about this much, in m/s².
    double coasting = Math.min(0.052 * metresPerSecond, 0.108 + 0.013 * metresPerSecond);
    if (acceleration < -coasting && metresPerSecond > IDLING_METRES_PER_SECOND) {
      return 0;
    }
    double perMetre =
        v
            + acceleration * (va + acceleration * va2)
            + metresPerSecond * (v2 + metresPerSecond * v3);
    double rate = idle + metresPerSecond * perMetre;
    return rate > 0 ? rate : 0;
  }
}
