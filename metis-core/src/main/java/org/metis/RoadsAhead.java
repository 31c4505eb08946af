package org.metis;

import org.jspecify.annotations.Nullable;
import org.metis.routing.EdgeWeights;
import org.metis.routing.Schedule;

/**
 * One thread's copy of the penalised roads, whose clock runs ahead of the planner's. It lacks only
 * the vehicles that are yet to be booked, so no weight is higher than it will be.
 */
final class RoadsAhead {
  private final PenalisedRoads roads;
  private Bookings unread;

  /** A point in the planner's list of bookings. What every reader has passed is garbage. */
  static final class Bookings {
    private record Link(Schedule schedule, Bookings later) {}

    private volatile @Nullable Link next;

    /** Adds a booking at this point, which must be the list's end, and returns the new end. */
    Bookings append(Schedule schedule) {
      var later = new Bookings();
      next = new Link(schedule, later);
      return later;
    }
  }

  RoadsAhead(PenalisedRoads emptyRoads, Bookings bookings) {
    roads = emptyRoads;
    unread = bookings;
  }

  /** Returns the weights at a time, which is no earlier than the last one asked for. */
  EdgeWeights weightsAt(double seconds) {
    roads.setClock(seconds);
    for (Bookings.Link link = unread.next; link != null; link = unread.next) {
      roads.add(link.schedule);
      unread = link.later;
    }
    return roads.weights();
  }
}
