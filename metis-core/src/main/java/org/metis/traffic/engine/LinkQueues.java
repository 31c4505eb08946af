package org.metis.traffic.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.metis.assign.RunSettings;
import org.metis.demand.Dynamics;
import org.metis.demand.Stop;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/**
 * The engine for planning networks, whose links have capacities but no lanes or junctions to speak
 * of. Each link is a first-in, first-out queue. A vehicle leaves it no sooner than its free-flow
 * time allows, no faster than the capacity does, and only if the next link has room. The clock
 * jumps from one such event to the next.
 */
final class LinkQueues implements Engine {
  /** What one lane carries in an hour, from which a link's lanes are reckoned. */
  private static final double LANE_CAPACITY_PER_HOUR = 1800;

  /** The road that a standing car takes up. A longer vehicle counts as more than one car. */
  private static final double CAR_METRES = 7.5;

  /** A link with no time and no length has no speed of its own to speak of: 130 km/h at most. */
  private static final double FASTEST_METRES_PER_SECOND = 130 / 3.6;

  /** A driver who loses less than this only eases off, and need not pull away again in full. */
  private static final double FULL_STOP_SECONDS = 10;

  private final RoadGraph graph;
  private final Ledger ledger;
  private final RunSettings settings;
  private final @Nullable Link[] links;
  private final PriorityQueue<Event> events = new PriorityQueue<>();
  private final List<Vehicle> underWay = new ArrayList<>();
  private long eventCount;
  private double nowSeconds;

