package org.metis.io.sumo.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.metis.demand.Demand;
import org.metis.demand.Place;
import org.metis.demand.Position;
import org.metis.demand.Trip;
import org.metis.io.file.DuarouterSettings;
import org.metis.io.sumo.demand.JumpLeg;
import org.metis.io.sumo.demand.KeptFlow;
import org.metis.io.sumo.demand.Places.End;
import org.metis.io.sumo.demand.UnreadAttributes;

/** Writes a demand as SUMO's trips. */
public final class SumoTripWriter {
  private SumoTripWriter() {}

  /** Writes the trips in order of departure. One with a fixed route becomes a vehicle. */
  public static void write(Demand demand, Path path) throws IOException {
    Map<String, Trip> legs = new HashMap<>();
    for (Trip trip : demand.trips()) {
      trip.attachment(JumpLeg.class).ifPresent(leg -> legs.put(trip.id(), trip));
    }
    RouteFile.write(
        path,
        demand,
        DuarouterSettings.NONE,
        file -> {
          Set<KeptFlow> flowsWritten = new HashSet<>();
          for (Trip trip : demand.trips()) {
            JumpLeg leg = trip.attachment(JumpLeg.class).orElse(null);
            if ((leg == null || leg.index() == 0)
                && trip.attachment(KeptFlow.class).map(flowsWritten::add).orElse(true)) {
              write(leg == null ? trip : joined(trip, leg, legs), file);
            }
          }
        });
  }

  private static void write(Trip trip, RouteFile file) throws IOException {
    if (!trip.fixedRoute().isEmpty()) {
      file.vehicle(trip, new RouteFile.WrittenRoute(trip.fixedRoute(), List.of()));
      return;
    }
    List<String> ends = new ArrayList<>(end(trip, End.ORIGIN, trip.start()));
    ends.addAll(end(trip, End.DESTINATION, trip.end()));
    String first = trip.start().edgeId().orElse("");
    file.trip(trip, ends, trip.waypoints(), first, trip.end().edgeId().orElse(""));
  }

  /** Returns a jumping vehicle as one trip. Its stops, which pass through, say where it jumps. */
  private static Trip joined(Trip first, JumpLeg leg, Map<String, Trip> legs) {
    List<String> route = new ArrayList<>();
    Trip last = first;
    for (int part = 0; part < leg.count(); part++) {
      last = legs.getOrDefault(leg.tripId(part), last);
      route.addAll(last.fixedRoute());
    }
    return route.isEmpty()
        ? first.withEnd(last.end()).withWaypoints(List.of())
        : first.withFixedRoute(route);
  }

  private static List<String> end(Trip trip, End end, Position position) throws IOException {
    Place place = position.place();
    if (place instanceof Place.InZone && UnreadAttributes.of(trip).has(end.zone)) {
      return List.of();
    }
    Optional<String> edge = position.edgeId();
    if (edge.isPresent()) {
      return List.of(end.edge, edge.get());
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
