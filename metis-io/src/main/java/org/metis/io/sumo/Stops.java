package org.metis.io.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.demand.Place;
import org.metis.demand.Stop;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;

/** Where vehicles stop: on a lane, an edge or one of the stopping places that this collects. */
final class Stops {
  /** The elements that define stopping places, and the attributes of a stop that name them. */
  static final List<String> KINDS =
      List.of("busStop", "trainStop", "containerStop", "parkingArea", "chargingStation");

  private final Map<String, XmlElement> places = new HashMap<>();

  private final RoadGraph graph;

  Stops(RoadGraph graph) {
    this.graph = graph;
  }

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

  /** Returns the halts among a vehicle's children. A stop with a speed is passed without one. */
  List<Stop> among(List<XmlElement> children) throws InputException {
    List<Stop> halts = new ArrayList<>(0);
    for (XmlElement stop : children) {
      if (stop.name().equals("stop") && stop.amount("speed", 0) == 0) {
        Visit visit = locate(stop);
        int edge =
            visit.place() instanceof Place.OnEdge on ? graph.edgeIndex(on.id()) : RoadGraph.ABSENT;
        if (edge != RoadGraph.ABSENT) {
          double metres = visit.metres() + (visit.metres() < 0 ? graph.lengthMetres(edge) : 0);
          boolean parks =
              stop.has("parkingArea")
                  || stop.attribute("parking", "").matches("(?i)true|1|yes|on|x");
          halts.add(
              new Stop(
                  graph.edgeId(edge),
                  metres > 0 ? metres : 0,
                  seconds(stop, "duration"),
                  seconds(stop, "until"),
                  parks));
        }
      }
    }
    return halts;
  }

  /** SUMO writes a time that is not set as a negative one. */
  private static double seconds(XmlElement stop, String time) throws InputException {
    return stop.attribute(time, "-").startsWith("-") ? 0 : Values.seconds(stop, time);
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
