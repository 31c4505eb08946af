package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.List;
import org.metis.demand.Place;
import org.metis.demand.Stop;
import org.metis.demand.Trip;
import org.metis.io.file.InputException;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Values;

/** Divides the way of a vehicle that jumps into legs; see {@link JumpLeg}. */
final class Jumps {
  private Jumps() {}

  /** Cuts a given route behind each stop with a jump. */
  static List<List<String>> cut(List<String> route, List<XmlElement> children, Stops stops)
      throws InputException {
    if (children.stream().noneMatch(Stops::jumps)) {
      return List.of(route);
    }
    List<List<String>> parts = new ArrayList<>();
    int first = 0;
    int reached = 0;
    for (XmlElement stop : children) {
      if (stop.name().equals("stop") && stops.locate(stop).place() instanceof Place.OnEdge on) {
        int ahead = route.subList(reached, route.size()).indexOf(on.id());
        reached += Math.max(0, ahead);
        if (ahead >= 0 && Stops.jumps(stop) && reached >= first && reached + 1 < route.size()) {
          parts.add(route.subList(first, reached + 1));
          first = reached + 1;
        }
      }
    }
    parts.add(route.subList(first, route.size()));
    return parts;
  }

  /** Gives each leg its id, its own stops, and the earliest time at which it can start. */
  static List<Trip> numbered(List<Trip> legs, List<XmlElement> children) throws InputException {
    List<XmlElement> jumping = children.stream().filter(Stops::jumps).toList();
    List<Trip> numbered = new ArrayList<>();
    List<Stop> stopsLeft = legs.get(0).stops();
    double seconds = legs.get(0).departureSeconds();
    for (Trip leg : legs) {
      var mark = new JumpLeg(leg.id(), numbered.size(), legs.size());
      String lastEdge = leg.end().edgeId().orElse("");
      int own =
          mark.index() == legs.size() - 1
              ? stopsLeft.size()
              : 1 + stopsLeft.stream().map(Stop::edgeId).toList().indexOf(lastEdge);
      numbered.add(
          leg.withId(mark.tripId(mark.index()))
              .withDepartureSeconds(seconds)
              .withStops(stopsLeft.subList(0, own))
              .withAttachment(mark));
      for (Stop stop : stopsLeft.subList(0, own)) {
        seconds = stop.leaveSeconds(seconds);
      }
      stopsLeft = stopsLeft.subList(own, stopsLeft.size());
      if (mark.index() < jumping.size()) {
        seconds += Values.seconds(jumping.get(mark.index()), "jump");
      }
    }
    return numbered;
  }
}
