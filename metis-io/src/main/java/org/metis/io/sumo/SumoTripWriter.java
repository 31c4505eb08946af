package org.metis.io.sumo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Trip;
import org.metis.io.geo.Snapper;
import org.metis.io.sumo.Places.End;

/** Writes a demand as SUMO's trips. */
public final class SumoTripWriter {
  private SumoTripWriter() {}

  /** Writes the trips in order of departure. One with a fixed route becomes a vehicle. */
  public static void write(Demand demand, Path path) throws IOException {
    RouteFile.write(
        path,
        demand,
        file -> {
          for (Trip trip : demand.trips()) {
            if (trip.fixedRoute().isEmpty()) {
              file.trip(trip, ends(trip));
            } else {
              file.vehicle(trip, trip.fixedRoute());
            }
          }
        });
  }

  private static List<String> ends(Trip trip) throws IOException {
    List<String> attributes = new ArrayList<>(end(trip, End.ORIGIN, trip.origin()));
    attributes.addAll(end(trip, End.DESTINATION, trip.destination()));

    return attributes;
  }

  private static List<String> end(Trip trip, End end, Place place) throws IOException {
    Unread unread = trip.attachment(Unread.class).orElse(Unread.NOTHING);
    if (place instanceof Place.InZone && unread.attributes().contains(end.zone)) {
      return List.of();
    }
    String edge = Snapper.edgeOf(place);
    if (edge != null) {
      return List.of(end.edge, edge);
    }
    if (place instanceof Place.AtNode at) {
      return List.of(end.junction, at.id());
    }
    if (place instanceof Place.InZone in) {
      return List.of(end.zone, in.zone().id());
    }
    throw new IOException("trip '" + trip.id() + "' has an end that is not on the network");
  }
}
