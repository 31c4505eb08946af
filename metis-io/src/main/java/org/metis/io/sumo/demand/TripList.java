package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.metis.demand.Trip;
import org.metis.io.file.InputException;
import org.metis.io.file.Limit;
import org.metis.io.file.ReadOptions;
import org.metis.io.internal.InputFiles;
import org.metis.io.internal.XmlTag;

/**
 * Trips in the order of the input. Work can be put off until all files are read, and still keeps
 * its place: so definitions may follow their use, and flows are counted before any is expanded.
 */
final class TripList {
  /** Adds trips when its turn comes. */
  @FunctionalInterface
  interface Work {
    void run() throws InputException;
  }

  /** Makes the trips of one vehicle. */
  @FunctionalInterface
  interface Maker {
    List<Trip> trips(String id) throws InputException;
  }

  private record Postponed(int position, Work work) {}

  private final ReadOptions options;
  private final Set<String> ids = new HashSet<>();
  private final List<Postponed> postponed = new ArrayList<>();
  private List<Trip> trips = new ArrayList<>();
  private final BadElements bad;
  private final double scale;
  private final double maxTrips;
  private long loaded;
  private double announced;
  private boolean someLeftOut;

  TripList(ReadOptions options, BadElements bad) {
    this.bad = bad;
    scale = options.duarouter().number("scale");
    maxTrips = (double) options.limit(Limit.TRIPS);
    this.options = options;
  }

  /** Counts trips that are about to be made. */
  void announce(XmlTag source, double count) throws InputException {
    double total = announced + count * Math.max(1, scale);
    if (total > maxTrips) {
      throw source.error("takes the number of trips " + InputFiles.beyond(Limit.TRIPS, options));
    }
    announced = total;
  }

  /** Tells whether a departure lies between the begin and the end, and remembers if not. */
  boolean admits(double seconds) {
    boolean wanted = Departures.isWanted(seconds, options);
    someLeftOut |= !wanted;
    return wanted;
  }

  /** Adds a vehicle: once, or as often as keeps the count at {@code scale} times those loaded. */
  void add(XmlTag source, String id, Maker maker) throws InputException {
    double copies = Math.ceil((loaded + 1) * scale - 1e-9) - Math.ceil(loaded * scale - 1e-9);
    loaded++;
    for (int copy = 0; copy < copies; copy++) {
      String own = copy == 0 ? id : id + options.duarouter().text("scale-suffix") + copy;
      for (Trip trip : maker.trips(own)) {
        if (!ids.add(trip.id())) {
          throw source.error("repeats the id '" + trip.id() + "'; give each vehicle its own");
        }
        trips.add(trip);
      }
    }
  }

  void postpone(Work work) {
    postponed.add(new Postponed(trips.size(), work));
  }

  /** Does the work that was put off, and returns all trips. */
  List<Trip> finish() throws InputException {
    List<Trip> early = trips;
    trips = new ArrayList<>();
    int copied = 0;
    for (Postponed next : postponed) {
      trips.addAll(early.subList(copied, next.position));
      copied = next.position;
      bad.attempt(next.work);
    }
    trips.addAll(early.subList(copied, early.size()));
    if (someLeftOut) {
      options
          .notes()
          .accept("Vehicles that depart before the begin or after the end are left out.");
    }
    return trips;
  }
}
