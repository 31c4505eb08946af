package org.metis.io.osm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metis.graph.Movement;
import org.metis.io.geo.Coordinates;
import org.metis.io.osm.Point.Control;
import org.metis.io.planning.AssumedMovements;

/** Finds the signal, sign or roundabout that a car meets at the end of each link. */
final class Controls {
  /** Signals and signs are often drawn at the stop line, up to this far before their junction. */
  private static final double APPROACH_METRES = 40;

  private final Streets streets;
  private final Map<Link, Control> controls = new HashMap<>();

  Controls(Streets streets) {
    this.streets = streets;
    streets.links.forEach(link -> controls.put(link, find(link)));
  }

  /** Returns what is known of all turns out of a link. */
  Movement movement(Link link) {
    Control own = controls.get(link);
    if (own == Control.SIGNAL) {
      return isInsideSignalledJunction(link) ? AssumedMovements.PRIORITY : AssumedMovements.SIGNAL;
    }
    List<Link> approaches = streets.entering.get(link.to());
    if (own != Control.NONE) {
      return AssumedMovements.YIELD;
    }
    if (approaches.stream().anyMatch(other -> other.road.isRoundabout)) {
      return link.road.isRoundabout ? AssumedMovements.PRIORITY : AssumedMovements.YIELD;
    }
    return Movement.UNKNOWN; // On the main road, a left turn must still wait for oncoming cars.
  }

  /** Where dual carriageways cross, one set of lights is drawn on several nodes. */
  private boolean isInsideSignalledJunction(Link link) {
    return Coordinates.length(link.shape) <= APPROACH_METRES
        && streets.entering.get(link.from()).stream()
            .anyMatch(
                before -> !before.isReverseOf(link) && controls.get(before) == Control.SIGNAL);
  }

  private Control find(Link link) {
    Point end = streets.extract.points.get(link.to());
    boolean holds =
        streets.extract.isJunction(link.to())
            ? end.control() != Control.GIVE_WAY || isLesserRoad(link)
            : end.faces(link.isForward);
    return regulates(end) && holds ? end.control() : onApproach(link);
  }

  private Control onApproach(Link link) {
    double length = Coordinates.length(link.shape);
    boolean twoWay = link.road.forward != null && link.road.backward != null;
    double metres = 0;
    for (int i = link.nodes.length - 2; i > 0; i--) {
      metres += Coordinates.length(Arrays.copyOfRange(link.shape, 2 * i, 2 * i + 4));
      Point point = streets.extract.points.get(link.nodes[i]);
      // With no direction, a sign on a two-way road belongs to the nearer junction.
      boolean facing =
          (twoWay && point.direction().isEmpty())
              ? metres <= length / 2
              : point.faces(link.isForward);
      if (metres <= APPROACH_METRES && regulates(point) && facing) {
        return point.control();
      }
    }
    return Control.NONE;
  }

  private boolean isLesserRoad(Link link) {
    return streets.entering.get(link.to()).stream()
        .anyMatch(other -> other.road.kind.compareTo(link.road.kind) < 0);
  }

  private static boolean regulates(Point point) {
    return point.control() != Control.NONE && point.control() != Control.BARRIER;
  }
}
