package org.metis.internal.plan;

import org.metis.assign.RoutedTrip;

/**
 * A trip that a planner counts as traffic.
 *
 * @param routed the trip, its route and its predicted arrival
 * @param withdrawal takes what is left of the trip out of the traffic, when run at most once
 */
public record Booking(RoutedTrip routed, Runnable withdrawal) {}
