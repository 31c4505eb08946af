package org.metis.demand;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metis.graph.RoadGraph;
import org.metis.graph.Route;

/**
 * One vehicle's wish to travel. It names places by id, so it belongs to no one graph. Immutable:
 * the {@code with} methods return changed copies.
 */
public final class Trip {
  /** Beyond this a double no longer holds a time to the millisecond. */
  private static final double LATEST_SECONDS = 1e12;

  private final String id;
  private final double departureSeconds;
  private final Place origin;
  private final Place destination;
  private final Vehicle vehicle;
  private final Course course;
  private final Build build;
  private final Attachments attachments;

  /** What is fixed of the way. Most trips fix nothing, and share one of these. */
  private record Course(
      Map<String, Double> startMetres,
      Map<String, Double> endMetres,
      List<String> waypoints,
      List<String> fixedRoute,
      List<Stop> stops) {
    static final Course FREE =
        new Course(ImmutableMap.of(), ImmutableMap.of(), List.of(), List.of(), List.of());

    Course between(Map<String, Double> start, Map<String, Double> end) {
      return isSame(start, startMetres) && isSame(end, endMetres)
          ? this
          : new Course(start, end, waypoints, fixedRoute, stops);
    }

    private static boolean isSame(Map<String, Double> one, Map<String, Double> other) {
      return one.isEmpty() ? other.isEmpty() : one.equals(other);
    }

    Course along(List<String> passed, List<String> kept, List<Stop> halts) {
      return new Course(
          startMetres, endMetres, List.copyOf(passed), List.copyOf(kept), List.copyOf(halts));
    }
  }

  /** What is known of the vehicle beyond its class and top speed. */
  private record Build(@Nullable Dynamics dynamics, Map<String, Double> traits) {
    static final Build TYPICAL = new Build(null, Map.of());
  }

  private Trip(
      String id,
      double departureSeconds,
      Place origin,
      Place destination,
      Vehicle vehicle,
      Course course,
      Build build,
      Attachments attachments) {
    checkArgument(!id.isEmpty(), "a trip needs an id");
    if (!(departureSeconds >= 0 && departureSeconds <= LATEST_SECONDS)) {
      throw new IllegalArgumentException(
          "trip '%s': departure must be 0 to 1e12 seconds, but was %s"
              .formatted(id, departureSeconds));
    }
    this.id = id;
    this.departureSeconds = departureSeconds + 0.0; // Turns -0 into 0.
    this.origin = requireNonNull(origin, "origin");
    this.destination = requireNonNull(destination, "destination");
    this.vehicle = requireNonNull(vehicle, "vehicle");
    this.course = course;
    this.build = build;
    this.attachments = attachments;
  }

  /**
   * Returns a car's trip that leaves this many seconds after any fixed moment, such as midnight.
   */
  public static Trip of(String id, double departureSeconds, Place origin, Place destination) {
    return new Trip(
        id,
        departureSeconds,
        origin,
        destination,
        Vehicle.CAR,
        Course.FREE,
        Build.TYPICAL,
        Attachments.NONE);
  }

  /** Returns a car's trip that drives only a part of its first and its last edge. */
  public static Trip of(String id, double departureSeconds, Position start, Position end) {
    return of(id, departureSeconds, start.place(), end.place())
        .with(Course.FREE.between(start.metresByEdge(), end.metresByEdge()));
  }

  /** Returns a copy under this id. */
  public Trip withId(String other) {
    return new Trip(
        other, departureSeconds, origin, destination, vehicle, course, build, attachments);
  }

  /** Returns a copy that leaves at this time. */
  public Trip withDepartureSeconds(double seconds) {
    return new Trip(id, seconds, origin, destination, vehicle, course, build, attachments);
  }

  /** Returns a copy that starts here. */
  public Trip withStart(Position start) {
    Course moved = course.between(start.metresByEdge(), course.endMetres);
    return new Trip(
        id, departureSeconds, start.place(), destination, vehicle, moved, build, attachments);
  }

  /** Returns a copy that ends here. */
  public Trip withEnd(Position end) {
    Course moved = course.between(course.startMetres, end.metresByEdge());
    return new Trip(id, departureSeconds, origin, end.place(), vehicle, moved, build, attachments);
  }

  /** Returns a copy made by this vehicle. */
  public Trip withVehicle(Vehicle other) {
    return new Trip(id, departureSeconds, origin, destination, other, course, build, attachments);
  }

  /** Returns a copy that must pass these edges in order. */
  public Trip withWaypoints(List<String> edgeIds) {
    checkState(
        fixedRoute().isEmpty(), "trip '%s' has a fixed route, so waypoints come too late", id);
    return with(course.along(edgeIds, fixedRoute(), stops()));
  }

  /**
   * Returns a copy that keeps exactly these edges under every strategy, and counts as traffic for
   * other trips. The route takes precedence over the trip's ends and waypoints.
   */
  public Trip withFixedRoute(List<String> edgeIds) {
    checkArgument(!edgeIds.isEmpty(), "trip '%s': a fixed route needs at least one edge", id);
    return with(course.along(waypoints(), edgeIds, stops()));
  }

  /** Returns a copy whose route a strategy may choose. */
  public Trip withoutFixedRoute() {
    return with(course.along(waypoints(), List.of(), stops()));
  }

