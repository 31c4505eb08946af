package org.metis.assign;

import org.metis.demand.Trip;

/** What became of one trip: it has a route, or a reason why it has none. */
public sealed interface Outcome permits RoutedTrip, UnroutableTrip {
  /** Returns the trip. */
  Trip trip();
}
