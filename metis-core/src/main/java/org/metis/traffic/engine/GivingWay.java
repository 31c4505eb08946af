package org.metis.traffic.engine;

import static org.metis.traffic.engine.Car.greater;
import static org.metis.traffic.engine.Car.lesser;

import org.jspecify.annotations.Nullable;

/** Decides whether a driver at a gate takes the gap in the traffic that has the right of way. */
final class GivingWay {
  /** The least time from one's leaving to the other's coming: SUMO's second, and half a step. */
  private static final double MARGIN_SECONDS = 1.5;

  /** After this long a driver goes if the other can still brake. Before, less braking is asked. */
  private static final double IMPATIENT_SECONDS = 30;

  /** No junction has a longer ring of drivers who each wait for the next. */
  private static final int LONGEST_RING = 8;

  private GivingWay() {}

  /** Holds a car at its gate, unless the way is free. */
  static void decide(Car car, long second) {
    car.waitsFor = car.gate == null ? null : firstToWaitFor(car, car.gate, second);
    if (car.waitsFor != null) {
      car.nextSpeed = car.stopping(car.nextSpeed, car.gateMetres);
    }
  }

  private static @Nullable Car firstToWaitFor(Car car, Crossing gate, long second) {
    for (int f = 0; f < gate.foes.size(); f++) {
      Crossing theirs = gate.foes.get(f);
      for (int i = 0; i < theirs.comerCount(second); i++) {
        Car foe = theirs.comer(i);
        if (foe != car
            && clashes(car, gate, foe, theirs, theirs.comerMetres(i) + theirs.gateMetres)
            && !waitsInRing(car, foe)) {
          return foe;
        }
      }
    }
    return null;
  }

  private static boolean clashes(
      Car car, Crossing own, Car foe, Crossing theirs, double foeMetres) {
    double limit = car.cruise(own);
    double arrives = car.secondsFor(car.gateMetres, car.nextSpeed, greater(car.nextSpeed, limit));
    double through = car.gateMetres + own.metres - own.gateMetres;
    double leavingSpeed =
        lesser(limit, Math.sqrt(car.nextSpeed * car.nextSpeed + 2 * car.acceleration * through));
    double arrivingSpeed =
        lesser(
            limit,
            Math.sqrt(car.nextSpeed * car.nextSpeed + 2 * car.acceleration * car.gateMetres));
    double leaves =
        arrives
            + (through - car.gateMetres + car.lengthMetres) / ((arrivingSpeed + leavingSpeed) / 2);
    double foeLimit = greater(foe.nextSpeed, foe.cruise(theirs));
    double foeArrives = foe.secondsFor(foeMetres, foe.nextSpeed, foeLimit);
    if (foeArrives > arrives + 1
        && canLetIn(foe, foeMetres, arrives, foeArrives, car.waitedSeconds)) {
      foeArrives += lesser(IMPATIENT_SECONDS, car.waitedSeconds);
    }
    if (foeArrives <= leaves + MARGIN_SECONDS) {
      return true;
    }
    // A car that joins the foe's lane must by then be fast enough not to force it to brake.
    return own.to == theirs.to
        && foe.brakingMetres(foeLimit) - car.brakingMetres(leavingSpeed)
            > (foeArrives - leaves) * foeLimit;
  }

  /** Tells whether a foe could stop short with the braking that an impatient driver asks of it. */
  private static boolean canLetIn(
      Car foe, double foeMetres, double arrives, double foeArrives, int waitedSeconds) {
    double braking = foe.deceleration * lesser(1, waitedSeconds / IMPATIENT_SECONDS);
    double speed = foeMetres / foeArrives;
    return speed * speed <= 2 * braking * (foeMetres - speed * arrives);
  }

  /** Where all wait for each other, as at four arms of right before left, one of them goes. */
  private static boolean waitsInRing(Car car, Car foe) {
    Car other = foe;
    for (int i = 0; i < LONGEST_RING && other != null && other.waitedSeconds > 0; i++) {
      other = other.gate == null ? null : other.waitsFor;
      if (other == car) {
        return true;
      }
    }
    return false;
  }
}
