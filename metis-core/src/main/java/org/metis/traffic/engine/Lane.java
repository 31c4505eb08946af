package org.metis.traffic.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch on which cars drive in single file: a lane of a road, or a {@link Crossing}. */
class Lane {
  /** The road that it is part of, or that it leaves. */
  final Road road;

  /** Its number on the road, counted from the kerb. */
  final int index;

  final double metres;
  double limitMetresPerSecond;

  /** Its neighbours on the road: the one nearer to the kerb, and the one further from it. */
  @Nullable Lane inner;

  @Nullable Lane outer;

  /** The crossings that lead onto it. */
  final List<Crossing> feeders = new ArrayList<>(0);

  /** Its cars form a chain from the first, which is furthest along, to the last. */
  @Nullable Car first;

  @Nullable Car last;

  /** The room that those cars need when they stand. */
  double takenMetres;

  /** The car that left last, whose rear may still be here, and its odometer as it left. */
  @Nullable Car leaver;

  double leaverOdometer;

  /** The loop by which an actuated signal sees its cars. */
  @Nullable Detector detector;

  /** Whether the engine has it among the lanes to visit. */
  boolean isListed;

  Lane(Road road, int index, double metres, double limitMetresPerSecond) {
    this.road = road;
    this.index = index;
    this.metres = metres;
    this.limitMetresPerSecond = limitMetresPerSecond;
  }

  /** Links a car into the chain ahead of another, or at the end if there is none. */
  void insert(Car car, @Nullable Car follower) {
    Car leader = follower == null ? last : follower.ahead;
    car.enter(this);
    car.ahead = leader;
    car.behind = follower;
    if (leader == null) {
      first = car;
    } else {
      leader.behind = car;
    }
    if (follower == null) {
      last = car;
    } else {
      follower.ahead = car;
    }
    takenMetres += car.spaceMetres();
  }

  void remove(Car car) {
    if (car.ahead == null) {
      first = car.behind;
    } else {
      car.ahead.behind = car.behind;
    }
    if (car.behind == null) {
      last = car.ahead;
    } else {
      car.behind.ahead = car.ahead;
    }
    car.ahead = null;
    car.behind = null;
    takenMetres = first == null ? 0 : takenMetres - car.spaceMetres();
  }

  /** Returns the car that left last if its rear is still on this lane. */
  final @Nullable Car overhanging() {
    if (leaver != null && leaver.odometer - leaverOdometer >= leaver.lengthMetres) {
      leaver = null;
    }
    return leaver;
  }

  /** Returns how far along this lane the rear of its {@link #overhanging} car is. */
  final double overhangRear(Car car) {
    return metres + car.odometer - leaverOdometer - car.lengthMetres;
  }

  /** Returns the foremost car whose front is not beyond a point. */
  final @Nullable Car followerAt(double point) {
    Car follower = null;
    for (Car car = last; car != null && car.metres <= point; car = car.ahead) {
      follower = car;
    }
    return follower;
  }
}
