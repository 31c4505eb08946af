package org.metis.io.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.demand.Place;
import org.metis.io.file.InputException;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;

/** Where vehicles stop: on a lane, an edge or one of the stopping places that this collects. */
final class Stops {
  /** The elements that define stopping places, and the attributes of a stop that name them. */
  static final List<String> KINDS =
      List.of("busStop", "trainStop", "containerStop", "parkingArea", "chargingStation");

  private final Map<String, XmlElement> places = new HashMap<>();

  void define(XmlElement place) throws InputException {
    places.put(key(place.name(), place.required("id")), place);
  }

  /** Returns where a stop lies. */
  Visit locate(XmlElement stop) throws InputException {
    for (String kind : KINDS) {
      String id = stop.attribute(kind);
      XmlElement place = id == null ? null : places.get(key(kind, id));
      if (place != null) {
        return onRoad(place);
      }
      if (id != null) {
        String reason = "no file defines its %s '%s'; give the additional file";
        return Visit.of(Place.unknown(reason.formatted(kind, id)));
      }
    }
    return onRoad(stop);
  }

  /** Returns the same elements, with the timetables of the stops among them moved later. */
  static List<XmlElement> later(List<XmlElement> elements, double seconds) throws InputException {
    if (seconds == 0 || elements.isEmpty()) {
      return elements;
    }
    List<XmlElement> moved = new ArrayList<>();
    for (XmlElement element : elements) {
      XmlElement copy = element;
      for (String time : List.of("until", "arrival")) {
        if (element.name().equals("stop") && !element.attribute(time, "-").startsWith("-")) {
          copy = copy.with(time, SumoTime.format(Values.seconds(element, time) + seconds));
        }
      }
      moved.add(copy);
    }
    return moved;
  }

  private static Visit onRoad(XmlElement located) throws InputException {
    String edge =
        located.has("edge")
            ? located.required("edge")
            : Values.edgeOfLane(located.required("lane"));
    String position = located.attribute("endPos");
    return new Visit(
        Place.edge(edge), position == null ? Double.POSITIVE_INFINITY : Decimals.parse(position));
  }

  /** SUMO keeps bus stops and train stops in one register. */
  private static String key(String kind, String id) {
    return (kind.equals("trainStop") ? "busStop" : kind) + " " + id;
  }
}