  /**
   * Returns a copy that halts at these stops, in order. They cost time but do not steer the route,
   * so give their edges as {@linkplain #withWaypoints waypoints} too.
   */
  public Trip withStops(List<Stop> others) {
    return with(course.along(waypoints(), fixedRoute(), others));
  }

  /** Returns a copy whose vehicle moves and emits like this, and not as is typical of its class. */
  public Trip withDynamics(Dynamics other) {
    return with(new Build(requireNonNull(other, "dynamics"), build.traits));
  }

  /**
   * Returns a copy with these named numbers, such as a {@code height} of 4, which {@linkplain
   * org.metis.graph.EdgeRule#whereTraitExceeds rules} on edges may ask for.
   */
  public Trip withTraits(Map<String, Double> traits) {
    return with(new Build(build.dynamics, ImmutableMap.copyOf(traits)));
  }

  /**
   * Returns a copy that carries the caller's own data through an assignment, in place of any other
   * of the same class. Strategies ignore it. Readers keep here what writers must pass on.
   */
  public Trip withAttachment(Object data) {
    return new Trip(
        id, departureSeconds, origin, destination, vehicle, course, build, attachments.with(data));
  }

  private Trip with(Course other) {
    return new Trip(id, departureSeconds, origin, destination, vehicle, other, build, attachments);
  }

  private Trip with(Build other) {
    return new Trip(id, departureSeconds, origin, destination, vehicle, course, other, attachments);
  }

  /** Returns the id, which is unique in a demand. */
  public String id() {
    return id;
  }

  /** Returns the time of departure. */
  public double departureSeconds() {
    return departureSeconds;
  }

  /** Returns where the trip starts. */
  public Place origin() {
    return origin;
  }

  /** Returns where the trip ends. */
  public Place destination() {
    return destination;
  }

  /** Returns the origin, with where on its edges the trip starts. */
  public Position start() {
    return new Position(origin, course.startMetres);
  }

  /** Returns the destination, with where on its edges the trip ends. */
  public Position end() {
    return new Position(destination, course.endMetres);
  }

  /** Returns the vehicle. */
  public Vehicle vehicle() {
    return vehicle;
  }

  /** Returns the ids of the edges to pass on the way, in order. */
  public List<String> waypoints() {
    return course.waypoints;
  }

  /** Returns the ids of the edges that the trip must keep, or none if a strategy may choose. */
  public List<String> fixedRoute() {
    return course.fixedRoute;
  }

  /** Returns the halts on the way, in order. */
  public List<Stop> stops() {
    return course.stops;
  }

  /** Returns how the vehicle moves and what it emits. */
  public Dynamics dynamics() {
    return build.dynamics != null ? build.dynamics : Dynamics.of(vehicle.vehicleClass());
  }

  /** Returns the named numbers that rules on edges may ask for. */
  public Map<String, Double> traits() {
    return build.traits;
  }

  /** Returns the attachment of this type, or of several the latest. */
  public <T> Optional<T> attachment(Class<T> type) {
    return attachments.find(type);
  }

  /** Returns how far along an edge the trip starts, if that is its first. By default it is 0. */
  public double startMetres(RoadGraph graph, int edge) {
    Double metres = course.startMetres.get(graph.edgeId(edge));
    return metres == null ? 0 : Math.min(metres, graph.lengthMetres(edge));
  }

  /** Returns how far along an edge the trip ends, if that is its last. By default it is the end. */
  public double endMetres(RoadGraph graph, int edge) {
    Double metres = course.endMetres.get(graph.edgeId(edge));
    return metres == null ? graph.lengthMetres(edge) : Math.min(metres, graph.lengthMetres(edge));
  }

  /** Returns the share, 0 to 1, that the trip drives of the edge at a position of its route. */
  public double drivenShare(Route route, int position) {
    boolean isFirst = position == 0 && !course.startMetres.isEmpty();
    boolean isLast = position == route.size() - 1 && !course.endMetres.isEmpty();
    if (!isFirst && !isLast) {
      return 1;
    }
    int edge = route.edge(position);
    double length = route.graph().lengthMetres(edge);
    double from = isFirst ? startMetres(route.graph(), edge) : 0;
    double to = isLast ? endMetres(route.graph(), edge) : length;
    return length == 0 ? 1 : Math.max(0, to - from) / length;
  }

  /** Returns the length that the trip drives along a route. */
  public double lengthMetres(Route route) {
    double metres = 0;
    for (int i = 0; i < route.size(); i++) {
      metres += route.graph().lengthMetres(route.edge(i)) * drivenShare(route, i);
    }
    return metres;
  }

  /** Returns the time that the trip takes along a route on empty roads, without its stops. */
  public double freeFlowSeconds(Route route) {
    RoadGraph graph = route.graph();
    double seconds = 0;
    for (int i = 0; i < route.size(); i++) {
      int edge = route.edge(i);
      seconds +=
          graph.freeFlowSeconds(edge) * vehicle.slowdown(graph, edge) * drivenShare(route, i);
    }
    return seconds;
  }

  /** Trips are equal if all but their attachments are. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    return other instanceof Trip that
        && id.equals(that.id)
        && departureSeconds == that.departureSeconds
        && origin.equals(that.origin)
        && destination.equals(that.destination)
        && vehicle.equals(that.vehicle)
        && course.equals(that.course)
        && dynamics().equals(that.dynamics())
        && traits().equals(that.traits());
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return "trip '%s' from %s to %s at %s s".formatted(id, start(), end(), departureSeconds);
  }
}
