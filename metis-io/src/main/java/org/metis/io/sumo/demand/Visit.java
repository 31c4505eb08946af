package org.metis.io.sumo.demand;

import org.metis.demand.Place;

/**
 * A place that a trip must pass.
 *
 * @param place the edge, junction or zone
 * @param metres how far along an edge: from its end if negative, and NaN if anywhere will do
 * @param jumps whether the vehicle leaves the road here, to come back at its next place
 */
record Visit(Place place, double metres, boolean jumps) {
  static Visit of(Place place) {
    return new Visit(place, Double.NaN, false);
  }
}
