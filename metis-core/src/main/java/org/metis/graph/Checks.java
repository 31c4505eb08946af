package org.metis.graph;

/** Range checks whose messages give the quantity and the value found. */
final class Checks {
  private Checks() {}

  static double nonNegative(String quantity, double value) {
    if (value >= 0 && value < Double.POSITIVE_INFINITY) {
      return value;
    }
    throw new IllegalArgumentException(
        quantity + " must be finite and at least 0, but was " + value);
  }

  static void interval(double fromSeconds, double untilSeconds) {
    if (!(fromSeconds < untilSeconds)) {
      throw new IllegalArgumentException(
          "an interval must end after it begins, but ran from %s to %s s"
              .formatted(fromSeconds, untilSeconds));
    }
  }

  static double positive(String quantity, double value) {
    if (value > 0 && value < Double.POSITIVE_INFINITY) {
      return value;
    }
    throw new IllegalArgumentException(quantity + " must be finite and above 0, but was " + value);
  }
}
