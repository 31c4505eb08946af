package org.metis.traffic.engine;

import it.unimi.dsi.fastutil.HashCommon;
import org.jspecify.annotations.Nullable;
import org.metis.demand.Dynamics;
import org.metis.demand.Emissions;
import org.metis.graph.Route;

/**
 * Any vehicle on the streets, with its driver's rules for keeping a distance. Those are Krauß's
 * (1998), in steps of one second: never drive so fast that you could not stop if the vehicle ahead
 * braked. Speeds are in m/s, and so equal the metres driven in a step.
 */
final class Car implements Journey.Mover {
  /** Below this speed a vehicle counts as standing. */
  static final double STANDING = 0.1;

  private static final double LEAST_SPEED_FACTOR = 0.2;

  final Journey journey;
  private final boolean hasStops;
  final double lengthMetres;
  final double gapMetres;
  final double acceleration;
  final double deceleration;
  final double reactionSeconds;
  private final Emissions emissions;
  private final double imperfection;
  private final double wishedFactor;
  private final StreetMap map;
  private long chance;

  LanePlan plan;

  /** The position in the route of the road that it is on, or that its crossing leaves. */
  int leg;

  int lastLeg;

  Lane lane;

  /** What its plan says of its lane. This is asked in every step, so it is kept at hand. */
  @Nullable Crossing exit;

  int changes;
  double reachMetres;

  /** The limit of its road, at which it would neither lose nor gain time. */
  private double freeSpeed;

  /** What it has yet to book for its road: its time there, the part that it stood, and its CO2. */
  private int openSeconds;

  private int openWaitingSeconds;
  private double openCo2Milligrams;

  /** How far along its lane its front is. */
  double metres;

  double speed;
  double odometer;
  @Nullable Car ahead;
  @Nullable Car behind;

  /** Where on the last road its trip ends. */
  double endMetres;

  /** The most that it can and may drive on this road. */
  double topSpeed;

  /** How far it is behind a vehicle that drove at every limit. */
  private double lagSeconds;

  private double speedFactor;

  /** For how long it has been standing, other than at a stop. */
  int waitedSeconds;

  /** When it leaves the stop that it is at, or NaN. */
  double dwellsUntilSeconds = Double.NaN;

  /** The speed that it has chosen for this step, before any dawdling. */
  double nextSpeed;

  /** What it slows to in the next step, so that it or a neighbour can change lanes. */
  double yieldingSpeed = Double.POSITIVE_INFINITY;

  /** The crossing whose gate it is about to pass if nobody comes, and the way to that gate. */
  @Nullable Crossing gate;

  double gateMetres;

  /** The car for which it last had to wait at a gate. */
  @Nullable Car waitsFor;

  /** When it last passed a gate. In a junction, the earlier car goes first. */
  long gateSecond;

  /** The speed by which it judges how early to change lanes. It follows a fall only slowly. */
  double recentSpeed;

  /**
   * Its wish to change lanes, which builds up: above 0 away from the kerb, and below towards it.
   */
  double urge;

  long changedSecond = -1;

  Car(Journey journey, StreetMap map, long seed) {
    this.journey = journey;
    this.map = map;
    hasStops = !journey.trip.stops().isEmpty();
    Dynamics dynamics = journey.trip.dynamics();
    lengthMetres = dynamics.lengthMetres();
    gapMetres = dynamics.gapMetres();
    acceleration = dynamics.acceleration();
    deceleration = dynamics.deceleration();
    reactionSeconds = Math.max(1, dynamics.reactionSeconds());
    emissions = dynamics.emissions();
    imperfection = dynamics.imperfection();
    chance = HashCommon.murmurHash3(seed);
    // Three uniform draws add up to a bell curve with a standard deviation of a half.
    double bell = 2 * (draw() + draw() + draw() - 1.5);
    wishedFactor = dynamics.speedFactor() + dynamics.speedSpread() * bell;
    plan = new LanePlan(journey.route, map);
    lane = plan.roads[0].lanes[0];
    findEnd();
    addLag(0);
  }

  @Override
  public int edge() {
    return plan.roads[reportedLeg()].edge;
  }

  @Override
  public double metresAlong() {
    return lane instanceof Crossing ? 0 : lane.road.setBackMetres + metres;
  }

  @Override
  public double metresPerSecond() {
    return speed;
  }

  @Override
  public void reroute(Route onward) {
    journey.reroute(reportedLeg(), onward);
    plan = new LanePlan(journey.route, map);
    findEnd();
    enter(lane);
  }

  /** Makes a lane of its leg the one that it is on. */
  void enter(Lane entered) {
    lane = entered;
    freeSpeed = entered.road.freeMetresPerSecond;
    if (!(entered instanceof Crossing)) {
      exit = plan.exit(leg, entered);
      changes = plan.changes(leg, entered);
      reachMetres = plan.reachMetres(leg, entered);
    }
  }

  /** Drives for one second at a speed. */
  void drive(double newSpeed) {
    boolean waits = newSpeed < STANDING && Double.isNaN(dwellsUntilSeconds);
    waitedSeconds = waits ? waitedSeconds + 1 : 0;
    openSeconds++;
    openWaitingSeconds += waits ? 1 : 0;
    openCo2Milligrams += emissions.co2MilligramsPerSecond(newSpeed, newSpeed - speed);
    speed = newSpeed;
    metres += newSpeed;
    odometer += newSpeed;
    addLag(1 - newSpeed / freeSpeed);
  }

