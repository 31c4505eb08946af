package org.metis.traffic.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.metis.assign.RunSettings;
import org.metis.demand.Stop;
import org.metis.graph.RoadGraph;

/**
 * The engine for streets. In each second all cars choose a speed, move, and may change lanes, and
 * then new ones enter. Only lanes that have cars are visited, and the clock skips the times at
 * which the roads are empty.
 */
final class Streets implements Engine {
  /** A driver who is this near to a stop, and this slow in m/s, has reached it. */
  private static final double AT_STOP = 1;

  private final RoadGraph graph;
  private final Ledger ledger;
  private final RunSettings settings;
  private final StreetMap map;
  private final LookAhead lookAhead = new LookAhead();
  private final LaneChanges laneChanges = new LaneChanges(this::list);
  private final Entrances entrances = new Entrances(this::list);
  private final PriorityQueue<Start> starts = new PriorityQueue<>();
  private final List<Lane> busyLanes = new ArrayList<>();
  private final List<Car> atGates = new ArrayList<>();
  private long startCount;

  /** The beginning of the next step. The first one only lets in the cars that leave at time 0. */
  private long second = -1;

  /** When a vehicle is due to enter the road, at its origin or after it has parked. */
  private record Start(long second, long number, Journey journey) implements Comparable<Start> {
    @Override
    public int compareTo(Start other) {
      return second != other.second
          ? Long.compare(second, other.second)
          : Long.compare(number, other.number);
    }
  }

  Streets(RoadGraph graph, Ledger ledger, RunSettings settings) {
    this.graph = graph;
    this.ledger = ledger;
    this.settings = settings.withProgress(share -> {});
    map = new StreetMap(graph, ledger);
  }

  @Override
  public void add(Journey journey) {
    schedule(journey, journey.trip.departureSeconds());
  }

  @Override
  public void advanceTo(double seconds) {
    long end = (long) seconds;
    while (second < end) {
      if (busyLanes.isEmpty() && entrances.isIdle()) {
        second =
            Math.max(second, (starts.isEmpty() ? end : Math.min(end, starts.element().second)) - 1);
      }
      settings.checkpoint(0);
      step();
      if (ledger.endsInterval(second)) {
        bookAll(second);
      }
      second++;
    }
  }

  @Override
  public void closeAccounts() {
    bookAll(second - 1);
  }

  @Override
  public void limitSpeed(int edge, double metresPerSecond) {
    Road road = map.road(edge);
    for (Lane lane : road.lanes) {
      lane.limitMetresPerSecond = Math.min(road.freeMetresPerSecond, metresPerSecond);
    }
  }

  @Override
  public List<String> assumptions() {
    return map.assumptions();
  }

  private void step() {
    int count = busyLanes.size();
    atGates.clear();
    for (int i = 0; i < count; i++) {
      chooseSpeeds(busyLanes.get(i));
    }
    for (int i = 0; i < atGates.size(); i++) {
      GivingWay.decide(atGates.get(i), second);
    }
    for (int i = 0; i < count; i++) {
      drive(busyLanes.get(i));
    }
    for (int i = 0; i < count; i++) {
      passOn(busyLanes.get(i));
    }
    int kept = 0;
    for (int i = 0; i < busyLanes.size(); i++) {
      Lane lane = busyLanes.get(i);
      if (lane.inner != null || lane.outer != null) {
        laneChanges.on(lane, second);
      }
      lane.isListed = lane.first != null;
      if (lane.isListed) {
        busyLanes.set(kept++, lane);
      }
    }
    busyLanes.subList(kept, busyLanes.size()).clear();
    while (!starts.isEmpty() && starts.element().second <= second + 1) {
      Journey journey = starts.remove().journey;
      entrances.lineUp(journey.mover instanceof Car parked ? parked : newCar(journey));
    }
    entrances.admit(second);
  }

  private void bookAll(long step) {
    for (Lane lane : busyLanes) {
      for (Car car = lane.first; car != null; car = car.behind) {
        car.book(step);
      }
    }
  }

  private void chooseSpeeds(Lane lane) {
    for (Car car = lane.first; car != null; car = car.behind) {
      lookAhead.chooseSpeed(car, second);
      if (car.gate != null) {
        atGates.add(car);
      }
    }
  }

  /** Moves a lane's cars, perhaps past its end. */
  private void drive(Lane lane) {

    double gateMetres = lane instanceof Crossing crossing ? crossing.gateMetres : Double.NaN;
    for (Car car = lane.first, next; car != null; car = next) {
      next = car.behind;
      double room = car.ahead == null ? Double.POSITIVE_INFINITY : car.ahead.rear() - car.metres;
      car.gateSecond = car.metres <= gateMetres ? second : car.gateSecond;
      car.drive(car.nextSpeed > 0 ? Car.lesser(car.dawdled(), room) : 0);
      if (lane.detector != null) {
        lane.detector.see(car, second);
      }
      if (car.stopsOn(car.leg)) {
        serveStop(car);
      } else if (hasEnded(car)) {
        takeOff(car);
        car.journey.arrive(second + 1.0);
      }
    }
  }

