package org.metis.forecast;

/** What one step of a route takes. It is filled in place, so that a search allocates nothing. */
final class Price {
  /** The vehicle's own time. */
  double seconds;

  /** What the search minimises, in seconds: own time, fuel, and delay to others. */
  double cost;

  void set(double ownSeconds, double wholeCost) {
    seconds = ownSeconds;
    cost = wholeCost;
  }
}
