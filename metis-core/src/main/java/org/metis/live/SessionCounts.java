package org.metis.live;

/**
 * A session's figures for monitoring.
 *
 * @param underWay the vehicles that have left and not arrived
 * @param scheduled the trips whose departure is still ahead
 * @param bookings the trips in memory, which are those two kinds and the ones that ended lately
 * @param requests how often a route was asked for, by routing or rerouting. Quotes do not count
 * @param refusals the requests that got no route, or were refused for their id or by the limit
 */
public record SessionCounts(
    int underWay, int scheduled, int bookings, long requests, long refusals) {}
