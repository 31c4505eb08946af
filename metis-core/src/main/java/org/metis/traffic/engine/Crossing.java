package org.metis.traffic.engine;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;

/** The way across a junction from one lane to another. */
final class Crossing extends Lane {
  /** A junction that has no size still takes a step of this length. */
  private static final double LEAST_METRES = 0.1;

  private static final double SIGNAL_SET_BACK_METRES = 0.9;

  final int turn;
  final Lane from;
  final Lane to;
  final Movement movement;
  final double sightMetres;

  /** How far along it the gate is: the point at which a driver who must give way waits. */
  final double gateMetres;

  /** Whether other turns cross or join it, so that a driver must not come to stand on it. */
  final boolean keepsClear;

  /** The crossings whose cars go first when this one gives way. */
  final List<Crossing> foes = new ArrayList<>(0);

  /** The crossings on which a car can be in the way, whoever has the right. */
  Conflict[] conflicts = {};

  /** Whether some other crossing has this one among its foes. */
  boolean isWatched;

  private final Occupancy occupancy;
  private final long bit;
  private long conflictBits;

  private final @Nullable Lights lights;

  /** Its light in each phase of the signal. */
  private final byte[] letters;

  private final char sign;

  /** The cars that are heading for the gate, and each one's odometer on reaching this crossing. */
  private Car[] comers = {};

  private double[] comerOdometers = {};
  private int comerCount;
  private long comersSecond = -1;

  /**
   * Which crossings of one junction have cars, one bit each, so that a driver need not look at the
   * empty ones. All after the 63rd share the last bit, which is always set.
   */
  static final class Occupancy {
    private long bits = Long.MIN_VALUE;
    private int crossings;
  }

  /** How two crossings meet. */
  enum Meeting {
    FORK,
    CROSS,
    MERGE
  }

  /** Another crossing, and how it meets this one. */
  record Conflict(Crossing other, Meeting meeting) {}

  Crossing(
      int turn,
      Lane from,
      Lane to,
      Movement movement,
      @Nullable Lights lights,
      boolean keepsClear,
      Occupancy occupancy) {
    super(from.road, from.index, metres(movement), movement.speedMetresPerSecond().orElseThrow());
    this.turn = turn;
    this.from = from;
    this.to = to;
    this.movement = movement;
    this.lights = lights;
    this.keepsClear = keepsClear;
    this.occupancy = occupancy;
    bit = 1L << Math.min(Long.SIZE - 1, occupancy.crossings++);
    gateMetres = Math.min(metres, movement.waitingMetres());
    sightMetres = movement.sightMetres();
    letters = movement.lights().getBytes(StandardCharsets.US_ASCII);
    sign = movement.hasStopSign() ? 's' : movement.rightOfWay() == RightOfWay.YIELD ? 'g' : 'G';
  }

  @Override
  void insert(Car car, @Nullable Car follower) {
    super.insert(car, follower);
    occupancy.bits |= bit;
  }

  @Override
  void remove(Car car) {
    super.remove(car);
    if (first == null && bit != Long.MIN_VALUE) {
      occupancy.bits &= ~bit;
    }
  }

  boolean hasCarsInConflict() {
    return (occupancy.bits & conflictBits) != 0;
  }

  void meets(Crossing other, Meeting meeting) {
    conflicts = Arrays.copyOf(conflicts, conflicts.length + 1);
    conflicts[conflicts.length - 1] = new Conflict(other, meeting);
    conflictBits |= other.bit;
  }

  /**
   * Returns what a driver sees, in the letters of a signal's lights. Signs have their letter too.
   */
  char light(long second) {
    return lights == null ? sign : (char) letters[lights.phaseAt(second)];
  }

  /** Returns how far short of the junction a driver halts. */
  double setBackMetres() {
    return lights == null ? 0 : SIGNAL_SET_BACK_METRES;
  }

  /** Notes a car that is heading here from this far before the crossing's start. */
  void announce(Car car, double distance, long second) {
    if (comersSecond != second) {
      comersSecond = second;
      comerCount = 0;
    }
    if (comerCount == comers.length) {
      comers = Arrays.copyOf(comers, comerCount + 4);
      comerOdometers = Arrays.copyOf(comerOdometers, comers.length);
    }
    comers[comerCount] = car;
    comerOdometers[comerCount++] = car.odometer + distance;
  }

  int comerCount(long second) {
    return comersSecond == second ? comerCount : 0;
  }

  Car comer(int i) {
    return comers[i];
  }

  /** Returns how far a car that was announced now is from the crossing's start. */
  double comerMetres(int i) {
    return comerOdometers[i] - comers[i].odometer;
  }

  private static double metres(Movement movement) {
    return Math.max(
        LEAST_METRES,
        movement.crossingSeconds().orElseThrow() * movement.speedMetresPerSecond().orElseThrow());
  }
}