  /** A time at which a vehicle tries to move on. It is void if the vehicle has a newer one. */
  private record Event(double seconds, long number, Vehicle vehicle) implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return seconds != other.seconds
          ? Double.compare(seconds, other.seconds)
          : Long.compare(number, other.number);
    }
  }

  private final class Link {
    final Ledger.Page page;
    final ArrayDeque<Vehicle> queue = new ArrayDeque<>();

    /** The vehicles that wait for room on it, in the order in which they came. */
    final ArrayDeque<Vehicle> held = new ArrayDeque<>(0);

    /** Those that wait to start on it. They let the others go first. */
    final ArrayDeque<Vehicle> starters = new ArrayDeque<>(0);

    final double headwaySeconds;
    double freeCars;
    double opensSeconds;

    /** Whether a vehicle had to be moved on since the link was last empty. */
    boolean isLocked;

    double limitMetresPerSecond = Double.POSITIVE_INFINITY;

    Link(int edge) {
      page = ledger.open(edge);
      // A curve that never rises marks a link without a limit, such as a zone's connector.
      boolean unlimited = graph.bprCurve(edge).filter(curve -> curve.alpha() == 0).isPresent();
      double capacity = unlimited ? Double.POSITIVE_INFINITY : graph.capacityPerHour(edge);
      headwaySeconds = 3600 / capacity;
      double lanes = Math.max(graph.lanes(edge), capacity / LANE_CAPACITY_PER_HOUR);
      // However short it is said to be, it holds twice what flows through it at capacity.
      double flowing = (graph.freeFlowSeconds(edge) + 1) / headwaySeconds;
      freeCars =
          unlimited
              ? capacity
              : Math.max(lanes * graph.lengthMetres(edge) / CAR_METRES, 2 * flowing);
    }

    ArrayDeque<Vehicle> lineFor(Vehicle vehicle) {
      return vehicle.leg < 0 ? starters : held;
    }
  }

  private final class Vehicle implements Journey.Mover {
    final Journey journey;
    final Dynamics dynamics;
    final double cars;
    int leg = -1;
    long eventNumber;
    double enteredSeconds;
    double readySeconds;
    double speed;
    double heldSinceSeconds = Double.NaN;

    Vehicle(Journey journey) {
      this.journey = journey;
      dynamics = journey.trip.dynamics();
      cars = (dynamics.lengthMetres() + dynamics.gapMetres()) / CAR_METRES;
    }

    @Override
    public int edge() {
      return journey.route.edge(leg);
    }

    @Override
    public double metresAlong() {
      double share =
          nowSeconds < readySeconds
              ? (nowSeconds - enteredSeconds) / (readySeconds - enteredSeconds)
              : 1;
      return share * graph.lengthMetres(edge());
    }

    @Override
    public double metresPerSecond() {
      return nowSeconds < readySeconds ? speed : 0;
    }

    @Override
    public void reroute(Route onward) {
      boolean wasHeld = stopWaitingForRoom(this);
      journey.reroute(leg, onward);
      if (wasHeld) {
        schedule(this, nowSeconds);
      }
    }
  }

  LinkQueues(RoadGraph graph, Ledger ledger, RunSettings settings) {
    this.graph = graph;
    this.ledger = ledger;
    this.settings = settings;
    links = new Link[graph.edgeCount()];
  }

  @Override
  public void add(Journey journey) {
    var vehicle = new Vehicle(journey);
    underWay.add(vehicle);
    schedule(vehicle, Math.max(nowSeconds, journey.trip.departureSeconds()));
  }

  @Override
  public void advanceTo(double seconds) {
    for (Event next = events.peek();
        next != null && next.seconds <= seconds;
        next = events.peek()) {
      events.remove();
      if (next.number == next.vehicle.eventNumber) {
        nowSeconds = next.seconds;
        tryToMoveOn(next.vehicle);
      }
      if (next.number % 65_536 == 0) {
        settings.withProgress(share -> {}).checkpoint(0);
      }
    }
    nowSeconds = seconds;
  }

  @Override
  public void closeAccounts() {
    for (Vehicle vehicle : underWay) {
      if (vehicle.journey.mover != null) {
        bookWait(vehicle);
      }
    }
  }

  @Override
  public void limitSpeed(int edge, double metresPerSecond) {
    link(edge).limitMetresPerSecond = metresPerSecond;
  }

  @Override
  public List<String> assumptions() {
    return List.of(
        "Each link is a queue that lets vehicles out at its capacity, and junctions add no delay.",
        "A link holds a car for every 7.5 m of lane, with a lane for each 1,800 vehicles an hour of its capacity.");
  }

  private void tryToMoveOn(Vehicle vehicle) {
    Route route = vehicle.journey.route;
    if (vehicle.leg + 1 == route.size()) {
      leave(vehicle);
      vehicle.journey.arrive(nowSeconds);
      return;
    }
    Link next = link(route.edge(vehicle.leg + 1));
    boolean isHeld = !Double.isNaN(vehicle.heldSinceSeconds);
    if (!isHeld
        && (next.freeCars <= 0 || !next.held.isEmpty() || !next.lineFor(vehicle).isEmpty())) {
      vehicle.heldSinceSeconds = nowSeconds;
      next.lineFor(vehicle).add(vehicle);
      if (vehicle.leg >= 0) {
        // A link may stand for many lanes, so once locked it keeps half its flow, and not just a
        // vehicle every two minutes.
        Link own = link(vehicle.edge());
        schedule(vehicle, nowSeconds + (own.isLocked ? own.headwaySeconds : STUCK_SECONDS));
      }
      return;
    }
    if (vehicle.leg < 0 && next.freeCars <= 0) {
      return; // Another took the room for which it was woken.
    }
    boolean isForced = stopWaitingForRoom(vehicle) && next.freeCars <= 0;
    if (isForced) {
      ledger.bookTeleport(vehicle.edge(), nowSeconds);
    }
    if (vehicle.leg >= 0) {
      link(vehicle.edge()).isLocked |= isForced;
      leave(vehicle);
    }
    enter(vehicle, next);
    wakeHeld(next);
  }

  private void leave(Vehicle vehicle) {
    Link link = link(vehicle.edge());
    bookWait(vehicle);
    vehicle.speed *= Math.max(0, 1 - (nowSeconds - vehicle.readySeconds) / FULL_STOP_SECONDS);
    link.queue.remove();
    link.freeCars += vehicle.cars;
    link.opensSeconds = nowSeconds + vehicle.cars * link.headwaySeconds;
    Vehicle head = link.queue.peek();
    link.isLocked &= head != null;
    if (head != null) {
      schedule(head, Math.max(head.readySeconds, link.opensSeconds));
    }
    wakeHeld(link);
  }

  private void enter(Vehicle vehicle, Link link) {
    Journey journey = vehicle.journey;
    journey.leave(vehicle, nowSeconds);
    vehicle.leg++;
    int edge = vehicle.edge();
    double share = journey.trip.drivenShare(journey.route, vehicle.leg);
    double metres = share * graph.lengthMetres(edge);
    double top = Math.min(link.limitMetresPerSecond, journey.topMetresPerSecond(edge, nowSeconds));
    double seconds =
        share * graph.freeFlowSeconds(edge) * Math.max(1, graph.speedMetresPerSecond(edge) / top);
    vehicle.enteredSeconds = nowSeconds;
    vehicle.readySeconds = nowSeconds + seconds;
    double co2 =
        seconds > 0
            ? drive(vehicle, Math.min(FASTEST_METRES_PER_SECOND, metres / seconds), seconds)
            : 0;
    for (; journey.stopLeg == vehicle.leg; journey.passStop()) {
      Stop stop = journey.stop();
      double leaves = stop.leaveSeconds(vehicle.readySeconds);
      co2 += stop.offRoad() ? 0 : (leaves - vehicle.readySeconds) * idleRate(vehicle);
      vehicle.readySeconds = leaves;
    }
    journey.co2Milligrams += co2;
    link.page.at(nowSeconds).entered++;
    link.page.book(nowSeconds, vehicle.readySeconds, co2, false);
    link.freeCars -= vehicle.cars;
    link.queue.add(vehicle);
    if (link.queue.size() == 1) {
      schedule(vehicle, Math.max(vehicle.readySeconds, link.opensSeconds));
    }
  }

  /** Returns the CO2 of cruising for a while, and of speeding up to that speed first. */
  private static double drive(Vehicle vehicle, double speed, double seconds) {
    var emissions = vehicle.dynamics.emissions();
    double acceleration = vehicle.dynamics.acceleration();
    double mean = (speed + vehicle.speed) / 2;
    double extraRate =
        emissions.co2MilligramsPerSecond(mean, acceleration)
            - emissions.co2MilligramsPerSecond(mean, 0);
    double speedingUpSeconds = Math.max(0, speed - vehicle.speed) / acceleration;
    vehicle.speed = speed;
    return seconds * emissions.co2MilligramsPerSecond(speed, 0) + speedingUpSeconds * extraRate;
  }

  private void bookWait(Vehicle vehicle) {
    double seconds = Math.max(0, nowSeconds - vehicle.readySeconds);
    double co2 = seconds * idleRate(vehicle);
    vehicle.journey.waitingSeconds += seconds;
    vehicle.journey.co2Milligrams += co2;
    link(vehicle.edge()).page.book(vehicle.readySeconds, nowSeconds, co2, true);
  }

  private static double idleRate(Vehicle vehicle) {
    return vehicle.dynamics.emissions().co2MilligramsPerSecond(0, 0);
  }

  private void wakeHeld(Link link) {
    Vehicle first = (link.held.isEmpty() ? link.starters : link.held).peek();
    if (first != null && link.freeCars > 0) {
      schedule(first, nowSeconds);
    }
  }

  /** Takes a vehicle out of the line for its next link, and tells whether it was in it. */
  private boolean stopWaitingForRoom(Vehicle vehicle) {
    boolean wasHeld = !Double.isNaN(vehicle.heldSinceSeconds);
    if (wasHeld) {
      link(vehicle.journey.route.edge(vehicle.leg + 1)).lineFor(vehicle).remove(vehicle);
      vehicle.heldSinceSeconds = Double.NaN;
    }
    return wasHeld;
  }

  private void schedule(Vehicle vehicle, double seconds) {
    vehicle.eventNumber = ++eventCount;
    events.add(new Event(seconds, eventCount, vehicle));
  }

  private Link link(int edge) {
    if (links[edge] == null) {
      links[edge] = new Link(edge);
    }
    return requireNonNull(links[edge]);
  }
}
