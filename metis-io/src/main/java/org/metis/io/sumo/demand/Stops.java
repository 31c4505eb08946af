package org.metis.io.sumo.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metis.demand.Place;
import org.metis.demand.Stop;
import org.metis.demand.Vehicle;
import org.metis.graph.RoadGraph;
import org.metis.io.file.InputException;
import org.metis.io.internal.Decimals;
import org.metis.io.internal.XmlElement;
import org.metis.io.place.Snap;
import org.metis.io.place.Snapper;
import org.metis.io.sumo.SumoTime;
import org.metis.io.sumo.Values;

/** Where vehicles stop: on a lane, an edge or one of the stopping places that this collects. */
final class Stops {
  /** The elements that define stopping places, and the attributes of a stop that name them. */
  static final List<String> KINDS =
      List.of("busStop", "trainStop", "containerStop", "parkingArea", "chargingStation");

  /** SUMO needs this much road before a stop's end. */
  private static final double SHORTEST_METRES = 0.25;

  private final Map<String, XmlElement> stoppingPlaces = new HashMap<>();
  private final RoadGraph graph;
  private final Places places;

  Stops(RoadGraph graph, Places places) {
    this.places = places;
    this.graph = graph;
  }

  void define(XmlElement place) throws InputException {
    stoppingPlaces.put(key(place.name(), place.required("id")), place);
  }

  /** Returns where a stop lies. */
  Visit locate(XmlElement stop) throws InputException {
    for (String kind : KINDS) {
      String id = stop.attribute(kind);
      XmlElement place = id == null ? null : stoppingPlaces.get(key(kind, id));
      if (place != null) {
        return onRoad(place, jumps(stop));
      }
      if (id != null) {
        String reason = "no file defines its %s '%s'; give the additional file";
        return Visit.of(Place.unknown(reason.formatted(kind, id)));
      }
    }
    return onRoad(stop, jumps(stop));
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
                  Values.secondsUnlessNegative(stop, "duration", 0),
                  Values.secondsUnlessNegative(stop, "until", 0),
                  parks));
        }
      }
    }
    return halts;
  }

  /** Returns the same elements, with each stop that is given by coordinates put on a road. */
  List<XmlElement> onRoads(List<XmlElement> children, Vehicle vehicle) throws InputException {
    if (children.isEmpty() || children.stream().noneMatch(Stops::isPoint)) {
      return children;
    }
    List<XmlElement> placed = new ArrayList<>();
    for (XmlElement child : children) {
      placed.add(isPoint(child) ? snapped(child, vehicle) : child);
    }
    return List.copyOf(placed);
  }

  /** Tells whether an element is a stop at which its vehicle leaves the road. */
  static boolean jumps(XmlElement child) {
    return child.name().equals("stop") && !child.attribute("jump", "-").startsWith("-");
  }

  private static boolean isPoint(XmlElement child) {
    return child.name().equals("stop") && (child.has("y") || child.has("lat"));
  }

  private XmlElement snapped(XmlElement stop, Vehicle vehicle) throws InputException {
    String second = stop.has("y") ? "y" : "lat";
    String point = stop.number(stop.has("y") ? "x" : "lon") + "," + stop.number(second);
    Snap snap = places.snap(stop, second, point, vehicle.vehicleClass(), Snapper.Role.WAYPOINT);
    if (snap.position().place() instanceof Place.Unknown unknown) {
      throw stop.error("is on no road: " + unknown.reason());
    }
    double metres =
        Math.min(graph.lengthMetres(snap.edge()), Math.max(SHORTEST_METRES, snap.metresAlong()));
    return stop.withAttributes(stop.attributesExcept(Set.of("x", "y", "lon", "lat")::contains))
        .with("edge", graph.edgeId(snap.edge()))
        .with("endPos", Decimals.format(Math.floor(metres * 100) / 100));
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

  private static Visit onRoad(XmlElement located, boolean jumps) throws InputException {
    String edge =
        located.has("edge")
            ? located.required("edge")
            : Values.edgeOfLane(located.required("lane"));
    String position = located.attribute("endPos");
    return new Visit(
        Place.edge(edge),
        position == null ? Double.POSITIVE_INFINITY : Decimals.parse(position),
        jumps);
  }

  /** SUMO keeps bus stops and train stops in one register. */
  private static String key(String kind, String id) {
    return (kind.equals("trainStop") ? "busStop" : kind) + " " + id;
  }
}