  private void serveStop(Car car) {
    Stop stop = car.journey.stop();
    boolean isThere =
        !(car.lane instanceof Crossing)
            && car.speed < AT_STOP
            && car.metres > car.lane.road.onLane(stop.metres()) - AT_STOP;
    if (isThere && Double.isNaN(car.dwellsUntilSeconds)) {
      car.dwellsUntilSeconds = stop.leaveSeconds(second + 1.0);
    }
    if (isThere && (stop.offRoad() || second + 1 >= car.dwellsUntilSeconds)) {
      if (stop.offRoad()) {
        takeOff(car);
        schedule(car.journey, car.dwellsUntilSeconds);
      }
      car.dwellsUntilSeconds = Double.NaN;
      car.journey.passStop();
    }
  }

  /** Hands the cars that have passed a lane's end to the lanes beyond, and lifts a stuck one. */
  private void passOn(Lane lane) {
    for (Car car = lane.first; car != null && car.metres > lane.metres; car = lane.first) {
      while (car.metres > car.lane.metres && car.journey.mover != null) {
        enterNextLane(car);
      }
    }
    Car head = lane.first;
    if (head != null && head.waitedSeconds > STUCK_SECONDS) {
      ledger.bookTeleport(lane.road.edge, (double) second);
      takeOff(head);
      entrances.lift(head, second + 1);
    }
  }

  private void enterNextLane(Car car) {
    Lane lane = car.lane;
    Lane next = lane instanceof Crossing crossing ? crossing.to : car.exit;
    // Two who reach one lane in the same step did not see each other, so the later gives way now.
    Car last = next == null ? null : next.last;
    holdBack(
        car,
        lane.metres
            + (next == null
                ? 0
                : last == null ? Double.POSITIVE_INFINITY : Car.greater(0, last.rear())));
    if (next == null || car.metres <= lane.metres) {
      return;
    }
    lane.remove(car);
    car.metres -= lane.metres;
    lane.leaver = car;
    lane.leaverOdometer = car.odometer - car.metres;
    if (lane instanceof Crossing) {
      car.book(second);
      car.leg++;
    } else {
      car.gateSecond = second;
    }
    next.insert(car, null);
    list(next);
    if (lane instanceof Crossing) {
      car.topSpeed = car.journey.topMetresPerSecond(next.road.edge, (double) second);
      next.road.page.at((double) second).entered++;
      if (next.detector != null) {
        next.detector.see(car, second);
      }
      if (hasEnded(car)) {
        takeOff(car);
        car.journey.arrive(second + 1.0);
      }
    }
  }

  /** Takes back part of this step's move, for a car and for those that it would then overlap. */
  private static void holdBack(Car first, double furthestMetres) {
    double furthest = furthestMetres;
    for (Car car = first; car != null && car.metres > furthest; car = car.behind) {
      car.speed = Car.greater(0, car.speed - (car.metres - furthest));
      car.odometer -= car.metres - furthest;
      car.metres = furthest;
      furthest = car.rear();
    }
  }

  private static boolean hasEnded(Car car) {
    return car.leg == car.lastLeg
        && car.metres >= car.endMetres - Car.STANDING
        && car.journey.stopLeg == Journey.NO_STOP;
  }

  private void takeOff(Car car) {
    car.book(second);
    car.lane.remove(car);
    car.odometer += car.lengthMetres; // It no longer overhangs any lane that it has left.
  }

  /** A car stands wholly on its first road if it can, which is a start that it must not gain by. */
  private Car newCar(Journey journey) {
    var car = new Car(journey, map, settings.randomFor(journey.trip).nextLong());
    Road road = car.lane.road;
    double startMetres = journey.trip.startMetres(graph, road.edge);
    car.metres =
        Math.max(road.onLane(startMetres), Math.min(road.metres, car.lengthMetres + Car.STANDING));
    double headStart = road.setBackMetres + car.metres - startMetres;
    Road last = car.plan.roads[car.plan.roads.length - 1];
    double shortfall =
        journey.trip.endMetres(graph, last.edge) - last.setBackMetres - car.endMetres;
    car.addLag(-headStart / road.freeMetresPerSecond - shortfall / last.freeMetresPerSecond);
    return car;
  }

  private void schedule(Journey journey, double seconds) {
    starts.add(new Start((long) Math.ceil(seconds), startCount++, journey));
  }

  private void list(Lane lane) {
    if (!lane.isListed) {
      lane.isListed = true;
      busyLanes.add(lane);
    }
  }
}
