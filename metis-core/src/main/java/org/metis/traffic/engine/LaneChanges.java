package org.metis.traffic.engine;

import static org.metis.traffic.engine.Car.greater;
import static org.metis.traffic.engine.Car.lesser;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves cars between the lanes of a road: to follow their route, to pass, and back to the kerb. The
 * motives and their thresholds are a small part of Erdmann's (2015) model for SUMO.
 */
final class LaneChanges {
  /** A driver wants this long for each change towards the kerb, and twice as long for one away. */
  private static final double CHANGE_SECONDS = 10;

  /** The gain in speed, as a share summed over seconds, for which a driver pulls out to pass. */
  private static final double PASSING_URGE = 0.2;

  /** The same for a change towards the kerb. */
  private static final double KERB_URGE = 2;

  /** A gain is measured against at least this speed. */
  private static final double GAIN_METRES_PER_SECOND = 10;

  /** The urge to keep to the kerb grows in full when that lane is free for 35 s per m/s driven. */
  private static final double KEEPING_SECONDS = 35;

  /** A driver who waits for a gap always falls back by at least this much, in m/s². */
  private static final double LEAST_BRAKING = 0.5;

  /** A driver sees the queue on this many roads beyond the present one. */
  private static final int QUEUE_LEGS = 3;

  /** Nor does a driver see a queue that ends further away than this. */
  private static final double LONGEST_QUEUE_METRES = 1000;

  /** A change that the route does not need is weighed only this often, which saves much work. */
  private static final int PONDER_SECONDS = 2;

  private static final int STANDING_PONDER_SECONDS = 6;

  private final Neighbours neighbours = new Neighbours();
  private final Consumer<Lane> onEntered;
  private long second;

  LaneChanges(Consumer<Lane> onEntered) {
    this.onEntered = onEntered;
  }

  /** Lets each car on a lane change once, from the front back. */
  void on(Lane lane, long now) {
    second = now;

    for (Car car = lane.first, next; car != null; car = next) {
      next = car.behind;
      car.recentSpeed = greater(car.speed, 0.9 * car.recentSpeed + 0.1 * car.speed);
      if (car.changedSecond != now && Double.isNaN(car.dwellsUntilSeconds)) {
        int changes = car.changes;
        Lane needed = changes == 0 ? null : changes > 0 ? lane.outer : lane.inner;
        if (needed != null && isUrgent(car, changes)) {
          force(car, needed, Math.abs(changes));
        } else if (now % (car.waitedSeconds > 0 ? STANDING_PONDER_SECONDS : PONDER_SECONDS) == 0) {
          weigh(car, lane.inner, lane.outer);
        }
      }
    }
  }

  private static boolean isUrgent(Car car, int changes) {
    double spare =
        car.reachMetres - car.metres - Math.abs(changes) * changeMetres(car, changes > 0);
    return spare < 0
        || (spare < LONGEST_QUEUE_METRES
            && spare < queuedMetres(car, car.lane.road.lanes[car.lane.index + changes]));
  }

  /** Returns the room that the cars take which are on a lane, or on the next lanes of the route. */
  private static double queuedMetres(Car car, Lane from) {
    double queued = from.takenMetres;
    Crossing exit = car.plan.exit(car.leg, from);
    for (int leg = car.leg + 1; exit != null && leg <= car.leg + QUEUE_LEGS; leg++) {
      queued += exit.to.takenMetres;
      exit = car.plan.exit(leg, exit.to);
    }
    return queued;
  }

  private static double changeMetres(Car car, boolean outwards) {
    return car.recentSpeed * CHANGE_SECONDS * (outwards ? 2 : 1) + 2 * car.spaceMetres();
  }

  /** Makes a change that the route needs, or else works towards a gap. */
  private void force(Car car, Lane target, int changes) {
    Car behind = target.followerAt(car.metres);
    if (tryChange(car, target, behind)) {
      return;
    }
    double left = car.reachMetres - car.metres;
    double seconds = greater(1, left / greater(1, car.recentSpeed) / changes / 2);
    Car leader = neighbours.leader;
    if (leader != null) {
      double passingMetres = neighbours.leaderMetres + leader.spaceMetres() + car.lengthMetres;
      if ((car.speed - leader.speed) * seconds > passingMetres) {
        return;
      }
      double behindLeader = neighbours.attainable(car, car.speed + car.acceleration);
      double braking =
          lesser(car.deceleration, greater(LEAST_BRAKING, (car.speed - behindLeader) / seconds));
      slow(car, greater(behindLeader, car.speed - braking));
    }
    Car follower = neighbours.follower;
    if (follower != null && neighbours.followerMetres > follower.gapMetres) {
      // It makes room if it can without hard braking, and else drives on to be out of the way.
      double behindCar =
          follower.following(
              Double.MAX_VALUE,
              neighbours.followerMetres - greater(0, follower.speed - car.speed),
              car.speed);
      if (behindCar >= follower.speed - follower.deceleration) {
        slow(follower, greater(behindCar, follower.speed - follower.deceleration / 2));
      }
    }
    if (car.waitedSeconds > 0 && behind != null && behind.waitedSeconds > 0) {
      trySwap(car, behind);
    }
  }

