package org.metis.io.sumo.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.graph.Movement;
import org.metis.graph.Movement.RightOfWay;
import org.metis.io.file.InputException;
import org.metis.io.internal.XmlCursor;
import org.metis.io.internal.XmlElement;
import org.metis.io.sumo.Values;

/** What a network says of the way across its junctions: signals, right of way and foes. */
final class Junctions {
  /** The links out of the incoming lanes, in order, have one response each. */
  private record Requests(String incomingLanes, List<String> responses) {}

  private final List<Requests> requests = new ArrayList<>();
  private final Map<String, SignalProgram> programs = new HashMap<>();

  void readRequests(XmlCursor junction) throws InputException {
    String incomingLanes = junction.attribute("incLanes", "");
    List<String> responses = new ArrayList<>();
    for (int parent = junction.depth(); junction.nextChildOf(parent); ) {
      if (junction.name().equals("request")) {
        responses.add(junction.attribute("response", ""));
      }
    }
    requests.add(new Requests(incomingLanes, responses));
  }

  /** The last program loaded is the one that SUMO runs. One without phases only moves an offset. */
  void readProgram(XmlCursor logic) throws InputException {
    String id = logic.required("id");
    boolean off = "off".equals(logic.attribute("programID"));
    XmlElement element = logic.element();
    SignalProgram program = SignalProgram.read(element, programs.get(id));
    if (program == null || (off && element.children("phase").isEmpty())) {
      programs.remove(id);
    } else {
      programs.put(id, program);
    }
  }

  /** Tells each turn its foes. A response has a bit for each link, counted from the right. */
  void addFoes(Map<String, Lane> lanesById) {
    for (Requests junction : requests) {
      List<Link> links = new ArrayList<>();
      for (String id : Values.words(junction.incomingLanes)) {
        Lane lane = lanesById.get(id);
        links.addAll(lane == null ? List.of() : lane.links);
      }
      for (int i = 0; i < Math.min(links.size(), junction.responses.size()); i++) {
        String response = junction.responses.get(i);
        for (int foe = 0; foe < Math.min(links.size(), response.length()); foe++) {
          if (response.charAt(response.length() - 1 - foe) == '1') {
            links.get(i).turn().foe(links.get(foe).turn());
          }
        }
      }
    }
    requests.clear();
  }

  /** Describes a turn by its links: by those open to cars, if it has any. */
  Movement movement(List<Link> all) {
    List<Link> links = Link.forCars(all);
    Movement movement = quickestCrossing(links);
    boolean priority = false;
    SignalProgram program = null;
    for (Link link : links) {
      if (link.from().bit != 0) {
        movement = movement.withLaneLink(link.from().number(), link.to().number());
      }
      priority |= link.hasPriority();
      program = programs.getOrDefault(link.signal(), program);
    }
    Link first = links.get(0);
    movement =
        first.keepsClear() && !first.from().isInRoundabout
            ? movement
            : movement.withoutKeepingClear();
    movement = first.sightMetres() > 0 ? movement.withSightMetres(first.sightMetres()) : movement;
    if (program != null) {
      return program.timed(movement, links);
    }
    return !priority && first.hasStopSign()
        ? movement.withStopSign()
        : movement.withRightOfWay(priority ? RightOfWay.PRIORITY : RightOfWay.YIELD);
  }

  private static Movement quickestCrossing(List<Link> links) {
    Movement quickest = Movement.UNKNOWN;
    double least = Double.POSITIVE_INFINITY;
    for (Link link : links) {
      double seconds = 0;
      double limit = Double.POSITIVE_INFINITY;
      for (Lane lane : link.inside()) {
        seconds += lane.metres / lane.metresPerSecond;
        limit = Math.min(limit, lane.metresPerSecond);
      }
      Lane via = link.via();
      if (via != null && seconds < least) {
        least = seconds;
        quickest =
            Movement.UNKNOWN
                .withCrossingSeconds(seconds)
                .withSpeedMetresPerSecond(limit)
                .withWaitingMetres(via.onward == null ? 0 : via.metres);
      }
    }
    return quickest;
  }
}
