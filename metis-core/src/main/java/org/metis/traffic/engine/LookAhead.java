package org.metis.traffic.engine;

import static org.metis.traffic.engine.Car.greater;
import static org.metis.traffic.engine.Car.lesser;

import org.metis.traffic.engine.Crossing.Conflict;

/** Chooses a car's next speed from what lies ahead: vehicles, limits, signals, gates and stops. */
final class LookAhead {
  /** A driver is seen from a side road this long before reaching the junction. */
  private static final double NOTICE_SECONDS = 9;

  /** Drivers find a way round a vehicle that has stood in a junction for this long. */
  private static final int BLOCKER_SECONDS = 20;

  /** The ways of two turns from one lane are a car's width apart after about this long. */
  private static final double PARTING_SECONDS = 1;

  private static final double HALF_WIDTH_METRES = 1;

  /** The second for which speeds are chosen. */
  private long second;

  /** Sets the car's next speed, and its gate if that speed depends on whether anyone comes. */
  void chooseSpeed(Car car, long now) {
    second = now;
    double cruise = greater(car.cruise(car.lane), car.speed - car.deceleration);
    double speed = lesser(lesser(car.speed + car.acceleration, cruise), car.yieldingSpeed);
    car.yieldingSpeed = Double.POSITIVE_INFINITY;
    car.gate = null;
    Car ahead = car.ahead;
    if (ahead != null) {
      speed = car.following(speed, ahead.rear() - car.metres, ahead.speed);
    }
    car.nextSpeed = speed > 0 && Double.isNaN(car.dwellsUntilSeconds) ? scan(car, speed) : 0;
  }

  /** Follows the car's way lane by lane, until nothing further on could slow it in this step. */
  private double scan(Car car, double wish) {
    double speed = wish;
    double horizon =
        car.gapMetres + wish * (car.reactionSeconds + 1 + wish / (2 * car.deceleration));
    int leg = car.leg;
    Lane lane = car.lane;
    double start = -car.metres;
    while (true) {
      double end = start + lane.metres;
      speed = behindOverhang(car, lane, start, speed);
      Lane next;
      if (lane instanceof Crossing crossing) {
        speed = crossing.hasCarsInConflict() ? amongOthers(car, crossing, start, speed) : speed;
        if (start + crossing.gateMetres >= 0 && mustWaitAtGate(car, crossing, start)) {
          return car.stopping(speed, start + crossing.gateMetres);
        }
        next = crossing.to;
        leg++;
      } else {
        if (car.stopsOn(leg)) {
          return car.stopping(speed, start + lane.road.onLane(car.journey.stop().metres()));
        }
        Crossing exit = leg == car.leg ? car.exit : car.plan.exit(leg, lane);
        if (exit == null) {
          return leg == car.lastLeg ? speed : car.stopping(speed, end);
        }
        if (end > horizon) {
          return announceFromAfar(car, exit, end, speed);
        }
        if (mustWaitAtLine(car, exit, leg, end)) {
          return car.stopping(speed, end - exit.setBackMetres());
        }
        next = exit;
      }
      if (end > horizon) {
        return speed;
      }
      speed = car.slowing(speed, end, car.cruise(next));
      Car last = next.last;
      if (last != null && last != car) {
        speed = car.following(speed, end + last.rear(), last.speed);
      }
      lane = next;
      start = end;
    }
  }

  private static double behindOverhang(Car car, Lane lane, double start, double speed) {
    Car leaver = lane.overhanging();
    return leaver == null || leaver == car
        ? speed
        : car.following(speed, start + lane.overhangRear(leaver), leaver.speed);
  }

  /** Lets those who give way see a car that is still too far away to care about the junction. */
  private double announceFromAfar(Car car, Crossing exit, double distance, double speed) {
    if (distance < NOTICE_SECONDS * speed
        && exit.isWatched
        && "ry".indexOf(exit.light(second)) < 0) {
      exit.announce(car, distance, second);
    }
    return speed;
  }

  private boolean mustWaitAtLine(Car car, Crossing exit, int leg, double distance) {
    char light = exit.light(second);
    if (light == 'r') {
      return true;
    }
    return (light == 'y' || (exit.keepsClear && !hasRoomBeyond(car, exit, leg)))
        && car.brakingMetres(car.speed) <= distance;
  }

