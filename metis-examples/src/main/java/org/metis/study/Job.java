package org.metis.study;

/**
 * One run of a variant.
 *
 * @param repeat counts from 0, and is added to the seeds of the strategy and of SUMO
 */
public record Job(Variant variant, int repeat) {
  @Override
  public String toString() {
    return repeat == 0 ? variant.toString() : variant + ", run " + (repeat + 1);
  }
}