  private static void slow(Car car, double speed) {
    car.yieldingSpeed = lesser(car.yieldingSpeed, greater(0, speed));
  }

  /** Two who stand side by side, each wanting the other's lane, sort it out between them. */
  private void trySwap(Car car, Car other) {
    Lane own = car.lane;
    Lane theirs = other.lane;
    if (other.metres > car.rear() - other.gapMetres
        && Integer.signum(other.changes) == own.index - theirs.index
        && fitsInPlaceOf(car, other)
        && fitsInPlaceOf(other, car)) {
      Car behindOwn = car.behind;
      Car behindTheirs = other.behind;
      change(car, theirs, behindTheirs);
      change(other, own, behindOwn);
    }
  }

  private static boolean fitsInPlaceOf(Car car, Car other) {
    return (other.ahead == null || other.ahead.rear() >= car.metres)
        && (other.behind == null || other.behind.metres <= car.rear());
  }

  /** Builds up the wish for a faster lane or for the kerb, and follows it when it is strong. */
  private void weigh(Car car, @Nullable Lane inner, @Nullable Lane outer) {
    double cruise = car.cruise(car.lane);
    neighbours.findLeader(car, car.lane, car.metres, car.ahead);
    double here = neighbours.attainable(car, cruise);
    if (outer != null && here < cruise && mayUse(car, outer)) {
      Car behind = outer.followerAt(car.metres);
      double gain = gain(car, outer, behind, here);
      car.urge =
          gain > 0 ? car.urge + PONDER_SECONDS * gain : car.urge > 0 ? car.urge / 2 : car.urge;
      if (car.urge > threshold(car, outer, PASSING_URGE)
          && gain > 0
          && tryChange(car, outer, behind)) {
        return;
      }
    }
    if (inner != null && mayUse(car, inner)) {
      Car behind = inner.followerAt(car.metres);
      double gain = gain(car, inner, behind, here);
      car.urge =
          gain >= 0
              ? car.urge - PONDER_SECONDS * (gain + keeping(car, inner, cruise))
              : car.urge < 0 ? car.urge / 2 : car.urge;
      if (-car.urge > threshold(car, inner, KERB_URGE) && gain >= 0) {
        tryChange(car, inner, behind);
      }
    }
  }

  private double gain(Car car, Lane target, @Nullable Car behind, double here) {
    neighbours.findLeader(car, target, car.metres, behind == null ? target.last : behind.ahead);
    double there = neighbours.attainable(car, car.cruise(target));
    return (there - here) / greater(there, GAIN_METRES_PER_SECOND);
  }

  /** Returns this second's urge to keep to the kerb, after {@link #gain} has found the leader. */
  private double keeping(Car car, Lane inner, double cruise) {
    double freeSeconds = (car.plan.reachMetres(car.leg, inner) - car.metres) / cruise;
    Car leader = neighbours.leader;
    if (leader != null && leader.speed < cruise) {
      freeSeconds =
          lesser(freeSeconds, (neighbours.leaderMetres - cruise) / (cruise - leader.speed));
    }
    double enoughSeconds = KEEPING_SECONDS * greater(1, car.speed);
    return KERB_URGE * greater(0, lesser(0.2, freeSeconds / enoughSeconds));
  }

  /** A lane that the route will need anyway is taken for any gain. */
  private static double threshold(Car car, Lane target, double usual) {
    return isTowardsBest(car, target) ? 0 : usual;
  }

  private static boolean isTowardsBest(Car car, Lane target) {
    return Math.abs(car.plan.changes(car.leg, target)) < Math.abs(car.changes);
  }

  /** A driver leaves the lanes of the route only with ample room to come back. */
  private static boolean mayUse(Car car, Lane target) {
    int changes = car.plan.changes(car.leg, target);
    double spare =
        car.plan.reachMetres(car.leg, target)
            - car.metres
            - (Math.abs(changes) + 2) * changeMetres(car, changes < 0);
    return changes == 0
        || isTowardsBest(car, target)
        || (spare > 0 && spare > queuedMetres(car, car.lane));
  }

  private boolean tryChange(Car car, Lane target, @Nullable Car behind) {
    neighbours.findLeader(car, target, car.metres, behind == null ? target.last : behind.ahead);
    neighbours.findFollower(car, target, car.metres, behind, second);
    boolean safe = neighbours.isLeaderSafe(car, car.speed) && neighbours.isFollowerSafe(car.speed);
    if (safe) {
      change(car, target, behind);
    }
    return safe;
  }

  private void change(Car car, Lane target, @Nullable Car behind) {
    car.lane.remove(car);
    target.insert(car, behind);
    car.changedSecond = second;
    car.urge = 0;
    onEntered.accept(target);
  }
}
