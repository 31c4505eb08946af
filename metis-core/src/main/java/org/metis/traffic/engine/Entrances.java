package org.metis.traffic.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts cars on the road where there is room: those that start, and those lifted out of a jam. */
final class Entrances {
  /** A lifted car passes over a full road at this speed, as in SUMO. */
  private static final double LIFTED_METRES_PER_SECOND = 1;

  private final Neighbours neighbours = new Neighbours();
  private final Consumer<Lane> onEntered;
  private final List<Road> roadsWithStarters = new ArrayList<>();
  private final List<Lifted> lifted = new ArrayList<>();
  private long second;

  /** A car that hovers over a road, and when it will give that road up for the next. */
  private record Lifted(Car car, double untilSeconds) {}

  Entrances(Consumer<Lane> onEntered) {
    this.onEntered = onEntered;
  }

  boolean isIdle() {
    return roadsWithStarters.isEmpty() && lifted.isEmpty();
  }

  /** Lines a car up to enter the road of its leg, at the point where its front is. */
  void lineUp(Car car) {
    Road road = car.lane.road;
    if (road.starters.isEmpty()) {
      roadsWithStarters.add(road);
    }
    road.starters.add(car);
  }

  /** Takes a car that has left its lane to the next road of its route, or to the trip's end. */
  void lift(Car car, long now) {
    for (; car.journey.stopLeg == car.leg; car.journey.passStop()) {
      car.dwellsUntilSeconds = Double.NaN;
    }
    if (car.leg == car.lastLeg) {
      car.journey.arrive((double) now);
      return;
    }
    Road road = car.plan.roads[++car.leg];
    car.lane = road.lanes[0];
    car.metres = 0;
    car.speed = 0;
    car.waitedSeconds = 0;
    road.page.at((double) now).entered++;
    lifted.add(
        new Lifted(
            car, now + road.metres / Math.min(LIFTED_METRES_PER_SECOND, road.freeMetresPerSecond)));
  }

  /** Lets in all for whom there is room at the end of a step. */
  void admit(long step) {
    second = step;
    for (int i = lifted.size() - 1; i >= 0; i--) {
      Lifted one = lifted.get(i);
      one.car.journey.waitingSeconds++;
      if (setDown(one.car)) {
        lifted.remove(i);
      } else if (step >= one.untilSeconds) {
        lifted.remove(i);
        lift(one.car, step + 1);
      }
    }
    int kept = 0;
    for (int i = 0; i < roadsWithStarters.size(); i++) {
      Road road = roadsWithStarters.get(i);
      while (!road.starters.isEmpty() && start(road.starters.getFirst())) {
        road.starters.removeFirst();
      }
      if (!road.starters.isEmpty()) {
        roadsWithStarters.set(kept++, road);
      }
    }
    roadsWithStarters.subList(kept, roadsWithStarters.size()).clear();
  }

  private boolean start(Car car) {
    Lane lane = emptiestBestLane(car);
    boolean isNew = car.journey.mover == null;
    boolean rolls = isNew && car.journey.trip.dynamics().hasRollingStart();
    if (!place(car, lane, car.metres, lane.followerAt(car.metres), rolls)) {
      return false;
    }
    lane.road.page.at(second + 1.0).entered += isNew ? 1 : 0;
    car.journey.leave(car, second + 1.0);
    return true;
  }

  /** Tries the start of the lane first, and then each gap further on. */
  private boolean setDown(Car car) {
    Lane lane = emptiestBestLane(car);
    double point = Math.min(car.lengthMetres, lane.metres);
    if (place(car, lane, point, lane.followerAt(point), true)) {
      return true;
    }
    for (Car other = lane.last; other != null; other = other.ahead) {
      point = other.metres + other.gapMetres + car.lengthMetres + Car.STANDING;
      if (point <= lane.metres && place(car, lane, point, other, true)) {
        return true;
      }
    }
    return false;
  }

  private boolean place(Car car, Lane lane, double point, @Nullable Car behind, boolean rolls) {
    car.topSpeed = car.journey.topMetresPerSecond(lane.road.edge, (double) second);
    neighbours.findLeader(car, lane, point, behind == null ? lane.last : behind.ahead);
    neighbours.findFollower(car, lane, point, behind, second);
    double speed = rolls ? neighbours.attainable(car, car.cruise(lane)) : 0;
    if (!neighbours.isLeaderSafe(car, 0) || !neighbours.isFollowerSafe(speed)) {
      return false;
    }
    car.metres = point;
    car.speed = speed;
    car.recentSpeed = speed;
    lane.insert(car, behind);
    onEntered.accept(lane);
    return true;
  }

  private static Lane emptiestBestLane(Car car) {
    Lane[] lanes = car.plan.roads[car.leg].lanes;
    Lane best = lanes[car.plan.changes(car.leg, lanes[0])];
    for (Lane lane : lanes) {
      if (car.plan.changes(car.leg, lane) == 0 && lane.takenMetres < best.takenMetres) {
        best = lane;
      }
    }
    return best;
  }
}