  /** Books its time and CO2 since the last call, to its trip and to its road at this time. */
  void book(long second) {
    if (openSeconds > 0) {
      Ledger.Tally tally = lane.road.page.at((double) second);
      tally.vehicleSeconds += openSeconds;
      tally.waitingSeconds += openWaitingSeconds;
      tally.co2Milligrams += openCo2Milligrams;
      journey.waitingSeconds += openWaitingSeconds;
      journey.co2Milligrams += openCo2Milligrams;
      openSeconds = 0;
      openWaitingSeconds = 0;
      openCo2Milligrams = 0;
    }
  }

  /** Tells whether its next stop lies on a leg. */
  boolean stopsOn(int someLeg) {
    return hasStops && journey.stopLeg == someLeg;
  }

  double rear() {
    return metres - lengthMetres;
  }

  /** Returns the room that it needs in a queue. */
  double spaceMetres() {
    return lengthMetres + gapMetres;
  }

  /** Returns the speed at which it would drive along an empty lane. */
  double cruise(Lane along) {
    return lesser(topSpeed, along.limitMetresPerSecond * speedFactor);
  }

  /** A hasty driver goes over the limit only to make up for lost time, and never gets ahead. */
  void addLag(double seconds) {
    lagSeconds += seconds;
    speedFactor = greater(LEAST_SPEED_FACTOR, lesser(wishedFactor, 1 + lagSeconds));
  }

  /** Returns the metres that it covers in the steps after this one, if it brakes from a speed. */
  double brakingMetres(double from) {
    int steps = (int) (from / deceleration);
    return steps * (from - deceleration * (steps + 1) / 2);
  }

  /** Returns a speed, lowered if need be for a vehicle whose rear is this far ahead. */
  double following(double wish, double distance, double leaderSpeed) {
    double room = distance - gapMetres;
    return room <= 0 ? 0 : within(wish, room + brakingMetres(leaderSpeed), reactionSeconds);
  }

  /** Returns a speed, lowered if need be so as to stop just short of a line this far ahead. */
  double stopping(double wish, double distance) {
    return within(wish, distance - STANDING, 1);
  }

  /** Returns a speed, lowered if need be so as to be down to a limit that begins this far ahead. */
  double slowing(double wish, double distance, double limit) {
    // All steps above the limit must end before the line. With n of them, the first is the fastest.
    double safe = limit;
    for (int n = 1; safe < wish; n++) {
      double most = limit + n * deceleration;
      double fitting = distance / n + deceleration * (n - 1) / 2;
      if (fitting < most) {
        return lesser(wish, greater(safe, fitting));
      }
      safe = most;
    }
    return wish;
  }

  /** Tells whether it could keep a speed this far behind the rear of a vehicle. */
  boolean isSafeBehind(double ownSpeed, double distance, double leaderSpeed) {
    double needed =
        ownSpeed * reactionSeconds + brakingMetres(ownSpeed) - brakingMetres(leaderSpeed);
    return distance - gapMetres >= greater(0, needed);
  }

  /** Returns the time that it needs for a distance if it speeds up towards a limit. */
  double secondsFor(double distance, double from, double limit) {
    if (distance <= 0 || from >= limit) {
      return greater(0, distance) / greater(STANDING, from);
    }
    double speedingUpMetres = (limit * limit - from * from) / (2 * acceleration);
    return distance < speedingUpMetres
        ? (Math.sqrt(from * from + 2 * acceleration * distance) - from) / acceleration
        : (limit - from) / acceleration + (distance - speedingUpMetres) / limit;
  }

  /** Returns the chosen speed, less what an imperfect driver loses by chance. */
  double dawdled() {
    double slower = nextSpeed - imperfection * lesser(nextSpeed, acceleration) * draw();
    return greater(greater(0, slower), lesser(nextSpeed, speed - deceleration));
  }

  /** Unlike {@link Math#min}, this need not order NaN and -0, which makes it much faster. */
  static double lesser(double a, double b) {
    return a < b ? a : b;
  }

  static double greater(double a, double b) {
    return a > b ? a : b;
  }

  /** Solves {@code v·seconds + brakingMetres(v) = room}, which is linear between whole steps. */
  private double within(double wish, double room, double seconds) {
    if (room >= wish * (seconds + wish / (2 * deceleration))) {
      return wish;
    }
    double safe = room / seconds;
    for (int steps = 1; safe > steps * deceleration; steps++) {
      safe = (room + deceleration * steps * (steps + 1) / 2) / (seconds + steps);
    }
    return greater(0, lesser(wish, safe));
  }

  /** Returns a number from 0 to 1, by Knuth's linear congruential generator. */
  private double draw() {
    chance = chance * 6364136223846793005L + 1442695040888963407L;
    return (chance >>> 40) * 0x1p-24;
  }

  private int reportedLeg() {
    return lane instanceof Crossing ? leg + 1 : leg;
  }

  private void findEnd() {
    lastLeg = plan.roads.length - 1;
    Road last = plan.roads[lastLeg];
    endMetres = last.onLane(journey.trip.endMetres(journey.route.graph(), last.edge));
  }
}
