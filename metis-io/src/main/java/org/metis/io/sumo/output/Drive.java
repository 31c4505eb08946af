package org.metis.io.sumo.output;

import java.util.List;
import org.metis.demand.Trip;

/**
 * A vehicle or flow as it is to be written.
 *
 * @param trip the vehicle, or a flow's first
 * @param options the routes that it knows: its alternatives, or those of a flow's vehicles
 * @param chosen the index of the one that a vehicle drives
 */
record Drive(Trip trip, List<Option> options, int chosen) {
  /**
   * One route.
   *
   * @param edges its edges, which a jump may leave unconnected
   * @param costSeconds how long the vehicle believes it to take, or NaN for as long as it does
   * @param probability its share among the others
   */
  @SuppressWarnings("ArrayRecordComponent") // Routes are many, and are never compared as records.
  record Option(int[] edges, double costSeconds, double probability) {}

  static Drive along(Trip trip, int[] edges) {
    return new Drive(trip, List.of(new Option(edges, Double.NaN, 1)), 0);
  }

  int[] edges() {
    return options.get(chosen).edges;
  }
}
