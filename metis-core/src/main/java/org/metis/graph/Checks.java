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

  static double positive(String quantity, double value) {
    if (value > 0 && value < Double.POSITIVE_INFINITY) {
      return value;
    }
    throw new IllegalArgumentException(quantity + " must be finite and above 0, but was " + value);
  }
}
