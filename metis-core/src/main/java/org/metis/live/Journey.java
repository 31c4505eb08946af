package org.metis.live;

import org.metis.assign.Timeline;
import org.metis.demand.Position;
import org.metis.routing.Schedule;

/** What a session knows of one vehicle's trip. */
final class Journey {
  /** What was last heard of the vehicle. Snapshots hold these names. */
  enum Tracking {
    /** It has never reported, so it is taken to be where the planner expects it. */
    SILENT,
    ON_ROUTE,
    OFF_ROUTE,
    /** It asked again and got no route, so its plan has no edges. */
    NO_ROUTE,
    ARRIVED,
    /** Another trip has taken over its id. */
    REPLACED
  }

  /** The route and times that the vehicle was last given. */
  Schedule plan;

  /** What counts as traffic: the edges driven before the plan, and then the plan's. */
  Schedule booked;

  Tracking tracking = Tracking.SILENT;

  /** Where and when the vehicle was last heard of, which at first is at the start of its plan. */
  Position here;

  double heardSeconds;

  /** The furthest position in the plan that the vehicle is known to have reached, and when. */
  int position;

  double positionSeconds;

  /** When it was first seen off its route since then, or infinity. */
  double strayedSeconds = Double.POSITIVE_INFINITY;

  /** How late it runs, and how much of that the booking has taken in. */
  double lateSeconds;

  double bookedLateSeconds;

  // The ledger's: the order of requests, when the booking stops counting, and when to look again.
  long number;
  double bookedUntilSeconds;
  double reminderSeconds;

  Journey(Schedule plan) {
    this.plan = plan;
    booked = plan;
    here = plan.trip().start();
    heardSeconds = plan.trip().departureSeconds();
    positionSeconds = heardSeconds;
  }

  /** Starts on a new plan, which the ledger must then book. */
  void follow(Schedule next) {
    plan = next;
    tracking = tracking == Tracking.SILENT ? Tracking.SILENT : Tracking.ON_ROUTE;
    here = next.trip().start();
    heardSeconds = next.trip().departureSeconds();
    position = 0;
    positionSeconds = heardSeconds;
    strayedSeconds = Double.POSITIVE_INFINITY;
    lateSeconds = 0;
    bookedLateSeconds = 0;
  }

  String id() {
    return plan.trip().id();
  }

  double departureSeconds() {
    return plan.trip().departureSeconds();
  }

  double arrivalSeconds() {
    return tracking == Tracking.ARRIVED ? heardSeconds : plan.arrivalSeconds() + lateSeconds;
  }

  /** Returns the position in the booking at which the plan begins. */
  int offset() {
    return booked.route().size() - plan.route().size();
  }

  boolean hasEnded() {
    return tracking == Tracking.ARRIVED || tracking == Tracking.REPLACED;
  }

  /** A vehicle that reports goes on until it says that it has arrived. */
  boolean isOverAt(double seconds) {
    return hasEnded()
        || (tracking == Tracking.SILENT && bookedUntilSeconds - Timeline.MEMORY_SECONDS <= seconds);
  }

  double forgetSeconds() {
    return Math.max(bookedUntilSeconds, Math.nextUp(heardSeconds + Timeline.MEMORY_SECONDS));
  }

  /** Returns the plan, with the times that the reports now give. */
  Schedule expected() {
    return lateSeconds == 0 ? plan : shifted(plan, position, lateSeconds);
  }

  /** Returns the booking, with all the lateness taken in. */
  Schedule rebooked() {
    return shifted(booked, offset() + position, lateSeconds - bookedLateSeconds);
  }

  /** Moves the times from a position on. The edges before it have been left, however early. */
  private Schedule shifted(Schedule schedule, int from, double seconds) {
    double[] late = new double[schedule.route().size()];
    for (int i = 0; i < late.length; i++) {
      late[i] =
          i < from
              ? Math.min(schedule.lateSeconds(i), positionSeconds - schedule.predictedSeconds(i))
              : schedule.lateSeconds(i) + seconds;
    }
    return schedule.withLateSeconds(late);
  }
}
