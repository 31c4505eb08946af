package org.metis.traffic.engine;

import org.jspecify.annotations.Nullable;

/** Finds the vehicles that a car would have before and behind it at some point of a road's lane. */
final class Neighbours {
  /** Vehicles on later roads are seen from this far. */
  private static final double SIGHT_METRES = 60;

  /** The vehicle ahead, and the way from the car's front to its rear. */
  @Nullable Car leader;

  double leaderMetres;

  /** The vehicle behind that has the least room to spare, and the way from it to the car's rear. */
  @Nullable Car follower;

  double followerMetres;

  /** Finds the leader of a car whose front is at a point, given the next vehicle on that lane. */
  void findLeader(Car car, Lane lane, double point, @Nullable Car onLane) {
    double start = -point;
    int leg = car.leg;
    Lane along = lane;
    Car found = onLane;
    while (found == null) {
      found = along.overhanging();
      if (found != null) {
        leader = found;
        leaderMetres = start + along.overhangRear(found);
        return;
      }
      start += along.metres;
      if (along instanceof Crossing crossing) {
        along = crossing.to;
        leg++;
      } else {
        along = car.plan.exit(leg, along);
      }
      if (along == null || start > SIGHT_METRES) {
        leader = null;
        return;
      }
      found = along.last;
    }
    leader = found;
    leaderMetres = start + found.rear();
  }

  /** Finds the follower likewise. With none on the lane, it is one that is about to enter it. */
  void findFollower(Car car, Lane lane, double point, @Nullable Car onLane, long second) {
    double rear = point - car.lengthMetres;
    follower = onLane;
    if (onLane != null) {
      followerMetres = rear - onLane.metres;
      return;
    }
    for (int f = 0; rear < SIGHT_METRES && f < lane.feeders.size(); f++) {
      Crossing feeder = lane.feeders.get(f);
      Car inside = feeder.first;
      if (inside != null) {
        consider(inside, rear + feeder.metres - inside.metres);
      }
      for (int i = 0; inside == null && i < feeder.comerCount(second); i++) {
        if (feeder.comer(i) != car && feeder.comerMetres(i) >= 0) {
          consider(feeder.comer(i), rear + feeder.metres + feeder.comerMetres(i));
        }
      }
    }
  }

  boolean isLeaderSafe(Car car, double speed) {
    return leader == null || car.isSafeBehind(speed, leaderMetres, leader.speed);
  }

  boolean isFollowerSafe(double speed) {
    return follower == null || follower.isSafeBehind(follower.speed, followerMetres, speed);
  }

  /** Returns the speed that a car could drive behind the leader. */
  double attainable(Car car, double wish) {
    return leader == null ? wish : car.following(wish, leaderMetres, leader.speed);
  }

  private void consider(Car other, double distance) {
    if (follower == null || spareMetres(other, distance) < spareMetres(follower, followerMetres)) {
      follower = other;
      followerMetres = distance;
    }
  }

  private static double spareMetres(Car other, double distance) {
    return distance - other.speed - other.brakingMetres(other.speed);
  }
}
