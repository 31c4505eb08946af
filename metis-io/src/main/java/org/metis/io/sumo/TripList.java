package org.metis.io.sumo;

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

  private record Postponed(int position, Work work) {}

  private final ReadOptions options;
  private final Set<String> ids = new HashSet<>();
  private final List<Postponed> postponed = new ArrayList<>();
  private List<Trip> trips = new ArrayList<>();
  private double announced;
  private boolean someLeftOut;

  TripList(ReadOptions options) {
    this.options = options;
  }

  /** Counts trips that are about to be made. */
  void announce(XmlTag source, double count) throws InputException {
    announced += count;
    if (announced > options.limit(Limit.TRIPS)) {
      throw source.error("takes the number of trips " + InputFiles.beyond(Limit.TRIPS, options));
    }
  }

  /** Tells whether a departure lies between the begin and the end, and remembers if not. */
  boolean admits(double seconds) {
    boolean wanted = Departures.isWanted(seconds, options);
    someLeftOut |= !wanted;
    return wanted;
  }

  void add(XmlTag source, Trip trip) throws InputException {
    if (!ids.add(trip.id())) {
      throw source.error("repeats the id '" + trip.id() + "'; give each vehicle its own");
    }
    trips.add(trip);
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
      next.work.run();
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