  /**
   * Tells whether a car must be ready to stop at a gate. If it is in sight, it is left to decide.
   */
  private boolean mustWaitAtGate(Car car, Crossing crossing, double start) {
    crossing.announce(car, start, second);
    double distance = start + crossing.gateMetres;
    char light = crossing.light(second);
    boolean givesWay = light == 'g' || light == 's' || (light != 'G' && crossing.gateMetres > 0);
    if (!givesWay || car.brakingMetres(car.speed) > distance) {
      return false;
    }
    if (distance > crossing.sightMetres
        || car.gate != null
        || (light == 's' && car.waitedSeconds == 0)) {
      return true;
    }
    car.gate = crossing;
    car.gateMetres = distance;
    return false;
  }

  /**
   * Tells whether the car would get clear of the junction if all ahead closed up. Like those of
   * SUMO 1.15, a driver counts on the room beyond the next road only if that road is empty, or ends
   * at no junction to be kept clear.
   */
  private static boolean hasRoomBeyond(Car car, Crossing exit, int fromLeg) {
    double room = -exit.takenMetres - car.spaceMetres();
    Lane lane = exit.to;
    for (int leg = fromLeg + 1; ; leg++) {
      for (Car other = lane.last; other != null; other = other.ahead) {
        if (room + other.rear() >= 0) {
          return true;
        } else if (other.speed < Car.STANDING) {
          return false;
        }
        room -= other.spaceMetres();
      }
      Car leaver = lane.overhanging();
      if (leaver != null && leaver.speed < Car.STANDING) {
        return room + lane.overhangRear(leaver) >= 0;
      }
      room += lane.metres;
      Crossing onward = car.plan.exit(leg, lane);
      if (room >= 0 || onward == null || (lane.last != null && onward.keepsClear)) {
        return room >= 0 || lane.last == null;
      }
      room += (onward.keepsClear ? 0 : onward.metres) - onward.takenMetres;
      lane = onward.to;
    }
  }

  /** Lowers a speed for the vehicles that are already in the junction on other crossings. */
  private double amongOthers(Car car, Crossing crossing, double start, double wish) {
    double speed = wish;
    for (Conflict conflict : crossing.conflicts) {
      Crossing theirs = conflict.other();
      for (Car other = theirs.last; other != null; other = other.ahead) {
        if (other.waitedSeconds < BLOCKER_SECONDS && other != car) {
          speed =
              switch (conflict.meeting()) {
                case FORK -> behindFork(car, crossing, start, speed, other);
                case MERGE -> behindMerge(car, crossing, start, speed, other, theirs);
                case CROSS -> beforeCross(car, crossing, start, speed, other, theirs);
              };
        }
      }
    }
    return speed;
  }

  private static double behindFork(Car car, Crossing own, double start, double speed, Car other) {
    double parted =
        PARTING_SECONDS * lesser(own.limitMetresPerSecond, other.lane.limitMetresPerSecond);
    return other.rear() < parted && other.metres > -start
        ? car.following(speed, start + other.rear(), other.speed)
        : speed;
  }

  private static double behindMerge(
      Car car, Crossing own, double start, double speed, Car other, Crossing theirs) {
    double lead = start + own.metres - (theirs.metres - other.metres);
    if (lead <= 0 || other.metres <= theirs.gateMetres) {
      return speed;
    }
    // Until the two ways run together, it is enough to stay short of that point.
    double joined =
        start
            + greater(
                own.gateMetres,
                own.metres - PARTING_SECONDS * own.limitMetresPerSecond - car.gapMetres);
    return greater(
        car.following(speed, lead - other.lengthMetres, other.speed), car.stopping(speed, joined));
  }

  /** Two ways are taken to cross halfway between each one's gate and its end. */
  private double beforeCross(
      Car car, Crossing own, double start, double speed, Car other, Crossing theirs) {
    double toClear = (theirs.gateMetres + theirs.metres) / 2 + HALF_WIDTH_METRES - other.rear();
    double distance =
        start
            + greater(
                own.gateMetres,
                (own.gateMetres + own.metres) / 2 - HALF_WIDTH_METRES - car.gapMetres);
    long ownSecond = start + own.gateMetres < 0 ? car.gateSecond : second;
    boolean cameFirst =
        other.gateSecond < ownSecond || (other.gateSecond == ownSecond && theirs.turn < own.turn);
    if (toClear <= 0 || distance < 0 || other.metres <= theirs.gateMetres || !cameFirst) {
      return speed;
    }
    return greater(car.stopping(speed, distance), lesser(speed, distance * other.speed / toClear));
  }
}
