package org.metis.demand;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
  private final List<String> waypoints;
  private final List<String> fixedRoute;
  private final @Nullable Dynamics dynamics;
  private final List<Stop> stops;
  private final @Nullable Object attachment;

  private Trip(
      String id,
      double departureSeconds,
      Place origin,
      Place destination,
      Vehicle vehicle,
      List<String> waypoints,
      List<String> fixedRoute,
      @Nullable Dynamics dynamics,
      List<Stop> stops,
      @Nullable Object attachment) {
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
    this.waypoints = List.copyOf(waypoints);
    this.fixedRoute = List.copyOf(fixedRoute);
    this.dynamics = dynamics;
    this.stops = List.copyOf(stops);
    this.attachment = attachment;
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
        List.of(),
        List.of(),
        null,
        List.of(),
        null);
  }

  /** Returns a copy under this id. */
  public Trip withId(String other) {
    return new Trip(
        other,
        departureSeconds,
        origin,
        destination,
        vehicle,
        waypoints,
        fixedRoute,
        dynamics,
        stops,
        attachment);
  }

  /** Returns a copy that leaves at this time. */
  public Trip withDepartureSeconds(double seconds) {
    return new Trip(
        id,
        seconds,
        origin,
        destination,
        vehicle,
        waypoints,
        fixedRoute,
        dynamics,
        stops,
        attachment);
  }

  /** Returns a copy made by this vehicle. */
  public Trip withVehicle(Vehicle other) {
    return new Trip(
        id,
        departureSeconds,
        origin,
        destination,
        other,
        waypoints,
        fixedRoute,
        dynamics,
        stops,
        attachment);
  }

  /** Returns a copy that must pass these edges in order. */
  public Trip withWaypoints(List<String> edgeIds) {
    checkState(fixedRoute.isEmpty(), "trip '%s' has a fixed route, so waypoints come too late", id);
    return new Trip(
        id,
        departureSeconds,
        origin,
        destination,
        vehicle,
        edgeIds,
        fixedRoute,
        dynamics,
        stops,
        attachment);
  }

  /**
   * Returns a copy that keeps exactly these edges under every strategy, and counts as traffic for
   * other trips. The route takes precedence over the trip's ends and waypoints.
   */
  public Trip withFixedRoute(List<String> edgeIds) {
    checkArgument(!edgeIds.isEmpty(), "trip '%s': a fixed route needs at least one edge", id);
    return new Trip(
        id,
        departureSeconds,
        origin,
        destination,
        vehicle,
        waypoints,
        edgeIds,
        dynamics,
        stops,
        attachment);
  }

  /** Returns a copy whose vehicle moves and emits like this, and not as is typical of its class. */
  public Trip withDynamics(Dynamics other) {
    return new Trip(
        id,
        departureSeconds,
        origin,
        destination,
        vehicle,
        waypoints,
        fixedRoute,
        requireNonNull(other, "dynamics"),
        stops,
        attachment);
  }

  /**
   * Returns a copy that halts at these stops, in order. They cost time but do not steer the route,
   * so give their edges as {@linkplain #withWaypoints waypoints} too.
   */
  public Trip withStops(List<Stop> others) {
    return new Trip(
        id,
        departureSeconds,
        origin,
        destination,
        vehicle,
        waypoints,
        fixedRoute,
        dynamics,
        others,
        attachment);
  }

  /**
   * Returns a copy that carries the caller's own data through an assignment. Strategies ignore it.
   * Readers keep here what writers must pass on.
   */
  public Trip withAttachment(Object data) {
    return new Trip(
        id,
        departureSeconds,
        origin,
        destination,
        vehicle,
        waypoints,
        fixedRoute,
        dynamics,
        stops,
        requireNonNull(data, "attachment"));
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

  /** Returns the vehicle. */
  public Vehicle vehicle() {
    return vehicle;
  }

  /** Returns the ids of the edges to pass on the way, in order. */
  public List<String> waypoints() {
    return waypoints;
  }

  /** Returns the ids of the edges that the trip must keep, or none if a strategy may choose. */
  public List<String> fixedRoute() {
    return fixedRoute;
  }

  /** Returns how the vehicle moves and what it emits. */
  public Dynamics dynamics() {
    return dynamics != null ? dynamics : Dynamics.of(vehicle.vehicleClass());
  }

  /** Returns the halts on the way, in order. */
  public List<Stop> stops() {
    return stops;
  }

  /** Returns the attachment, if there is one of this type. */
  public <T> Optional<T> attachment(Class<T> type) {
    return type.isInstance(attachment) ? Optional.of(type.cast(attachment)) : Optional.empty();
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
        && waypoints.equals(that.waypoints)
        && fixedRoute.equals(that.fixedRoute)
        && dynamics().equals(that.dynamics())
        && stops.equals(that.stops);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return "trip '%s' from %s to %s at %s s".formatted(id, origin, destination, departureSeconds);
  }
}
