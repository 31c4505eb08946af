package org.metis.io.sumo;

import org.metis.demand.Place;

/**
 * A place that a trip must pass.
 *
 * @param place the edge, junction or zone
 * @param metres how far along an edge: from its end if negative, and NaN if anywhere will do
 */
record Visit(Place place, double metres) {
  static Visit of(Place place) {
    return new Visit(place, Double.NaN);
  }
}
