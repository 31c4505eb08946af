package org.metis.study;

import com.google.common.base.CaseFormat;

/**
 * What a study records of each run. The keys stand in stored runs and in CSV, and never change. The
 * order is that of the CSV's columns, so a new one goes last.
 */
public enum Metric {
  CO2_TONNES("CO2 t", 2),
  MEAN_SECONDS("Trip s", 0),
  TELEPORTS("Teleports", 0),
  UNFINISHED("Unfinished", 0),
  ROAD_COVERAGE("Coverage %", 1),
  REDUNDANCY("Redundancy", 1),
  TIME_REDUNDANCY("Time red.", 2),
  OVERLOADED_EDGES("Overloaded", 0),
  PEAK_LOAD("Peak load", 2),
  MEAN_FREE_FLOW_SECONDS("Free-flow s", 0),
  MEAN_BPR_SECONDS("BPR s", 0),
  MEAN_DETOUR("Detour", 3),
  DETOUR_95("Detour 95%", 2),
  WORST_DETOUR("Worst detour", 2),
  TRIPS("Trips", 0),
  UNROUTABLE("No route", 0),
  ROUTING_SECONDS("Routing s", 2),
  ESTIMATED_CO2_TONNES("Est. CO2 t", 2),
  ESTIMATED_MEAN_SECONDS("Est. trip s", 0),
  ESTIMATED_WAITING_SECONDS("Est. waiting s", 0),
  ESTIMATED_TELEPORTS("Est. teleports", 0),
  ESTIMATED_UNFINISHED("Est. unfinished", 0);

  private final String heading;
  private final int decimals;

  Metric(String heading, int decimals) {
    this.heading = heading;
    this.decimals = decimals;
  }

  /** Returns a name such as {@code co2Tonnes}. */
  public String key() {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, name());
  }

  public String heading() {
    return heading;
  }

  /** Tells whether it comes from METIS's own traffic model. */
  boolean isEstimate() {
    return name().startsWith("ESTIMATED_");
  }

  /** Tells whether it counts something that should not happen. */
  boolean isMishap() {
    return switch (this) {
      case UNFINISHED, UNROUTABLE, ESTIMATED_TELEPORTS, ESTIMATED_UNFINISHED -> true;
      default -> false;
    };
  }

  /** Returns how many decimals are worth showing for values up to this one. */
  public int decimals(double greatest) {
    // A town's CO2 is a fraction of a tonne, and still needs its leading digits.
    boolean tonnes = this == CO2_TONNES || this == ESTIMATED_CO2_TONNES;
    return tonnes && greatest < 10 ? (greatest < 1 ? 4 : 3) : decimals;
  }
}
