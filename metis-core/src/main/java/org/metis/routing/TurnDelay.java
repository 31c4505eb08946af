package org.metis.routing;

/** The time that a turn adds to a route. See {@link TurnWeights#of(EdgeWeights, TurnDelay)}. */
@FunctionalInterface
public interface TurnDelay {
  /** Returns the delay at a turn that is reached at this time: 0 or more, or infinity to ban it. */
  double seconds(int turn, double atSeconds);
}
