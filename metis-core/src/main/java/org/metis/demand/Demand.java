package org.metis.demand;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Trips with distinct ids, in order of departure, ties in the order given. Immutable. */
public final class Demand {
  /** The first or last trips are strays if they are this few, and this long apart from the rest. */
  private static final double STRAY_SHARE = 0.01;

  private static final double LULL_SECONDS = 3600;

  private final List<Trip> trips;
  private final Attachments attachments;

  private Demand(List<Trip> trips, Attachments attachments) {
    this.trips = trips;
    this.attachments = attachments;
  }

  /**
   * Returns the demand of these trips, which may come in any order. To filter or change a demand
   * that was read from a file, use {@link #withTrips}.
   *
   * @throws IllegalArgumentException if two share an id
   */
  public static Demand of(Collection<Trip> trips) {
    var ids = new ObjectOpenHashSet<String>(trips.size());
    for (Trip trip : trips) {
      checkArgument(ids.add(trip.id()), "two trips have the id '%s'", trip.id());
    }
    return new Demand(
        trips.stream().sorted(Comparator.comparingDouble(Trip::departureSeconds)).toList(),
        Attachments.NONE);
  }

  /**
   * Returns a copy with other trips and the same attachments, which for a demand read from SUMO's
   * files hold its vehicle types and persons.
   *
   * @throws IllegalArgumentException if two share an id
   */
  public Demand withTrips(Collection<Trip> others) {
    return new Demand(of(others).trips, attachments);
  }

  /** Returns a copy that carries the caller's own data, as {@link Trip#withAttachment} does. */
  public Demand withAttachment(Object data) {
    return new Demand(trips, attachments.with(data));
  }

  /** Returns the trips in order of departure. */
  public List<Trip> trips() {
    return trips;
  }

  /** Returns the number of trips. */
  public int size() {
    return trips.size();
  }

  /**
   * Returns the hours over which the trips depart, but at least 1. A count of vehicles divided by
   * this is a volume per hour. A lull of over an hour does not count if no more than 1% of the
   * trips lie beyond it, so that one stray trip at night does not thin out a rush hour.
   */
  public double periodHours() {
    double seconds = 0;
    for (int i = 1; i < size(); i++) {
      double gap = trips.get(i).departureSeconds() - trips.get(i - 1).departureSeconds();
      boolean partsStrays = gap > LULL_SECONDS && Math.min(i, size() - i) <= STRAY_SHARE * size();
      seconds += partsStrays ? 0 : gap;
    }
    return Math.max(1, seconds / 3600);
  }

  /** Returns the attachment of this type, or of several the latest. */
  public <T> Optional<T> attachment(Class<T> type) {
    return attachments.find(type);
  }

  @Override
  public String toString() {
    return "Demand[" + size() + " trips]";
  }
}
