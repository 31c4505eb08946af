package org.metis.routing;

/** What one step of a route takes. It is filled in place, so that a search allocates nothing. */
public final class Price {
  private double seconds;
  private double cost;

  /** Makes a price of nothing. */
  public Price() {}

  /**
   * Sets both parts, each to 0 or more.
   *
   * @param ownSeconds the time that the vehicle itself takes
   * @param wholeCost what the search minimises, in seconds, such as that time plus fuel and the
   *     delay to others. Infinity forbids the step
   */
  public void set(double ownSeconds, double wholeCost) {
    seconds = ownSeconds;
    cost = wholeCost;
  }

  /** Returns the time that the vehicle itself takes. */
  public double seconds() {
    return seconds;
  }

  /** Returns what the search minimises. */
  public double cost() {
    return cost;
  }
}
